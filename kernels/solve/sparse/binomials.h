/* Three or more binomials in two variables, replaced by two.
 *
 * Where x and y are units, a binomial is a relation x^a y^b = c with a and b in Z. Relations can be
 * multiplied and divided, so their exponents form a lattice. It has a basis of two short vectors,
 * and their determinant is the number of solutions. */

#ifndef TRI_SOLVE_SPARSE_BINOMIALS_H
#define TRI_SOLVE_SPARSE_BINOMIALS_H

#include "poly/sparse.h"

/* c = c / divisor, in the field of the ring; over F_p the result lies in [0, p). */
void tri_coefficient_divide(const tri_ring *R, fmpq_t c, const fmpq_t divisor);

/* Changes the binomials among the equations in place, and keeps the ideal. The surplus ones become
 * constants: zero, unless they contradict the others. Nothing changes unless there are at least
 * three, and x and y are units modulo them. */
void tri_reduce_binomials(const tri_ring *R, tri_sparse *equations, size_t count);

#endif
