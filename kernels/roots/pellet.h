/* Pellet's test: where one term of f outweighs all the others together, f has no root. */

#ifndef TRI_ROOTS_PELLET_H
#define TRI_ROOTS_PELLET_H

#include "integer/integers.h"

/* True only if f, which is not zero, has no root x with low <= log2 |x| <= high. It reads only the
 * lengths of the coefficients. The bounds may be off by a few roundings. */
bool tri_pellet_excludes(const fmpz_poly_t f, double low, double high);

#endif
