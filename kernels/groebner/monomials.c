#include "groebner/monomials.h"

void *tri_reserve(tri_arena *home, void *array, size_t *capacity, size_t wanted, size_t size)
{
    if (array && wanted <= *capacity)
        return array;
    const size_t grown = tri_max(tri_max(wanted, 2 * *capacity), 16);
    void *moved = tri_alloc(home, grown, size);
    if (array)
        memcpy(moved, array, *capacity * size);
    *capacity = grown;
    return moved;
}

void tri_monomial_rehash(uint64_t *a, size_t variables)
{
    a[0] = 0;
    for (size_t v = 0; v < variables; v++)
        a[0] += tri_monomial_exponent(a, v) * tri_monomial_weight(v);
}

size_t tri_monomial_last_variable(const uint64_t *a, size_t variables)
{
    size_t v = variables - 1;
    while (!tri_monomial_exponent(a, v))
        v--;
    return v;
}

uint64_t tri_monomial_mask(const uint64_t *a, size_t variables)
{
    const size_t bits = tri_max(64 / tri_max(variables, 2), 1);
    uint64_t mask = 0;
    for (size_t v = 0; v < variables; v++)
        mask |= (((uint64_t)1 << tri_min(tri_monomial_exponent(a, v), bits)) - 1)
                << (v * bits % 64);
    return mask;
}

/* A merge sort, from the bottom up. */
uint32_t *tri_monomials_order(tri_ctx *ctx, const uint64_t *monomials, size_t count, size_t words)
{
    uint32_t *from = TRI_NEW(&ctx->scratch, uint32_t, count);
    uint32_t *to = TRI_NEW(&ctx->scratch, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        from[i] = (uint32_t)i;
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start < count; start += 2 * run) {
            const size_t middle = tri_min(start + run, count), end = tri_min(middle + run, count);
            for (size_t i = start, j = middle, k = start; k < end; k++) {
                const bool right =
                    i == middle ||
                    (j < end && tri_monomial_less(monomials + from[j] * words,
                                                  monomials + from[i] * words, words));
                to[k] = right ? from[j++] : from[i++];
            }
        }
        uint32_t *merged = to;
        to = from;
        from = merged;
    }
    return from;
}

/* The slot that holds a, or the empty one where it belongs. */
static inline __attribute__((always_inline)) uint32_t *slot_of(const tri_monomial_table *table,
                                                               const uint64_t *a)
{
    const size_t last = ((size_t)1 << table->slots_log) - 1;
    for (size_t i = a[0] >> (64 - table->slots_log);; i = (i + 1) & last) {
        if (!table->slots[i])
            return table->slots + i;
        const uint64_t *b = tri_monomial_at(table, table->slots[i] - 1);
        uint64_t difference = 0;

#pragma GCC unroll 4
        for (size_t w = 0; w < table->words; w++)
            difference |= a[w] ^ b[w];
        if (!difference)
            return table->slots + i;
    }
}

static void resize(tri_monomial_table *table, unsigned slots_log)
{
    tri_ctx *ctx = table->home->ctx;
    if (slots_log > 32)
        tri_throw(ctx, tri_fail(ctx, TRI_NO_MEMORY, "out of memory: a matrix has 2^30 columns"));
    const size_t slots = (size_t)1 << slots_log;
    uint64_t *monomials = TRI_NEW(table->home, uint64_t, slots / 4 * table->words);
    if (table->count)
        tri_monomial_copy(monomials, table->monomials, table->count * table->words);
    table->monomials = monomials;
    table->slots = tri_zero_indices(table->home, slots);
    table->slots_log = slots_log;
    for (size_t i = 0; i < table->count; i++)
        *slot_of(table, tri_monomial_at(table, i)) = (uint32_t)i + 1;
}

tri_monomial_table tri_monomial_table_make(tri_arena *home, size_t words)
{
    tri_monomial_table table = {.home = home, .words = words};
    resize(&table, 8);
    return table;
}

uint32_t tri_monomial_index(tri_monomial_table *table, const uint64_t *a)
{
    uint32_t *slot = slot_of(table, a);
    if (*slot)
        return *slot - 1;
    tri_monomial_copy(table->monomials + table->count * table->words, a, table->words);
    *slot = (uint32_t)++table->count;
    if (4 * table->count == (size_t)1 << table->slots_log)
        resize(table, table->slots_log + 1);
    return (uint32_t)table->count - 1;
}

size_t tri_monomial_find(const tri_monomial_table *table, const uint64_t *a)
{
    const uint32_t slot = *slot_of(table, a);
    return slot ? slot - 1 : table->count;
}

static inline __attribute__((always_inline)) bool
find_products(tri_monomial_table table, uint32_t *indices, const uint64_t *multiplier,
              const uint64_t *monomials, size_t count, size_t words)
{
    bool found = true;
    table.words = words;
    for (size_t k = 0; k < count; k++) {
        uint64_t product[TRI_MONOMIAL_WORDS];
        tri_monomial_mul(product, multiplier, monomials + k * words, words);
        indices[k] = *slot_of(&table, product) - 1;
        found &= indices[k] != TRI_ABSENT;
    }
    return found;
}

/* With a constant number of words, a product stays in registers. */
bool tri_find_products(const tri_monomial_table *table, uint32_t *indices,
                       const uint64_t *multiplier, const uint64_t *monomials, size_t count)
{
    switch (table->words) {
    case 2:
        return find_products(*table, indices, multiplier, monomials, count, 2);
    case 3:
        return find_products(*table, indices, multiplier, monomials, count, 3);
    case 4:
        return find_products(*table, indices, multiplier, monomials, count, 4);
    default:
        return find_products(*table, indices, multiplier, monomials, count, table->words);
    }
}
