/* Several variables. A polynomial fills a box: it has lengths[i] >= 1 coefficients along X_(i+1),
 * and X_1 runs fastest. Without variables, it is one coefficient. */

#ifndef REFERENCE_MULTIVARIATE_H
#define REFERENCE_MULTIVARIATE_H

#include "reference/field.h"

size_t ref_box_size(size_t variables, const size_t *lengths);

/* The size of the box (a_lengths[i] + b_lengths[i] - 1), which a product fills. */
size_t ref_box_product_size(size_t variables, const size_t *a_lengths, const size_t *b_lengths);

/* Copies a into a box that is no shorter along any variable; the rest of `out` is left alone. */
void ref_box_embed(size_t variables, uint64_t *out, const size_t *out_lengths, const uint64_t *a,
                   const size_t *lengths);

uint64_t ref_box_evaluate(uint64_t p, size_t variables, const uint64_t *a, const size_t *lengths,
                          const uint64_t *point);

/* out += a b, in the box of the product. */
void ref_box_addmul(uint64_t p, size_t variables, uint64_t *out, const uint64_t *a,
                    const size_t *a_lengths, const uint64_t *b, const size_t *b_lengths);

/* out = a b */
void ref_box_mul(uint64_t p, size_t variables, uint64_t *out, const uint64_t *a,
                 const size_t *a_lengths, const uint64_t *b, const size_t *b_lengths);

#endif
