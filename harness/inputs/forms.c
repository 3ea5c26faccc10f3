#include "harness/inputs/forms.h"
#include "harness/inputs/big_numbers.h"

void answer_add_shape(answer *a, tri_shape shape)
{
    uint64_t *degrees = answer_add(a, 2 * shape.count);
    for (size_t i = 0; i < shape.count; i++) {
        degrees[2 * i] = tri_bidegree_of(shape, i).m;
        degrees[2 * i + 1] = tri_bidegree_of(shape, i).n;
    }
}

tri_shape answer_shape(tri_arena *home, const answer *a)
{
    const word_array degrees = a->part[0];
    tri_shape shape = tri_shape_make(home, degrees.length / 2);
    for (size_t i = 0; i < degrees.length; i += 2)
        tri_shape_add_set(&shape, (tri_bidegree){degrees.at[i], degrees.at[i + 1]});
    return shape;
}

void answer_add_form(answer *a, stated_form form)
{
    answer_add_shape(a, form.shape);
    for (size_t i = 0; i < form.shape.entries; i++)
        answer_add_integer(a, form.entries + i);
    answer_add_integer(a, form.last);
}

stated_form answer_form(tri_arena *home, const answer *a)
{
    const tri_shape shape = answer_shape(home, a);
    fmpz *integers = tri_integers(home, shape.entries + 1);
    const word_array *next = a->part + 1;
    for (size_t i = 0; i <= shape.entries; i++)
        take_integer(integers + i, &next);
    return (stated_form){shape, integers, integers + shape.entries};
}

fmpz *problem_modulus(const problem *q, tri_ctx *ctx)
{
    fmpz *modulus = tri_integers(&ctx->scratch, 1);
    fmpz_set_ui(modulus, q->p);
    fmpz_pow_ui(modulus, modulus, spec_number(&q->spec, "precision"));
    return modulus;
}
