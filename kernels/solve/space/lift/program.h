/* From equations over Q to a straight-line program for them and their Jacobian matrix. */

#ifndef TRI_SOLVE_SPACE_LIFT_PROGRAM_H
#define TRI_SOLVE_SPACE_LIFT_PROGRAM_H

#include "adic/system/program.h"
#include "poly/sparse.h"

/* For as many equations as variables, within the limits of groebner/monomials.h. Each stands for
 * its primitive part, with its coefficients written to the base F->p. `home` is not the scratch. */
tri_program tri_program_of_equations(tri_arena *home, const tri_field *F, const tri_ring *R,
                                     const tri_sparse *equations);

#endif
