/* A product is expanded by Kronecker's substitution, and reduced by Euclidean division. */

#include "numberfield/tower.h"

#include "field/vec.h"
#include "integer/arithmetic.h"

static void spread(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a)
{
    const slong room = (slong)(tri_number_length(K, a) * K->unreduced);
    fmpq_poly_zero(out);
    fmpq_poly_fit_length(out, room);
    for (size_t i = 0; i < (size_t)a->length; i++) {
        size_t place = i / K->dim * K->unreduced;
        for (const tri_number_field *level = K; level->below; level = level->below)
            place += i % level->dim / level->below->dim * level->below->unreduced;
        fmpz_set(out->coeffs + place, a->coeffs + i);
    }
    fmpz_set(out->den, a->den);
    _fmpq_poly_set_length(out, room);
    _fmpq_poly_normalise(out);
}

static void reduce(const tri_number_field *K, fmpq_poly_t a);

/* a modulo a monic b, where both are spread over K and so is the result. */
static void divide(const tri_number_field *K, fmpq_poly_t a, const fmpq_poly_t b)
{
    if (K->dim == 1) {
        tri_fmpq_poly_rem(a, a, b);
        return;
    }
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *top = tri_rational_polys(&K->ctx->scratch, 2), *multiple = top + 1;
    const slong u = (slong)K->unreduced, low = b->length - 1;
    for (slong start = (a->length - 1) / u * u; start >= low; start -= u) {
        fmpq_poly_shift_right(top, a, start);
        reduce(K, top);
        spread(K, multiple, top);
        tri_fmpq_poly_mul(multiple, multiple, b);
        fmpq_poly_shift_left(multiple, multiple, start - low);
        fmpq_poly_sub(a, a, multiple);
        fmpq_poly_truncate(a, start);
    }
}

/* From a row of unreduced elements to their normal forms, half by half. */
static void reduce(const tri_number_field *K, fmpq_poly_t a)
{
    const size_t count = tri_ceil_div((size_t)a->length, K->unreduced);
    if (K->dim == 1 || !count)
        return;
    if (count == 1) {
        divide(K->below, a, K->modulus);
        reduce(K->below, a);
        return;
    }
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *high = tri_rational_polys(&K->ctx->scratch, 1);
    fmpq_poly_shift_right(high, a, (slong)(count / 2 * K->unreduced));
    fmpq_poly_truncate(a, (slong)(count / 2 * K->unreduced));
    reduce(K, a);
    reduce(K, high);
    fmpq_poly_shift_left(high, high, (slong)(count / 2 * K->dim));
    fmpq_poly_add(a, a, high);
}

static void combine(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                    const fmpq_poly_t b, bool remainder)
{
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *x = tri_rational_polys(&K->ctx->scratch, 2), *y = x + 1;
    spread(K, x, a);
    spread(K, y, b);
    if (remainder)
        divide(K, x, y);
    else
        tri_fmpq_poly_mul(x, x, y);
    reduce(K, x);
    fmpq_poly_swap(out, x);
}

void tri_number_mulmod(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                       const fmpq_poly_t b)
{
    combine(K, out, a, b, false);
}

void tri_number_rem(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                    const fmpq_poly_t b)
{
    combine(K, out, a, b, true);
}

const tri_number_field *tri_number_ground(tri_arena *home)
{
    tri_number_field *K = TRI_NEW(home, tri_number_field, 1);
    *K = (tri_number_field){.ctx = home->ctx, .degree = 1, .dim = 1, .unreduced = 1};
    return K;
}

const tri_number_field *tri_number_extend(tri_arena *home, const tri_number_field *below,
                                          size_t degree, const fmpq_poly_t tail)
{
    tri_number_field *K = TRI_NEW(home, tri_number_field, 1);
    fmpq_poly_struct *two = tri_rational_polys(home, 2);
    *K = (tri_number_field){.ctx = home->ctx,
                            .below = below,
                            .degree = degree,
                            .dim = degree * below->dim,
                            .unreduced = (2 * degree - 1) * below->unreduced,
                            .tail = two,
                            .modulus = two + 1};
    fmpq_poly_set(K->tail, tail);
    spread(below, K->modulus, tail);
    fmpq_poly_set_coeff_ui(K->modulus, (slong)(degree * below->unreduced), 1);
    return K;
}

tri_coeff *tri_number_mod(const tri_field *F, const fmpq_poly_t a, size_t n)
{
    const size_t length = (size_t)a->length;
    tri_coeff *image = tri_scratch(F, n);
    tri_vec_zero(F, tri_at(F, image, length), n - length);
    return tri_fractions_mod(F, image, (tri_fractions){a->coeffs, (fmpz *)a->den, length}) ? image
                                                                                           : NULL;
}

const tri_tower *tri_number_field_mod(const tri_field *F, const tri_number_field *K)
{
    tri_arena *scratch = &F->ctx->scratch;
    if (!K->below)
        return tri_tower_ground(scratch, F);
    const tri_coeff *tail = tri_number_mod(F, K->tail, K->dim);
    const tri_tower *below = tail ? tri_number_field_mod(F, K->below) : NULL;
    return below ? tri_tower_extend(scratch, below, K->degree, tail, TRI_REM_AUTO) : NULL;
}
