/* Numbers and polynomials over Z as text, which lasts as long as the arena. */

#ifndef HARNESS_SOLVE_NUMBERS_H
#define HARNESS_SOLVE_NUMBERS_H

#include "integer/integers.h"

const char *fraction_text(tri_arena *home, const fmpq_t x);
const char *polynomial_text(tri_arena *home, const fmpz_poly_t f, const char *variable);

/* A number that [low, high] gives to a relative precision of `bits`, with an error below one unit
 * of the last digit. Only an exact decimal is shortened. */
const char *decimal_text(tri_arena *home, const fmpq_t low, const fmpq_t high, size_t bits);

#endif
