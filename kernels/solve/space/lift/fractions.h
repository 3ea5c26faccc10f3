/* From the digits of a lifting to fractions. */

#ifndef TRI_SOLVE_SPACE_LIFT_FRACTIONS_H
#define TRI_SOLVE_SPACE_LIFT_FRACTIONS_H

#include "adic/system/newton.h"
#include "multimod/shape.h"

/* So many leading coefficients of U are reconstructed together, where one alone fails. */
enum { TRI_JOINT_FRACTIONS = 4 };

/* Whether the sum of the roots of U shows as a fraction. If it does so early, the denominator comes
 * bit by bit, as in multimod/reconstruct.h. Otherwise it is likely to be the whole denominator. */
bool tri_lifted_trace_is_short(const tri_global_newton *newton);

/* Whether a joint reconstruction from so many digits costs less than the digits that it saves. */
static inline bool tri_joint_fractions_pay(size_t degree, size_t digits)
{
    return degree >= 64 + digits / 4;
}

/* Fills a candidate of one block, as points/integer.h lays it out, without one coordinate. False if
 * the precision is seen to be too low. With `jointly`, U has at least TRI_JOINT_FRACTIONS roots,
 * and a denominator is first sought as in multimod/simultaneous.h. */
bool tri_lifted_fractions(const tri_candidate *out, const tri_global_newton *newton, size_t lacking,
                          bool jointly);

#endif
