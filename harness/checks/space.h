/* How a parametrisation in any number of variables is judged, modulo a prime. */

#ifndef HARNESS_CHECKS_SPACE_H
#define HARNESS_CHECKS_SPACE_H

#include "harness/inputs/space.h"

typedef struct {
    int dimension;
    size_t distinct;
    const int64_t *form; /* or NULL */
    tri_integer_components points;
} parametrisation;

/* Reads what answer_add_solutions has written. */
parametrisation take_parametrisation(tri_arena *home, size_t n, const word_array **part);

/* NULL if its points are `distinct` solutions modulo p, and t is the form; otherwise what is wrong.
 */
const char *points_fault(const problem *q, const parametrisation *P, uint64_t p);

/* The same, and they are all, with the right multiplicities: by the planted points, by the slow
 * reference, or by the count that is known for the family. */
const char *space_fault(const problem *q, const parametrisation *P, uint64_t p);

#endif
