/* A system over Q and its solutions modulo a first prime, from which both roads to Q start. */

#ifndef TRI_SOLVE_SPACE_START_H
#define TRI_SOLVE_SPACE_START_H

#include "groebner/groebner.h"
#include "multimod/driver.h"
#include "points/integer.h"

typedef struct {
    const tri_ring *R;
    const tri_sparse *equations; /* none is zero */
    size_t count;

    tri_primes *primes;        /* the stream, past the first prime */
    const tri_field *F;        /* of the first prime */
    tri_groebner_answer first; /* with a trace and a small form, if its dimension is 0 */

    /* The form has the coefficient 1 at this coordinate, which so follows from the others. Points
     * lack it on their way to Q, as in tri_points_complete. */
    size_t lacking;
} tri_space_start;

/* The components without that coordinate, in the scratch memory. */
tri_components tri_without_lacking(const tri_field *F, const tri_space_start *S, tri_components C);

/* The product of the largest total degrees, one for each variable. */
double tri_bezout_bound(const tri_ring *R, const tri_sparse *equations, size_t count);

#endif
