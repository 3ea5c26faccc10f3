/* A separating form by Monte Carlo. The solutions are counted modulo a random prime (Bouzidi et
 * al., Algorithm 2), and the form is the first whose resultant has as many distinct roots there.
 * No prime that keeps the ladder shows more solutions than Q has, and a lucky one shows them all.
 */

#include "poly/squarefree.h"
#include "solve/passage.h"
#include "solve/reduction.h"
#include "solve/shear.h"

typedef struct {
    bool counted;
    size_t distinct;
} census;

/* The solutions are counted with the first form that has a ladder. */
static bool separates(census *known, const tri_field *F, const tri_ring *R,
                      const tri_sparse pair[2], int64_t a)
{
    TRI_SCOPE(F->ctx);
    const tri_sheared_pair sheared = tri_shear_pair(&F->ctx->scratch, R, pair, a);
    tri_ladder ladder;
    if (!tri_pair_ladder(&ladder, F, &sheared))
        return false;
    if (!known->counted)
        *known = (census){true, tri_count_solutions(&ladder)};
    return tri_squarefree_part(F, ladder.resultant).length == known->distinct + 1;
}

static void search(int64_t *a, size_t *distinct, tri_solver *solver, const tri_ring *R,
                   const tri_sparse pair[2])
{
    /* A prime that fails this many forms gives way to another. */
    enum { FORMS_PER_PRIME = 32 };
    tri_primes primes =
        tri_solver_primes(solver, tri_total_degree(R, pair) * tri_total_degree(R, pair + 1));
    for (size_t attempt = 0;;) {
        TRI_SCOPE(solver->ctx);
        const tri_field *F = tri_field_make(&solver->ctx->scratch, tri_primes_next(&primes));
        census known = {0};
        for (size_t i = 0; i < FORMS_PER_PRIME; i++) {
            *a = tri_form_candidate(attempt++);
            if (separates(&known, F, R, pair, *a)) {
                *distinct = known.distinct;
                return;
            }
        }
    }
}

tri_status tri_separating_form(int64_t *a, size_t *distinct, tri_ctx *ctx, const tri_ring *R,
                               const tri_sparse pair[2], uint64_t seed)
{
    TRI_ENTER(ctx);
    if (R->p || R->variables != 2)
        return tri_fail(ctx, TRI_BAD_INPUT, "a separating form needs two variables over Q");
    const tri_reduction reduction = tri_reduce_system(tri_arena_within(&ctx->scratch), R, pair, 2);
    if (reduction.all_zero || reduction.curve)
        return tri_fail(ctx, TRI_BAD_INPUT,
                        "the equations have a common factor, so infinitely many solutions");
    *a = 0;
    *distinct = 0;
    tri_solver solver = {.ctx = ctx, .options = &(tri_solve_options){0}, .random = {seed}};
    if (reduction.pair)
        search(a, distinct, &solver, R, reduction.pair);
    return TRI_OK;
}
