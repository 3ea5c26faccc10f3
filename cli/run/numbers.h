/* Between a file's sparse polynomials over Q and those of numberfield/tower.h. */

#ifndef CLI_RUN_NUMBERS_H
#define CLI_RUN_NUMBERS_H

#include "cli/run/set.h"
#include "numberfield/tower.h"

const tri_number_field *input_number_field(const source *in, const triangular_set *set);

/* The normal form of a polynomial in the one variable above the set, whose degree in it the caller
 * has bounded. Throws if its coefficients pass the reader's limit. */
void input_over_number_field(const source *in, const tri_number_field *K, fmpq_poly_t out,
                             const tri_sparse *a);

/* `degrees` bounds all variables but the highest. */
const char *number_text(tri_arena *home, const tri_ring *R, const size_t *degrees,
                        const fmpq_poly_t a);

#endif
