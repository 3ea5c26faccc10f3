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
                                        const tri_sparse *f, size_t words)
{
    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const size_t length = tri_sparse_length(R, f);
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

/* t, and then the variables of the form from the last to the first. */
static tri_support adjoined_support(tri_arena *home, const int64_t *form, size_t n)
{
    const size_t words = tri_monomial_words(n + 1);
    uint64_t *monomials = TRI_NEW(home, uint64_t, (n + 1) * words);
    memset(monomials, 0, (n + 1) * words * sizeof *monomials);
    uint32_t length = 0;
    for (size_t v = n + 1; v--;)
        if (v == n || form[v])
            tri_monomial_raise(monomials + length++ * words, v, 1);
    return (tri_support){.monomials = monomials, .length = length};
}

static tri_equations lay_out(tri_arena *home, const tri_ring *R, const tri_sparse *given,
                             size_t count, const int64_t *form)
{
    tri_equations E = {.R = R,
                       .given = given,
                       .form = form,
                       .variables = R->variables + !!form,
                       .count = count + !!form,
                       .supports = TRI_POOL_FORM + 1};
    size_t terms = E.pool_length = TRI_POOL_FORM + E.variables;
    for (size_t i = 0; i < count; i++)
        terms += tri_sparse_length(R, given + i);
    tri_tail *equation = TRI_NEW(home, tri_tail, E.count);
    uint32_t *term = TRI_NEW(home, uint32_t, terms);
    for (size_t i = 0; i < E.count; i++) {
        tri_support support;
        if (form && i == count) {
            support = adjoined_support(home, form, R->variables);
        } else {
            support.monomials = sorted_monomials(home, term + E.pool_length, R, given + i,
                                                 tri_monomial_words(E.variables));
            support.length = (uint32_t)tri_sparse_length(R, given + i);
        }
        support.number = (uint32_t)E.supports++;
        equation[i] = (tri_tail){support, support.length, (uint32_t)E.pool_length};
        E.pool_length += support.length;
    }
    E.equation = equation;
    E.term = term;
    return E;
}

tri_status tri_equations_make(tri_equations *out, tri_arena *home, const tri_ring *R,
                              const tri_sparse *given, size_t count)
{
    size_t terms = 0;
    for (size_t i = 0; i < count; i++) {
        if (!degree_is_allowed(R, given + i))
            return tri_fail(home->ctx, TRI_TOO_LARGE,
                            "the total degree of equation %zu is above the limit of %d", i + 1,
                            TRI_GROEBNER_MAX_DEGREE);
        terms += tri_sparse_length(R, given + i);
    }
    if (terms > INT32_MAX)
        return tri_fail(home->ctx, TRI_TOO_LARGE, "the equations have 2^31 terms or more");
    *out = lay_out(home, R, given, count, NULL);
    return TRI_OK;
}

tri_equations tri_equations_adjoin(tri_arena *home, const tri_equations *E, const int64_t *form)
{
    return lay_out(home, E->R, E->given, E->count, form);
}

void tri_equations_reduce(const tri_field *F, tri_coeff *pool, const tri_equations *E)
{
    memset(pool, 0, (TRI_POOL_FORM + E->variables) << F->word_log);
    tri_set(F, pool, TRI_POOL_ONE, 1);
    if (E->form) {
        size_t k = E->equation[E->count - 1].offset;
        tri_set(F, pool, k++, F->p - 1);
        for (size_t v = E->R->variables; v--;)
            if (E->form[v])
                tri_set(F, pool, k++, tri_residue(F, E->form[v]));
    }
    for (size_t i = 0; i < E->count - !!E->form; i++) {
        const tri_sparse *f = E->given + i;
        const tri_tail place = E->equation[i];
        for (size_t k = place.offset; k < place.offset + place.length; k++)
            tri_set(F, pool, k,
                    E->R->p ? f->modular->coeffs[E->term[k]]
                            : fmpz_fdiv_ui(f->rational->zpoly->coeffs + E->term[k], F->p));
    }
}
