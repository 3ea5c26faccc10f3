/* Between a file's sparse polynomials over F_p and the kernels' arrays (tower/tower.h). */

#ifndef CLI_RUN_DENSE_H
#define CLI_RUN_DENSE_H

#include "cli/run/set.h"
#include "harness/problem.h"
#include "tower/tower.h"

/* Makes the set's tails the problem's first inputs, and returns its tower. The key d is set. */
const tri_tower *input_tower(problem *q, const triangular_set *set);

/* The same, where the tower need serve only for products and normal forms. */
const tri_tower *input_tower_for_products(problem *q, const triangular_set *set);

/* Appends the normal form of a polynomial of any degree in the variables of T. */
void input_element(problem *q, const tri_tower *T, const tri_ring *R, const tri_sparse *a);

/* Appends a polynomial in the one variable above T, as a row of normal forms, and returns its
 * length; the caller has bounded the degree. */
size_t input_polynomial(problem *q, const tri_tower *T, const tri_ring *R, const tri_sparse *a);

/* An element, or a row of elements, as text. `degrees` bounds all variables but the highest. */
const char *dense_text(tri_arena *home, const tri_ring *R, const size_t *degrees, word_array a);

/* tri_sparse_push, for the monomial at this index of such an array. */
void dense_push(const tri_ring *R, tri_sparse *poly, const fmpq_t c, const size_t *degrees,
                size_t index);

#endif
