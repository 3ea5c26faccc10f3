/* A candidate for the sheared pair, computed mostly without the shear.
 *
 * A shear raises the degree in y to the total degree, which may cost eight times as much for each
 * prime. Often only a few fibres need it: those with several solutions, or on which both leading
 * coefficients vanish. We call the other fibres plain. Their solutions are found by projecting to
 * an axis, and then rewritten for the form t. The remaining solutions are few, so their
 * coefficients are short, and a few primes with the shear give them. */

#ifndef TRI_SOLVE_PLANE_UNSHEARED_H
#define TRI_SOLVE_PLANE_UNSHEARED_H

#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "points/integer.h"

typedef struct {
    const tri_ring *R;
    const tri_sparse *given;
    int64_t a;
    const tri_sheared_pair *sheared;
} tri_shearing;

/* `first` holds the points of the sheared pair over F. False if the shear costs little, or most
 * solutions need it, or the primes are unlucky. The caller checks the candidate, which lies in the
 * driver's home. */
bool tri_unsheared_candidate(tri_integer_components *candidate, tri_driver *driver,
                             tri_shearing pair, tri_primes *primes, const tri_field *F,
                             tri_components first);

#endif
