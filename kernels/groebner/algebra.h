/* Finite algebras F_p[x] / I by their multiplication matrices, for the cases that the block
 * Wiedemann algorithm leaves. Nothing here is random, and any characteristic will do.
 *
 * An element is a row of coefficients on the staircase, whose first monomial is 1. An operator is
 * the square matrix by which rows are multiplied. Results lie in the scratch memory. */

#ifndef TRI_GROEBNER_ALGEBRA_H
#define TRI_GROEBNER_ALGEBRA_H

#include "groebner/multiplication.h"
#include "poly/span.h"

typedef struct {
    const tri_field *F;
    size_t dimension, variables;
    const tri_coeff **times; /* the operator of each variable */

    /* A monomial b > 0 is its last variable times the monomial parent[b]. */
    const uint32_t *parent, *last;
    const uint32_t *name; /* its index in the staircase of the first algebra */
} tri_algebra;

/* The whole algebra of a basis. The pool's form is set to 1. */
tri_algebra tri_algebra_make(const tri_field *F, tri_coeff *pool, tri_staircase staircase,
                             const tri_multiplication *by_variable);

/* The same, but with only the monomials of these rising indices, and operators that the caller has
 * made: a quotient whose staircase they are. */
tri_algebra tri_algebra_on(const tri_field *F, const tri_coeff **times, const uint32_t *kept,
                           size_t count, tri_staircase staircase,
                           const tri_multiplication *by_variable);

/* The operator of an element. Its rows span the ideal that the element generates. */
tri_coeff *tri_algebra_operator(const tri_algebra *A, const tri_coeff *element);

/* The operator of a linear form in the variables. */
tri_coeff *tri_algebra_form(const tri_algebra *A, const int64_t *form);

/* The element f(t), for the operator of t. */
tri_coeff *tri_algebra_evaluate(const tri_algebra *A, tri_span f, const tri_coeff *t);

/* A modulo an element that is not a unit. Its staircase is part of A's. */
tri_algebra tri_algebra_quotient(const tri_algebra *A, const tri_coeff *element);

/* A modulo its nilpotent elements, whose dimension is the number of points. */
tri_algebra tri_algebra_reduced(const tri_algebra *A);

/* The minimal polynomial of t. If its degree is the dimension, and `variables` is not NULL, that
 * gets each variable as a polynomial in t. */
tri_span tri_algebra_minimal(const tri_algebra *A, const tri_coeff *t, tri_span *variables);

/* The characteristic polynomial of t, in which each point counts with its multiplicity. */
tri_span tri_algebra_characteristic(const tri_algebra *A, const tri_coeff *t);

#endif
