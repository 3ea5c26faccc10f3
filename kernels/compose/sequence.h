/* Recurrent sequences as fractions: the sum of the s_k / t^(k+1) is N / M, for a monic M of a
 * degree >= 1 above that of N. The values of a linear form modulo M at the t^k are such a sequence.
 * Outputs overlap no input. */

#ifndef TRI_COMPOSE_SEQUENCE_H
#define TRI_COMPOSE_SEQUENCE_H

#include "poly/span.h"

/* The deg M coefficients of N, from as many terms. */
void tri_sequence_numerator(const tri_field *F, tri_coeff *N, tri_span M, const tri_coeff *terms);

/* The way back, to any count >= 1 of terms. */
void tri_sequence_terms(const tri_field *F, tri_coeff *terms, size_t count, tri_span M,
                        const tri_coeff *N);

#endif
