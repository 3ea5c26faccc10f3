/* Counting the real roots of a polynomial over Z. */

#ifndef REFERENCE_REAL_ROOTS_H
#define REFERENCE_REAL_ROOTS_H

#include <gmp.h>
#include <stddef.h>

#include <flint/fmpz_poly.h>

/* The distinct ones, by Sturm's theorem; f is not zero. */
size_t ref_count_by_sturm(const fmpz_poly_t f);

/* By bisection and the rule of signs, which is quicker on large input. f is squarefree. */
size_t ref_count_by_bisection(const fmpz_poly_t f);

/* The same on balls, whose precision is raised until each sign that counts is certain. So the
 * count is exact, and degrees in the thousands take seconds. */
size_t ref_count_on_balls(const fmpz_poly_t f);

#endif
