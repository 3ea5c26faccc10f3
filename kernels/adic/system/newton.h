/* The global Newton iteration of Giusti, Lecerf and Salvy (2001, section 4), over Z / p^N: it lifts
 * all simple solutions of n equations in n variables at once.
 *
 * The points are V(t) = (V_1(t), ..., V_n(t)) at the roots of a monic U, and t is a linear form at
 * each. Both hold modulo p^N, where N is the precision. */

#ifndef TRI_ADIC_SYSTEM_NEWTON_H
#define TRI_ADIC_SYSTEM_NEWTON_H

#include "adic/system/linear.h"
#include "adic/system/program.h"
#include "poly/span.h"

typedef struct {
    tri_arena *home; /* is not the scratch, and grows with each step */
    const tri_program *program;
    tri_combination form; /* the form less t, where V_i is value i and t is value n */

    const tri_adic *R;
    tri_digits tail; /* U = t^degree + tail */
    tri_digits *V;
    size_t room; /* for so many digits of these */
    tri_linear_solver jacobian;
} tri_global_newton;

/* From solutions modulo p < 2^50, where U is squarefree and not constant. The program is not
 * copied. False if the Jacobian matrix is singular at one of them, as in tri_linear_solver_start.
 */
bool tri_global_newton_start(tri_global_newton *newton, tri_arena *home, const tri_field *F,
                             const tri_program *program, const int64_t *form, tri_span U,
                             const tri_span *V);

/* Raises the precision, by at most a factor of two. False if the points are no solutions. */
bool tri_global_newton_step(tri_global_newton *newton, size_t precision);

#endif
