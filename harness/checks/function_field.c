/* `nonsingular` over F_p(t) is checked modulo an irreducible polynomial in t. */

#include <math.h>

#include "harness/checks/forms.h"
#include "nonsingular/places.h"
#include "reference/function_field.h"

/* At a random place whose residue field has 2^29 elements or more. */
const char *function_field_check(problem *q, const answer *a)
{
    enum { FIELD_BITS = 29 };
    tri_arena *scratch = &q->F->ctx->scratch;
    TRI_SCOPE(q->F->ctx);
    const size_t side = spec_number(&q->spec, "d") + 1,
                 k = (size_t)ceil(FIELD_BITS / log2((double)q->p));
    uint64_t *place = TRI_NEW(scratch, uint64_t, k + 1);
    tri_vec_to_words(q->F, place, tri_random_place(q->F, k, &q->random).at, k + 1);

    const size_t rows = answer_shape(scratch, a).entries + 1, nt = a->part[1].length / rows;
    if (!nt || nt * rows != a->part[1].length)
        return "the fractions do not fit the shape";
    const ref_function_form form = {
        a->part[0].length / 2, a->part[0].at, {a->part[1].at, nt, rows}};
    ref_rows curves[2];
    for (size_t i = 0; i < 2; i++)
        curves[i] = (ref_rows){q->in[i].at, q->in[i].length / (side * side), side * side};
    return ref_function_form_fault(q->p, (ref_rows){place, k + 1, 1}, curves, side, form);
}
