/* The inside of the deformation product (Li, Moreno Maza and Schost 2009, section 2.3).
 *
 * Series in eta are kept side by side: row k of an array has their coefficients of eta^k. So each
 * lane of a vector works on a series of its own. */

#ifndef TRI_TOWER_DEFORM_H
#define TRI_TOWER_DEFORM_H

#include "field/field.h"

/* `width` series modulo eta^precision, in rows `stride` apart. */
typedef struct {
    tri_coeff *at;
    size_t width, stride, precision;
} tri_series;

/* Zeros. Each row is padded to pairs of vectors. */
tri_series tri_series_make(tri_arena *home, const tri_field *F, size_t width, size_t precision);

static inline tri_coeff *tri_series_row(const tri_field *F, tri_series a, size_t k)
{
    return tri_at(F, a.at, k * a.stride);
}

static inline tri_series tri_series_part(const tri_field *F, tri_series a, size_t from,
                                         size_t width)
{
    return (tri_series){tri_at(F, a.at, from), width, a.stride, a.precision};
}

typedef struct tri_root_tree tri_root_tree; /* tower/root_tree.h */

/* A linear map along one variable, whose powers are `step` apart. It reads the first `terms` rows,
 * taking the others for zero, and writes the rows from `from` on. Entry (j, e) of the matrix has
 * its coefficient of eta^k at (j precision + precision - 1 - k) degree + e. */
typedef struct {
    const tri_coeff *matrix;
    size_t degree, step, terms, from;
    const tri_root_tree *tree; /* in place of the matrix, if not NULL */
} tri_axis_map;

typedef struct {
    /* The rows of a b from `from` on, in the shape of `out`, which may be a factor. */
    void (*mul)(const tri_field *, tri_series out, tri_series a, tri_series b, size_t from);

    /* Turns the entries of a matrix into what `map` takes. */
    void (*pack)(const tri_field *, tri_coeff *matrix, size_t n);
    void (*map)(const tri_field *, tri_series a, const tri_axis_map *);

    /* On a padded row, along each of its lowest variables, which have the degree 2: x + y X_i
     * becomes (x + y) + (x - y) X_i, or x + y (X_i + shifts[i]). */
    void (*hadamard)(const tri_field *, tri_coeff *row, size_t width, size_t variables);
    void (*shift)(const tri_field *, tri_coeff *row, size_t width, size_t variables,
                  const tri_fixed *shifts);
} tri_deform_kernels;

TRI_DISPATCH(tri_deform_kernels, tri_deform_table);

/* a b, in the shape of `out`, which may be a factor. */
void tri_series_mul(const tri_field *F, tri_series out, tri_series a, tri_series b);

/* The roots alpha_j of V = eta T + (1 - eta) U, where U has the roots a_j. */
typedef struct {
    tri_series roots;
    tri_series weights;    /* 1 / V'(alpha_j) */
    tri_series *quotients; /* for each e, the coefficient of X^e in V / (X - alpha_j) */
} tri_lifted_roots;

/* LiftRoots, for T = X^d + tail and d distinct points. The result lies in the scratch memory.
 * By trees it is quasi-linear, and has no quotients. */
tri_lifted_roots tri_lift_roots(const tri_field *F, const tri_coeff *tail, const tri_coeff *points,
                                size_t d, size_t precision, bool by_trees);

/* The grid of the roots of V_1, ..., V_n, ready for Eval and Interp. */
typedef struct {
    const tri_field *F;
    size_t dim, precision;

    /* The lowest variables, which go through the Walsh-Hadamard transform. */
    size_t quadratic;
    tri_fixed shifts[TRI_MAX_VARIABLES], unshifts[TRI_MAX_VARIABLES];
    tri_series scales, unscales;

    size_t axes;
    tri_axis_map eval[TRI_MAX_VARIABLES], interp[TRI_MAX_VARIABLES];
} tri_grid;

/* For T_i = X_i^degrees[i] + tails[i], with 2 <= d_1 <= ... <= d_n <= p and n >= 1. */
const tri_grid *tri_grid_make(tri_arena *home, const tri_field *F, size_t variables,
                              const size_t *degrees, const tri_coeff *const *tails);

/* In place, from elements that lie end to end in row 0, above zeros, to their values. */
void tri_grid_eval(const tri_grid *V, tri_series a);

/* In place, from values to elements at eta = 1. Returns the row that has them. */
const tri_coeff *tri_grid_interp(const tri_grid *V, tri_series a);

#endif
