#include "reference/tower.h"

#include <stdlib.h>
#include <string.h>

void ref_tower_rem(ref_tower T, uint64_t *out, const uint64_t *a, const size_t *lengths)
{
    if (T.variables == 0) {
        out[0] = a[0];
        return;
    }
    ref_tower below = ref_tower_below(T);
    size_t last = below.variables, d = T.degrees[last], length = lengths[last];
    size_t dim = ref_tower_dim(below), step = ref_box_size(last, lengths);

    /* Reduce the coefficients of the last variable X. */
    uint64_t *rest = ref_zeros((length + d) * dim);
    for (size_t k = 0; k < length; k++)
        ref_tower_rem(below, rest + k * dim, a + k * step, lengths);

    /* From the top down, replace X^k by -X^(k-d) tail. */
    for (size_t k = length - 1; k >= d; k--)
        for (size_t i = 0; i < d; i++)
            ref_tower_submul(below, rest + (k - d + i) * dim, rest + k * dim,
                             T.tails[last] + i * dim);
    memcpy(out, rest, d * dim * sizeof *out);
    free(rest);
}

void ref_tower_mul(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b)
{
    ref_tower_mul_slice(T, out, 0, 1, a, 1, b, 1);
}

void ref_tower_submul(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b)
{
    if (T.variables == 0) {
        out[0] = ref_sub(T.p, out[0], ref_mul(T.p, a[0], b[0]));
        return;
    }
    size_t dim = ref_tower_dim(T);
    uint64_t *product = ref_zeros(dim);
    ref_tower_mul(T, product, a, b);
    for (size_t i = 0; i < dim; i++)
        out[i] = ref_sub(T.p, out[i], product[i]);
    free(product);
}

void ref_tower_mul_slice(ref_tower T, uint64_t *out, size_t from, size_t count, const uint64_t *a,
                         size_t na, const uint64_t *b, size_t nb)
{
    size_t dim = ref_tower_dim(T), lengths[REF_MAX_VARIABLES] = {0};
    ref_tower_product_box(T, lengths);

    for (size_t k = from; k < from + count; k++) {
        uint64_t *sum = ref_zeros(ref_box_size(T.variables, lengths));
        for (size_t i = 0; i < na && i <= k; i++)
            if (k - i < nb)
                ref_box_addmul(T.p, T.variables, sum, a + i * dim, T.degrees, b + (k - i) * dim,
                               T.degrees);
        ref_tower_rem(T, out + (k - from) * dim, sum, lengths);
        free(sum);
    }
}

/* out_0 = 1, and out_k = -(a_1 out_(k-1) + ... + a_k out_0). */
void ref_tower_inv_series(ref_tower T, uint64_t *out, size_t n, const uint64_t *a, size_t na)
{
    size_t dim = ref_tower_dim(T);
    for (size_t i = 0; i < n * dim; i++)
        out[i] = i == 0;
    for (size_t k = 1; k < n; k++)
        for (size_t i = 1; i < na && i <= k; i++)
            ref_tower_submul(T, out + k * dim, a + i * dim, out + (k - i) * dim);
}

void ref_tower_variable(ref_tower T, uint64_t *out, size_t i)
{
    const size_t below = ref_box_size(i, T.degrees);
    memset(out, 0, ref_tower_dim(T) * sizeof *out);
    if (T.degrees[i] > 1)
        out[below] = 1;
    else
        for (size_t k = 0; k < below; k++)
            out[k] = ref_sub(T.p, 0, T.tails[i][k]);
}

uint64_t *ref_tower_matrix(ref_tower T, const uint64_t *a)
{
    size_t dim = ref_tower_dim(T);
    uint64_t *rows = ref_zeros(dim * dim), *monomial = ref_zeros(dim);
    for (size_t i = 0; i < dim; i++) {
        monomial[i] = 1;
        ref_tower_mul(T, rows + i * dim, a, monomial);
        monomial[i] = 0;
    }
    free(monomial);
    return rows;
}
