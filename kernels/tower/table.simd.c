/* The two stages of tower/table.h. */

#include "tower/table.h"

#include "field/lanes.h"

/* Vector v of a stage's result. */
TRI_INLINE vec sum_of_terms(tri_table_stage stage, size_t v, const word *words, const word *vectors,
                            size_t run, const modulus *m)
{
    const tri_table_term *term = stage.terms + (v ? stage.ends[v - 1] : 0),
                         *end = stage.terms + stage.ends[v];
    accumulator sum = acc_zero();
    for (;; sum = acc_fold(sum, m)) {
        for (const tri_table_term *stop = term + tri_min(run, (size_t)(end - term)); term < stop;
             term++)
            sum = acc_mul_broadcast(sum, v_broadcast(words[term->word]),
                                    v_load(vectors + term->vector));
        if (term == end)
            return acc_finish(sum, m);
    }
}

static void mulmod(const tri_product_table *table, tri_coeff *out, const tri_coeff *a,
                   const tri_coeff *b)
{
    const modulus m = modulus_of(table->F);
    const size_t dim = table->dim, unreduced = table->unreduced, run = run_length(table->F);
    word operands[2][TRI_TABLE_LIMIT], spread[LANES + TRI_TABLE_LIMIT + LANES],
        product[TRI_TABLE_LIMIT];
    const word *x = (const word *)a, *y = (const word *)b;
    if (!OPERANDS_ARE_STORED) {
        pack_operands(operands[0], x, dim, &m);
        pack_operands(operands[1], y, dim, &m);
        x = operands[0], y = operands[1];
    }

    /* With one lane, no term reads a gap between the coefficients. */
    for (size_t i = 0; LANES > 1 && i < LANES + unreduced / 2 + LANES; i += LANES)
        v_store(spread + i, v_broadcast(0));
    for (size_t i = 0; i < dim; i++)
        spread[LANES + table->places[i]] = y[i];

    for (size_t v = 0; v * LANES < unreduced; v++)
        v_store(product + v * LANES,
                v_operand(sum_of_terms(table->expand, v, x, spread, run, &m), &m));
    for (size_t v = 0; v * LANES < dim; v++)
        v_store_within((word *)out, v * LANES, dim,
                       sum_of_terms(table->reduce, v, product, table->normal_forms, run, &m));
}

const tri_table_kernels TRI_EXPORT(tri_table_products) = {mulmod};
