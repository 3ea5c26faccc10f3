/* Products in a small tower, from a table of all the multiplications that they take.
 *
 * The unreduced product is a sum of coefficients of a times shifts of b, and its normal form is a
 * sum of its coefficients times the normal forms of monomials. So in both stages, each vector of
 * the result is a sum of words times vectors. The table lists those terms, less the ones whose
 * vector is zero. A product then needs no scratch memory, and almost no set-up. */

#ifndef TRI_TOWER_TABLE_H
#define TRI_TOWER_TABLE_H

#include "tower/tower.h"

/* The most coefficients of an unreduced element. */
enum { TRI_TABLE_LIMIT = 128 };

/* For a tower within that limit. */
const tri_product_table *tri_table_make(tri_arena *home, const tri_tower *T);

/* The same for any tower, and NULL unless the cut-off prefers it. */
const tri_product_table *tri_table_if_faster(tri_arena *home, const tri_tower *T);

/* a b mod T. The output may be an input. */
void tri_table_mulmod(const tri_product_table *table, tri_coeff *out, const tri_coeff *a,
                      const tri_coeff *b);

/* What the back ends share. */

/* Where the word and the vector of a term lie. */
typedef struct {
    uint16_t word, vector;
} tri_table_term;

/* The terms of vector v of the result end at ends[v], where those of the next begin. */
typedef struct {
    tri_table_term *terms;
    uint16_t *ends;
} tri_table_stage;

struct tri_product_table {
    const tri_field *F;
    size_t dim, unreduced;
    uint16_t *places;       /* of the coefficients of an element in an unreduced one */
    tri_table_stage expand; /* its vectors lie in b, spread, after a vector of zeros */
    tri_table_stage reduce;
    const void *normal_forms; /* as a packed matrix (field/matrix.h) */
};

typedef struct {
    void (*mulmod)(const tri_product_table *, tri_coeff *, const tri_coeff *, const tri_coeff *);
} tri_table_kernels;

#endif
