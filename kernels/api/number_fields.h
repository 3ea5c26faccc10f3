/* Between the sparse polynomials of a system over Q and those of numberfield/tower.h. A coefficient
 * that passes the reader's limit on the way is thrown. */

#ifndef TRI_API_NUMBER_FIELDS_H
#define TRI_API_NUMBER_FIELDS_H

#include "api/triangular_set.h"
#include "numberfield/tower.h"

const tri_number_field *tri_number_field_of(tri_arena *home, const tri_sparse_set *set);

/* The normal form of the terms from `first` to `end` of polynomial k, without the variables above
 * the set, in which they agree. The set is not empty. */
void tri_number_element_of(fmpq_poly_t out, const tri_number_field *K, const tri_sparse_set *set,
                           size_t k, size_t first, size_t end);

/* The normal form of polynomial k, which has one variable above the set, as a polynomial over K. */
void tri_number_poly_of(fmpq_poly_t out, const tri_number_field *K, const tri_sparse_set *set,
                        size_t k);

/* The converse, as a system for the caller to own. */
tri_system *tri_number_poly_system(const tri_sparse_set *set, const fmpq_poly_t a);

#endif
