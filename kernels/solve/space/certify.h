/* Proofs of an answer over Q in any number of variables (docs/algorithms/space.md). */

#ifndef TRI_SOLVE_SPACE_CERTIFY_H
#define TRI_SOLVE_SPACE_CERTIFY_H

#include "solve/space/start.h"

typedef enum {
    TRI_DISPROVED,
    TRI_NOTHING_PROVED,
    TRI_POINTS_PROVED, /* they are distinct solutions */
    TRI_ALL_PROVED     /* also the dimension, the multiplicities, and that no point is missing */
} tri_proof;

/* Whether the first prime shows as many distinct solutions as Bezout's theorem allows. It is then
 * lucky: they are simple, so each lifts to a solution over Q, and there is no room for another. */
bool tri_meets_bezout_bound(const tri_space_start *S);

/* For the answer that the first prime shows, with its points as points/present.h makes them. Unless
 * the driver asks for a proof, only one that costs next to nothing is tried. */
tri_proof tri_certify_in_space(tri_driver *driver, const tri_space_start *S,
                               tri_integer_components points);

#endif
