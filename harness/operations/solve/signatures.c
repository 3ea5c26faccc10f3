/* The sigma-decomposition of the solutions of two curves over F_p. The answer is the a of the form,
 * then three parts for each class: its multiplicity and signature, C, and y. */

#include "solve/deflation/signatures.h"

#include "harness/inputs/systems.h"
#include "harness/oracle/flint_words.h"
#include "reference/signature.h"

static void run_signatures(job *j)
{
    const system_problem *posed = j->problem->data;
    j->state = TRI_NEW(&j->results, tri_signatures, 1);
    j->status = tri_find_signatures(j->state, &j->results, j->F, posed->ring, posed->pair);
}

static void collect(job *j, answer *a)
{
    const tri_signatures *found = j->state;
    answer_add_word(a, (uint64_t)found->a);
    for (size_t i = 0; i < found->count; i++) {
        const tri_signed_points V = found->part[i];
        const tri_signature s = V.sigma;
        const uint64_t numbers[] = {V.multiplicity, s.m, s.H, s.n, s.a, s.K};
        memcpy(answer_add(a, 6), numbers, sizeof numbers);
        answer_add_coeffs(a, j->F, V.C.at, V.C.length);
        answer_add_coeffs(a, j->F, V.y.at, V.y.length);
    }
}

static void hold_polynomial(tri_arena *home, nmod_poly_t f, uint64_t p, word_array words)
{
    flint_poly_hold(home, f, p);
    flint_poly_set(f, words.at, words.length);
}

static const char *check(problem *q, const answer *a)
{
    const ref_system *S = ((const system_problem *)q->data)->plain;
    const uint64_t p = q->p;
    if (ref_common_dimension(S, p))
        return a->status == TRI_BAD_INPUT ? NULL : "the common factor was missed";
    if (a->status)
        return "no signatures were found";

    tri_arena *scratch = &q->home->ctx->scratch;
    const fmpz slope = (int64_t)*a->part[0].at;
    const size_t count = a->parts / 3;
    ref_points *classes = TRI_NEW(scratch, ref_points, count);
    nmod_poly_struct *all = TRI_NEW(scratch, nmod_poly_struct, 1);
    hold_polynomial(scratch, all, p, (word_array){(uint64_t[]){1}, 1});
    for (size_t i = 0; i < count; i++) {
        const word_array *part = a->part + 1 + 3 * i;
        ref_points *V = classes + i;
        V->multiplicity = *part[0].at;
        hold_polynomial(scratch, V->polynomial, p, part[1]);
        hold_polynomial(scratch, V->y, p, part[2]);
        hold_polynomial(scratch, V->x, p, (word_array){(uint64_t[]){0, 1}, 2});
        nmod_poly_scalar_addmul_nmod(V->x, V->y, (p - fmpz_fdiv_ui(&slope, p)) % p);
        nmod_poly_rem(V->x, V->x, V->polynomial);
        nmod_poly_mul(all, all, V->polynomial);
        if (!ref_are_solutions(S, V))
            return "a point is no solution";
        if (!ref_have_signature(S, V, slope, part[0].at + 1))
            return "a signature is wrong";
    }
    tri_random random = {~q->seed};
    const uint64_t form = tri_random_below(&random, p), t = tri_random_below(&random, p);
    return nmod_poly_is_squarefree(all) && ref_account_for_resultant(S, p, classes, count, form, t)
               ? NULL
               : "a solution is missing or repeated, or its multiplicity is wrong";
}

static const char *obstacle(const spec *s)
{
    const uint64_t d = spec_number(s, "d");
    return spec_number(s, "p") > 16 * d * d * d * d
               ? NULL
               : "p must exceed 16 d^4, so that most forms separate the solutions";
}

static const variant variants[] = {{"auto", run_signatures, .collect = collect}, {0}};

const operation signatures_operation = {
    .name = "signatures",
    .summary = "the sigma-decomposition of the solutions of two curves",
    .keys = {{"p", .type = KEY_PRIME}, SYSTEM_KEYS(8)},
    .variants = variants,
    .bench_sizes = "family:singular/d:8 family:planted/d:6",
    .verify_sizes = "family:planted/d:3 family:planted/d:5 family:singular/d:5/bits:1",
    .draws = 100,
    .generate = system_generate,
    .check = check,
    .obstacle = obstacle,
};
