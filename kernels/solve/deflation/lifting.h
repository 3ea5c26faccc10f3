/* From the solutions modulo one prime to those over Q, by deflation and Newton iteration
 * (Mehrabi and Schost). */

#ifndef TRI_SOLVE_DEFLATION_LIFTING_H
#define TRI_SOLVE_DEFLATION_LIFTING_H

#include "bivariate/curves.h"
#include "multimod/driver.h"

/* The curves are coprime, and sheared. `image` holds all their solutions over F.
 *
 * Gives a candidate with the degrees and multiplicities of the image, which the caller checks. If
 * the prime or the form is unlucky, it ends all the same: with false, or a wrong candidate. The
 * caller then takes another prime. The candidate lies in the solver's home. */
bool tri_lift_points(tri_rational_points *candidate, const tri_solver *solver,
                     const tri_curves *curves, const tri_field *F, tri_modular_points image);

#endif
