/* The canonical form of a set of points that t = x + a y separates.
 *
 * U is the monic product of the t - t_i, and N = U' y mod U, so that N / U is the sum of the
 * y_i / (t - t_i). A system has one component for each multiplicity, and these rise. */

#ifndef TRI_POINTS_COMPONENT_H
#define TRI_POINTS_COMPONENT_H

#include "points/solutions.h"
#include "poly/span.h"

typedef struct {
    size_t multiplicity;
    tri_span U, N;
} tri_modular_component;

typedef struct {
    size_t count;
    tri_modular_component *component;
} tri_modular_points;

typedef struct {
    size_t multiplicity;
    fmpq_poly_struct *U, *N;
} tri_rational_component;

typedef struct {
    size_t count;
    tri_rational_component *component;
} tri_rational_points;

/* Points as a vector, in the scratch memory: for each component of degree n, the n + 1 coefficients
 * of U and the n of N, all times `scale`. */
size_t tri_points_entries(tri_modular_points points);
tri_coeff *tri_points_vector(const tri_field *F, tri_modular_points points, uint64_t scale);

/* The way back, from a multiple of one component's vector. */
tri_rational_component tri_component_of_vector(tri_arena *home, const fmpz *vector, size_t n,
                                               size_t multiplicity);

/* In the scratch memory; false if p divides a denominator. */
bool tri_component_mod(tri_modular_component *image, const tri_field *F, tri_rational_component C);

/* The bit length of the largest numerator or denominator. */
size_t tri_component_bits(tri_rational_component C);

/* y = numerator / denominator at the roots of U, in integers. The denominator is a multiple of
 * the derivative. */
typedef struct {
    fmpz_poly_struct *U, *denominator, *numerator;
} tri_integer_component;

tri_integer_component tri_clear_denominators(tri_arena *home, tri_rational_component C);

#endif
