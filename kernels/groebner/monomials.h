/* Packed monomials in the degree-reverse-lexicographic order, with x_0 > x_1 > ... > x_(n-1).
 *
 * A monomial is a few words. The first holds the total degree in its low 16 bits, and above them a
 * hash that is linear in the exponents. Each other word holds four exponents, whose top bits are
 * clear. So a product is a sum of words, hash included, and a borrow shows that a division fails.
 */

#ifndef TRI_GROEBNER_MONOMIALS_H
#define TRI_GROEBNER_MONOMIALS_H

#include <string.h>

#include "poly/sparse.h"

enum {
    TRI_GROEBNER_MAX_VARIABLES = TRI_MAX_RING_VARIABLES,
    TRI_GROEBNER_MAX_DEGREE = 32766, /* one more still fits, for a product by a variable */
    TRI_MONOMIAL_WORDS = 2 + TRI_GROEBNER_MAX_VARIABLES / 4 /* with room for one more variable */
};

#define TRI_EXPONENT_TOPS UINT64_C(0x8000800080008000)

/* Makes room for `wanted` entries in an array that grows by doubling. */
#define TRI_RESERVE(home, array, capacity, wanted)                                                 \
    ((array) = tri_reserve(home, array, &(capacity), wanted, sizeof(__typeof__(*(array)))))

void *tri_reserve(tri_arena *home, void *array, size_t *capacity, size_t wanted, size_t size);

static inline uint32_t *tri_zero_indices(tri_arena *home, size_t count)
{
    return memset(TRI_NEW(home, uint32_t, count), 0, count * sizeof(uint32_t));
}

static inline size_t tri_monomial_words(size_t variables)
{
    return 1 + tri_ceil_div(variables, 4);
}

static inline unsigned tri_monomial_degree(const uint64_t *a)
{
    return a[0] & UINT16_MAX;
}

static inline unsigned tri_monomial_exponent(const uint64_t *a, size_t variable)
{
    return a[1 + variable / 4] >> (variable % 4 * 16) & UINT16_MAX;
}

/* What an exponent of 1 adds to the first word. */
static inline uint64_t tri_monomial_weight(size_t variable)
{
    tri_random random = {variable};
    return tri_random_word(&random) << 16 | 1;
}

/* Multiplies by a power of a variable, which may be negative. */
static inline void tri_monomial_raise(uint64_t *a, size_t variable, int64_t power)
{
    a[0] += (uint64_t)power * tri_monomial_weight(variable);
    a[1 + variable / 4] += (uint64_t)power << (variable % 4 * 16);
}

static inline void tri_monomial_copy(uint64_t *out, const uint64_t *a, size_t words)
{
    memcpy(out, a, words * sizeof *a);
}

static inline void tri_monomial_mul(uint64_t *out, const uint64_t *a, const uint64_t *b,
                                    size_t words)
{
    out[0] = a[0] + b[0];
#pragma GCC unroll 4
    for (size_t w = 1; w < words; w++)
        out[w] = a[w] + b[w];
}

static inline void tri_monomial_div(uint64_t *out, const uint64_t *a, const uint64_t *b,
                                    size_t words)
{
    out[0] = a[0] - b[0];
    for (size_t w = 1; w < words; w++)
        out[w] = a[w] - b[w];
}

static inline bool tri_monomial_divides(const uint64_t *a, const uint64_t *b, size_t words)
{
    for (size_t w = 1; w < words; w++)
        if ((b[w] - a[w]) & TRI_EXPONENT_TOPS)
            return false;
    return true;
}

/* The result has its degree but no hash, until tri_monomial_rehash gives it one. */
static inline void tri_monomial_lcm(uint64_t *out, const uint64_t *a, const uint64_t *b,
                                    size_t words)
{
    uint64_t sum = 0;
    for (size_t w = 1; w < words; w++) {
        const uint64_t a_wins = ((a[w] | TRI_EXPONENT_TOPS) - b[w]) & TRI_EXPONENT_TOPS;
        const uint64_t from_a = a_wins - (a_wins >> 15);
        out[w] = (a[w] & from_a) | (b[w] & ~from_a);
        sum += out[w];
    }
    out[0] = sum * (TRI_EXPONENT_TOPS >> 15) >> 48;
}

void tri_monomial_rehash(uint64_t *a, size_t variables);

static inline bool tri_monomial_less(const uint64_t *a, const uint64_t *b, size_t words)
{
    if (tri_monomial_degree(a) != tri_monomial_degree(b))
        return tri_monomial_degree(a) < tri_monomial_degree(b);
    size_t w = words - 1;
    while (w > 1 && a[w] == b[w])
        w--;
    return a[w] > b[w];
}

/* The last variable that divides a monomial other than 1. */
size_t tri_monomial_last_variable(const uint64_t *a, size_t variables);

/* Bits that say which exponents pass a few thresholds. A divisor's bits are among its multiple's,
 * and those of a least common multiple are the union. */
uint64_t tri_monomial_mask(const uint64_t *a, size_t variables);

/* The indices of `count` monomials that lie end to end, from the least up, in the scratch memory.
 * Equal monomials keep their order. */
uint32_t *tri_monomials_order(tri_ctx *ctx, const uint64_t *monomials, size_t count, size_t words);

/* A hash table that numbers monomials in the order of their arrival. */
typedef struct {
    tri_arena *home;
    size_t words, count;
    uint64_t *monomials; /* end to end; they move when the table grows */
    uint32_t *slots;     /* an index plus one, or 0; at most a quarter are in use */
    unsigned slots_log;
} tri_monomial_table;

tri_monomial_table tri_monomial_table_make(tri_arena *home, size_t words);

static inline const uint64_t *tri_monomial_at(const tri_monomial_table *table, size_t index)
{
    return table->monomials + index * table->words;
}

/* The index of a monomial, which is entered if it is absent. It does not lie in the table. */
uint32_t tri_monomial_index(tri_monomial_table *table, const uint64_t *a);

/* The same without entering it: the table's `count` if it is absent. */
size_t tri_monomial_find(const tri_monomial_table *table, const uint64_t *a);

#define TRI_ABSENT UINT32_MAX

/* The indices of the products of one monomial with `count` others, which lie end to end. Those that
 * the table lacks get TRI_ABSENT, and the answer is then false. */
bool tri_find_products(const tri_monomial_table *table, uint32_t *indices,
                       const uint64_t *multiplier, const uint64_t *monomials, size_t count);

#endif
