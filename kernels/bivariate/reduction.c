#include "bivariate/reduction.h"

#include <stdlib.h>

#include <flint/nmod_mpoly_factor.h>

#include "core/bits.h"
#include "core/context.h"
#include "poly/sparse_rational.h"

void tri_require_flint(const tri_ring *R, int success)
{
    if (!success)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_UNSUPPORTED,
                                   "FLINT gave up on a GCD or a factorisation of the equations"));
}

static void gcd(const tri_ring *R, tri_sparse *out, const tri_sparse *a, const tri_sparse *b)
{
    tri_require_flint(
        R, R->p ? nmod_mpoly_gcd(out->modular, a->modular, b->modular, R->modular)
                : tri_fmpq_mpoly_gcd(out->rational, a->rational, b->rational, R->rational));
}

static void divide_exactly(const tri_ring *R, tri_sparse *out, const tri_sparse *a,
                           const tri_sparse *b)
{
    if (R->p)
        nmod_mpoly_divides(out->modular, a->modular, b->modular, R->modular);
    else
        fmpq_mpoly_divides(out->rational, a->rational, b->rational, R->rational);
}

static void assign(const tri_ring *R, tri_sparse *out, const tri_sparse *a)
{
    tri_sparse_zero(R, out);
    tri_sparse_add(R, out, a);
}

/* In place; the result is monic over F_p, and primitive over Q. */
static void make_squarefree(const tri_ring *R, tri_sparse *a)
{
    if (R->p) {
        nmod_mpoly_factor_t factors;
        nmod_mpoly_factor_init(factors, R->modular);
        const int success = nmod_mpoly_factor_squarefree(factors, a->modular, R->modular);
        nmod_mpoly_one(a->modular, R->modular);
        for (slong i = 0; i < factors->num; i++)
            nmod_mpoly_mul(a->modular, a->modular, factors->poly + i, R->modular);
        nmod_mpoly_make_monic(a->modular, a->modular, R->modular);
        nmod_mpoly_factor_clear(factors, R->modular);
        tri_require_flint(R, success);
        return;
    }
    tri_require_flint(R, tri_fmpq_mpoly_squarefree_part(a->rational, a->rational, R->rational));
}

static bool is_nonzero_constant(const tri_ring *R, const tri_sparse *a)
{
    return tri_sparse_length(R, a) == 1 && !tri_total_degree(R, a);
}

/* Replaces g by a combination of g and h that shares with f only irreducible factors that divide
 * all three. `shared` is gcd(f, g), before and after. Returns whether h alone served.
 *
 * Small multiples of h nearly always do. In a tiny field they may all fail; but g + w h does not,
 * where w is the part of f that is coprime to g. */
static bool combine(tri_ctx *ctx, const tri_ring *R, tri_sparse *g, tri_sparse *shared,
                    const tri_sparse *f, const tri_sparse *h)
{
    enum { MULTIPLES = 4 };
    TRI_SCOPE(ctx);
    tri_sparse *trial = tri_sparse_new(&ctx->scratch, R, 2), *common = trial + 1;
    gcd(R, common, shared, h);
    const size_t goal = tri_total_degree(R, common);

    assign(R, trial, h);
    for (int multiple = 0; multiple < MULTIPLES; multiple++) {
        gcd(R, common, f, trial);
        if (tri_total_degree(R, common) == goal) {
            tri_sparse_swap(g, trial);
            tri_sparse_swap(shared, common);
            return !multiple;
        }
        tri_sparse_add(R, trial, multiple ? h : g);
    }

    assign(R, trial, f);
    for (assign(R, common, shared); tri_total_degree(R, common); gcd(R, common, common, trial))
        divide_exactly(R, trial, trial, common);
    tri_sparse_mul(R, trial, h);
    tri_sparse_add(R, g, trial);
    gcd(R, shared, f, g);
    return false;
}

typedef struct {
    const tri_sparse *poly;
    size_t degree;
} cofactor;

static int by_degree(const void *left, const void *right)
{
    const cofactor *a = left, *b = right;
    if (a->degree != b->degree)
        return a->degree < b->degree ? -1 : 1;
    return (a->poly > b->poly) - (a->poly < b->poly);
}

/* For at least two cofactors, by rising degree, that have no common factor. */
static void choose_pair(tri_reduced_system *reduction, tri_arena *home, const tri_ring *R,
                        const cofactor *cofactors, size_t count)
{
    tri_sparse *pair = tri_sparse_new(home, R, 3), *shared = pair + 2;
    assign(R, pair, cofactors[0].poly);
    assign(R, pair + 1, cofactors[1].poly);
    size_t second = 1; /* the cofactor that pair[1] equals; 0 if none does */
    if (count > 2)
        gcd(R, shared, pair, pair + 1);
    for (size_t i = 2; i < count && tri_total_degree(R, shared); i++)
        second = combine(home->ctx, R, pair + 1, shared, pair, cofactors[i].poly) ? i : 0;
    if (is_nonzero_constant(R, pair + 1))
        return;

    reduction->pair = pair;
    reduction->further = TRI_NEW(home, const tri_sparse *, count);
    for (size_t i = 1; i < count; i++)
        if (i != second)
            reduction->further[reduction->further_count++] = cofactors[i].poly;
}

tri_sparse *tri_common_factor(tri_arena *home, const tri_ring *R, const tri_sparse *equations,
                              size_t count)
{
    tri_sparse *common = tri_sparse_new(home, R, 1);
    for (size_t i = 0; i < count && !is_nonzero_constant(R, common); i++)
        gcd(R, common, common, equations + i);
    return common;
}

tri_reduced_system tri_reduce_system(tri_arena *home, const tri_ring *R,
                                     const tri_sparse *equations, size_t count)
{
    tri_sparse *common = tri_common_factor(home, R, equations, count);
    tri_reduced_system reduction = {.all_zero = !tri_sparse_length(R, common)};
    if (reduction.all_zero)
        return reduction;

    if (tri_total_degree(R, common)) {
        tri_sparse *quotients = tri_sparse_new(home, R, count);
        for (size_t i = 0; i < count; i++)
            divide_exactly(R, quotients + i, equations + i, common);
        equations = quotients;
        make_squarefree(R, common);
        reduction.curve = common;
    }

    cofactor *cofactors = TRI_NEW(home, cofactor, count);
    size_t nonzero = 0;
    for (size_t i = 0; i < count; i++)
        if (tri_sparse_length(R, equations + i))
            cofactors[nonzero++] = (cofactor){equations + i, tri_total_degree(R, equations + i)};
    qsort(cofactors, nonzero, sizeof *cofactors, by_degree);
    if (cofactors[0].degree)
        choose_pair(&reduction, home, R, cofactors, nonzero);
    return reduction;
}
