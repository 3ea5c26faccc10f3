/* Families of triangular sets in x and y, and the regular GCDs and quotients that make them
 * (Lebreton, Mehrabi and Schost 2013, sections 2.2 and 3). Results lie in the scratch memory. */

#ifndef TRI_BIVARIATE_REGULAR_H
#define TRI_BIVARIATE_REGULAR_H

#include "bivariate/bipoly.h"

/* A monic triangular set of bidegree (m, n), with m >= 1. U is squarefree. V has nx = m and
 * ny = n + 1, so it is laid out as a polynomial over the tower of U; its top row is 1. */
typedef struct {
    tri_span U;
    tri_bipoly V;
} tri_biset;

/* Sets whose U are pairwise coprime: a non-critical family. */
typedef struct {
    size_t count;
    tri_biset *set;
} tri_bisets;

/* At each root of R, which is monic and squarefree, V is the monic GCD of f and g. V may be 1, and
 * it is 0, with ny = 0, where both vanish. */
tri_bisets tri_regular_gcd(const tri_field *F, tri_span R, tri_bipoly f, tri_bipoly g);

/* The points of T at which g is not zero. Each keeps its multiplicity in V, less that in g. */
tri_bisets tri_regular_quotient(const tri_field *F, tri_biset T, tri_bipoly g);

/* Merges the sets that have the same n, and sorts them by rising n. Those without points go. For a
 * radical family this is the equiprojectable decomposition. */
tri_bisets tri_bisets_merge(const tri_field *F, tri_bisets family);

#endif
