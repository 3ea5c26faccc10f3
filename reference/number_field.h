/* Over a monic triangular set on Q, laid out as in tower.h. */

#ifndef REFERENCE_NUMBER_FIELD_H
#define REFERENCE_NUMBER_FIELD_H

#include <gmp.h>
#include <stdbool.h>

typedef struct ref_number_field {
    const struct ref_number_field *below; /* NULL for Q */
    size_t dim;
    mpq_srcptr tail;
} ref_number_field;

/* n zeros, and their end. */
mpq_ptr ref_rationals(size_t n);
void ref_rationals_free(mpq_ptr a, size_t n);

/* Euclid's algorithm on two polynomials of length n, which it destroys. Returns the one that then
 * holds the monic GCD, or NULL if a divisor's leading coefficient is no unit. */
mpq_ptr ref_number_gcd(const ref_number_field *K, mpq_ptr a, mpq_ptr b, size_t n);

#endif
