#include "reference/real_roots.h"

#include <flint/fmpz.h>

size_t ref_count_by_sturm(const fmpz_poly_t f)
{
    fmpz_poly_t a, b;
    fmpz_poly_init(a);
    fmpz_poly_init(b);
    fmpz_poly_set(a, f);
    fmpz_poly_derivative(b, f);
    slong count = 0;
    while (!fmpz_poly_is_zero(b)) {
        /* If the degrees differ by an odd number, the signs change at just one end of the line. */
        const int sign_b = fmpz_sgn(fmpz_poly_lead(b));
        if ((a->length - b->length) % 2)
            count += fmpz_sgn(fmpz_poly_lead(a)) == sign_b ? 1 : -1;

        /* The next is a positive multiple of -(a mod b). */
        ulong power;
        fmpz_poly_pseudo_rem(a, &power, a, b);
        const int sign = a->length ? -fmpz_sgn(fmpz_poly_lead(a)) * (power % 2 ? sign_b : 1) : 0;
        fmpz_poly_primitive_part(a, a);
        fmpz_poly_scalar_mul_si(a, a, sign);
        fmpz_poly_swap(a, b);
    }
    fmpz_poly_clear(a);
    fmpz_poly_clear(b);
    return (size_t)count;
}

/* The roots in (0, oo) are 1, those of f(x + 1), and those of f(1 / (x + 1)). */
static size_t count_positive(const fmpz_poly_t f)
{
    size_t count = 0;
    for (slong i = 0, last = 0; i < f->length; i++) {
        count += last * fmpz_sgn(f->coeffs + i) < 0;
        last = fmpz_is_zero(f->coeffs + i) ? last : fmpz_sgn(f->coeffs + i);
    }
    if (count < 2)
        return count;

    const fmpz one = 1;
    fmpz_poly_t g;
    fmpz_poly_init(g);
    fmpz_poly_taylor_shift(g, f, &one);
    count = fmpz_is_zero(g->coeffs);
    for (int side = 0; side < 2; side++) {
        if (side) {
            fmpz_poly_reverse(g, f, f->length);
            fmpz_poly_taylor_shift(g, g, &one);
        }
        for (slong i = 0; i < g->length; i++) /* x becomes 2 x, so that far roots come near */
            fmpz_mul_2exp(g->coeffs + i, g->coeffs + i, (ulong)i);
        count += count_positive(g);
    }
    fmpz_poly_clear(g);
    return count;
}

size_t ref_count_by_bisection(const fmpz_poly_t f)
{
    fmpz_poly_t mirrored;
    fmpz_poly_init(mirrored);
    fmpz_poly_set(mirrored, f);
    for (slong i = 1; i < f->length; i += 2)
        fmpz_neg(mirrored->coeffs + i, f->coeffs + i);
    const size_t count = count_positive(f) + fmpz_is_zero(f->coeffs) + count_positive(mirrored);
    fmpz_poly_clear(mirrored);
    return count;
}
