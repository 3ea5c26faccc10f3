/* The two curves of a system, as the kernels take them. */

#ifndef TRI_API_CURVES_H
#define TRI_API_CURVES_H

#include "api/system.h"
#include "bivariate/curves.h"

/* For two polynomials in two variables, whose degrees the caller has bounded. Each lies in the box
 * of its own degrees; over Q, it is made primitive. */
tri_curves tri_curves_of(tri_arena *home, const tri_system *system);

#endif
