/* The choice between Chinese remaindering and lifting, once the first prime is known. */

#ifndef TRI_SOLVE_SPACE_METHOD_H
#define TRI_SOLVE_SPACE_METHOD_H

#include "solve/space/lift.h"

/* The program to lift with, in the scratch memory; or NULL for Chinese remaindering. That is also
 * the answer to TRI_SOLVE_LIFT if there is nothing to lift. */
const tri_program *tri_choose_lifting(tri_driver *driver, const tri_space_start *S,
                                      tri_solve_method method);

#endif
