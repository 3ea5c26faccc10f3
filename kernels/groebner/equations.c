#include "groebner/equations.h"

static bool degree_is_allowed(const tri_ring *R, const tri_sparse *f)
{
    if (R->p)
        return nmod_mpoly_total_degree_fits_si(f->modular, R->modular) &&
               nmod_mpoly_total_degree_si(f->modular, R->modular) <= TRI_GROEBNER_MAX_DEGREE;
    return fmpq_mpoly_total_degree_fits_si(f->rational, R->rational) &&
           fmpq_mpoly_total_degree_si(f->rational, R->rational) <= TRI_GROEBNER_MAX_DEGREE;
}

/* The monomials of f, rising; `term` gets their indices in f. */
static const uint64_t *sorted_monomials(tri_arena *home, uint32_t *term, const tri_ring *R,
                                        const tri_sparse *f)
{
    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const size_t words = tri_monomial_words(R->variables), length = tri_sparse_length(R, f);
    uint64_t *packed = TRI_NEW(&ctx->scratch, uint64_t, length * words);
    memset(packed, 0, length * words * sizeof *packed);
    for (size_t k = 0; k < length; k++) {
        uint64_t exponents[TRI_GROEBNER_MAX_VARIABLES];
        tri_sparse_exponents(R, exponents, f, k);
        for (size_t v = 0; v < R->variables; v++)
            tri_monomial_raise(packed + k * words, v, (int64_t)exponents[v]);
    }
    const uint32_t *order = tri_monomials_order(ctx, packed, length, words);
    uint64_t *sorted = TRI_NEW(home, uint64_t, length * words);
    for (size_t k = 0; k < length; k++) {
        tri_monomial_copy(sorted + k * words, packed + order[k] * words, words);
        term[k] = order[k];
    }
    return sorted;
}

tri_status tri_equations_make(tri_equations *out, tri_arena *home, const tri_ring *R,
                              const tri_sparse *given, size_t count)
{
    if (R->variables > TRI_GROEBNER_MAX_VARIABLES)
        return tri_fail(home->ctx, TRI_TOO_LARGE, "the system has %zu variables; the limit is %d",
                        R->variables, TRI_GROEBNER_MAX_VARIABLES);
    size_t offset = TRI_POOL_FORM + R->variables, pool_length = offset;
    for (size_t i = 0; i < count; i++) {
        if (!degree_is_allowed(R, given + i))
            return tri_fail(home->ctx, TRI_TOO_LARGE,
                            "the total degree of equation %zu is above the limit of %d", i + 1,
                            TRI_GROEBNER_MAX_DEGREE);
        pool_length += tri_sparse_length(R, given + i);
    }
    if (pool_length > UINT32_MAX)
        return tri_fail(home->ctx, TRI_TOO_LARGE, "the equations have 2^32 terms or more");

    tri_tail *equation = TRI_NEW(home, tri_tail, count);
    uint32_t *term = TRI_NEW(home, uint32_t, pool_length);
    uint32_t supports = TRI_POOL_FORM + 1;
    for (size_t i = 0; i < count; i++) {
        const uint32_t length = (uint32_t)tri_sparse_length(R, given + i);
        const uint64_t *monomials = sorted_monomials(home, term + offset, R, given + i);
        equation[i] = (tri_tail){{monomials, length, supports++}, length, (uint32_t)offset};
        offset += length;
    }
    *out = (tri_equations){R, given, count, equation, supports, pool_length, term};
    return TRI_OK;
}

void tri_equations_reduce(const tri_field *F, tri_coeff *pool, const tri_equations *E)
{
    memset(pool, 0, (TRI_POOL_FORM + E->R->variables) << F->word_log);
    tri_set(F, pool, TRI_POOL_ONE, 1);
    for (size_t i = 0; i < E->count; i++) {
        const tri_sparse *f = E->given + i;
        const tri_tail place = E->equation[i];
        for (size_t k = place.offset; k < place.offset + place.length; k++)
            tri_set(F, pool, k,
                    E->R->p ? f->modular->coeffs[E->term[k]]
                            : fmpz_fdiv_ui(f->rational->zpoly->coeffs + E->term[k], F->p));
    }
}
