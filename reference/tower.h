/* Modulo a monic triangular set. An element fills the box of the degrees (multivariate.h). A
 * polynomial over the tower is a row of elements, and its length counts elements. */

#ifndef REFERENCE_TOWER_H
#define REFERENCE_TOWER_H

#include "reference/multivariate.h"

enum { REF_MAX_VARIABLES = 64 };

/* T_(i+1) = X_(i+1)^degrees[i] + tails[i], a tail being an element in X_1, ..., X_(i+1). */
typedef struct {
    uint64_t p;
    size_t variables;
    const size_t *degrees;
    const uint64_t *const *tails;
} ref_tower;

/* The number of coefficients of an element. */
static inline size_t ref_tower_dim(ref_tower T)
{
    return ref_box_size(T.variables, T.degrees);
}

/* The lengths 2 d_i - 1 of the box that a product of two elements fills. */
static inline void ref_tower_product_box(ref_tower T, size_t *lengths)
{
    for (size_t i = 0; i < T.variables; i++)
        lengths[i] = 2 * T.degrees[i] - 1;
}

/* The tower without its last variable. */
static inline ref_tower ref_tower_below(ref_tower T)
{
    T.variables--;
    return T;
}

/* The normal form of a polynomial that fills any box. */
void ref_tower_rem(ref_tower T, uint64_t *out, const uint64_t *a, const size_t *lengths);

void ref_tower_mul(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b);

/* out -= a b */
void ref_tower_submul(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b);

/* The coefficients from, ..., from + count - 1 of a product of polynomials over T, be they past
 * its degree. */
void ref_tower_mul_slice(ref_tower T, uint64_t *out, size_t from, size_t count, const uint64_t *a,
                         size_t na, const uint64_t *b, size_t nb);

/* 1/a mod Y^n, for a polynomial over T with a(0) = 1. */
void ref_tower_inv_series(ref_tower T, uint64_t *out, size_t n, const uint64_t *a, size_t na);

/* The variable X_(i+1), as an element. */
void ref_tower_variable(ref_tower T, uint64_t *out, size_t i);

/* Row i is a times monomial i. It is for the caller to free. */
uint64_t *ref_tower_matrix(ref_tower T, const uint64_t *a);

#endif
