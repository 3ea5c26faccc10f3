/* The last step of the block Wiedemann algorithm: from a matrix fraction to a scalar one.
 *
 * For each element a of an algebra, G_a = P^-1 R_a is the column of the series sum u_j(a t^k) s^k.
 * For a row e of constants, e G_a is that series for one form u. It is a fraction N_a / chi, up to
 * reversal, where chi is the characteristic polynomial of t. If N_1 is coprime to chi, then chi is
 * the minimal polynomial too, so t generates the algebra, and a = N_a / N_1. */

#ifndef TRI_GROEBNER_SCALAR_H
#define TRI_GROEBNER_SCALAR_H

#include "field/matrix.h"
#include "groebner/recurrence.h"
#include "groebner/shape.h"

/* R has a column for each variable, and a last one for 1. Its rows are the P.degree coefficients,
 * the last one first, each of P.n rows. */
typedef struct {
    tri_recurrence P;
    tri_matrix R;
    size_t degree; /* of the determinant of P, which is chi if that is the dimension */
} tri_matrix_fraction;

/* By solving a linear system at each point of a transform. False if the field lacks the roots of
 * unity, or a pivot vanishes. Results lie in the scratch memory. */
bool tri_shape_by_values(tri_shape_position *out, const tri_field *F, tri_matrix_fraction G);

/* By expanding e / P for a random e, in any field. `chi` is the minimal polynomial of
 * the sequence of 1, and may fall short. False if it is then no denominator for the variables, or
 * is 1, or if P(0) is singular. */
bool tri_shape_by_series(tri_shape_position *out, const tri_field *F, tri_matrix_fraction G);

#endif
