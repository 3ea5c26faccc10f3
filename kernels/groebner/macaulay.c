/* Rows that multiply one support by one monomial share their list of columns, so the hash table is
 * consulted once for all of them. In a dense system that is once for dozens of rows. */

#include "groebner/macaulay.h"

/* The columns of a multiple of a support, as far as some row has needed them. */
typedef struct {
    uint32_t *columns;
    size_t known;
} product;

struct tri_macaulay_builder {
    tri_arena *home, *scratch;
    const tri_basis *B;
    tri_monomial_table columns;
    tri_monomial_table multipliers; /* of the products, with the support's number in the hash */
    product *product;
    tri_row *reducer, *target;
    size_t reducers, targets;
    size_t product_capacity, reducer_capacity, target_capacity;
};

tri_macaulay_builder *tri_macaulay_start(tri_arena *home, const tri_basis *B)
{
    tri_arena *scratch = &home->ctx->scratch;
    tri_macaulay_builder *builder = TRI_NEW(scratch, tri_macaulay_builder, 1);
    *builder = (tri_macaulay_builder){.home = home,
                                      .scratch = scratch,
                                      .B = B,
                                      .columns = tri_monomial_table_make(scratch, B->words),
                                      .multipliers = tri_monomial_table_make(scratch, B->words)};
    return builder;
}

static tri_row multiply(tri_macaulay_builder *builder, tri_tail tail, const uint64_t *multiplier,
                        uint32_t lead)
{
    const size_t words = builder->B->words, products = builder->multipliers.count;
    uint64_t monomial[TRI_MONOMIAL_WORDS];
    tri_monomial_copy(monomial, multiplier, words);
    monomial[0] += tail.support.number * (UINT64_C(0x9e3779b97f4b) << 16); /* odd, so one to one */
    const size_t index = tri_monomial_index(&builder->multipliers, monomial);
    if (index == products) {
        TRI_RESERVE(builder->scratch, builder->product, builder->product_capacity, index + 1);
        builder->product[index] =
            (product){TRI_NEW(builder->home, uint32_t, tail.support.length), 0};
    }

    product *P = builder->product + index;
    for (; P->known < tail.length; P->known++) {
        tri_monomial_mul(monomial, multiplier, tail.support.monomials + P->known * words, words);
        P->columns[P->known] = tri_monomial_index(&builder->columns, monomial);
    }
    return (tri_row){P->columns, tail.length, tail.offset, lead};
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
    const size_t known = builder->columns.count;
    const uint32_t *reducer_of = reducers_by_column(builder);
    for (size_t j = 0; j < builder->columns.count; j++) {
        if (j % 1024 == 0)
            tri_checkpoint(builder->home->ctx);
        if (j < known && reducer_of[j] != TRI_NO_COLUMN)
            continue;
        const tri_element *divisor =
            tri_basis_divisor(builder->B, tri_monomial_at(&builder->columns, j));
        if (divisor)
            add_reducer(builder, multiple(builder, divisor, (uint32_t)j));
    }
}

tri_macaulay tri_macaulay_finish(tri_macaulay_builder *builder)
{
    find_reducers(builder);
    const size_t words = builder->B->words, count = builder->columns.count;
    const size_t standard = count - builder->reducers;
    const uint32_t *reducer_of = reducers_by_column(builder);
    const uint32_t *order =
        tri_monomials_order(builder->home->ctx, builder->columns.monomials, count, words);

    uint32_t *place = TRI_NEW(builder->scratch, uint32_t, count);
    uint64_t *monomials = TRI_NEW(builder->home, uint64_t, standard * words);
    tri_row *reducer = TRI_NEW(builder->home, tri_row, builder->reducers);
    tri_macaulay M = {.targets = builder->targets,
                      .reducer = reducer,
                      .target = builder->target,
                      .monomials = monomials};
    for (size_t k = 0; k < count; k++) {
        const uint32_t j = order[k];
        if (reducer_of[j] == TRI_NO_COLUMN) {
            tri_monomial_copy(monomials + M.standard * words, tri_monomial_at(&builder->columns, j),
                              words);
            place[j] = (uint32_t)M.standard++;
        } else {
            tri_row *row = reducer + M.reducers;
            *row = builder->reducer[reducer_of[j]];
            row->lead = place[j] = (uint32_t)(standard + M.reducers++);
            M.terms += row->length;
        }
    }

    for (size_t i = 0; i < builder->multipliers.count; i++) {
        const product P = builder->product[i];
        for (size_t k = 0; k < P.known; k++)
            P.columns[k] = place[P.columns[k]];
    }
    for (size_t i = 0; i < builder->targets; i++)
        if (builder->target[i].lead != TRI_NO_COLUMN)
            builder->target[i].lead = place[builder->target[i].lead];
    return M;
}
