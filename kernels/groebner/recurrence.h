/* The least linear recurrence of a sequence of matrices: the block Berlekamp-Massey problem. */

#ifndef TRI_GROEBNER_RECURRENCE_H
#define TRI_GROEBNER_RECURRENCE_H

#include "field/field.h"

/* `length` matrices S_k with n rows and m columns, end to end, *the last one first*. */
typedef struct {
    const tri_coeff *terms;
    size_t n, m, length;
} tri_matrix_sequence;

/* A matrix P(s) of n by n polynomials, with an invertible P(0), such that P(s) times the sum of the
 * S_k s^k is a polynomial, of a degree below `degree`. The coefficient of s^i in the entry (j, l)
 * is at j stride + i n + l, for i <= degree. */
typedef struct {
    const tri_coeff *P;
    size_t n, degree, stride;
} tri_recurrence;

/* The sequence is known to go on as u_j(a_l t^k), for linear forms u_j, elements a_l and an element
 * t of an algebra of some dimension D. Returns the degree of the determinant of the recurrence, or
 * 0 if the terms single out none; they need to be a little over D / n + D / m.
 *
 * The degree D proves that the recurrence holds for ever, and for any elements in place of the a_l.
 * A lower one means that the u_j or the a_l do not see the whole algebra, and proves nothing. P
 * lies in the scratch memory. */
size_t tri_find_recurrence(tri_recurrence *out, const tri_field *F, tri_matrix_sequence S);

#endif
