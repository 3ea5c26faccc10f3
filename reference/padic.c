#include "reference/padic.h"

#include <gmp.h>
#include <stdlib.h>

#include "reference/field.h"

/* `room` integers: the n with these digits, and then zeros. */
static mpz_t *integers(ref_padic_set T, const uint64_t *digits, size_t n, size_t room)
{
    mpz_t *a = ref_allocate(room, sizeof *a);
    for (size_t i = 0; i < room; i++) {
        mpz_init(a[i]);
        for (size_t j = T.precision; i < n && j--;) {
            mpz_mul_ui(a[i], a[i], T.p);
            mpz_add_ui(a[i], a[i], digits[j * n + i]);
        }
    }
    return a;
}

static void free_integers(mpz_t *a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        mpz_clear(a[i]);
    free(a);
}

/* Clears the terms from the top down. The rows of a have room for m more than their `width`. */
static void reduce(ref_padic_set T, uint64_t *out, mpz_t *a, size_t width, size_t rows)
{
    const size_t dim = T.m * T.n, stride = width + T.m;
    mpz_t *u = integers(T, T.u, T.m, T.m), *v = integers(T, T.v, T.v ? dim : 0, dim), modulus;
    mpz_init(modulus);
    mpz_ui_pow_ui(modulus, T.p, T.precision);
    for (size_t row = rows; row--;)
        for (size_t i = stride; i--;) {
            mpz_ptr c = a[row * stride + i];
            mpz_mod(c, c, modulus);
            if (i >= T.m)
                for (size_t k = 0; k < T.m; k++)
                    mpz_submul(a[row * stride + i - T.m + k], c, u[k]);
            else if (row >= T.n)
                for (size_t k = 0; k < dim; k++)
                    mpz_submul(a[(row - T.n + k / T.m) * stride + i + k % T.m], c, v[k]);
            else
                for (size_t j = 0; j < T.precision; j++)
                    out[j * dim + row * T.m + i] = mpz_fdiv_q_ui(c, c, T.p);
        }
    mpz_clear(modulus);
    free_integers(u, T.m);
    free_integers(v, dim);
}

void ref_padic_mulmod(ref_padic_set T, uint64_t *out, const uint64_t *a, const uint64_t *b)
{
    mpz_t *x = integers(T, a, T.m, T.m), *y = integers(T, b, T.m, T.m);
    mpz_t *product = integers(T, NULL, 0, 2 * T.m);
    for (size_t i = 0; i < T.m; i++)
        for (size_t k = 0; k < T.m; k++)
            mpz_addmul(product[i + k], x[i], y[k]);
    reduce(T, out, product, T.m, 1);
    free_integers(x, T.m);
    free_integers(y, T.m);
    free_integers(product, 2 * T.m);
}

void ref_padic_normal_form(ref_padic_set T, uint64_t *out, const uint64_t *plus,
                           const uint64_t *minus, size_t nx, size_t ny)
{
    const size_t n = nx * ny, width = nx + T.m, stride = width + T.m, rows = ny + T.n;
    mpz_t *x = integers(T, plus, n, n), *y = integers(T, minus, n, n);
    mpz_t *f = integers(T, NULL, 0, stride * rows);
    for (size_t i = 0; i < n; i++)
        mpz_sub(f[i / nx * stride + i % nx], x[i], y[i]);
    reduce(T, out, f, width, rows);
    free_integers(x, n);
    free_integers(y, n);
    free_integers(f, stride * rows);
}
