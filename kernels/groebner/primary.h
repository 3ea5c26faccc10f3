/* The points of any finite algebra, with their multiplicities. Results lie in the scratch memory.
 */

#ifndef TRI_GROEBNER_PRIMARY_H
#define TRI_GROEBNER_PRIMARY_H

#include "groebner/algebra.h"
#include "points/points.h"

/* An algebra with its quotient by the nilpotent elements. */
typedef struct {
    tri_algebra whole, reduced;
} tri_scheme;

static inline tri_scheme tri_scheme_of(tri_algebra A)
{
    return (tri_scheme){A, tri_algebra_reduced(&A)};
}

/* False if the form does not separate the points. */
bool tri_scheme_points(tri_components *points, const tri_scheme *X, const int64_t *form);

/* For a field that has no separating form: each component has a parameter of its own, and several
 * may have one multiplicity. Random numbers decide the parameters and the time, not the points. */
tri_components tri_scheme_pieces(const tri_scheme *X);

/* The components of a, which are simple, and then those of b. */
tri_components tri_components_joined(const tri_field *F, tri_components a, tri_components b);

#endif
