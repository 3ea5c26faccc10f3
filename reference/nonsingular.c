/* For each irreducible factor P of the resultant, take the GCD of f and g over the field K[x] / P,
 * and divide out what it shares with the Jacobian. Elements of F_p are held as integers. */

#include "reference/nonsingular.h"

#include <stdlib.h>

#include "reference/lines.h"

typedef struct {
    uint64_t p;
    const fmpq_poly_struct *P;
} field;

ref_curve ref_curve_zeros(size_t length)
{
    ref_curve f = {ref_allocate(length, sizeof *f.row), length};
    for (size_t j = 0; j < length; j++)
        fmpq_poly_init(f.row + j);
    return f;
}

static ref_curve trimmed(ref_curve f)
{
    while (f.length && fmpq_poly_is_zero(f.row + f.length - 1))
        fmpq_poly_clear(f.row + --f.length);
    return f;
}

ref_curve ref_curve_of(const fmpz *at, size_t nx, size_t ny)
{
    ref_curve f = ref_curve_zeros(ny);
    for (size_t k = 0; k < nx * ny; k++)
        fmpq_poly_set_coeff_fmpz(f.row + k / nx, (slong)(k % nx), at + k);
    return trimmed(f);
}

void ref_curve_free(ref_curve f)
{
    for (size_t j = 0; j < f.length; j++)
        fmpq_poly_clear(f.row + j);
    free(f.row);
}

/* f mod P, as a new curve. */
static ref_curve restricted(field K, ref_curve f)
{
    ref_curve out = ref_curve_zeros(f.length);
    for (size_t j = 0; j < f.length; j++)
        ref_line_rem(K.p, out.row + j, f.row + j, K.P);
    return trimmed(out);
}

/* out += sign a b */
static void add_product(fmpq_poly_t out, int sign, const fmpq_poly_t a, const fmpq_poly_t b)
{
    fmpq_poly_t product;
    fmpq_poly_init(product);
    fmpq_poly_mul(product, a, b);
    (sign > 0 ? fmpq_poly_add : fmpq_poly_sub)(out, out, product);
    fmpq_poly_clear(product);
}

static ref_curve jacobian(ref_curve f, ref_curve g)
{
    ref_curve J = ref_curve_zeros(f.length + g.length);
    fmpq_poly_t a;
    fmpq_poly_init(a);
    for (size_t i = 0; i < f.length; i++)
        for (size_t j = i ? 0 : 1; j < g.length; j++) {
            fmpq_poly_derivative(a, f.row + i);
            fmpq_poly_scalar_mul_ui(a, a, j);
            add_product(J.row + i + j - 1, 1, a, g.row + j);
            fmpq_poly_derivative(a, g.row + j);
            fmpq_poly_scalar_mul_ui(a, a, i);
            add_product(J.row + i + j - 1, -1, a, f.row + i);
        }
    fmpq_poly_clear(a);
    return trimmed(J);
}

static void scale(field K, ref_curve f, const fmpq_poly_t c)
{
    for (size_t j = 0; j < f.length; j++) {
        fmpq_poly_mul(f.row + j, f.row + j, c);
        ref_line_rem(K.p, f.row + j, f.row + j, K.P);
    }
}

void ref_curve_make_monic(uint64_t p, ref_curve f, const fmpq_poly_t U)
{
    if (!f.length)
        return;
    fmpq_poly_t inverse;
    fmpq_poly_init(inverse);
    ref_line_inverse(p, inverse, f.row + f.length - 1, U);
    scale((field){p, U}, f, inverse);
    fmpq_poly_clear(inverse);
}

/* Returns the quotient by a monic b, and leaves the remainder in a. */
static ref_curve divide(field K, ref_curve *a, ref_curve b)
{
    ref_curve quotient = ref_curve_zeros(a->length < b.length ? 0 : a->length - b.length + 1);
    for (size_t k = quotient.length; k--;) {
        fmpq_poly_set(quotient.row + k, a->row + k + b.length - 1);
        for (size_t j = 0; j < b.length; j++) {
            add_product(a->row + k + j, -1, quotient.row + k, b.row + j);
            ref_line_rem(K.p, a->row + k + j, a->row + k + j, K.P);
        }
    }
    *a = trimmed(*a);
    return quotient;
}

static ref_curve gcd(field K, ref_curve f, ref_curve g)
{
    ref_curve a = restricted(K, f), b = restricted(K, g);
    ref_curve_make_monic(K.p, a, K.P);
    while (b.length) {
        ref_curve_make_monic(K.p, b, K.P);
        ref_curve_free(divide(K, &a, b));
        const ref_curve remainder = a;
        a = b;
        b = remainder;
    }
    ref_curve_free(b);
    return a;
}

/* The monic polynomial of the non-singular solutions over K; zero if the line is common. */
static ref_curve fibre(field K, ref_curve f, ref_curve g, ref_curve J)
{
    ref_curve V = gcd(K, f, g);
    for (size_t before = 0; V.length > 1 && V.length != before;) {
        before = V.length;
        const ref_curve singular = gcd(K, V, J), rest = divide(K, &V, singular);
        ref_curve_free(singular);
        ref_curve_free(V);
        V = rest;
    }
    return V;
}

/* N / U is the sum of the V P' / P. */
static void join(field K, ref_set *set, ref_curve V)
{
    fmpq_poly_t derivative;
    fmpq_poly_init(derivative);
    fmpq_poly_derivative(derivative, K.P);
    scale(K, V, derivative);
    fmpq_poly_clear(derivative);
    for (size_t j = 0; j < V.length; j++) {
        fmpq_poly_mul(set->N.row + j, set->N.row + j, K.P);
        add_product(set->N.row + j, 1, V.row + j, set->U);
        ref_line_reduce(K.p, set->N.row + j);
    }
    fmpq_poly_mul(set->U, set->U, K.P);
    ref_line_reduce(K.p, set->U);
}

ref_sets ref_nonsingular(uint64_t p, ref_curve f, ref_curve g)
{
    ref_sets sets = {.count = f.length > g.length ? f.length : g.length};
    sets.set = ref_allocate(sets.count, sizeof *sets.set);
    for (size_t n = 0; n < sets.count; n++) {
        fmpq_poly_init(sets.set[n].U);
        fmpq_poly_one(sets.set[n].U);
        sets.set[n].N = ref_curve_zeros(n + 1);
    }

    const ref_curve J = jacobian(f, g), lines = ref_lines_of_solutions(p, f, g);
    for (size_t i = 0; i < lines.length; i++) {
        const field K = {p, lines.row + i};
        const ref_curve V = fibre(K, f, g, J);
        if (V.length > 1)
            join(K, sets.set + V.length - 1, V);
        ref_curve_free(V);
    }
    ref_curve_free(lines);
    ref_curve_free(J);
    return sets;
}

void ref_sets_free(ref_sets sets)
{
    for (size_t n = 0; n < sets.count; n++) {
        fmpq_poly_clear(sets.set[n].U);
        ref_curve_free(sets.set[n].N);
    }
    free(sets.set);
}
