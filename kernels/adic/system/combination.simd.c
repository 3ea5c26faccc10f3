/* Each lane has another coefficient. The products of one weight p^j are added up exactly, and
 * carried once. A negative term uses -a = (p^N - 1 - a) + 1, where p^N - 1 - a has the digits
 * p - 1 - a_j; so all sums are positive. */

#include "adic/system/combination.h"
#include "adic/residues.h"
#include "field/lanes.h"

#if WORD_BITS == 64

enum { WIDTH = 4, STRIP = WIDTH * LANES };

/* The terms at one weight: rows of digits, the negative ones last, and a constant. */
typedef struct {
    size_t positive, count;
    const word *row[TRI_COMBINATION_TERMS];
    word weight[TRI_COMBINATION_TERMS];
    tri_u128 constant;
} digit_terms;

static void gather_terms(digit_terms *out, tri_combination sum, const tri_digits *values, size_t j,
                         word top)
{
    out->count = 0;
    out->constant = 0;
    for (int negative = 0; negative < 2; negative++) {
        out->positive = out->count;
        for (size_t i = 0; i < sum.count; i++) {
            const tri_scaled_value *T = sum.term + i;
            if (j < T->shift || (T->weight < 0) != negative)
                continue;
            const tri_digits *a = values + T->value;
            const word weight = (word)(negative ? -T->weight : T->weight);
            const bool has_digit = j - T->shift < a->digits;
            if (negative)
                out->constant += (tri_u128)weight * ((has_digit ? 0 : top) + (j == T->shift));
            if (has_digit) {
                out->row[out->count] = a->at + (j - T->shift) * a->stride;
                out->weight[out->count++] = weight;
            }
        }
    }
}

/* For the coefficients from `start` on, short of `end`. */
TRI_INLINE void sum_strip(exact_sum sum[WIDTH], const digit_terms *T, vec top, size_t start,
                          size_t end)
{
    memset(sum, 0, WIDTH * sizeof *sum);
    for (size_t i = 0; i < T->count; i++) {
        const vec weight = v_lift(v_broadcast(T->weight[i]));
        TRI_UNROLL
        for (size_t t = 0; t < WIDTH; t++) {
            vec digit = v_load_within(T->row[i], start + t * LANES, end);
            if (i >= T->positive)
                digit = top - digit;
            sum[t] = exact_mul(sum[t], weight, v_lift(digit));
        }
    }
    TRI_UNROLL
    for (size_t t = 0; t < WIDTH; t++)
        sum[t] = exact_settle(sum[t], T->count);
}

static void combine_digit(const tri_adic *R, const tri_assignment *A, const tri_digits *values,
                          size_t j, uint64_t *carries, size_t from, size_t to)
{
    const tri_field F = *R->F;
    const vec top = v_broadcast(F.p - 1);
    digit_terms terms;
    gather_terms(&terms, A->sum, values, j, F.p - 1);
    word *digits = A->out.at + j * A->out.stride;
    size_t start = from;
#ifdef HAS_WORD_SUMS
    const tri_field *wide = ((const tri_padic *)R)->wide;
    if (wide) {
        const modulus m = modulus_of(wide);
        word inverse = F.p; /* modulo 2^64, by Newton's iteration */
        while (F.p * inverse != 1)
            inverse *= 2 - F.p * inverse;
        for (; start + STRIP <= to; start += STRIP, carries += STRIP) {
            exact_sum sum[WIDTH];
            sum_strip(sum, &terms, top, start, start + STRIP);
            TRI_UNROLL
            for (size_t t = 0; t < WIDTH; t++) {
                word *at = digits + start + t * LANES;
                vec carry = v_load(carries + t * LANES), digit;
                if (A->add)
                    carry += v_load(at);
                carry = exact_divide(exact_add(sum[t], carry, terms.constant), &digit, inverse, &m);
                v_store(carries + t * LANES, carry);
                v_store(at, digit);
            }
        }
    }
#endif
    for (; start < to; start += STRIP, carries += STRIP) {
        exact_sum sum[WIDTH];
        sum_strip(sum, &terms, top, start, to);
        for (size_t k = 0; k < tri_min(STRIP, to - start); k++) {
            const tri_u128 whole = exact_lane(sum + k / LANES, k % LANES) + terms.constant +
                                   carries[k] + (A->add ? digits[start + k] : 0);
            carries[k] = tri_divide_wide(&F, whole, digits + start + k);
        }
    }
}

const tri_combination_kernels TRI_EXPORT(tri_combination_table) = {combine_digit};

#else /* no transform prime is this small */

const tri_combination_kernels TRI_EXPORT(tri_combination_table) = {0};

#endif
