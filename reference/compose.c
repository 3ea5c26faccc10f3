#include "reference/compose.h"

#include <stdlib.h>
#include <string.h>

uint64_t ref_dot(uint64_t p, const uint64_t *a, const uint64_t *b, size_t n)
{
    uint64_t value = 0;
    for (size_t i = 0; i < n; i++)
        value = ref_addmul(p, value, a[i], b[i]);
    return value;
}

/* Row k is power k. */
static uint64_t *all_powers(ref_tower T, ref_powers powers)
{
    size_t dim = ref_tower_dim(T), f1 = powers.f[0], count = f1 * powers.f[1];
    uint64_t *rows = ref_zeros(count * dim);
    rows[0] = 1;
    for (size_t k = 1; k < count; k++)
        if (k < f1)
            ref_tower_mul(T, rows + k * dim, rows + (k - 1) * dim, powers.G[0]);
        else
            ref_tower_mul(T, rows + k * dim, rows + (k - f1) * dim, powers.G[1]);
    return rows;
}

void ref_compose(ref_tower T, uint64_t *out, const uint64_t *polynomial, ref_powers powers)
{
    size_t dim = ref_tower_dim(T);
    uint64_t *rows = all_powers(T, powers);
    memset(out, 0, dim * sizeof *out);
    for (size_t k = 0; k < powers.f[0] * powers.f[1]; k++)
        for (size_t i = 0; i < dim; i++)
            out[i] = ref_addmul(T.p, out[i], polynomial[k], rows[k * dim + i]);
    free(rows);
}

void ref_project(ref_tower T, uint64_t *out, const uint64_t *form, ref_powers powers)
{
    uint64_t *rows = all_powers(T, powers);
    for (size_t k = 0; k < powers.f[0] * powers.f[1]; k++)
        out[k] = ref_dot(T.p, form, rows + k * ref_tower_dim(T), ref_tower_dim(T));
    free(rows);
}

/* Row i is a times monomial i. */
static uint64_t *multiplication_matrix(ref_tower T, const uint64_t *a)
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

void ref_mul_transposed(ref_tower T, uint64_t *out, const uint64_t *b, const uint64_t *form)
{
    size_t dim = ref_tower_dim(T);
    uint64_t *rows = multiplication_matrix(T, b);
    for (size_t i = 0; i < dim; i++)
        out[i] = ref_dot(T.p, form, rows + i * dim, dim);
    free(rows);
}

/* The trace of m_i is the sum over j of the coefficient of m_j in m_i m_j. */
void ref_trace_form(ref_tower T, uint64_t *form)
{
    size_t dim = ref_tower_dim(T);
    uint64_t *monomial = ref_zeros(dim);
    for (size_t i = 0; i < dim; i++) {
        monomial[i] = 1;
        uint64_t *rows = multiplication_matrix(T, monomial);
        monomial[i] = form[i] = 0;
        for (size_t j = 0; j < dim; j++)
            form[i] = ref_add(T.p, form[i], rows[j * dim + j]);
        free(rows);
    }
    free(monomial);
}

/* x += c y, for n entries that are `step` apart. */
static void add_multiple(uint64_t p, uint64_t *x, uint64_t c, const uint64_t *y, size_t n,
                         size_t step)
{
    for (size_t i = 0; i < n; i++)
        x[i * step] = ref_addmul(p, x[i * step], c, y[i * step]);
}

/* The similarity that adds c times row j to row i. */
static void shear(uint64_t p, uint64_t *M, size_t n, size_t i, uint64_t c, size_t j)
{
    add_multiple(p, M + i * n, c, M + j * n, n, 1);
    add_multiple(p, M + j, ref_sub(p, 0, c), M + i, n, n);
}

/* A similar matrix, with zeros below the subdiagonal. */
static void make_hessenberg(uint64_t p, uint64_t *M, size_t n)
{
    for (size_t k = 1; k < n; k++)
        for (size_t i = k + 1; i < n; i++) {
            const uint64_t *pivot = M + k * n + k - 1, *entry = M + i * n + k - 1;
            if (!*pivot)
                shear(p, M, n, k, 1, i);
            if (*entry)
                shear(p, M, n, i, ref_mul(p, p - *entry, ref_inv(p, *pivot)), k);
        }
}

/* Row k of `minors` is the polynomial of the first k rows and columns, expanded along the last. */
void ref_charpoly(ref_tower T, uint64_t *chi, const uint64_t *a)
{
    size_t n = ref_tower_dim(T), width = n + 1;
    uint64_t *M = multiplication_matrix(T, a), *minors = ref_zeros(width * width);
    make_hessenberg(T.p, M, n);
    minors[0] = 1;
    for (size_t k = 0; k < n; k++) {
        uint64_t *next = minors + (k + 1) * width, weight = T.p - 1;
        memcpy(next + 1, minors + k * width, n * sizeof *next);
        for (size_t i = k + 1; i--;) {
            add_multiple(T.p, next, ref_mul(T.p, weight, M[i * n + k]), minors + i * width, n, 1);
            if (i)
                weight = ref_mul(T.p, weight, M[i * n + i - 1]);
        }
    }
    memcpy(chi, minors + n * width, width * sizeof *chi);
    free(minors);
    free(M);
}

/* Gauss-Jordan elimination on columns of n entries, up to the first that depends on those before
 * it, whose index is returned. */
static size_t eliminate(uint64_t p, uint64_t *columns, size_t n, size_t count)
{
    for (size_t k = 0; k < n; k++) {
        uint64_t *column = columns + k * n;
        for (size_t i = k + 1; i < n && !column[k]; i++)
            add_multiple(p, columns + k, 1, columns + i, count, n);
        if (!column[k])
            return k;
        add_multiple(p, columns + k, ref_sub(p, ref_inv(p, column[k]), 1), columns + k, count, n);
        for (size_t i = 0; i < n; i++)
            if (i != k)
                add_multiple(p, columns + i, ref_sub(p, 0, column[i]), columns + k, count, n);
    }
    return n;
}

/* The columns are 1, a, ..., a^n, and b in the place of a^(n+1). */
bool ref_inverse_compose(ref_tower T, uint64_t *minimal, uint64_t *U, const uint64_t *a,
                         const uint64_t *b)
{
    size_t n = ref_tower_dim(T);
    uint64_t *columns = all_powers(T, (ref_powers){{a, NULL}, {n + 2, 1}});
    memcpy(columns + (n + 1) * n, b, n * sizeof *b);
    size_t degree = eliminate(T.p, columns, n, n + 2);
    for (size_t i = 0; i <= n; i++)
        minimal[i] = i < degree ? ref_sub(T.p, 0, columns[degree * n + i]) : i == degree;
    memcpy(U, columns + (n + 1) * n, n * sizeof *U);
    free(columns);
    for (size_t i = degree; i < n; i++)
        if (U[i])
            return false;
    return true;
}
