/* Products modulo T_1(X), T_2(X, Y) that never leave the values in X.
 *
 * A coefficient in X is held by its values on two sets of m >= d_1 roots of unity, the zeros of M
 * and of M'. Montgomery's reduction then works on values: q = -A / T_1 is known on the first set,
 * r = (A + q T_1) / M on the second, and each is carried to the other set by two transforms of
 * length m. That is 4m points for r = A / M mod T_1, where going through coefficients takes 10m.
 * In Y it is the fast Rem of tower/rem_newton.c. A stored M^2 cancels the divisions by M. */

#ifndef TRI_TOWER_MONTGOMERY_H
#define TRI_TOWER_MONTGOMERY_H

#include "tower/tower.h"

/* The order of the roots of unity that serve these degrees on every back end. */
size_t tri_montgomery_order(size_t d1, size_t d2);

/* Whether the field has them, and both degrees are at least 2. */
bool tri_montgomery_applies(const tri_field *F, size_t d1, size_t d2);

/* For a tower in two variables where that holds. NULL if T_1 has a zero in the first set. */
const tri_montgomery *tri_montgomery_make(tri_arena *home, const tri_tower *T);

/* The same for any tower, and NULL unless the cut-off prefers it. */
const tri_montgomery *tri_montgomery_if_faster(tri_arena *home, const tri_tower *T);

/* a b mod T. The output may be an input. */
void tri_montgomery_mulmod(const tri_montgomery *R, tri_coeff *out, const tri_coeff *a,
                           const tri_coeff *b);

/* What the back ends share. */

/* A set of points is the first leaves below node 0 or node 1, which have `size` leaves each. */
typedef struct {
    size_t degree, points, size;
} tri_axis;

/* The factors of one reduction, for a point of each set. */
typedef struct {
    tri_fixed quotient;         /* q = A quotient */
    tri_fixed product, modulus; /* r = A product + q modulus */
} tri_reduction_factors;

struct tri_montgomery {
    const tri_field *F;
    tri_axis x, y;
    const tri_reduction_factors *plain;    /* A / M */
    const tri_reduction_factors *entering; /* A M, from the values of an element */
    const void *inverse, *top;             /* spectra: M^2 Rev(S_2), and -T_2 on one set in Y */
};

typedef struct {
    void (*mulmod)(const tri_montgomery *, tri_coeff *, const tri_coeff *, const tri_coeff *);

    /* The values of `rows` coefficients in Y, at both sets in X and `points` points in Y. */
    void (*spectrum)(const tri_montgomery *, void *, size_t points, const tri_coeff *, size_t rows);
} tri_montgomery_kernels;

#endif
