#include "reference/compose.h"

#include <stdlib.h>
#include <string.h>

#include "reference/algebra.h"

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

void ref_mul_transposed(ref_tower T, uint64_t *out, const uint64_t *b, const uint64_t *form)
{
    size_t dim = ref_tower_dim(T);
    uint64_t *rows = ref_tower_matrix(T, b);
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
        uint64_t *rows = ref_tower_matrix(T, monomial);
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
    uint64_t *M = ref_tower_matrix(T, a), *minors = ref_zeros(width * width);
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

/* The powers of a form a basis, up to the first that depends on those before it. */
bool ref_inverse_compose(ref_tower T, uint64_t *minimal, uint64_t *U, const uint64_t *a,
                         const uint64_t *b)
{
    const size_t n = ref_tower_dim(T);
    uint64_t *powers = all_powers(T, (ref_powers){{a, NULL}, {n + 1, 1}});
    ref_basis B = ref_basis_new((ref_algebra){.p = T.p, .dim = n});
    while (ref_basis_add(&B, powers + B.count * n, minimal))
        continue;
    for (size_t i = 0; i <= n; i++)
        minimal[i] = i < B.count ? ref_sub(T.p, 0, minimal[i]) : i == B.count;

    memset(U, 0, n * sizeof *U);
    const bool found = !ref_basis_add(&B, b, U);
    ref_basis_free(B);
    free(powers);
    return found;
}
