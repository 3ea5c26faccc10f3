/* The canonical form of a set of points that t = x + a y separates.
 *
 * U is the monic product of the t - t_i, and N = U' y mod U, so that N / U is the sum of the
 * y_i / (t - t_i). A system has one component for each multiplicity, and these rise. */

#ifndef TRI_SOLVE_COMPONENT_H
#define TRI_SOLVE_COMPONENT_H

#include "poly/span.h"
#include "solve/solutions.h"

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

#endif
