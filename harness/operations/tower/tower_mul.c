/* The product of two elements modulo a triangular set of degrees d. */

#include "field/vec.h"
#include "harness/checks/split.h"
#include "harness/checks/towers.h"
#include "harness/peers/fq_nmod.h"
#include "harness/peers/peers.h"
#include "poly/gcd.h"
#include "tower/blocks.h"
#include "tower/montgomery.h"
#include "tower/table.h"

static const char *obstacle(const spec *s)
{
    return is_split(s) ? split_obstacle(s, TRI_SPLIT_HYBRID) : element_obstacle(s);
}

static void generate(problem *q)
{
    size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    problem_input(q, dim);
    if (spec_number(&q->spec, "operands") != OPERANDS_SQUARE)
        problem_input(q, dim);
    problem_output(q, dim);
}

static bool reference(problem *q, answer *right)
{
    return !split_prefers_forms(q) && tower_mullow_reference(q, right);
}

static void multiply_in(job *j, const tri_tower *T)
{
    tri_tower_mulmod(T, j->out[0], j->in[T->variables], j->in[j->problem->inputs - 1]);
}

static void multiply(job *j)
{
    multiply_in(j, j->state);
}

static void multiply_cold(job *j)
{
    TRI_SCOPE(j->ctx);
    multiply_in(j, job_tower(j, &j->ctx->scratch));
}

/* The seed says which factor the product overwrites. */
static void multiply_in_place(job *j)
{
    const tri_tower *T = j->state;
    const tri_coeff *factors[] = {j->in[T->variables], j->in[T->variables + 1]};
    size_t overwritten = j->problem->seed % 2;
    tri_vec_copy(j->F, j->out[0], factors[overwritten], T->dim);
    factors[overwritten] = j->out[0];
    tri_tower_mulmod(T, j->out[0], factors[0], factors[1]);
}

static void choose_layout(job *j)
{
    if (spec_number(&j->problem->spec, "operands") == OPERANDS_IN_PLACE)
        j->run = multiply_in_place;
}

static void prepare(job *j)
{
    tower_prepare(j);
    choose_layout(j);
}

/* The variant's strategy in the last variable alone, with the best choice in each below it. That is
 * how Li, Moreno Maza and Schost find the cut-off of a level. */
static void prepare_top_level(job *j)
{
    const ref_tower set = problem_tower(j->problem);
    const tri_tower *T = tri_tower_ground(j->home, j->F);
    for (size_t i = 0; i < set.variables; i++) {
        const int strategy = i + 1 == set.variables ? j->variant->method : TRI_REM_AUTO;
        T = tri_tower_extend(j->home, T, set.degrees[i], j->in[i], (tri_rem_strategy)strategy);
    }
    j->state = (void *)T;
    choose_layout(j);
}

/* Blocks in the upper half of the variables, so that small sets reach both parts of the method. */
static void multiply_by_blocks(job *j)
{
    const tri_tower *T = j->state;
    tri_blocks_mulmod(T, (T->variables + 1) / 2, j->out[0], j->in[T->variables],
                      j->in[j->problem->inputs - 1]);
}

static void prepare_split_by(job *j, tri_split_method method)
{
    const ref_tower set = problem_tower(j->problem);
    j->state = (void *)tri_split_tower(j->home, j->F, set.variables, set.degrees, j->in, method);
    choose_layout(j);
}

static void prepare_split(job *j)
{
    prepare_split_by(j, (tri_split_method)j->variant->method);
}

/* Only a split set can be too large for a tower. */
static const char *general_obstacle(const problem *q)
{
    return tower_size_obstacle(&q->spec, 1);
}

static void prepare_auto(job *j)
{
    if (general_obstacle(j->problem))
        prepare_split_by(j, TRI_SPLIT_HYBRID);
    else
        prepare(j);
}

/* A tuned cut-off may lie among split sets whose towers take a second each. Smaller sets reach
 * the methods on both sides of it. */
static bool is_large_and_split(const problem *q)
{
    return is_split(&q->spec) && ref_tower_dim(problem_tower(q)) > 2048;
}

static void prepare_montgomery(job *j)
{
    prepare(j);
    tri_tower *T = j->state;
    T->table = NULL;
    T->split = NULL;
    T->montgomery = tri_montgomery_make(j->home, T);
}

static void prepare_table(job *j)
{
    prepare(j);
    tri_tower *T = j->state;
    T->table = tri_table_make(j->home, T);
}

static const char *table_obstacle(const problem *q)
{
    return general_obstacle(q) || unreduced_size(problem_tower(q)) > TRI_TABLE_LIMIT
               ? "it takes only small towers"
               : NULL;
}

/* The first set of points lies among the zeros of X^n - 1. */
static const char *montgomery_obstacle(const problem *q)
{
    const ref_tower set = problem_tower(q);
    const tri_field *F = q->F;
    if (set.variables != 2 || !tri_montgomery_applies(F, set.degrees[0], set.degrees[1]))
        return "it needs two variables of degree 2 or more, and roots of unity for both";
    TRI_SCOPE(F->ctx);
    const size_t d = set.degrees[0], n = tri_montgomery_order(d, 1) / 2;
    tri_coeff *T1 = tri_scratch(F, d + 1);
    tri_vec_from_words(F, T1, set.tails[0], d);
    tri_set(F, T1, d, 1);
    const tri_span cycle = tri_span_sub(F, tri_span_monomial(F, 1, n), tri_span_monomial(F, 1, 0));
    if (tri_gcd(F, cycle, (tri_span){T1, d + 1}, TRI_GCD_AUTO).length > 1)
        return "T_1 is zero at one of its roots of unity";
    return general_obstacle(q);
}

static const char *deform_obstacle(const problem *q)
{
    return split_obstacle(&q->spec, TRI_SPLIT_DEFORM);
}

/* Lifting the roots of T_i takes many products of d_i series, of d_i terms or more. */
static bool has_large_degree(const problem *q)
{
    const ref_tower T = problem_tower(q);
    bool large = false;
    for (size_t i = 0; i < T.variables; i++)
        large |= T.degrees[i] > 24;
    return large;
}

static const char *hybrid_obstacle(const problem *q)
{
    return split_obstacle(&q->spec, TRI_SPLIT_HYBRID);
}

static const char *plain_obstacle(const problem *q)
{
    return general_obstacle(q) ? general_obstacle(q) : tower_plain_obstacle(q);
}

static const char *ntl_product_obstacle(const problem *q)
{
    return general_obstacle(q) ? general_obstacle(q) : ntl_tower_obstacle(q);
}

static const char *kronecker_obstacle(const problem *q)
{
    return problem_tower(q).variables <= 2 ? general_obstacle(q)
                                           : "in three variables or more it is flint";
}

static const variant variants[] = {
    {"auto", multiply, TRI_REM_AUTO, .prepare = prepare_auto, .is_slow = is_large_and_split},
    {"plain", multiply, TRI_REM_PLAIN, .prepare = prepare, .obstacle = plain_obstacle},
    {"fast", multiply, TRI_REM_FAST, .prepare = prepare, .obstacle = general_obstacle},
    {"fast-cold", multiply_cold, .method = TRI_REM_FAST, .obstacle = general_obstacle},
    {"plain-top", multiply, TRI_REM_PLAIN, .prepare = prepare_top_level,
     .obstacle = plain_obstacle},
    {"fast-top", multiply, TRI_REM_FAST, .prepare = prepare_top_level,
     .obstacle = general_obstacle},
    {"montgomery", multiply, TRI_REM_AUTO, .prepare = prepare_montgomery,
     .obstacle = montgomery_obstacle},
    {"table", multiply, TRI_REM_AUTO, .prepare = prepare_table, .obstacle = table_obstacle},
    {"blocks", multiply_by_blocks, TRI_REM_AUTO, .prepare = tower_prepare,
     .obstacle = plain_obstacle},
    {"deform", multiply, TRI_SPLIT_DEFORM, .prepare = prepare_split, .obstacle = deform_obstacle,
     .is_slow = has_large_degree},
    {"hybrid", multiply, TRI_SPLIT_HYBRID, .prepare = prepare_split, .obstacle = hybrid_obstacle},
    {"flint", .prepare = flint_prepare_tower_mul, .obstacle = general_obstacle, .peer = true},
    {"flint-kronecker", .prepare = flint_prepare_tower_mul_kronecker,
     .obstacle = kronecker_obstacle, .peer = true},
    {"fq-nmod", .prepare = fq_nmod_prepare_tower_mul, .obstacle = fq_nmod_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_tower_mul, .obstacle = ntl_product_obstacle, .peer = true},
    {0},
};

const operation tower_mul_operation = {
    .name = "tower-mul",
    .summary = "a product modulo a triangular set",
    .keys = {TOWER_KEYS(300), OPERANDS_KEY},
    .variants = variants,
    .bench_sizes = "d:1000 d:2x2x2 d:3x4 d:4x16 d:16x16 d:100x100 d:304x102 d:8x8x8",
    .verify_sizes =
        "d:1500 d:33x34 d:5x70 d:16x16 d:200x2 d:2x200 d:40x2x9 d:3x3x3x3 d:2x3x2x3x2/shape:split "
        "d:2x2x2x2x2x2 d:2x2x1x2x2x3x2 d:1x1x1x1x1x1x1 "
        "d:2x2x5x2x2x2/shape:split p:3/d:3x3/shape:split p:3/d:2x4/shape:split",
    .draws = 150,
    .plain = {"a b", "product", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .check = split_product_fault,
    .obstacle = obstacle,
};
