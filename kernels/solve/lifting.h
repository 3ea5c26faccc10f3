/* From the solutions modulo one prime to those over Q, by deflation and Newton iteration
 * (Mehrabi and Schost). */

#ifndef TRI_SOLVE_LIFTING_H
#define TRI_SOLVE_LIFTING_H

#include "solve/component.h"
#include "solve/solve.h"

/* `pair` is coprime, in two variables over Q. `image` holds all its solutions over F, at least
 * one, for the form x + a y. After the shear x = t - a y, the leading coefficients in y are
 * coprime over F and do not vanish there; they need not be constant.
 *
 * Gives a candidate with the degrees and multiplicities of the image, which the caller checks. If
 * the prime or the form is unlucky, it ends all the same: with false, or a wrong candidate. The
 * caller then takes another prime. `home` is not the scratch. */
bool tri_lift_points(tri_rational_points *candidate, tri_arena *home, const tri_ring *R,
                     const tri_sparse pair[2], int64_t a, const tri_field *F,
                     tri_modular_points image, const tri_solve_options *options);

#endif
