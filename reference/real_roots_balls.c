/* The bisection of real_roots.c in Arb's ball arithmetic. Exact coefficients grow by the degree's
 * worth of bits at each step, but only their signs are needed. */

#include <stdbool.h>

#include "reference/real_roots.h"

#if __has_include(<flint/arb_poly.h>)
#include <flint/arb_poly.h>
#else
#include <arb_poly.h>
#endif

static void scale_variable(arb_poly_t f, const arb_t c, slong precision)
{
    arb_t power;
    arb_init(power);
    arb_one(power);
    for (slong i = 0; i < f->length; i++) {
        arb_mul(f->coeffs + i, f->coeffs + i, power, precision);
        arb_mul(power, power, c, precision);
    }
    arb_clear(power);
}

/* Adds the roots in (0, oo) to the count; false if the precision is too low to tell. */
static bool count_positive(size_t *count, const arb_poly_t f, slong precision)
{
    size_t changes = 0;
    bool certain = true;
    for (slong i = 0, last = 0; i < f->length; i++) {
        const int sign = arb_sgn_nonzero(f->coeffs + i);
        certain &= sign || arb_is_zero(f->coeffs + i);
        changes += last * sign < 0;
        last = sign ? sign : last;
    }
    if (changes < 2) {
        *count += changes;
        return certain;
    }

    arb_t one;
    arb_poly_t g;
    arb_init(one);
    arb_one(one);
    arb_poly_init(g);
    certain = true;
    for (int side = 0; certain && side < 2; side++) {
        arb_poly_set(g, f);
        if (side)
            _arb_poly_reverse(g->coeffs, g->coeffs, g->length, g->length);
        arb_poly_taylor_shift(g, g, one, precision);
        for (slong i = 0; i < g->length; i++)
            arb_mul_2exp_si(g->coeffs + i, g->coeffs + i, i);
        certain = !arb_contains_zero(g->coeffs) && count_positive(count, g, precision);
    }
    arb_poly_clear(g);
    arb_clear(one);
    return certain;
}

/* A ball cannot show that a point of bisection is a root. So the variable is scaled by pi / 3
 * first: those points are rational, and no root is then, as pi is transcendental. */
size_t ref_count_on_balls(const fmpz_poly_t f)
{
    const slong zero = fmpz_is_zero(f->coeffs);
    arb_t scale;
    arb_poly_t g;
    arb_init(scale);
    arb_poly_init(g);
    size_t count = (size_t)zero;
    slong precision = 128;
    for (int side = 0; side < 2; side++) {
        size_t found = 0;
        for (;; precision *= 2) {
            arb_const_pi(scale, precision);
            arb_div_si(scale, scale, side ? -3 : 3, precision);
            arb_poly_set_fmpz_poly(g, f, precision);
            arb_poly_shift_right(g, g, zero);
            scale_variable(g, scale, precision);
            found = 0;
            if (count_positive(&found, g, precision))
                break;
        }
        count += found;
    }
    arb_poly_clear(g);
    arb_clear(scale);
    return count;
}
