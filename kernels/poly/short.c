/* When the short kernels serve, and the way to them from a field's own words. */

#include "poly/short.h"

enum { SHORT, GENERAL };
TRI_CUTOFF(mul_rule, .name = "mul-short", .choices = "packed general", .range = {2, 32},
           .fallback = "packed 6 general", .probe = "mul/auto/n:{x}", .stage = 1,
           .summary = "a short product, by the length of the longer factor");
TRI_CUTOFF(inv_series_rule, .name = "inv-series-short", .choices = "packed general",
           .range = {4, TRI_SHORT}, .fallback = "packed 32 general",
           .probe = "inv-series/auto/n:{x}", .stage = 2,
           .summary = "a short series inverse, by the words that it fills");
TRI_CUTOFF(division_rule, .name = "divrem-short", .choices = "packed general",
           .range = {4, TRI_SHORT}, .fallback = "packed 28 general", .probe = "divrem/auto/n:{x}",
           .stage = 3, .summary = "a short division, by the words that quotient or divisor fills");
TRI_CUTOFF(euclid_rule, .name = "gcd-short", .choices = "short general", .range = {4, TRI_SHORT},
           .fallback = "short 24 general", .probe = "gcd/auto/n:{x}", .stage = 3,
           .summary = "a short GCD or resultant, by the length of the longer operand");

bool tri_mul_is_short(const tri_field *F, size_t n)
{
    return n <= TRI_SHORT && tri_choose(F, &mul_rule, n, 0) == SHORT;
}

bool tri_inv_series_is_short(const tri_field *F, size_t n)
{
    return n <= TRI_SHORT && tri_choose(F, &inv_series_rule, tri_packed_length(F, n), 0) == SHORT;
}

bool tri_division_is_short(const tri_field *F, size_t n)
{
    return n <= TRI_SHORT && tri_choose(F, &division_rule, tri_packed_length(F, n), 0) == SHORT;
}

bool tri_euclid_is_short(const tri_field *F, size_t n)
{
    return n <= TRI_SHORT && !F->composite && tri_choose(F, &euclid_rule, n, 0) == SHORT;
}

/* a itself if its words are wide, and otherwise a copy in `room`. */
static tri_words widened(const tri_field *F, uint64_t *room, const tri_coeff *a, size_t n)
{
    if (F->word_log == 3)
        return (tri_words){(const uint64_t *)a, n};
    for (size_t i = 0; i < n; i++)
        room[i] = ((const uint32_t *)a)[i];
    return (tri_words){room, n};
}

/* The words, cut or padded with zeros to n coefficients. */
static void store(const tri_field *F, tri_coeff *out, size_t n, const uint64_t *words, size_t count)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, i < count ? words[i] : 0);
}

void tri_mul_slice_packed(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                          const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(na <= TRI_SHORT && nb <= TRI_SHORT);
    uint64_t room[2][TRI_SHORT], product[2 * TRI_SHORT];
    const size_t end = tri_min(from + count, tri_product_length(na, nb));
    tri_words_mullow(F, product, end, widened(F, room[0], a, na), widened(F, room[1], b, nb));
    from = tri_min(from, end);
    store(F, out, count, product + from, end - from);
}

void tri_inv_series_packed(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a,
                           size_t na)
{
    TRI_ASSERT(n <= TRI_SHORT);
    uint64_t room[TRI_SHORT], inverse[TRI_SHORT];
    tri_words_inv_series(F, inverse, n, widened(F, room, a, tri_min(na, n)));
    store(F, out, n, inverse, n);
}

void tri_divrem_packed(const tri_field *F, tri_coeff *q, tri_coeff *r, const tri_coeff *a,
                       size_t na, const tri_coeff *b, size_t nb)
{
    const size_t nq = tri_quotient_length(na, nb);
    TRI_ASSERT(nq <= TRI_SHORT && nb <= TRI_SHORT);
    uint64_t dividend[2 * TRI_SHORT], divisor[TRI_SHORT], both[2 * TRI_SHORT];
    tri_words_divrem(F, both, widened(F, dividend, a, na), widened(F, divisor, b, nb));
    if (q)
        store(F, q, nq, both + nb - 1, nq);
    if (r)
        store(F, r, nb - 1, both, na);
}

size_t tri_gcd_short(const tri_field *F, tri_coeff *out, tri_span a, tri_span b)
{
    TRI_ASSERT(a.length <= TRI_SHORT && b.length <= TRI_SHORT);
    uint64_t room[2][TRI_SHORT], gcd[TRI_SHORT];
    const size_t length = tri_words_gcd(F, gcd, widened(F, room[0], a.at, a.length),
                                        widened(F, room[1], b.at, b.length));
    store(F, out, length, gcd, length);
    return length;
}

uint64_t tri_resultant_short(const tri_field *F, tri_span a, tri_span b)
{
    TRI_ASSERT(a.length <= TRI_SHORT && b.length <= TRI_SHORT);
    uint64_t room[2][TRI_SHORT];
    return tri_words_resultant(F, widened(F, room[0], a.at, a.length),
                               widened(F, room[1], b.at, b.length));
}
