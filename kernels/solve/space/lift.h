/* From the first prime to Q by Newton's iteration (docs/algorithms/space-lifting.md). */

#ifndef TRI_SOLVE_SPACE_LIFT_H
#define TRI_SOLVE_SPACE_LIFT_H

#include "adic/system/program.h"
#include "solve/space/start.h"

/* The program whose zeros are lifted, in the scratch memory; or NULL if no point is simple, or the
 * prime is above 2^50. Surplus equations are added to the others, with random factors. */
const tri_program *tri_lifting_program(tri_driver *driver, const tri_space_start *S);

/* As tri_space_by_crt, for all components. The simple points are lifted with that program, and the
 * others are left to Chinese remaindering. False if a random choice was unlucky. */
bool tri_space_by_lifting(tri_integer_components *out, tri_driver *driver, const tri_space_start *S,
                          const tri_program *program);

#endif
