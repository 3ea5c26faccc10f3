#include "harness/operations/common/forms.h"

/* Each integer is a word with its sign and its number of limbs, then those. */
static void add_integers(answer *a, const fmpz *integers, size_t n)
{
    size_t words = n;
    for (size_t i = 0; i < n; i++)
        words += (size_t)fmpz_size(integers + i);
    uint64_t *out = answer_add(a, words);
    fmpz *size = tri_integers(a->home, 1);
    for (size_t i = 0; i < n; i++) {
        fmpz_abs(size, integers + i);
        const size_t limbs = (size_t)fmpz_size(size);
        *out++ = 2 * limbs + (fmpz_sgn(integers + i) < 0);
        if (limbs)
            fmpz_get_ui_array(out, (slong)limbs, size);
        out += limbs;
    }
}

static fmpz *integers_of(tri_arena *home, const uint64_t *in, size_t n)
{
    fmpz *integers = tri_integers(home, n);
    for (size_t i = 0; i < n; i++, in += 1 + *in / 2) {
        if (*in)
            fmpz_set_ui_array(integers + i, in + 1, (slong)(*in / 2));
        if (*in % 2)
            fmpz_neg(integers + i, integers + i);
    }
    return integers;
}

void answer_add_shape(answer *a, tri_shape shape)
{
    uint64_t *degrees = answer_add(a, 2 * shape.count);
    for (size_t i = 0; i < shape.count; i++) {
        degrees[2 * i] = shape.set[i].m;
        degrees[2 * i + 1] = shape.set[i].n;
    }
}

tri_shape answer_shape(tri_arena *home, const answer *a)
{
    const word_array degrees = a->part[0];
    tri_bidegree *set = TRI_NEW(home, tri_bidegree, degrees.length / 2);
    tri_shape shape = {degrees.length / 2, set, 0};
    for (size_t i = 0; i < shape.count; i++) {
        set[i] = (tri_bidegree){degrees.at[2 * i], degrees.at[2 * i + 1]};
        shape.entries += set[i].m * (set[i].n + 1);
    }
    return shape;
}

void answer_add_form(answer *a, stated_form form)
{
    answer_add_shape(a, form.shape);
    add_integers(a, form.entries, form.shape.entries);
    add_integers(a, form.last, 1);
}

stated_form answer_form(tri_arena *home, const answer *a)
{
    const tri_shape shape = answer_shape(home, a);
    return (stated_form){shape, integers_of(home, a->part[1].at, shape.entries),
                         integers_of(home, a->part[2].at, 1)};
}

fmpz *problem_modulus(const problem *q, tri_ctx *ctx)
{
    fmpz *modulus = tri_integers(&ctx->scratch, 1);
    fmpz_set_ui(modulus, q->p);
    fmpz_pow_ui(modulus, modulus, spec_number(&q->spec, "precision"));
    return modulus;
}
