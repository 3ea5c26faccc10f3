#include "cli/run/numbers.h"

#include "cli/run/dense.h"
#include "text/write.h"

static void multiply_within_limit(const source *in, const tri_number_field *K, fmpq_poly_t a,
                                  const fmpq_poly_t b)
{
    enum { MOST_BITS = 1 << 25 };
    tri_number_mulmod(K, a, a, b);
    if (tri_integers_bits(a->coeffs, (size_t)a->length) > MOST_BITS ||
        fmpz_bits(a->den) > MOST_BITS)
        tri_throw_at(K->ctx, TRI_TOO_LARGE, source_place(in),
                     "modulo the set, a coefficient passes the limit of 2^25 bits");
}

/* a X^exponent, for the top variable X of K. */
static void shift(const source *in, const tri_number_field *K, fmpq_poly_t a, uint64_t exponent)
{
    if ((size_t)a->length + tri_min(exponent, K->degree) * K->below->dim <= K->dim &&
        exponent < K->degree) {
        fmpq_poly_shift_left(a, a, (slong)(exponent * K->below->dim));
        return;
    }
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *power = tri_rational_polys(&K->ctx->scratch, 1);
    if (K->degree == 1)
        fmpq_poly_neg(power, K->tail);
    else
        fmpq_poly_set_coeff_ui(power, (slong)K->below->dim, 1);
    for (; exponent; exponent /= 2) {
        if (exponent % 2)
            multiply_within_limit(in, K, a, power);
        if (exponent > 1)
            multiply_within_limit(in, K, power, power);
    }
}

static uint64_t exponent_at(const source *in, const tri_sparse *a, size_t term, size_t variable)
{
    const tri_ring *R = in->system.ring;
    return fmpq_mpoly_get_term_var_exp_ui(a->rational, (slong)term, tri_generator(R, variable),
                                          R->rational);
}

/* The terms from `first` to `end`, which agree in the variables above `variable`, as a polynomial
 * over `below`; reduced by Horner's rule in `level`, unless that is NULL. */
static void gather(const source *in, const tri_number_field *below, const tri_number_field *level,
                   size_t variable, fmpq_poly_t out, const tri_sparse *a, size_t first, size_t end)
{
    TRI_SCOPE(below->ctx);
    fmpq_poly_struct *coefficient = tri_rational_polys(&below->ctx->scratch, 1);
    fmpq *c = tri_rationals(&below->ctx->scratch, 1);
    fmpq_poly_zero(out);
    for (size_t next = first; first < end; first = next) {
        const uint64_t exponent = exponent_at(in, a, first, variable);
        while (next < end && exponent_at(in, a, next, variable) == exponent)
            next++;
        if (variable) {
            gather(in, below->below, below, variable - 1, coefficient, a, first, next);
        } else {
            tri_sparse_coefficient(in->system.ring, c, a, first);
            fmpq_poly_set_fmpq(coefficient, c);
        }
        fmpq_poly_add(out, out, coefficient);
        const uint64_t gap = exponent - (next < end ? exponent_at(in, a, next, variable) : 0);
        if (level)
            shift(in, level, out, gap);
        else
            fmpq_poly_shift_left(out, out, (slong)(gap * below->dim));
    }
}

const tri_number_field *input_number_field(const source *in, const triangular_set *set)
{
    const tri_number_field *K = tri_number_ground(in->home);
    fmpq_poly_struct *tail = tri_rational_polys(in->home, 1);
    for (size_t i = 0; i < set->variables; i++) {
        gather(in, K, NULL, i, tail, &set->polys[i], 1,
               tri_sparse_length(set->ring, &set->polys[i]));
        K = tri_number_extend(in->home, K, set->degrees[i], tail);
    }
    return K;
}

void input_over_number_field(const source *in, const tri_number_field *K, fmpq_poly_t out,
                             const tri_sparse *a)
{
    const tri_ring *R = in->system.ring;
    gather(in, K, NULL, R->variables - 1, out, a, 0, tri_sparse_length(R, a));
}

const char *number_text(tri_arena *home, const tri_ring *R, const size_t *degrees,
                        const fmpq_poly_t a)
{
    tri_sparse *poly = tri_sparse_new(home, R, 1);
    fmpq *c = tri_rationals(home, 1);
    for (size_t index = (size_t)a->length; index--;) {
        fmpq_poly_get_coeff_fmpq(c, a, (slong)index);
        dense_push(R, poly, c, degrees, index);
    }
    tri_sparse_sort(R, poly);
    return tri_write(home, R, poly);
}
