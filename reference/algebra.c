#include "reference/algebra.h"

#include <stdlib.h>
#include <string.h>

void ref_algebra_mul(ref_algebra R, uint64_t *a, const uint64_t *b)
{
    uint64_t *product = ref_zeros(R.dim);
    for (size_t i = 0; !R.count && i < R.dim; i++)
        product[i] = ref_mul(R.p, a[i], b[i]);
    for (size_t i = 0, start = 0; i < R.count; start += ref_tower_dim(R.factors[i++]))
        ref_tower_mul(R.factors[i], product + start, a + start, b + start);
    memcpy(a, product, R.dim * sizeof *a);
    free(product);
}

ref_basis ref_basis_new(ref_algebra R)
{
    return (ref_basis){R, 0, ref_zeros(R.dim * R.dim), ref_zeros(2 * R.dim * R.dim)};
}

void ref_basis_free(ref_basis B)
{
    free(B.vectors);
    free(B.echelon);
}

/* Row i of the echelon form is zero, or has its first entry, a 1, in column i. Its second half
 * holds the weights that would cancel its first. */
bool ref_basis_add(ref_basis *B, const uint64_t *v, uint64_t *weights)
{
    const uint64_t p = B->R.p;
    const size_t n = B->R.dim;
    uint64_t *row = ref_zeros(2 * n);
    memcpy(row, v, n * sizeof *row);
    size_t i = 0;
    for (; i < n && (!row[i] || B->echelon[2 * n * i + i]); i++) {
        const uint64_t c = ref_sub(p, 0, row[i]);
        for (size_t k = i; c && k < n + B->count; k++)
            row[k] = ref_addmul(p, row[k], c, B->echelon[2 * n * i + k]);
    }
    if (i < n) {
        const uint64_t c = ref_inv(p, row[i]);
        row[n + B->count] = p - 1;
        for (size_t k = 0; k < 2 * n; k++)
            B->echelon[2 * n * i + k] = ref_mul(p, c, row[k]);
        memcpy(B->vectors + n * B->count++, v, n * sizeof *v);
    } else if (weights) {
        memcpy(weights, row + n, B->count * sizeof *weights);
    }
    free(row);
    return i < n;
}

void ref_emit_set(ref_sink sink, ref_algebra R, const uint64_t *e, const uint64_t *X, size_t n,
                  const size_t *degrees, const uint64_t *inverse)
{
    ref_basis monomials = ref_basis_new(R);
    ref_basis_add(&monomials, e, NULL);
    uint64_t *v = ref_zeros(R.dim), *weights = ref_zeros((n + 1) * R.dim);
    const uint64_t *tails[REF_MAX_VARIABLES];
    for (size_t i = 0, below = 1; i < n; below *= degrees[i++]) {
        uint64_t *tail = weights + i * R.dim;
        for (size_t k = below; k <= below * degrees[i]; k++) { /* the last is X_i^d_i */
            memcpy(v, monomials.vectors + (k - below) * R.dim, R.dim * sizeof *v);
            ref_algebra_mul(R, v, X + i * R.dim);
            ref_basis_add(&monomials, v, tail);
        }
        for (size_t k = 0; k < monomials.count; k++)
            tail[k] = ref_sub(R.p, 0, tail[k]);
        tails[i] = tail;
    }
    if (inverse) {
        memcpy(v, inverse, R.dim * sizeof *v);
        ref_algebra_mul(R, v, e);
        ref_basis_add(&monomials, v, weights + n * R.dim);
    }
    sink.take(sink.state, (ref_tower){R.p, n, degrees, tails},
              inverse ? weights + n * R.dim : NULL);
    ref_basis_free(monomials);
    free(weights);
    free(v);
}
