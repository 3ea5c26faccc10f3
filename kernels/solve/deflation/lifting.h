/* From the solutions modulo one prime to those over Q, by deflation and Newton iteration
 * (Mehrabi and Schost). */

#ifndef TRI_SOLVE_DEFLATION_LIFTING_H
#define TRI_SOLVE_DEFLATION_LIFTING_H

#include "bivariate/curves.h"
#include "multimod/driver.h"
#include "points/integer.h"

/* The curves are coprime, and sheared. `image` holds all their solutions over F.
 *
 * Gives a candidate with the degrees and multiplicities of the image, which the caller checks. If
 * the prime or the form is unlucky, it ends all the same: with false, or a wrong candidate. The
 * caller then takes another prime. The candidate lies in the driver's home. */
bool tri_lift_points(tri_integer_components *candidate, const tri_driver *driver,
                     const tri_curves *curves, const tri_field *F, tri_components image);

#endif
