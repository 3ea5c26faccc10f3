/* Polynomials as expanded strings, such as 3*x^2*y+5, which the reader reads back. */

#ifndef TRI_TEXT_WRITE_H
#define TRI_TEXT_WRITE_H

#include "poly/sparse.h"

/* The terms come in decreasing order, the last variable being the highest. */
char *tri_write(tri_arena *home, const tri_ring *R, const tri_sparse *a);

#endif
