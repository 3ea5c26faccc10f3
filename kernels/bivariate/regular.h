/* Families of triangular sets in x and y, and the regular GCDs and quotients that make them
 * (Lebreton, Mehrabi and Schost 2013, sections 2.2 and 3). They work over any field K of
 * tower/span.h. Results lie in the scratch memory. */

#ifndef TRI_BIVARIATE_REGULAR_H
#define TRI_BIVARIATE_REGULAR_H

#include "bivariate/bipoly.h"
#include "tower/tower.h"

/* A monic triangular set of bidegree (m, n), with m >= 1. U is squarefree. V has n + 1 rows of
 * m elements, so it is laid out as a polynomial over the tower of U; its top row is 1. */
typedef struct {
    tri_span U;
    tri_bipoly V;
} tri_biset;

/* The set (U, y - v). */
tri_biset tri_biset_of_graph(const tri_field *F, tri_span U, tri_span v);

/* Sets whose U are pairwise coprime: a non-critical family. */
typedef struct {
    size_t count;
    tri_biset *set;
} tri_bisets;

/* Room for the sets over this many values of x. */
tri_bisets tri_bisets_make(const tri_field *F, size_t room);

/* Appends (U, S made monic), where U has those roots of R at which the top row of S is not zero, if
 * there are any. Returns R / U. Here and below, R is monic and squarefree. */
tri_span tri_bisets_add_monic(const tri_tower *K, tri_bisets *family, tri_span R, tri_bipoly S);

/* At each root of R, V is the monic GCD of f and g. V may be 1, and
 * it is 0, with ny = 0, where both vanish. */
tri_bisets tri_regular_gcd(const tri_tower *K, tri_span R, tri_bipoly f, tri_bipoly g);

/* The ideal (U, V) : g. At each root of U, V is divided by its GCD with g. */
tri_bisets tri_regular_quotient(const tri_tower *K, tri_biset T, tri_bipoly g);

/* Appends the points of T at which g is not zero, with their multiplicities: (U, V) : g^n. */
void tri_bisets_add_saturated(const tri_tower *K, tri_bisets *family, tri_biset T, tri_bipoly g);

/* Merges the sets that have the same n, and sorts them by rising n. Those without points go. For a
 * radical family this is the equiprojectable decomposition. */
tri_bisets tri_bisets_merge(const tri_tower *K, tri_bisets family);

#endif
