/* Newton's iteration on triangular sets, over A = Z or k[T] (Lebreton, Mehrabi and Schost 2013,
 * section 5.1). */

#ifndef TRI_ADIC_NEWTON_H
#define TRI_ADIC_NEWTON_H

#include "adic/normal_form.h"
#include "bivariate/regular.h"

/* Sets on which f and g vanish modulo m^N, N being the precision of R. */
typedef struct {
    tri_arena *home; /* lies outside the scopes of the steps, and grows with each */
    const tri_adic *R;
    size_t count;
    tri_adic_set *set;
    tri_digits *inverse; /* of the Jacobian determinant modulo each set, to a lower precision */
} tri_newton;

/* From sets over the residue field; R has precision 1. */
tri_newton tri_newton_start(tri_arena *home, const tri_adic *R, tri_bisets sets);

/* The next precision on the way to a higher one: the steps are as even as they can be, and the
 * last one ends exactly there. */
size_t tri_newton_next_precision(const tri_newton *newton, size_t wanted);

/* Raises the precision, by at most a factor of two. False if the sets have no lifting: a solution
 * is singular modulo m, or two solutions have the same x only to a lower precision. */
bool tri_newton_step(tri_newton *newton, const tri_adic_bipoly curves[2], size_t precision);

/* Convert: the vector of nonsingular/small_form.h, in the scratch memory. */
tri_digits tri_newton_small_form(const tri_newton *newton);

#endif
