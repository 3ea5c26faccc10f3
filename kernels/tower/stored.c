/* Products by a fixed element b, with Shoup's precomputed quotient in the last variable.
 *
 * With d = deg T_n and b' = b X^(d-1) div T_n, the quotient of a b by T_n is Q = a b' div X^(d-1),
 * and the product is R = a b - Q T_n. The spectra of b', b and -T_n are stored, and that of a
 * serves twice: four transforms and 2d reductions below, where a general product takes seven and
 * 3d.
 *
 * In one variable R has d coefficients, so half the points tell it: any d of them over F_p itself,
 * and the roots of some x^N - 1 when the product is made over Z. */

#include "tower/stored.h"

#include "field/vec.h"
#include "tower/rem.h"
#include "tower/spectrum.h"

enum { PLAIN, SHOUP };
TRI_CUTOFF(stored_rule, .name = "mul-stored", .choices = "plain shoup", .range = {4, 512},
           .fallback = "plain 40 shoup", .probe = "tower-mul-stored/auto/d:{x}", .stage = 8,
           .summary = "a product by a fixed element of a tower, by the dimension");

struct tri_stored_element {
    const tri_tower *T;
    const tri_coeff *plain; /* b itself, or NULL if the rest is set */
    tri_plan for_quotient, for_remainder;
    const tri_spectrum *quotient, *element, *modulus; /* b', b, -T_n */
};

const tri_stored_element *tri_store_element_plain(tri_arena *home, const tri_tower *T,
                                                  const tri_coeff *b)
{
    tri_stored_element *stored = TRI_NEW(home, tri_stored_element, 1);
    tri_coeff *copy = tri_coeffs(home, T->F, T->dim);
    tri_vec_copy(T->F, copy, b, T->dim);
    *stored = (tri_stored_element){.T = T, .plain = copy};
    return stored;
}

static void choose_plans(tri_stored_element *stored)
{
    const tri_tower *T = stored->T;
    const size_t terms = 3 * T->dim, order = tri_ceil_pow2(T->unreduced);
    stored->for_remainder = stored->for_quotient = tri_plan_truncated(T->F, T->unreduced, terms);
    if (T->below->dim == 1) {
        /* Asking for the same roots gives the same primes. */
        size_t points = tri_plan_is_direct(&stored->for_quotient) ? T->dim : tri_ceil_pow2(T->dim);
        stored->for_remainder = tri_plan_with_roots(T->F, points, terms, order);
    }
}

const tri_stored_element *tri_store_element_shoup(tri_arena *home, const tri_tower *T,
                                                  const tri_coeff *b)
{
    if (T->dim == 1)
        return tri_store_element_plain(home, T, b);
    if (T->degree == 1)
        return tri_store_element_shoup(home, T->below, b);
    TRI_SCOPE_BESIDE(home);
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    tri_stored_element *stored = TRI_NEW(home, tri_stored_element, 1);
    *stored = (tri_stored_element){.T = T};
    choose_plans(stored);

    tri_coeff *work = tri_scratch(T->F, T->dim + below->dim);
    tri_tower_quotient(T, work, tri_tower_at(below, b, 1));
    stored->quotient = tri_tower_spectrum_of(home, &stored->for_quotient, below, work, d - 1);
    stored->element = tri_tower_spectrum_of(home, &stored->for_remainder, below, b, d);
    tri_vec_neg(T->F, work, T->tail, T->dim + below->dim);
    stored->modulus = tri_tower_spectrum_of(home, &stored->for_remainder, below, work, d + 1);
    return stored;
}

const tri_stored_element *tri_store_element(tri_arena *home, const tri_tower *T, const tri_coeff *b)
{
    return tri_choose(T->F, &stored_rule, T->dim, 0) == PLAIN ? tri_store_element_plain(home, T, b)
                                                              : tri_store_element_shoup(home, T, b);
}

void tri_mulmod_stored(const tri_stored_element *b, tri_coeff *out, const tri_coeff *a)
{
    TRI_ASSERT(tri_entrywise(b->T->F, out, a, b->T->dim));
    if (b->plain) {
        tri_tower_mulmod(b->T, out, a, b->plain);
        return;
    }
    tri_ctx *ctx = b->T->F->ctx;
    TRI_SCOPE(ctx);
    const tri_tower *below = b->T->below;
    const size_t d = b->T->degree;
    const tri_plan *whole = &b->for_quotient, *part = &b->for_remainder;
    tri_spectrum *x = tri_spectrum_new(&ctx->scratch, whole);
    tri_spectrum *remainder = tri_spectrum_new(&ctx->scratch, part);

    tri_tower_forward(below, whole, x, a, d);
    tri_spectrum_restrict(part, remainder, whole, x);
    tri_spectrum_mul(part, remainder, remainder, b->element);

    /* Q waits in the output. */
    tri_spectrum_mul(whole, x, x, b->quotient);
    tri_tower_backward(below, whole, out, d - 1, d - 1, x);

    x = tri_spectrum_new(&ctx->scratch, part);
    tri_tower_forward(below, part, x, out, d - 1);
    tri_spectrum_addmul(part, remainder, x, b->modulus);
    tri_tower_backward(below, part, out, 0, d, remainder);
}
