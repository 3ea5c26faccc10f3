/* Composition, projection and traces modulo a monic triangular set, from their definitions. A
 * linear form is the array of its values at the monomials. */

#ifndef REFERENCE_COMPOSE_H
#define REFERENCE_COMPOSE_H

#include <stdbool.h>

#include "reference/tower.h"

/* The G_1^i G_2^j for i < f_1 and j < f_2, in the order of i + f_1 j. */
typedef struct {
    const uint64_t *G[2];
    size_t f[2];
} ref_powers;

/* The sum of the powers, each times its coefficient. */
void ref_compose(ref_tower T, uint64_t *out, const uint64_t *polynomial, ref_powers powers);

/* The form's value at each of the powers. */
void ref_project(ref_tower T, uint64_t *out, const uint64_t *form, ref_powers powers);

/* The form that takes a to form(a b). */
void ref_mul_transposed(ref_tower T, uint64_t *out, const uint64_t *b, const uint64_t *form);

void ref_trace_form(ref_tower T, uint64_t *form);

/* The dim + 1 coefficients of the characteristic polynomial of the multiplication by a. */
void ref_charpoly(ref_tower T, uint64_t *chi, const uint64_t *a);

/* The minimal polynomial of a, padded to dim + 1 coefficients; and the U of a lower degree with
 * U(a) = b, padded to dim. False if there is no such U. */
bool ref_inverse_compose(ref_tower T, uint64_t *minimal, uint64_t *U, const uint64_t *a,
                         const uint64_t *b);

#endif
