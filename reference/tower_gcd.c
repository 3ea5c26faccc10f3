#include "reference/tower_gcd.h"

#include <stdlib.h>
#include <string.h>

/* Gauss and Jordan, on n rows of n + 1 entries; false if the square part is singular. */
static bool eliminate(uint64_t p, uint64_t *rows, size_t n)
{
    const size_t width = n + 1;
    for (size_t k = 0; k < n; k++) {
        uint64_t *pivot = rows + k * width;
        for (size_t i = k + 1; i < n && !pivot[k]; i++)
            for (size_t j = k; j < width; j++)
                pivot[j] = ref_add(p, pivot[j], rows[i * width + j]);
        if (!pivot[k])
            return false;
        const uint64_t inverse = ref_inv(p, pivot[k]);
        for (size_t j = k; j < width; j++)
            pivot[j] = ref_mul(p, pivot[j], inverse);
        for (size_t i = 0; i < n; i++) {
            const uint64_t factor = i == k ? 0 : ref_sub(p, 0, rows[i * width + k]);
            for (size_t j = k; factor && j < width; j++)
                rows[i * width + j] = ref_addmul(p, rows[i * width + j], factor, pivot[j]);
        }
    }
    return true;
}

/* Solves a x = 1, where column j of the matrix is a times the monomial j. */
bool ref_tower_inv(ref_tower T, uint64_t *out, const uint64_t *a)
{
    const size_t n = ref_tower_dim(T);
    uint64_t *rows = ref_zeros(n * (n + 1)), *monomial = ref_zeros(n), *column = ref_zeros(n);
    for (size_t j = 0; j < n; j++) {
        monomial[j] = 1;
        ref_tower_mul(T, column, a, monomial);
        monomial[j] = 0;
        for (size_t i = 0; i < n; i++)
            rows[i * (n + 1) + j] = column[i];
    }
    rows[n] = 1;
    const bool unit = eliminate(T.p, rows, n);
    for (size_t i = 0; unit && i < n; i++)
        out[i] = rows[i * (n + 1) + n];
    free(rows);
    free(monomial);
    free(column);
    return unit;
}

static size_t length_of(const uint64_t *a, size_t n, size_t dim)
{
    size_t words = n * dim;
    while (words && !a[words - 1])
        words--;
    return (words + dim - 1) / dim;
}

/* out = b / lead(b), for b of this exact length. */
static bool make_monic(ref_tower T, uint64_t *out, const uint64_t *b, size_t length)
{
    const size_t dim = ref_tower_dim(T);
    uint64_t *inverse = ref_zeros(dim);
    const bool unit = ref_tower_inv(T, inverse, b + (length - 1) * dim);
    ref_tower_mul_slice(T, out, 0, length, b, length, inverse, 1);
    free(inverse);
    return unit;
}

bool ref_tower_gcd(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b, size_t n)
{
    const size_t dim = ref_tower_dim(T), na = length_of(a, n, dim), nb = length_of(b, n, dim);
    if (na < nb)
        return ref_tower_gcd(T, out, b, a, n);
    memset(out, 0, n * dim * sizeof *out);
    if (nb == 0)
        return na == 0 || make_monic(T, out, a, na);

    uint64_t *monic = ref_zeros(n * dim), *rest = ref_zeros(n * dim);
    memcpy(rest, a, n * dim * sizeof *a);
    bool done = make_monic(T, monic, b, nb);
    for (size_t k = na; done && k >= nb; k--) {
        uint64_t *lead = rest + (k - 1) * dim;
        for (size_t i = 0; i + 1 < nb; i++)
            ref_tower_submul(T, rest + (k - nb + i) * dim, lead, monic + i * dim);
        memset(lead, 0, dim * sizeof *lead);
    }
    done = done && ref_tower_gcd(T, out, monic, rest, n);
    free(monic);
    free(rest);
    return done;
}
