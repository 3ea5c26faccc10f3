/* For the public functions on factors and roots. */

#ifndef TRI_FACTOR_PUBLIC_H
#define TRI_FACTOR_PUBLIC_H

#include "factor/factor.h"

/* tri_factor and tri_linear_factors for a caller's polynomial. They throw if it is zero, or too
 * long. */
tri_prime_powers tri_checked_factors(const tri_field *F, tri_span a);
tri_prime_powers tri_checked_linear_factors(const tri_field *F, tri_span a);

#endif
