/* Products and quotients of short polynomials, with several coefficients in a word.
 *
 * Each coefficient of u v is a sum of products. If such a sum stays below B = 2^(64/m), then a word
 * holds m coefficients as its digits to the base B, and no digit ever carries (Kronecker's
 * substitution). One multiplication of words then makes m^2 products. We go through the result from
 * the lowest digit, keeping the next 2m digits in a running sum, and reduce each digit once.
 *
 * A quotient is a factor u whose digits are filled in as they are found. For a larger p, m = 1 and
 * a sum may take two words. */

#include "poly/short.h"

#define INLINE static inline __attribute__((always_inline))

/* A packing is m, where even p times a sum fits in a word. Or else a sum takes a word, or two, or
 * would overflow even those. */
enum { ONE_WORD = 0, TWO_WORDS = -1, FOLDED = -2 };

/* For sums of `terms` products. A sum that has whole words leaves room to add p. */
INLINE int packing_for(const tri_field *F, size_t terms)
{
    const uint64_t top = F->p - 1;
    if (top >> 32)
        return (tri_u128)top * terms >> 66 ? FOLDED : TWO_WORDS;
    if ((tri_u128)(top * top) * (terms + 1) >> 64)
        return TWO_WORDS;
    const uint64_t sum = top * top * terms;
    if ((tri_u128)(sum + F->p) * F->p >> 64)
        return ONE_WORD;
    return sum >> 32 ? 1 : sum >> 16 ? 2 : sum >> 8 ? 4 : 8;
}

/* Calls a function that is compiled once for each packing. */
#define WITH_PACKING(packing, function, ...)                                                       \
    ((packing) == 1           ? function(1, __VA_ARGS__)                                           \
     : (packing) == 8         ? function(8, __VA_ARGS__)                                           \
     : (packing) == 4         ? function(4, __VA_ARGS__)                                           \
     : (packing) == 2         ? function(2, __VA_ARGS__)                                           \
     : (packing) == ONE_WORD  ? function(ONE_WORD, __VA_ARGS__)                                    \
     : (packing) == TWO_WORDS ? function(TWO_WORDS, __VA_ARGS__)                                   \
                              : function(FOLDED, __VA_ARGS__))

INLINE size_t digits(int packing)
{
    return packing > 0 ? (size_t)packing : 1;
}

size_t tri_packed_length(const tri_field *F, size_t n)
{
    return n >> __builtin_ctzll(digits(packing_for(F, n)));
}

/* Reduces a sum and multiplies it by a constant c, at once: `high` is 2^64 c. */
typedef struct {
    uint64_t p;
    tri_fixed low, high;
} scaler;

INLINE scaler scaler_for(int packing, const tri_field *F, uint64_t c)
{
    scaler S = {F->p, {c, tri_barrett_quotient(F)}, {0, 0}};
    uint64_t unused;
    if (c != 1 || packing < 0)
        S.low.quotient = tri_divide_wide(F, (tri_u128)c << 64, &S.high.value);
    if (packing < 0)
        S.high.quotient = tri_divide_wide(F, (tri_u128)S.high.value << 64, &unused);
    return S;
}

/* c times (the lowest digit of the sum, plus an addend of at most p). */
INLINE uint64_t scaled(int packing, scaler S, tri_u128 sum, uint64_t addend)
{
    /* With the quotient rounded up, the low word of its multiple is (c x mod p) / p as a fraction
     * of 2^64, too large by less than x / 2^64 < 1 / p (Lemire, Kaser and Kurz). */
    if (packing > 0) {
        const uint64_t x = ((uint64_t)sum & UINT64_MAX >> (64 - 64 / packing)) + addend;
        return (uint64_t)((tri_u128)(x * (S.low.quotient + 1)) * S.p >> 64);
    }
    sum += addend;
    uint64_t x = tri_mul_shoup((uint64_t)sum, S.low, S.p);
    if (packing != ONE_WORD) {
        x += tri_mul_shoup((uint64_t)(sum >> 64), S.high, S.p);
        x = tri_min(x, x - 2 * S.p);
    }
    return tri_min(x, x - S.p);
}

INLINE tri_u128 without_digit(int packing, tri_u128 sum)
{
    return packing > 1 ? sum >> 64 / packing : 0;
}

/* The words for the n coefficients a[0], a[step], ...; with m = 1, they are those themselves. */
INLINE const uint64_t *pack(int packing, uint64_t *room, const uint64_t *a, ptrdiff_t step,
                            size_t n)
{
    if (packing <= 1)
        return a;
    uint64_t word = room[0] = 0;
    for (size_t k = n; k--;) {
        word = word << 64 / packing | a[(ptrdiff_t)k * step];
        room[(ptrdiff_t)(k / digits(packing)) * step] = word;
    }
    return room;
}

/* The sum of the U_i V_(j-i) for i < nu and j - i < nv, where words lie `step` apart. */
INLINE tri_u128 sum_of_words(int packing, uint64_t p, size_t j, const uint64_t *U, size_t nu,
                             const uint64_t *V, size_t nv, ptrdiff_t step)
{
    const size_t first = j + 1 - tri_min(j + 1, nv);
    const uint64_t *u = U + (ptrdiff_t)first * step, *v = V + (ptrdiff_t)(j - first) * step;
    const ptrdiff_t count = (ptrdiff_t)nu - (ptrdiff_t)first;
    if (packing == 1 || packing == ONE_WORD) {
        uint64_t sum = count > 0 && count % 2 ? *u * *v : 0;
        for (ptrdiff_t i = count & 1; i < count; i += 2)
            sum += u[i * step] * v[-i * step] + u[(i + 1) * step] * v[-(i + 1) * step];
        return sum;
    }
    /* A folded sum is below 2^65 p, and eight products add less than that. */
    tri_u128 sum = 0;
    ptrdiff_t i = 0;
    for (; packing == FOLDED && i + 8 < count; i += 8) {
#pragma GCC unroll 8
        for (ptrdiff_t k = 0; k < 8; k++)
            sum += (tri_u128)u[(i + k) * step] * v[-(i + k) * step];
        const uint64_t high = (uint64_t)(sum >> 64);
        sum = (tri_u128)tri_min(high, high - 2 * p) << 64 | (uint64_t)sum;
    }
    for (; i < count; i++)
        sum += (tri_u128)u[i * step] * v[-i * step];
    return sum;
}

INLINE void multiply(int packing, const tri_field *F, uint64_t *out, size_t n, tri_words u,
                     tri_words v)
{
    const size_t m = digits(packing), nu = tri_ceil_div(u.length, m),
                 nv = tri_ceil_div(v.length, m);
    const scaler one = scaler_for(packing, F, 1);
    uint64_t room[2][TRI_SHORT / 2];
    const uint64_t *U = pack(packing, room[0], u.at, 1, u.length),
                   *V = pack(packing, room[1], v.at, 1, v.length);
    tri_u128 sum = 0;
    for (size_t k = 0; k < n; k++, sum = without_digit(packing, sum)) {
        if (k % m == 0)
            sum += sum_of_words(packing, one.p, k / m, U, tri_min(nu, k / m + 1), V, nv, 1);
        out[k] = scaled(packing, one, sum, 0);
    }
}

void tri_words_mullow(const tri_field *F, uint64_t *out, size_t n, tri_words a, tri_words b)
{
    TRI_ASSERT(a.length <= TRI_SHORT && b.length <= TRI_SHORT);
    TRI_ASSERT(n <= tri_product_length(a.length, b.length));
    const int packing = packing_for(F, tri_min(a.length, b.length));
    WITH_PACKING(packing, multiply, F, out, n, a, b);
}

INLINE uint64_t minus_inverse(const tri_field *F, uint64_t c)
{
    return F->p - (c == 1 || c == F->p - 1 ? c : tri_inv(F, c));
}

/* The first nu coefficients of the series u = a / v, and then those of a - u v up to n. All arrays
 * run in the direction `step`, and a NULL stands for a = 1. */
INLINE void divide(int packing, const tri_field *F, uint64_t *out, size_t nu, size_t n,
                   const uint64_t *a, tri_words v, ptrdiff_t step)
{
    const size_t m = digits(packing), nv = tri_ceil_div(v.length, m);
    const scaler S = scaler_for(packing, F, minus_inverse(F, *v.at));
    uint64_t room[2][TRI_SHORT / 2];
    const size_t start = step > 0 ? 0 : TRI_SHORT / 2 - 1;
    const uint64_t *V = pack(packing, room[0] + start, v.at, step, v.length);
    uint64_t *U = m > 1 ? room[1] + start : out, word = 0;
    tri_u128 sum = 0;
    size_t k = 0;
    for (; k < nu; k++, sum = without_digit(packing, sum)) {
        if (k % m == 0) {
            sum += sum_of_words(packing, S.p, k / m, U, k / m, V, nv, step);
            word = 0;
        }
        const uint64_t u = scaled(packing, S, sum, S.p - (a ? a[(ptrdiff_t)k * step] : k == 0));
        out[(ptrdiff_t)k * step] = u;
        if (m > 1) {
            sum += (uint64_t)(u * V[0]);
            U[(ptrdiff_t)(k / m) * step] = word |= u << k % m * (64 / m);
        }
    }
    const scaler one = scaler_for(packing, F, 1);
    for (; a && k < n; k++, sum = without_digit(packing, sum)) {
        if (k % m == 0)
            sum += sum_of_words(packing, S.p, k / m, U, tri_ceil_div(nu, m), V, nv, step);
        const uint64_t difference = a[(ptrdiff_t)k * step] - scaled(packing, one, sum, 0);
        out[(ptrdiff_t)k * step] = tri_min(difference, difference + S.p);
    }
}

void tri_words_inv_series(const tri_field *F, uint64_t *out, size_t n, tri_words a)
{
    if (!n)
        return;
    TRI_ASSERT(n <= TRI_SHORT && a.length && a.at[0]);
    a.length = tri_min(a.length, n);
    const int packing = packing_for(F, a.length);
    WITH_PACKING(packing, divide, F, out, n, n, NULL, a, 1);
}

/* Long division, where each sum has a word of the output to itself. On a few coefficients this has
 * less to do between its products. */
INLINE void divide_by_rows(int packing, const tri_field *F, uint64_t *out, tri_words a, tri_words b)
{
    const size_t d = b.length - 1;
    const scaler S = scaler_for(packing, F, minus_inverse(F, b.at[d]));
    const scaler one = scaler_for(packing, F, 1);
    for (size_t k = 0; k < a.length; k++)
        out[k] = a.at[k];
    for (uint64_t *row = out + a.length - d; row-- > out;) {
        const uint64_t minus_term = scaled(packing, S, row[d], 0);
        row[d] = minus_term ? S.p - minus_term : 0;
#pragma GCC unroll 4
        for (size_t j = d; j--;)
            row[j] += minus_term * b.at[j];
    }
    for (size_t k = 0; k < d; k++)
        out[k] = scaled(packing, one, out[k], 0);
}

/* Read from the top, a division is one of series. */
void tri_words_divrem(const tri_field *F, uint64_t *out, tri_words a, tri_words b)
{
    const size_t nq = tri_quotient_length(a.length, b.length);
    TRI_ASSERT(nq <= TRI_SHORT && b.length <= TRI_SHORT && b.length && b.at[b.length - 1]);
    if (!nq) {
        for (size_t k = 0; k < a.length; k++)
            out[k] = a.at[k];
        return;
    }
    const int packing = packing_for(F, tri_min(nq, b.length));
    enum { FEW = 12 };
    if (packing == 1 || (packing > 1 && b.length < FEW)) {
        divide_by_rows(1, F, out, a, b);
        return;
    }
    if (packing == ONE_WORD) {
        divide_by_rows(ONE_WORD, F, out, a, b);
        return;
    }
    const tri_words reversed = {b.at + b.length - 1, b.length};
    WITH_PACKING(packing, divide, F, out + a.length - 1, nq, a.length, a.at + a.length - 1,
                 reversed, -1);
}
