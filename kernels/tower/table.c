#include "tower/table.h"

#include "field/matrix.h"
#include "field/vec.h"

TRI_DISPATCH(tri_table_kernels, tri_table_products);

enum { TABLE, GENERAL };
TRI_CUTOFF(table_rule, .name = "mul-table", .choices = "table general", .range = {2, 16},
           .bands = {1, 4}, .fallback = "[0] table 13 general [2] table 12 general",
           .probe = "tower-mul/auto/d:{y}x{x}", .stage = 7,
           .summary = "a product in a small tower, by the last degree and the dimension below it");

static tri_table_stage empty_stage(tri_arena *home, size_t vectors, size_t words)
{
    return (tri_table_stage){TRI_NEW(home, tri_table_term, vectors * words),
                             TRI_NEW(home, uint16_t, vectors)};
}

static tri_table_stage expansion(tri_arena *home, const tri_product_table *table)
{
    const size_t lanes = table->F->lanes, vectors = tri_ceil_div(table->unreduced, lanes);

    /* Whether the vector that starts at each place of the padded b meets a coefficient. */
    bool meets[2 * TRI_TABLE_LIMIT] = {0};
    for (size_t j = 0; j < table->dim; j++)
        memset(meets + table->places[j] + 1, true, lanes);

    const tri_table_stage stage = empty_stage(home, vectors, table->dim);
    for (size_t v = 0, count = 0; v < vectors; stage.ends[v++] = (uint16_t)count)
        for (size_t i = 0; i < table->dim && table->places[i] < (v + 1) * lanes; i++) {
            const size_t start = (v + 1) * lanes - table->places[i];
            if (meets[start])
                stage.terms[count++] = (tri_table_term){(uint16_t)i, (uint16_t)start};
        }
    return stage;
}

static tri_table_stage reduction(tri_arena *home, const tri_field *F, tri_matrix forms)
{
    const size_t lanes = F->lanes, vectors = tri_ceil_div(forms.columns, lanes);
    const tri_table_stage stage = empty_stage(home, vectors, forms.rows);
    for (size_t v = 0, count = 0; v < vectors; stage.ends[v++] = (uint16_t)count)
        for (size_t k = 0; k < forms.rows; k++)
            if (tri_vec_length(F, tri_at(F, forms.entries, k * forms.stride + v * lanes),
                               tri_min(lanes, forms.columns - v * lanes)))
                stage.terms[count++] =
                    (tri_table_term){(uint16_t)k, (uint16_t)((v * forms.rows + k) * lanes)};
    return stage;
}

const tri_product_table *tri_table_make(tri_arena *home, const tri_tower *T)
{
    TRI_ASSERT(T->unreduced <= TRI_TABLE_LIMIT);
    TRI_SCOPE_BESIDE(home);
    const tri_field *F = T->F;
    const size_t u = T->unreduced;
    tri_product_table *table = TRI_NEW(home, tri_product_table, 1);
    *table = (tri_product_table){F, T->dim, u, .places = TRI_NEW(home, uint16_t, T->dim)};
    for (size_t i = 0; i < T->dim; i++)
        table->places[i] = (uint16_t)(T->row_starts[i / T->row] + i % T->row);
    table->expand = expansion(home, table);

    tri_coeff *monomials = tri_scratch(F, u * u), *rows = tri_scratch(F, u * T->dim);
    tri_vec_zero(F, monomials, u * u);
    for (size_t k = 0; k < u; k++)
        tri_set(F, monomials, k * u + k, 1);
    tri_tower_rem(T, rows, monomials, u);
    const tri_matrix forms = {rows, u, T->dim, T->dim};
    table->reduce = reduction(home, F, forms);
    table->normal_forms = tri_matrix_pack(home, F, forms).panels;
    return table;
}

const tri_product_table *tri_table_if_faster(tri_arena *home, const tri_tower *T)
{
    if (T->dim == 1 || T->unreduced > TRI_TABLE_LIMIT)
        return NULL;
    while (T->degree == 1)
        T = T->below;
    return tri_choose(T->F, &table_rule, T->degree, T->below->dim) == TABLE
               ? tri_table_make(home, T)
               : NULL;
}

void tri_table_mulmod(const tri_product_table *table, tri_coeff *out, const tri_coeff *a,
                      const tri_coeff *b)
{
    tri_table_products[table->F->backend]->mulmod(table, out, a, b);
}
