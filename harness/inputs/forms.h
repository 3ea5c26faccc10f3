/* The answers of `nonsingular`. */

#ifndef HARNESS_INPUTS_FORMS_H
#define HARNESS_INPUTS_FORMS_H

#include "harness/problem.h"
#include "nonsingular/small_form.h"

typedef enum {
    OVER_RATIONALS,   /* the small form; its last number is the denominator */
    OVER_PRIME_FIELD, /* V stands in the place of N, and the last number is 1 */
    TO_A_PRECISION,   /* the small form; its last number is the modulus */
    OVER_FUNCTIONS,   /* over F_p(t): see function_field.h */
} form_kind;

static inline form_kind problem_form_kind(const problem *q)
{
    if (!q->p)
        return OVER_RATIONALS;
    if (spec_value(&q->spec, "tdegree")->given)
        return OVER_FUNCTIONS;
    return spec_value(&q->spec, "precision")->given ? TO_A_PRECISION : OVER_PRIME_FIELD;
}

/* The curves lie over Z, for the first three kinds. */
static inline const tri_curves *problem_curves(const problem *q)
{
    return q->data;
}

/* Laid out as in nonsingular/small_form.h. */
typedef struct {
    tri_shape shape;
    fmpz *entries, *last;
} stated_form;

/* The first part of every answer. */
void answer_add_shape(answer *a, tri_shape shape);
tri_shape answer_shape(tri_arena *home, const answer *a);

void answer_add_form(answer *a, stated_form form);
stated_form answer_form(tri_arena *home, const answer *a);

/* p^precision, in the scratch memory. */
fmpz *problem_modulus(const problem *q, tri_ctx *ctx);

#endif
