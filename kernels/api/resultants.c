/* Resultants of FLINT's polynomials in several variables.
 *
 * Let f and g have the degrees m and n in y. In another variable x, their resultant has a degree of
 * at most n deg_x f + m deg_x g. Kronecker's substitution with such bounds packs all the x into one
 * variable. It is one to one on f, on g and on the resultant, so it keeps m and n, and commutes
 * with Sylvester's determinant. */

#include "api/convert.h"
#include "bivariate/integer_resultant.h"
#include "core/stack.h"
#include "text/limits.h"

typedef struct {
    tri_layout curve[2], answer;
    size_t width[2], rows[2];
} packing;

static packing pack(tri_ctx *ctx, tri_monomials f, tri_monomials g, slong var)
{
    if (var < 0 || var >= f.format->nvars)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT, "the ring has no variable %ld", (long)var));
    const size_t y = (size_t)var;
    const size_t *degrees[2] = {tri_monomials_degrees(ctx, f), tri_monomials_degrees(ctx, g)};
    const size_t m = tri_max(degrees[0][y], 1), n = tri_max(degrees[1][y], 1);
    packing P = {.answer = tri_layout_make(ctx, f.format)};
    for (size_t x = P.answer.variables; x--;)
        if (x != y)
            tri_layout_extend(ctx, &P.answer, x, n * degrees[0][x] + m * degrees[1][x] + 1);

    /* A curve has the answer's strides, in rows that are no wider than it needs. */
    for (size_t i = 0; i < 2; i++) {
        tri_layout *L = P.curve + i;
        *L = tri_layout_make(ctx, f.format);
        for (size_t x = 0; x < L->variables; x++) {
            L->bound[x] = P.answer.bound[x];
            L->stride[x] = P.answer.stride[x];
            L->size += x == y ? 0 : degrees[i][x] * L->stride[x];
        }
        P.width[i] = L->size;
        P.rows[i] = degrees[i][y] + 1;
        tri_layout_extend(ctx, L, y, P.rows[i]);
    }
    return P;
}

tri_status tri_nmod_mpoly_resultant(nmod_mpoly_t resultant, const nmod_mpoly_t f,
                                    const nmod_mpoly_t g, slong var, const nmod_mpoly_ctx_t ring,
                                    const tri_field *field)
{
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, ring->mod.n);
    const packing P = pack(field->ctx, TRI_MONOMIALS(f, ring), TRI_MONOMIALS(g, ring), var);
    const tri_bipoly a = {tri_layout_spread(field, P.curve, f, ring), P.width[0], P.rows[0]};
    const tri_bipoly b = {tri_layout_spread(field, P.curve + 1, g, ring), P.width[1], P.rows[1]};
    const tri_span packed = tri_bipoly_resultant(field, a, b, TRI_RESULTANT_AUTO);
    tri_layout_gather(field, resultant, &P.answer, packed,
                      tri_scratch_monomial(field->ctx, ring->minfo), ring);
    return TRI_OK;
}

static tri_integer_bipoly spread(tri_ctx *ctx, const packing *P, size_t i, const fmpz_mpoly_t f,
                                 const fmpz_mpoly_ctx_t ring)
{
    const size_t *indices = tri_layout_indices(ctx, P->curve + i, TRI_MONOMIALS(f, ring));
    fmpz *dense = tri_integers(&ctx->scratch, P->curve[i].size);
    for (slong term = 0; term < f->length; term++)
        fmpz_set(dense + indices[term], f->coeffs + term);
    return (tri_integer_bipoly){dense, P->width[i], P->rows[i]};
}

typedef struct {
    tri_ctx *ctx;
    fmpz_poly_struct *resultant;
    const tri_curves *curves;
} elimination;

static tri_status eliminate(void *job)
{
    const elimination *e = job;
    tri_integer_resultant(e->ctx, e->resultant, e->curves, TRI_RESULTANT_AUTO);
    return TRI_OK;
}

tri_status tri_fmpz_mpoly_resultant(fmpz_mpoly_t resultant, const fmpz_mpoly_t f,
                                    const fmpz_mpoly_t g, slong var, const fmpz_mpoly_ctx_t ring,
                                    tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    const packing P = pack(ctx, TRI_MONOMIALS(f, ring), TRI_MONOMIALS(g, ring), var);
    const tri_curves curves = {spread(ctx, &P, 0, f, ring), spread(ctx, &P, 1, g, ring)};
    if (tri_integer_resultant_bits(ctx, &curves) > TRI_MAX_EXPANDED_BITS / P.answer.size)
        return tri_fail(ctx, TRI_TOO_LARGE, "the resultant may be past the limit of 2^34 bits");
    ulong *monomial = tri_scratch_monomial(ctx, ring->minfo);
    fmpz_poly_struct *packed = tri_integer_polys(&ctx->scratch, 1);
    tri_run_deep(ctx, eliminate, &(elimination){ctx, packed, &curves});

    fmpz_mpoly_zero(resultant, ring);
    for (size_t i = (size_t)packed->length; i--;) {
        if (fmpz_is_zero(packed->coeffs + i))
            continue;
        tri_layout_exponents(monomial, &P.answer, i);
        fmpz_mpoly_push_term_fmpz_ui(resultant, packed->coeffs + i, monomial, ring);
    }
    fmpz_mpoly_sort_terms(resultant, ring);
    return TRI_OK;
}
