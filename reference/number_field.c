#include "reference/number_field.h"

#include <stdlib.h>

#include "reference/field.h"

mpq_ptr ref_rationals(size_t n)
{
    mpq_ptr a = ref_allocate(n, sizeof *a);
    for (size_t i = 0; i < n; i++)
        mpq_init(a + i);
    return a;
}

void ref_rationals_free(mpq_ptr a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        mpq_clear(a + i);
    free(a);
}

static size_t length(const ref_number_field *K, mpq_srcptr a, size_t n)
{
    size_t end = n * K->dim;
    while (end && !mpq_sgn(a + end - 1))
        end--;
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): a field has dim >= 1 */
    return (end + K->dim - 1) / K->dim;
}

/* out -= a b */
static void submul(const ref_number_field *K, mpq_ptr out, mpq_srcptr a, mpq_srcptr b)
{
    if (!length(K, a, 1) || !length(K, b, 1))
        return;
    mpq_ptr minus = ref_rationals(2 * K->dim);
    if (K->below) {
        size_t step = K->below->dim;
        for (size_t i = 0; i < K->dim; i += step)
            for (size_t j = 0; j < K->dim; j += step)
                submul(K->below, minus + i + j, a + i, b + j);
        for (size_t k = 2 * K->dim - step; k >= K->dim; k -= step)
            for (size_t j = 0; j < K->dim; j += step)
                submul(K->below, minus + k - K->dim + j, minus + k, K->tail + j);
    } else {
        mpq_mul(minus, a, b);
        mpq_neg(minus, minus);
    }
    for (size_t i = 0; i < K->dim; i++)
        mpq_add(out + i, out + i, minus + i);
    ref_rationals_free(minus, 2 * K->dim);
}

/* out = -1/a. Gauss and Jordan's elimination on the pairs (-a m, m) for the monomials m. */
static bool minus_inverse(const ref_number_field *K, mpq_ptr out, mpq_srcptr a)
{
    const ref_number_field Q = {.dim = 1};
    size_t dim = K->dim, width = 2 * dim, rank = 0;
    mpq_ptr rows = ref_rationals(dim * width + 1), factor = rows + dim * width;
    for (size_t i = 0; i < dim; i++) {
        mpq_set_ui(rows + i * width + dim + i, 1, 1);
        submul(K, rows + i * width, a, rows + i * width + dim);
    }
    for (; rank < dim; rank++) {
        mpq_ptr pivot = rows + rank * width, row = pivot;
        while (row < factor && !mpq_sgn(row + rank))
            row += width;
        if (row == factor)
            break;
        for (size_t j = 0; j < width; j++)
            mpq_swap(pivot + j, row + j);
        for (row = rows; row < factor; row += width) {
            mpq_div(factor, row + rank, pivot + rank);
            for (size_t j = 0; row != pivot && j < width; j++)
                submul(&Q, row + j, factor, pivot + j);
        }
    }
    for (size_t j = 0; rank == dim && j < dim; j++)
        mpq_div(out + j, rows + dim + j, rows);
    ref_rationals_free(rows, dim * width + 1);
    return rank == dim;
}

static bool make_monic(const ref_number_field *K, mpq_ptr a, size_t n)
{
    size_t dim = K->dim;
    mpq_ptr monic = ref_rationals((n + 1) * dim), factor = monic + n * dim;
    bool is_unit = minus_inverse(K, factor, a + (n - 1) * dim);
    for (size_t i = 0; i < n; i++)
        submul(K, monic + i * dim, factor, a + i * dim);
    for (size_t i = 0; i < n * dim; i++)
        mpq_swap(a + i, monic + i);
    ref_rationals_free(monic, (n + 1) * dim);
    return is_unit;
}

mpq_ptr ref_number_gcd(const ref_number_field *K, mpq_ptr a, mpq_ptr b, size_t n)
{
    size_t dim = K->dim, na = length(K, a, n), nb = length(K, b, n);
    if (na < nb)
        return ref_number_gcd(K, b, a, n);
    if (!nb)
        return !na || make_monic(K, a, na) ? a : NULL;
    if (!make_monic(K, b, nb))
        return NULL;
    for (; na >= nb; na--) {
        mpq_ptr top = a + (na - 1) * dim;
        for (size_t i = 0; i + 1 < nb; i++)
            submul(K, a + (na - nb + i) * dim, top, b + i * dim);
        for (size_t i = 0; i < dim; i++)
            mpq_set_ui(top + i, 0, 1);
    }
    return ref_number_gcd(K, b, a, n);
}
