/* Points over a prime field, in the canonical form of another linear form. Results lie in the
 * scratch memory.
 *
 * The power sums of t are the traces of its powers, and N / U is the sum of the Tr(y t^k) /
 * t^(k+1). Two power projections give both (Rouillier 1999; Poteaux and Schost 2013). */

#ifndef TRI_POINTS_CHANGE_FORM_H
#define TRI_POINTS_CHANGE_FORM_H

#include "points/component.h"

/* For the points (t, y) at the roots of A, which is monic and has a degree in [1, p). The
 * multiplicity is left at 0. */
tri_modular_component tri_change_form(const tri_field *F, tri_span A, tri_span t, tri_span y);

#endif
