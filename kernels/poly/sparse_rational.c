/* A product shows in its operands whether FLINT may get it wrong. A GCD or a factorisation does
 * not, since FLINT multiplies the factors that it finds; it may then err or never return. So we
 * check those results by exact arithmetic. And we can move every factor away from the powers of
 * two, by multiplying each variable by an odd number. */

#include "poly/sparse_rational.h"

#include "poly/flint_products.h"

enum {
    /* FLINT takes the faulty product from 448 bits on; the rest is a margin. */
    LONG_COEFFICIENT_BITS = 256,
    /* The number of changes of variables that are tried. */
    SCALINGS = 3,
};

static bool may_lose_sign(const fmpq_mpoly_t a)
{
    return tri_all_below_powers_of_two(a->zpoly->coeffs, a->zpoly->length);
}

/* Johnson's product, by a heap, multiplies only integers. */
void tri_fmpq_mpoly_mul(fmpq_mpoly_t out, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                        const fmpq_mpoly_ctx_t ring)
{
    if (may_lose_sign(a) || may_lose_sign(b)) {
        fmpq_mul(out->content, a->content, b->content);
        fmpz_mpoly_mul_johnson(out->zpoly, a->zpoly, b->zpoly, ring->zctx);
    } else {
        fmpq_mpoly_mul(out, a, b, ring);
    }
}

/* FLINT squares by a product, and finds higher powers by a recurrence on the coefficients. */
bool tri_fmpq_mpoly_pow_ui(fmpq_mpoly_t out, const fmpq_mpoly_t a, ulong exponent,
                           const fmpq_mpoly_ctx_t ring)
{
    if (exponent == 2) {
        tri_fmpq_mpoly_mul(out, a, a, ring);
        return true;
    }
    if (!fmpq_mpoly_pow_ui(out, a, exponent, ring))
        return false;
#if !TRI_FLINT_ADDMUL_SI_NORMALISES
    for (slong term = 0; term < out->zpoly->length; term++)
        if (COEFF_IS_MPZ(out->zpoly->coeffs[term]))
            _fmpz_demote_val(out->zpoly->coeffs + term);
    fmpz_mpoly_combine_like_terms(out->zpoly, ring->zctx);
#endif
    return true;
}

/* Multiplies variable i by (2 (i + scaling) + 1)^direction, where the direction is 1 or -1.
 * Scaling 0 is the identity. */
static void scale_variables(fmpq_mpoly_t out, const fmpq_mpoly_t a, int scaling, int direction,
                            const fmpq_mpoly_ctx_t ring)
{
    fmpq_mpoly_set(out, a, ring);
    if (!scaling || fmpq_mpoly_is_zero(a, ring))
        return;
    fmpz_t power;
    fmpz_init(power);
    for (slong i = 0; i < fmpq_mpoly_ctx_nvars(ring); i++) {
        /* To divide by s^e, we multiply by s^(degree - e), and divide the whole by s^degree. */
        const slong degree = fmpq_mpoly_degree_si(out, i, ring);
        const fmpz s = 2 * (i + scaling) + 1;
        for (slong term = 0; term < out->zpoly->length; term++) {
            const slong e = fmpq_mpoly_get_term_var_exp_si(out, term, i, ring);
            fmpz_pow_ui(power, &s, (ulong)(direction > 0 ? e : degree - e));
            fmpz_mul(out->zpoly->coeffs + term, out->zpoly->coeffs + term, power);
        }
        fmpz_pow_ui(power, &s, (ulong)(direction > 0 ? 0 : degree));
        fmpq_mpoly_scalar_div_fmpz(out, out, power, ring);
    }
    fmpz_clear(power);
    fmpq_mpoly_reduce(out, ring);
}

/* FLINT's sparse division uses a heap, and multiplies only integers. */
static bool divides(const fmpq_mpoly_t divisor, const fmpq_mpoly_t a, const fmpq_mpoly_ctx_t ring)
{
    if (fmpq_mpoly_is_fmpq(divisor, ring))
        return !fmpq_mpoly_is_zero(divisor, ring) || fmpq_mpoly_is_zero(a, ring);
    fmpq_mpoly_t quotient;
    fmpq_mpoly_init(quotient, ring);
    const bool exact = fmpq_mpoly_divides(quotient, a, divisor, ring);
    fmpq_mpoly_clear(quotient, ring);
    return exact;
}

/* FLINT takes the degrees of the GCD from images modulo primes, so a common divisor is the GCD. */
bool tri_fmpq_mpoly_gcd(fmpq_mpoly_t out, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                        const fmpq_mpoly_ctx_t ring)
{
    fmpq_mpoly_t gcd, other;
    fmpq_mpoly_init(gcd, ring);
    fmpq_mpoly_init(other, ring);
    bool proved = fmpq_mpoly_gcd(gcd, a, b, ring) && divides(gcd, a, ring) && divides(gcd, b, ring);
    for (int scaling = 1; !proved && scaling < SCALINGS; scaling++) {
        scale_variables(gcd, a, scaling, 1, ring);
        scale_variables(other, b, scaling, 1, ring);
        if (!fmpq_mpoly_gcd(gcd, gcd, other, ring))
            break;
        scale_variables(gcd, gcd, scaling, -1, ring);
        fmpq_mpoly_make_monic(gcd, gcd, ring);
        proved = divides(gcd, a, ring) && divides(gcd, b, ring);
    }
    fmpq_mpoly_swap(out, gcd, ring);
    fmpq_mpoly_clear(gcd, ring);
    fmpq_mpoly_clear(other, ring);
    return proved;
}

/* Whether the factors multiply to the primitive part of a. */
static bool multiply_out(const fmpq_mpoly_factor_t factors, const fmpq_mpoly_t a,
                         const fmpq_mpoly_ctx_t ring)
{
    fmpq_mpoly_t product, power;
    fmpq_mpoly_init(product, ring);
    fmpq_mpoly_init(power, ring);
    fmpq_mpoly_one(product, ring);
    bool equal = true;
    for (slong i = 0; equal && i < factors->num; i++) {
        equal =
            tri_fmpq_mpoly_pow_ui(power, factors->poly + i, fmpz_get_ui(factors->exp + i), ring);
        tri_fmpq_mpoly_mul(product, product, power, ring);
    }
    equal = equal && fmpz_mpoly_equal(product->zpoly, a->zpoly, ring->zctx);
    fmpq_mpoly_clear(product, ring);
    fmpq_mpoly_clear(power, ring);
    return equal;
}

typedef int factoriser(fmpq_mpoly_factor_t out, const fmpq_mpoly_t a, const fmpq_mpoly_ctx_t ring);

static bool factor_with(factoriser *factor, fmpq_mpoly_factor_t out, const fmpq_mpoly_t a,
                        const fmpq_mpoly_ctx_t ring)
{
    const bool is_long = FLINT_ABS(fmpz_mpoly_max_bits(a->zpoly)) >= LONG_COEFFICIENT_BITS;
    fmpq_mpoly_t scaled;
    fmpq_mpoly_init(scaled, ring);
    bool proved = false;
    for (int scaling = is_long; !proved && scaling < SCALINGS; scaling++) {
        scale_variables(scaled, a, scaling, 1, ring);
        if (!factor(out, scaled, ring))
            break;
        for (slong i = 0; i < out->num; i++) {
            scale_variables(out->poly + i, out->poly + i, scaling, -1, ring);
            fmpq_one(out->poly[i].content);
        }
        fmpq_set(out->constant, a->content);
        proved = fmpq_mpoly_is_zero(a, ring) || multiply_out(out, a, ring);
    }
    fmpq_mpoly_clear(scaled, ring);
    return proved;
}

bool tri_fmpq_mpoly_factor(fmpq_mpoly_factor_t out, const fmpq_mpoly_t a,
                           const fmpq_mpoly_ctx_t ring)
{
    return factor_with(fmpq_mpoly_factor, out, a, ring);
}

bool tri_fmpq_mpoly_factor_squarefree(fmpq_mpoly_factor_t out, const fmpq_mpoly_t a,
                                      const fmpq_mpoly_ctx_t ring)
{
    return factor_with(fmpq_mpoly_factor_squarefree, out, a, ring);
}

/* In characteristic 0, the GCD of a and its derivatives has each factor of a once less. */
bool tri_fmpq_mpoly_squarefree_part(fmpq_mpoly_t out, const fmpq_mpoly_t a,
                                    const fmpq_mpoly_ctx_t ring)
{
    fmpq_mpoly_t repeated, derivative;
    fmpq_mpoly_init(repeated, ring);
    fmpq_mpoly_init(derivative, ring);
    fmpq_mpoly_set(repeated, a, ring);
    bool success = true;
    for (slong i = 0; success && i < fmpq_mpoly_ctx_nvars(ring); i++) {
        fmpq_mpoly_derivative(derivative, a, i, ring);
        success = tri_fmpq_mpoly_gcd(repeated, repeated, derivative, ring);
    }
    if (success) {
        fmpq_mpoly_divides(out, a, repeated, ring);
        fmpq_one(out->content);
    }
    fmpq_mpoly_clear(repeated, ring);
    fmpq_mpoly_clear(derivative, ring);
    return success;
}
