/* Counting the real roots of a polynomial over Z, in exact arithmetic. */

#ifndef REFERENCE_REAL_ROOTS_H
#define REFERENCE_REAL_ROOTS_H

#include <gmp.h>
#include <stddef.h>

#include <flint/fmpz_poly.h>

/* The distinct ones, by Sturm's theorem; f is not zero. */
size_t ref_count_by_sturm(const fmpz_poly_t f);

/* By bisection and the rule of signs, which is quicker on large input. f is squarefree. */
size_t ref_count_by_bisection(const fmpz_poly_t f);

#endif
