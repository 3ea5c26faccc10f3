/* Products and powers of FLINT's nmod_poly modulo a stored polynomial. */

#include "api/univariate.h"
#include "factor/residues.h"
#include "tower/public.h"

tri_status tri_tower_new_nmod_poly(tri_tower **modulus, const nmod_poly_t f, const tri_field *field)
{
    TRI_ENTER(field->ctx);
    const tri_span m = tri_span_from_nmod_poly(field, f);
    if (m.length < 2)
        return tri_fail(field->ctx, TRI_BAD_INPUT, "the polynomial modulus is constant");
    const size_t degree = m.length - 1;
    const tri_status status = tri_tower_check_degrees(field->ctx, 1, &degree);
    if (status)
        return status;
    const tri_coeff *tail = tri_span_monic(field, m).at;
    return tri_tower_hand_over(modulus, field, 1, &degree, &tail);
}

/* The class of an operand, in scratch. */
static tri_coeff *element(const tri_tower *T, const nmod_poly_t a)
{
    tri_ctx *ctx = T->F->ctx;
    if (T->variables != 1)
        tri_throw(ctx,
                  tri_fail(ctx, TRI_BAD_INPUT, "the tower has %zu variables, but a modulus has one",
                           T->variables));
    return tri_residue_of(T, tri_span_from_nmod_poly(T->F, a));
}

tri_status tri_nmod_poly_mulmod(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                                const tri_tower *modulus)
{
    TRI_ENTER(modulus->F->ctx);
    tri_require_modulus(modulus->F, product->mod.n);
    tri_coeff *x = element(modulus, a);
    tri_tower_mulmod(modulus, x, x, a == b ? x : element(modulus, b));
    tri_span_to_nmod_poly(modulus->F, product, tri_residue_span(modulus, x));
    return TRI_OK;
}

static tri_status raise_to(nmod_poly_t power, const nmod_poly_t a, const uint64_t *exponent,
                           size_t words, const tri_tower *T)
{
    TRI_ENTER(T->F->ctx);
    tri_require_modulus(T->F, power->mod.n);
    tri_coeff *x = element(T, a);
    tri_residue_long_power(T, x, x, exponent, words);
    tri_span_to_nmod_poly(T->F, power, tri_residue_span(T, x));
    return TRI_OK;
}

tri_status tri_nmod_poly_powmod_ui(nmod_poly_t power, const nmod_poly_t a, ulong exponent,
                                   const tri_tower *modulus)
{
    return raise_to(power, a, &exponent, 1, modulus);
}

tri_status tri_nmod_poly_powmod_fmpz(nmod_poly_t power, const nmod_poly_t a, const fmpz_t exponent,
                                     const tri_tower *modulus)
{
    tri_ctx *ctx = modulus->F->ctx;
    TRI_ENTER(ctx);
    if (fmpz_sgn(exponent) < 0)
        return tri_fail(ctx, TRI_BAD_INPUT, "the exponent is negative");
    const size_t words = tri_max((size_t)fmpz_size(exponent), 1);
    ulong *digits = TRI_NEW(&ctx->scratch, ulong, words);
    fmpz_get_ui_array(digits, (slong)words, exponent);
    return raise_to(power, a, digits, words, modulus);
}
