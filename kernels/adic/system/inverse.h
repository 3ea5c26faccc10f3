/* The inverse of a matrix over F_p[t] / U, from which a lifting starts. */

#ifndef TRI_ADIC_SYSTEM_INVERSE_H
#define TRI_ADIC_SYSTEM_INVERSE_H

#include "adic/adic.h"

/* U = t^degree + tail is squarefree, and the n^2 entries go by rows. Only their lowest digits are
 * read. The inverse lies in the scratch memory. It is NULL if the matrix is singular at a root of
 * U, and otherwise with a chance below n (degree / p)^4. */
tri_digits *tri_invert_matrix_modulo(const tri_field *F, const tri_digits *matrix, size_t n,
                                     tri_digits tail);

#endif
