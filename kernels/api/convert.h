/* Between FLINT's polynomials and dense arrays. What cannot be converted is thrown. */

#ifndef TRI_API_CONVERT_H
#define TRI_API_CONVERT_H

#include "core/flint_compat.h"

#include <flint/mpoly.h>

#include "poly/poly.h"
#include "poly/span.h"
#include "trikern_flint.h"

void tri_require_modulus(const tri_field *F, ulong modulus);

/* A zero polynomial that is freed with the scratch. */
tri_poly *tri_scratch_poly(const tri_field *F);

/* The monomials of a polynomial over any ring of coefficients. */
typedef struct {
    const ulong *packed;
    size_t count;
    flint_bitcnt_t bits;
    const mpoly_ctx_struct *format;
} tri_monomials;

#define TRI_MONOMIALS(a, ring)                                                                     \
    ((tri_monomials){(a)->exps, (size_t)(a)->length, (a)->bits, (ring)->minfo})

/* In scratch: the degree in each of the ring's variables, below TRI_MAX_LENGTH; zeros for zero. */
const size_t *tri_monomials_degrees(tri_ctx *ctx, tri_monomials a);

/* For a polynomial whose degrees were accepted. */
static inline void tri_monomials_get(ulong *exponents, tri_monomials a, size_t term)
{
    const size_t words = (size_t)mpoly_words_per_exp(a.bits, a.format);
    mpoly_get_monomial_ui(exponents, a.packed + term * words, a.bits, a.format);
}

/* Where monomials lie in an array of `size` entries: each exponent e_v is below bound[v], and the
 * index is the sum of the e_v stride[v]. */
typedef struct {
    size_t variables, size;
    size_t *bound, *stride;
} tri_layout;

/* In scratch, with room for the constants alone. */
tri_layout tri_layout_make(tri_ctx *ctx, const mpoly_ctx_struct *format);

/* Takes in one more variable, which runs slower than the earlier ones. */
void tri_layout_extend(tri_ctx *ctx, tri_layout *L, size_t variable, size_t bound);

/* In scratch: the index of each monomial. */
const size_t *tri_layout_indices(tri_ctx *ctx, const tri_layout *L, tri_monomials a);

void tri_layout_exponents(ulong *exponents, const tri_layout *L, size_t index);

/* In scratch: the L->size coefficients. */
tri_coeff *tri_layout_spread(const tri_field *F, const tri_layout *L, const nmod_mpoly_t a,
                             const nmod_mpoly_ctx_t ring);

/* The converse, for at most L->size coefficients. It needs room for one monomial, and throws
 * nothing. */
void tri_layout_gather(const tri_field *F, nmod_mpoly_t out, const tri_layout *L, tri_span a,
                       ulong *monomial, const nmod_mpoly_ctx_t ring);

static inline ulong *tri_scratch_monomial(tri_ctx *ctx, const mpoly_ctx_struct *format)
{
    return TRI_NEW(&ctx->scratch, ulong, (size_t)format->nvars);
}

#endif
