/* Unions of sets of points over Q, all in the canonical form of one t. Nothing here is left to
 * chance. `home` is not the scratch. */

#ifndef TRI_POINTS_UNION_H
#define TRI_POINTS_UNION_H

#include "multimod/driver.h"

/* Adds other points to a component: the U multiply, and the N / U add up. Spoils `more`. */
void tri_add_points(tri_rational_component to, tri_rational_component more);

/* For two sets without a common point, each with rising multiplicities; so has the result. Both are
 * spoilt. */
tri_rational_points tri_disjoint_union(tri_arena *home, tri_rational_points a,
                                       tri_rational_points b);

/* Splits components that share points, until none do. A shared point gets the sum of its
 * multiplicities, and the result is sorted by them. False if t takes one value at two points. The
 * components given are spoilt, and the result lies in the solver's home. */
bool tri_superpose(tri_rational_points *points, tri_solver *solver);

#endif
