/* Systems in any number of variables, by Groebner bases modulo primes (docs/algorithms/space.md).
 */

#ifndef TRI_SOLVE_SPACE_SPACE_H
#define TRI_SOLVE_SPACE_SPACE_H

#include "multimod/driver.h"
#include "solve/solve.h"

/* Fills in an empty answer, in the driver's home. No equation is zero. Throws TRI_TOO_LARGE past a
 * limit of groebner/groebner.h. */
void tri_solve_in_space(tri_solve_answer *answer, tri_driver *driver, tri_solve_method method,
                        const tri_ring *R, const tri_sparse *equations, size_t count);

#endif
