/* Traces, characteristic polynomials and inverse composition (Poteaux and Schost 2013, section
 * 2.1), modulo a tower of any number of variables, radical or not. Outputs overlap no input. */

#ifndef TRI_COMPOSE_CHARPOLY_H
#define TRI_COMPOSE_CHARPOLY_H

#include "compose/compose.h"

/* The form whose value at a is the trace of the multiplication by a. For any p. */
void tri_trace_form(const tri_tower *T, tri_coeff *form);

/* The degree + 1 coefficients of the monic polynomial whose roots have the power sums s_0, ...,
 * s_degree, for p > degree. s_0 is not read. */
void tri_from_power_sums(const tri_field *F, tri_coeff *monic, const tri_coeff *sums,
                         size_t degree);

/* The T->dim + 1 coefficients of the characteristic polynomial of a. For any p. */
void tri_charpoly(const tri_tower *T, tri_coeff *chi, const tri_coeff *a);

/* Inverse composition, for p > T->dim. `chi` gets the characteristic polynomial of a. If that is
 * squarefree, which is to say that T is radical and a generates it, then for each of the `count`
 * elements b, `out` gets the T->dim coefficients of the U with U(a) = b; otherwise the answer is
 * false. Elements and answers lie end to end. */
bool tri_express_in_generator(const tri_tower *T, tri_coeff *chi, tri_coeff *out,
                              const tri_coeff *a, const tri_coeff *b, size_t count);

/* The same for any a, where T is radical and p > T->dim. `minimal` has room for T->dim + 1
 * coefficients and gets the minimal polynomial of a, padded with zeros; each U has a lower degree,
 * and is padded too. Unless a generates T, a composition checks U(a) = b: the answer is false if
 * some b is no polynomial in a. If T is not radical, true is still right about each U, but false
 * proves nothing, and `minimal` is only the squarefree part. */
bool tri_inverse_compose(const tri_tower *T, tri_coeff *minimal, tri_coeff *out, const tri_coeff *a,
                         const tri_coeff *b, size_t count);

#endif
