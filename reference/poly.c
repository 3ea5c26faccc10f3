#include "reference/poly.h"

#include <stdlib.h>

uint64_t ref_poly_evaluate(uint64_t p, const uint64_t *a, size_t na, uint64_t x)
{
    uint64_t value = 0;
    for (size_t i = na; i-- > 0;)
        value = ref_addmul(p, a[i], value, x);
    return value;
}

void ref_poly_mul_slice(uint64_t p, uint64_t *out, size_t from, size_t count, const uint64_t *a,
                        size_t na, const uint64_t *b, size_t nb)
{
    for (size_t k = from; k < from + count; k++) {
        uint64_t sum = 0;
        for (size_t i = k < nb ? 0 : k - nb + 1; i < na && i <= k; i++)
            sum = ref_addmul(p, sum, a[i], b[k - i]);
        out[k - from] = sum;
    }
}

void ref_poly_mul(uint64_t p, uint64_t *out, const uint64_t *a, size_t na, const uint64_t *b,
                  size_t nb)
{
    if (na && nb)
        ref_poly_mul_slice(p, out, 0, na + nb - 1, a, na, b, nb);
}

void ref_poly_divrem(uint64_t p, uint64_t *q, uint64_t *r, const uint64_t *a, size_t na,
                     const uint64_t *b, size_t nb)
{
    uint64_t *rest = ref_zeros(na + nb), inverse = ref_inv(p, b[nb - 1]);
    for (size_t i = 0; i < na; i++)
        rest[i] = a[i];
    for (size_t length = na; length >= nb; length--) {
        size_t shift = length - nb;
        q[shift] = ref_mul(p, rest[length - 1], inverse);
        for (size_t i = 0; i < nb; i++)
            rest[shift + i] = ref_sub(p, rest[shift + i], ref_mul(p, q[shift], b[i]));
    }
    for (size_t i = 0; i + 1 < nb; i++)
        r[i] = rest[i];
    free(rest);
}

/* out[k] is what makes the coefficient k of a out equal to that of 1. */
void ref_poly_inv_series(uint64_t p, uint64_t *out, size_t n, const uint64_t *a, size_t na)
{
    uint64_t inverse = ref_inv(p, a[0]);
    for (size_t k = 0; k < n; k++) {
        uint64_t so_far;
        ref_poly_mul_slice(p, &so_far, k, 1, a, na, out, k);
        out[k] = ref_mul(p, ref_sub(p, k == 0, so_far), inverse);
    }
}
