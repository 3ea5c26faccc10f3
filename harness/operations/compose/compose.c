/* F(G_1, G_2) modulo a triangular set of degrees d. */

#include "harness/peers/compose.h"
#include "harness/operations/compose/variants.h"
#include "harness/oracle/oracle.h"
#include "harness/oracle/word_compose.h"

static void generate(problem *q)
{
    powers_generate(q, false);
}

static bool reference(problem *q, answer *right)
{
    const ref_tower T = problem_tower(q);
    const ref_powers powers = problem_powers(q);
    const size_t count = spec_number(&q->spec, "count"), terms = powers.f[0] * powers.f[1];
    const uint64_t *polynomials = tower_operand(q, 0).at;
    uint64_t *out = answer_add(right, q->out_length[0]);
    if (!oracle_affords(T, (double)(count * terms)))
        word_compose(q->home->ctx, oracle_tower(q, T), T, out, polynomials, count, powers);
    else
        for (size_t i = 0; i < count; i++)
            ref_compose(T, out + i * ref_tower_dim(T), polynomials + i * terms, powers);
    return true;
}

static const variant variants[] = {
    POWERS_VARIANTS,
    {"flint", .prepare = flint_prepare_compose, .obstacle = batch_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_compose, .obstacle = ntl_powers_obstacle, .peer = true},
    {0},
};

const operation compose_operation = {
    .name = "compose",
    .summary = "a polynomial at one or two elements, modulo a triangular set",
    .keys = {POWERS_KEYS},
    .variants = variants,
    .bench_sizes = "d:100 d:1000 d:10000 d:32x32",
    .verify_sizes = POWERS_VERIFY_SIZES,
    .draws = 40,
    .plain = {"F G1 G2", "values", "f1 f2 count", .modulo_set = true, .pose = powers_pose},
    .generate = generate,
    .reference = reference,
    .obstacle = powers_obstacle,
};
