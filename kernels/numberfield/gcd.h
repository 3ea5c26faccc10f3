/* Monic GCDs of polynomials over a tower of number fields.
 *
 * Each returns true with the monic generator of the ideal (a, b), or zero if both are; or false
 * with a zero divisor, which proves that the tower is not a field. The output is no input. */

#ifndef TRI_NUMBERFIELD_GCD_H
#define TRI_NUMBERFIELD_GCD_H

#include "field/primes.h"
#include "numberfield/tower.h"

/* Euclid's algorithm on Q. The zero divisor is a leading coefficient. */
bool tri_number_gcd_euclid(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                           const fmpq_poly_t b);

/* Van Hoeij and Monagan's, on any stream of primes. The zero divisor is a factor of some T_i. */
bool tri_number_gcd_modular(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                            const fmpq_poly_t b, tri_primes *primes);

/* A stream that suits polynomials of this length over K. */
tri_primes tri_number_primes(const tri_number_field *K, size_t length);

/* Whether the monic g divides each of one or two polynomials. Either answer is proved. */
bool tri_number_divides(const tri_number_field *K, const fmpq_poly_t g,
                        const fmpq_poly_struct *const *dividends, size_t count, tri_primes *primes);

#endif
