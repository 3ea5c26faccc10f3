/* Rows that multiply one support by one monomial share their list of columns, so the hash table is
 * consulted once for all of them. In a dense system that is once for dozens of rows. */

#include "groebner/macaulay.h"

#include "core/parallel.h"

/* The columns of a multiple of a support, as far as some row has needed them. */
typedef struct {
    uint32_t *columns;
    size_t known;
} product;

/* Columns that are yet to be looked up. */
typedef struct {
    uint32_t *columns;
    const uint64_t *monomials;
    size_t count;
    bool found;
} lookup;

struct tri_macaulay_builder {
    tri_arena *home, *scratch;
    const tri_basis *B;
    tri_monomial_table columns;
    tri_monomial_table multipliers; /* of the products, with the support's number in the hash */
    product *product;
    lookup *pending;
    uint64_t *pending_multipliers;
    size_t lookups, most_lookups, pending_terms;
    tri_row *reducer, *target;
    size_t reducers, targets;
    size_t product_capacity, reducer_capacity, target_capacity;
};

enum { WAVE = 512 }; /* lookups that threads share */

tri_macaulay_builder *tri_macaulay_start(tri_arena *home, const tri_basis *B)
{
    tri_arena *scratch = &home->ctx->scratch;
    tri_macaulay_builder *builder = TRI_NEW(scratch, tri_macaulay_builder, 1);
    *builder = (tri_macaulay_builder){.home = home,
                                      .scratch = scratch,
                                      .B = B,
                                      .columns = tri_monomial_table_make(scratch, B->words),
                                      .multipliers = tri_monomial_table_make(scratch, B->words)};
    builder->most_lookups = home->ctx->threads > 1 ? WAVE : 1;
    builder->pending = TRI_NEW(scratch, lookup, builder->most_lookups);
    builder->pending_multipliers = TRI_NEW(scratch, uint64_t, builder->most_lookups * B->words);
    return builder;
}

static void look_up(tri_ctx *worker, size_t from, size_t to, void *data)
{
    (void)worker;
    const tri_macaulay_builder *builder = data;
    for (size_t i = from; i < to; i++) {
        lookup *L = builder->pending + i;
        L->found = tri_find_products(&builder->columns, L->columns,
                                     builder->pending_multipliers + i * builder->B->words,
                                     L->monomials, L->count);
    }
}

/* Most products are columns already. Threads find those, and then one enters the others. */
static void settle_lookups(tri_macaulay_builder *builder)
{
    enum { INSTRUCTIONS_A_LOOKUP = 30 };
    const size_t words = builder->B->words;
    if (builder->lookups > 1)
        tri_parallel_ranges(builder->home->ctx, builder->lookups,
                            INSTRUCTIONS_A_LOOKUP * builder->pending_terms, look_up, builder);
    else
        look_up(NULL, 0, builder->lookups, builder);
    for (size_t i = 0; i < builder->lookups; i++) {
        const lookup L = builder->pending[i];
        for (size_t k = 0; !L.found && k < L.count; k++)
            if (L.columns[k] == TRI_ABSENT) {
                uint64_t monomial[TRI_MONOMIAL_WORDS];
                tri_monomial_mul(monomial, builder->pending_multipliers + i * words,
                                 L.monomials + k * words, words);
                L.columns[k] = tri_monomial_index(&builder->columns, monomial);
            }
    }
    builder->lookups = builder->pending_terms = 0;
}

static tri_row multiply(tri_macaulay_builder *builder, tri_tail tail, const uint64_t *multiplier,
                        uint32_t lead)
{
    const size_t words = builder->B->words, products = builder->multipliers.count;
    uint64_t monomial[TRI_MONOMIAL_WORDS];
    tri_monomial_copy(monomial, multiplier, words);
    monomial[0] = multiplier[0] +
                  tail.support.number * (UINT64_C(0x9e3779b97f4b) << 16); /* odd, so one to one */
    const size_t index = tri_monomial_index(&builder->multipliers, monomial);
    if (index == products) {
        TRI_RESERVE(builder->scratch, builder->product, builder->product_capacity, index + 1);
        builder->product[index] =
            (product){TRI_NEW(builder->home, uint32_t, tail.support.length), 0};
    }

    product *P = builder->product + index;
    if (P->known < tail.length) {
        tri_monomial_copy(builder->pending_multipliers + builder->lookups * words, multiplier,
                          words);
        builder->pending[builder->lookups++] =
            (lookup){P->columns + P->known, tail.support.monomials + P->known * words,
                     tail.length - P->known, false};
        builder->pending_terms += tail.length - P->known;
        P->known = tail.length;
        if (builder->lookups == builder->most_lookups)
            settle_lookups(builder);
    }
    return (tri_row){P->columns, tail.length, tail.offset, lead, (uint32_t)index};
}

static tri_row multiple(tri_macaulay_builder *builder, const tri_element *element, uint32_t lead)
{
    uint64_t multiplier[TRI_MONOMIAL_WORDS];
    tri_monomial_div(multiplier, tri_monomial_at(&builder->columns, lead), element->lead,
                     builder->B->words);
    return multiply(builder, element->tail, multiplier, lead);
}

static void add_reducer(tri_macaulay_builder *builder, tri_row row)
{
    TRI_RESERVE(builder->scratch, builder->reducer, builder->reducer_capacity,
                builder->reducers + 1);
    builder->reducer[builder->reducers++] = row;
}

static void add_target(tri_macaulay_builder *builder, tri_row row)
{
    TRI_RESERVE(builder->home, builder->target, builder->target_capacity, builder->targets + 1);
    builder->target[builder->targets++] = row;
}

void tri_macaulay_add_multiple(tri_macaulay_builder *builder, const tri_element *element,
                               const uint64_t *lead)
{
    const tri_row row = multiple(builder, element, tri_monomial_index(&builder->columns, lead));
    if (builder->reducers && builder->reducer[builder->reducers - 1].lead == row.lead)
        add_target(builder, row);
    else
        add_reducer(builder, row);
}

void tri_macaulay_add_product(tri_macaulay_builder *builder, tri_tail polynomial,
                              const uint64_t *multiplier)
{
    add_target(builder, multiply(builder, polynomial, multiplier, TRI_NO_COLUMN));
}

void tri_macaulay_add_column(tri_macaulay_builder *builder, const uint64_t *monomial)
{
    tri_monomial_index(&builder->columns, monomial);
}

/* For each of the columns that are known so far, the index of its reducer or TRI_NO_COLUMN. */
static uint32_t *reducers_by_column(const tri_macaulay_builder *builder)
{
    uint32_t *reducer_of = TRI_NEW(builder->scratch, uint32_t, builder->columns.count);
    memset(reducer_of, 0xff, builder->columns.count * sizeof *reducer_of);
    for (size_t i = 0; i < builder->reducers; i++)
        reducer_of[builder->reducer[i].lead] = (uint32_t)i;
    return reducer_of;
}

static void find_reducers(tri_macaulay_builder *builder)
{
    settle_lookups(builder);
    const size_t known = builder->columns.count;
    const uint32_t *reducer_of = reducers_by_column(builder);
    for (size_t j = 0; j < builder->columns.count; j++) {
        if (j % 1024 == 0)
            tri_checkpoint(builder->home->ctx);
        const tri_element *divisor =
            j < known && reducer_of[j] != TRI_NO_COLUMN
                ? NULL
                : tri_basis_divisor(builder->B, tri_monomial_at(&builder->columns, j));
        if (divisor)
            add_reducer(builder, multiple(builder, divisor, (uint32_t)j));
        if (j + 1 == builder->columns.count)
            settle_lookups(builder);
    }
}

/* A counting sort of the indices in `order`, or of all if that is NULL, by keys below `bound`.
 * Equal keys keep their order. */
static uint32_t *sort_by_key(tri_ctx *ctx, const uint32_t *order, const uint32_t *key, size_t count,
                             size_t bound)
{
    uint32_t *sorted = TRI_NEW(&ctx->scratch, uint32_t, count);
    uint32_t *start = tri_zero_indices(&ctx->scratch, bound + 1);
    for (size_t i = 0; i < count; i++)
        start[key[i] + 1]++;
    for (size_t k = 0; k < bound; k++)
        start[k + 1] += start[k];
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t i = order ? order[k] : k;
        sorted[start[key[i]]++] = i;
    }
    return sorted;
}

uint32_t *tri_rows_by_list(tri_ctx *ctx, const tri_row *rows, size_t count, size_t lists)
{
    uint32_t *length = TRI_NEW(&ctx->scratch, uint32_t, count);
    uint32_t *list = TRI_NEW(&ctx->scratch, uint32_t, count);
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        length[i] = rows[i].length;
        list[i] = rows[i].list;
        longest = tri_max(longest, length[i]);
    }
    return sort_by_key(ctx, sort_by_key(ctx, NULL, length, count, longest + 1), list, count, lists);
}

/* The reducers by the largest monomial of their tails. If A's tail holds the lead of B, then B's
 * own tail lies below that, so B comes first. `order` has the columns, rising. */
static const uint32_t *schedule(const tri_macaulay_builder *builder, const uint32_t *order)
{
    tri_ctx *ctx = builder->home->ctx;
    const size_t columns = builder->columns.count, count = builder->reducers;
    uint32_t *rank = TRI_NEW(builder->scratch, uint32_t, columns);
    uint32_t *largest = TRI_NEW(builder->scratch, uint32_t, count);
    for (size_t k = 0; k < columns; k++)
        rank[order[k]] = (uint32_t)k;
    for (size_t i = 0; i < count; i++) {
        const tri_row row = builder->reducer[i];
        largest[i] = row.length ? 1 + rank[row.columns[row.length - 1]] : 0;
    }
    return sort_by_key(ctx,
                       tri_rows_by_list(ctx, builder->reducer, count, builder->multipliers.count),
                       largest, count, columns + 1);
}

tri_macaulay tri_macaulay_finish(tri_macaulay_builder *builder)
{
    find_reducers(builder);
    const size_t words = builder->B->words, count = builder->columns.count;
    const uint32_t *reducer_of = reducers_by_column(builder);
    const uint32_t *order =
        tri_monomials_order(builder->home->ctx, builder->columns.monomials, count, words);
    const uint32_t *sequence = schedule(builder, order);

    uint32_t *place = TRI_NEW(builder->scratch, uint32_t, count);
    uint64_t *monomials = TRI_NEW(builder->home, uint64_t, (count - builder->reducers) * words);
    tri_row *reducer = TRI_NEW(builder->home, tri_row, builder->reducers);
    tri_macaulay M = {.reducers = builder->reducers,
                      .targets = builder->targets,
                      .reducer = reducer,
                      .target = builder->target,
                      .lists = builder->multipliers.count,
                      .monomials = monomials};
    for (size_t k = 0; k < count; k++)
        if (reducer_of[order[k]] == TRI_NO_COLUMN) {
            tri_monomial_copy(monomials + M.standard * words,
                              tri_monomial_at(&builder->columns, order[k]), words);
            place[order[k]] = (uint32_t)M.standard++;
        }
    for (size_t i = 0; i < M.reducers; i++) {
        reducer[i] = builder->reducer[sequence[i]];
        place[reducer[i].lead] = (uint32_t)(M.standard + i);
        reducer[i].lead = (uint32_t)(M.standard + i);
        M.terms += reducer[i].length;
    }

    bool *is_top = TRI_NEW(builder->home, bool, count);
    for (size_t j = 0; j < count; j++)
        is_top[place[j]] =
            tri_monomial_degree(tri_monomial_at(&builder->columns, j)) ==
            tri_monomial_degree(tri_monomial_at(&builder->columns, order[count - 1]));
    M.is_top = is_top;
    for (size_t i = 0; i < M.lists; i++) {
        const product P = builder->product[i];
        for (size_t k = 0; k < P.known; k++)
            P.columns[k] = place[P.columns[k]];
    }
    for (size_t i = 0; i < M.targets; i++)
        if (builder->target[i].lead != TRI_NO_COLUMN)
            builder->target[i].lead = place[builder->target[i].lead];
    return M;
}
