#include "api/convert.h"

#include <inttypes.h>
#include <stdlib.h>

void tri_require_modulus(const tri_field *F, ulong modulus)
{
    if (modulus != F->p)
        tri_throw(F->ctx, tri_fail(F->ctx, TRI_BAD_INPUT,
                                   "the modulus %" PRIu64 " is not the field's prime %" PRIu64,
                                   (uint64_t)modulus, F->p));
}

static void free_coefficients(void *poly)
{
    free(((tri_poly *)poly)->coefficients);
}

tri_poly *tri_scratch_poly(const tri_field *F)
{
    tri_poly *poly = TRI_NEW(&F->ctx->scratch, tri_poly, 1);
    *poly = (tri_poly){.F = F};
    tri_defer(&F->ctx->scratch, free_coefficients, poly);
    tri_poly_reserve(poly, 1);
    return poly;
}

static void throw_too_large(tri_ctx *ctx)
{
    tri_throw(ctx, tri_fail(ctx, TRI_TOO_LARGE,
                            "written densely, a polynomial is past the limit of 2^28 terms"));
}

const size_t *tri_monomials_degrees(tri_ctx *ctx, tri_monomials a)
{
    const size_t n = (size_t)a.format->nvars;
    if (a.bits > FLINT_BITS && !mpoly_degrees_fit_si(a.packed, (slong)a.count, a.bits, a.format))
        throw_too_large(ctx);
    slong *signed_degrees = TRI_NEW(&ctx->scratch, slong, n);
    size_t *degrees = TRI_NEW(&ctx->scratch, size_t, n);
    mpoly_degrees_si(signed_degrees, a.packed, (slong)a.count, a.bits, a.format);
    for (size_t v = 0; v < n; v++) {
        degrees[v] = a.count ? (size_t)signed_degrees[v] : 0;
        if (degrees[v] >= TRI_MAX_LENGTH)
            throw_too_large(ctx);
    }
    return degrees;
}

tri_layout tri_layout_make(tri_ctx *ctx, const mpoly_ctx_struct *format)
{
    const size_t n = (size_t)format->nvars;
    size_t *ones = TRI_NEW(&ctx->scratch, size_t, 2 * n);
    for (size_t i = 0; i < 2 * n; i++)
        ones[i] = 1;
    return (tri_layout){n, 1, ones, ones + n};
}

void tri_layout_extend(tri_ctx *ctx, tri_layout *L, size_t variable, size_t bound)
{
    if (bound > TRI_MAX_LENGTH / L->size)
        throw_too_large(ctx);
    L->bound[variable] = bound;
    L->stride[variable] = L->size;
    L->size *= bound;
}

const size_t *tri_layout_indices(tri_ctx *ctx, const tri_layout *L, tri_monomials a)
{
    const size_t *degrees = tri_monomials_degrees(ctx, a);
    for (size_t v = 0; v < L->variables; v++)
        if (degrees[v] >= L->bound[v])
            tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT,
                                    "a polynomial is not reduced: its degree in the ring's "
                                    "variable %zu is %zu, and must be below %zu",
                                    v, degrees[v], L->bound[v]));
    size_t *indices = TRI_NEW(&ctx->scratch, size_t, a.count);
    ulong *exponents = tri_scratch_monomial(ctx, a.format);
    for (size_t term = 0; term < a.count; term++) {
        tri_monomials_get(exponents, a, term);
        indices[term] = 0;
        for (size_t v = 0; v < L->variables; v++)
            indices[term] += exponents[v] * L->stride[v];
    }
    return indices;
}

/* All three numbers fit in 32 bits, where division is quicker. */
void tri_layout_exponents(ulong *exponents, const tri_layout *L, size_t index)
{
    for (size_t v = 0; v < L->variables; v++)
        exponents[v] = (uint32_t)index / (uint32_t)L->stride[v] % (uint32_t)L->bound[v];
}

tri_coeff *tri_layout_spread(const tri_field *F, const tri_layout *L, const nmod_mpoly_t a,
                             const nmod_mpoly_ctx_t ring)
{
    const size_t *indices = tri_layout_indices(F->ctx, L, TRI_MONOMIALS(a, ring));
    tri_coeff *dense = tri_scratch(F, L->size);
    tri_vec_zero(F, dense, L->size);
    for (slong term = 0; term < a->length; term++)
        tri_set(F, dense, indices[term], a->coeffs[term]);
    return dense;
}

void tri_layout_gather(const tri_field *F, nmod_mpoly_t out, const tri_layout *L, tri_span a,
                       ulong *monomial, const nmod_mpoly_ctx_t ring)
{
    nmod_mpoly_zero(out, ring);
    for (size_t i = a.length; i--;) {
        if (!tri_get(F, a.at, i))
            continue;
        tri_layout_exponents(monomial, L, i);
        nmod_mpoly_push_term_ui_ui(out, tri_get(F, a.at, i), monomial, ring);
    }
    nmod_mpoly_sort_terms(out, ring);
}
