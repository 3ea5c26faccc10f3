/* Unions of sets of points over Z, all with one form t. Nothing here is left to chance. */

#ifndef TRI_POINTS_UNION_H
#define TRI_POINTS_UNION_H

#include "multimod/driver.h"
#include "points/integer.h"

/* Adds points that are not there yet. */
void tri_add_points(tri_ctx *ctx, tri_integer_points to, tri_integer_points more);

/* For two sets without a common point, each with rising multiplicities; so has the result. It takes
 * over the components of both. `home` is not the scratch. */
tri_integer_components tri_disjoint_union(tri_arena *home, tri_integer_components a,
                                          tri_integer_components b);

/* Splits components that share points, until none do. A shared point gets the sum of its
 * multiplicities, and the result is sorted by them. False if t takes one value at two points. The
 * components given are spoilt, and the result lies in the driver's home. */
bool tri_superpose(tri_integer_components *points, tri_driver *driver);

#endif
