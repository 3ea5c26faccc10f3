/* What an answer over Q rests on, if it is not proved (docs/algorithms/space.md). */

#ifndef TRI_SOLVE_SPACE_CHECK_H
#define TRI_SOLVE_SPACE_CHECK_H

#include "solve/space/start.h"

/* Whether a second prime, drawn apart from the first, shows the same dimension, and as many points
 * of each multiplicity. */
bool tri_second_prime_agrees(tri_driver *driver, const tri_space_start *S);

/* Whether a candidate, whose blocks are components without the lacking coordinate, gives distinct
 * solutions modulo this prime. */
bool tri_candidate_solves(const tri_field *F, const tri_candidate *candidate,
                          const tri_space_start *S);

/* A problem without images, which has the driver check such a candidate by substitution at random
 * primes. It serves tri_confirm, for all components of the first prime or for some. Its `data` is
 * S; a caller may replace that by a struct that starts with a copy of *S. */
tri_problem tri_substitution_problem(const tri_space_start *S);

#endif
