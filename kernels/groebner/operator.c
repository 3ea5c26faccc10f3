#include "groebner/operator.h"

#include "field/vec.h"

typedef struct {
    uint32_t row, column;
    uint64_t value;
} entry;

struct tri_operator {
    const tri_field *F;
    size_t entries;
    const entry *entry;       /* of the sparse rows */
    const uint32_t *dense_at; /* the indices of the others */
    tri_packed_matrix dense;
    tri_coeff *factors; /* room for one for each of those */
};

const tri_operator *tri_operator_make(const tri_field *F, const tri_coeff *entries, size_t D)
{
    enum { DENSE_ENTRIES_FOR_ONE = 32 }; /* what a scalar product costs */
    const tri_field field = *F;
    tri_arena *scratch = &F->ctx->scratch;
    const size_t most = D / DENSE_ENTRIES_FOR_ONE;
    entry *sparse = TRI_NEW(scratch, entry, D * most + 1);
    uint32_t *dense_at = TRI_NEW(scratch, uint32_t, D);
    size_t used = 0, dense = 0;
    for (uint32_t i = 0; i < D; i++) {
        size_t count = 0;
        for (uint32_t j = 0; j < D && count <= most; j++) {
            const uint64_t value = tri_get(&field, entries, i * D + j);
            if (value)
                sparse[used + count++] = (entry){i, j, value};
        }
        if (count <= most)
            used += count;
        else
            dense_at[dense++] = i;
    }

    tri_coeff *rows = tri_scratch(F, dense * D);
    for (size_t k = 0; k < dense; k++)
        tri_vec_copy(F, tri_at(F, rows, k * D), tri_at(F, entries, dense_at[k] * D), D);
    tri_operator *T = TRI_NEW(scratch, tri_operator, 1);
    *T = (tri_operator){F,
                        used,
                        sparse,
                        dense_at,
                        tri_matrix_pack(scratch, F, (tri_matrix){rows, dense, D, D}),
                        tri_scratch(F, dense)};
    return T;
}

void tri_operator_apply(const tri_operator *T, tri_coeff *out, const tri_coeff *row)
{
    const tri_field field = *T->F, *F = &field;
    const size_t dense = T->dense.rows;
    tri_checkpoint(F->ctx);
    for (size_t k = 0; k < dense; k++)
        tri_set(F, T->factors, k, tri_get(F, row, T->dense_at[k]));
    tri_matrix_mul_packed(T->F, out, T->dense.columns, (tri_matrix){T->factors, 1, dense, dense},
                          &T->dense, NULL);
    for (size_t k = 0; k < T->entries; k++) {
        const entry e = T->entry[k];
        const uint64_t factor = tri_get(F, row, e.row);
        if (factor)
            tri_set(F, out, e.column,
                    tri_add(F, tri_get(F, out, e.column), tri_mul(F, factor, e.value)));
    }
}
