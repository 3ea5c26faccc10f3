/* How the answers of `nonsingular` are judged. */

#ifndef HARNESS_CHECKS_FORMS_H
#define HARNESS_CHECKS_FORMS_H

#include "harness/inputs/forms.h"

/* The hooks of the operation. */
bool form_reference(problem *q, answer *right);
const char *form_check(problem *q, const answer *a);

/* Whether both curves vanish modulo the sets of a small form and its modulus, which is the product
 * of powers of these primes. */
bool form_substitutes(tri_ctx *ctx, const tri_curves *curves, stated_form form, word_array primes);

/* Over F_p(t). */
const char *function_field_check(problem *q, const answer *a);

#endif
