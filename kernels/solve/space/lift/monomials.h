/* The monomials that a straight-line program computes.
 *
 * As in Paterson and Stockmeyer's method, it computes only a few: each monomial of the equations
 * must be a product of two of them, a baby step and a giant step. A polynomial is then a sum of
 * giant steps times linear combinations of baby steps, which is reduced modulo U once. */

#ifndef TRI_SOLVE_SPACE_LIFT_MONOMIALS_H
#define TRI_SOLVE_SPACE_LIFT_MONOMIALS_H

#include "groebner/monomials.h"

/* How to take a baby step out of a monomial. */
typedef struct {
    enum {
        TRI_SPLIT_FIRST_HALF, /* the first half of its factors, rounded down */
        TRI_SPLIT_LAST_HALF,
        TRI_SPLIT_VARIABLES, /* its part in the first `size` variables */
        TRI_SPLIT_EXPONENTS  /* its exponents modulo `size` */
    } kind;
    unsigned size;
} tri_split;

/* A table that holds 1, and then the variables. */
tri_monomial_table tri_first_steps(tri_arena *home, size_t variables);

/* The index of monomial / steps[i]; or steps->count, if that is not one of them. */
size_t tri_cofactor_among(const tri_monomial_table *steps, const uint64_t *monomial, size_t i);

/* The least i for which there is such a cofactor; or steps->count. */
size_t tri_first_factor_among(const tri_monomial_table *steps, const uint64_t *monomial);

/* Adds steps until each wanted monomial is a product of two. Each step that is added is a product
 * of two earlier ones. The table's home is not the scratch. */
void tri_add_steps(tri_monomial_table *steps, size_t variables, const tri_monomial_table *wanted,
                   tri_split split);

#endif
