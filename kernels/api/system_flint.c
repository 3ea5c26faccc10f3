/* FLINT's polynomials into a system, and out of it. A system numbers FLINT's variables in the
 * opposite order (poly/sparse.h), so each monomial is written anew. */

#include <inttypes.h>

#include "api/convert.h"
#include "api/system.h"

static void require_ring(const tri_system *system, uint64_t p, const mpoly_ctx_struct *format)
{
    const tri_ring *R = system->ring;
    if (p != R->p || (size_t)format->nvars != R->variables)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_BAD_INPUT,
                                   "the ring has the characteristic %" PRIu64
                                   " and %ld variables, but the system has %" PRIu64 " and %zu",
                                   p, (long)format->nvars, R->p, R->variables));
}

/* The coefficients are integers or words, whichever is not NULL; over Q they are multiplied by the
 * content, unless that is NULL. */
static tri_status append(tri_system *system, uint64_t p, tri_monomials a, const fmpz *integers,
                         const ulong *words, const fmpq *content)
{
    const tri_ring *R = system->ring;
    tri_ctx *ctx = R->ctx;
    TRI_ENTER(ctx);
    require_ring(system, p, a.format);
    tri_monomials_degrees(ctx, a); /* so that exponents fit in words */
    tri_sparse *f = tri_sparse_new(&ctx->scratch, R, 1);
    fmpq *c = tri_fraction_new(&ctx->scratch);
    for (size_t term = 0; term < a.count; term++) {
        ulong exponents[TRI_MAX_UNKNOWNS];
        tri_monomials_get(exponents, a, term);
        if (words)
            fmpz_set_ui(fmpq_numref(c), words[term]);
        else
            fmpz_set(fmpq_numref(c), integers + term);
        tri_sparse_push(R, f, c, exponents);
    }
    tri_sparse_sort(R, f);
    if (content)
        fmpq_mpoly_scalar_mul_fmpq(f->rational, f->rational, content, R->rational);
    tri_system_adopt(system, f);
    return TRI_OK;
}

tri_status tri_system_append_fmpz_mpoly(tri_system *system, const fmpz_mpoly_t f,
                                        const fmpz_mpoly_ctx_t ring)
{
    return append(system, 0, TRI_MONOMIALS(f, ring), f->coeffs, NULL, NULL);
}

tri_status tri_system_append_fmpq_mpoly(tri_system *system, const fmpq_mpoly_t f,
                                        const fmpq_mpoly_ctx_t ring)
{
    return append(system, 0, TRI_MONOMIALS(f->zpoly, ring->zctx), f->zpoly->coeffs, NULL,
                  f->content);
}

tri_status tri_system_append_nmod_mpoly(tri_system *system, const nmod_mpoly_t f,
                                        const nmod_mpoly_ctx_t ring)
{
    return append(system, ring->mod.n, TRI_MONOMIALS(f, ring), NULL, f->coeffs, NULL);
}

tri_status tri_system_get_fmpq_mpoly(fmpq_mpoly_t f, const tri_system *system, size_t k,
                                     const fmpq_mpoly_ctx_t ring)
{
    const tri_ring *R = system->ring;
    TRI_ENTER(R->ctx);
    require_ring(system, 0, ring->zctx->minfo);
    const tri_sparse *a = tri_system_at(system, k);
    fmpq_mpoly_zero(f, ring);
    for (size_t term = 0; term < tri_sparse_length(R, a); term++) {
        uint64_t exponents[TRI_MAX_UNKNOWNS];
        tri_sparse_exponents(R, exponents, a, term);
        fmpz_mpoly_push_term_fmpz_ui(f->zpoly, a->rational->zpoly->coeffs + term, exponents,
                                     ring->zctx);
    }
    fmpq_set(f->content, a->rational->content);
    fmpq_mpoly_sort_terms(f, ring);
    fmpq_mpoly_reduce(f, ring);
    return TRI_OK;
}

tri_status tri_system_get_nmod_mpoly(nmod_mpoly_t f, const tri_system *system, size_t k,
                                     const nmod_mpoly_ctx_t ring)
{
    const tri_ring *R = system->ring;
    TRI_ENTER(R->ctx);
    require_ring(system, ring->mod.n, ring->minfo);
    const tri_sparse *a = tri_system_at(system, k);
    nmod_mpoly_zero(f, ring);
    for (size_t term = 0; term < tri_sparse_length(R, a); term++) {
        uint64_t exponents[TRI_MAX_UNKNOWNS];
        tri_sparse_exponents(R, exponents, a, term);
        nmod_mpoly_push_term_ui_ui(f, a->modular->coeffs[term], exponents, ring);
    }
    nmod_mpoly_sort_terms(f, ring);
    return TRI_OK;
}
