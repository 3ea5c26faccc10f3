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
 * t of an algebra of this dimension. True if the terms prove that the recurrence holds for ever,
 * and for any elements in place of the a_l. That needs a little over dimension / n + dimension / m
 * terms, and the u_j and the a_l to see the whole algebra. P lies in the scratch memory. */
bool tri_find_recurrence(tri_recurrence *out, const tri_field *F, tri_matrix_sequence S,
                         size_t dimension);

#endif
