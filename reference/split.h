/* Linear forms modulo a set of univariate polynomials, to test products that are too large to
 * expand. The form l_1 ... l_n has the value l_1(X_1^e_1) ... l_n(X_n^e_n) at a monomial. */

#ifndef REFERENCE_SPLIT_H
#define REFERENCE_SPLIT_H

#include "reference/tower.h"

/* Its value at a b mod T, in dim (d_1 + ... + d_n) steps. `forms` has the d_1 values of l_1 at
 * 1, X_1, X_1^2, ..., then the d_2 values of l_2, and so on. */
uint64_t ref_split_form_at_product(ref_tower T, const uint64_t *forms, const uint64_t *a,
                                   const uint64_t *b);

/* Its value at a. */
uint64_t ref_split_form_at(ref_tower T, const uint64_t *forms, const uint64_t *a);

#endif
