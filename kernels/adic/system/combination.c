/* The products of one weight p^j are added up in two words, and carried once. A negative term uses
 * -a = (p^N - 1 - a) + 1, where p^N - 1 - a has the digits p - 1 - a_j; so all sums are positive.
 */

#include "adic/system/combination.h"

#include "core/parallel.h"

enum { STRIP = 64 }; /* coefficients whose sums stay in the first-level cache */

size_t tri_combination_room(const tri_field *F, const fmpz_t c)
{
    return tri_ceil_div(fmpz_bits(c), tri_bit_length(F->p) - 1);
}

void tri_combination_append(const tri_field *F, tri_combination *sum, uint32_t value,
                            const fmpz_t c)
{
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_abs(rest, c);
    for (uint32_t shift = 0; !fmpz_is_zero(rest); shift++) {
        const int64_t digit = (int64_t)fmpz_fdiv_ui(rest, F->p);
        fmpz_fdiv_q_ui(rest, rest, F->p);
        if (digit)
            sum->term[sum->count++] = (tri_scaled_value){value, shift, fmpz_sgn(c) * digit};
    }
    fmpz_clear(rest);
}

typedef struct {
    const tri_adic *R;
    tri_digits out;
    tri_combination sum;
    const tri_digits *values;
    bool add;
} combining;

/* Adds the products of weight p^j to n sums, and returns what all the sums lack. */
static tri_u128 add_products(const combining *C, tri_u128 *sums, size_t j, size_t start, size_t n)
{
    const uint64_t p = C->R->F->p;
    tri_u128 common = 0;
    for (const tri_scaled_value *T = C->sum.term; T < C->sum.term + C->sum.count; T++) {
        if (j < T->shift)
            continue;
        const tri_digits a = C->values[T->value];
        const int64_t weight = T->weight;
        if (weight < 0)
            common += (tri_u128)(uint64_t)-weight * (p - 1 + (j == T->shift));
        if (j - T->shift >= a.digits)
            continue;
        const int64_t *digits = (const int64_t *)a.at + (j - T->shift) * a.stride + start;
        for (size_t k = 0; k < n; k++)
            sums[k] += (tri_u128)((__int128)weight * digits[k]);
    }
    return common;
}

static void combine_strips(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const combining *C = data;
    const tri_field F = *C->R->F;
    for (size_t start = from * STRIP; start < to * STRIP; start += STRIP) {
        tri_checkpoint(worker);
        const size_t n = tri_min(STRIP, C->out.length - start);
        tri_u128 sums[STRIP] = {0};
        for (size_t j = 0; j < C->R->precision; j++) {
            uint64_t *digits = C->out.at + j * C->out.stride + start;
            const tri_u128 common = add_products(C, sums, j, start, n);
            for (size_t k = 0; k < n; k++)
                sums[k] =
                    tri_divide_wide(&F, sums[k] + common + (C->add ? digits[k] : 0), digits + k);
        }
    }
}

void tri_combine(const tri_adic *R, tri_digits out, tri_combination sum, const tri_digits *values,
                 bool add)
{
    /* With t terms a carry is at most t p, and a sum is below (t + 1) p^2. That must not pass
     * 2^64 p. */
    const size_t most = UINT64_MAX / R->F->p - 1;
    for (size_t done = 0; done < sum.count || !add; add = true) {
        const tri_combination part = {tri_min(most, sum.count - done), sum.term + done};
        tri_parallel_ranges(R->F->ctx, tri_ceil_div(out.length, STRIP),
                            out.length * R->precision * (20 + 5 * part.count), combine_strips,
                            &(combining){R, out, part, values, add});
        done += part.count;
    }
}
