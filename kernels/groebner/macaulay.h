/* Macaulay matrices, by F4's symbolic preprocessing. They hold no coefficients, only places in the
 * pool (groebner/basis.h), so that one matrix serves many primes.
 *
 * The *targets* are the rows to reduce. Each monomial that some lead divides has a *reducer*, a
 * multiple of an element that rewrites it in smaller monomials. The other monomials are *standard*.
 * The standard columns come first, rising; then reducer i has the column standard + i. A reducer
 * comes after those of its tail, and next to those with the same columns. */

#ifndef TRI_GROEBNER_MACAULAY_H
#define TRI_GROEBNER_MACAULAY_H

#include "groebner/basis.h"

#define TRI_NO_COLUMN UINT32_MAX

/* The sum of the pool[offset + k] columns[k] for k < length, less the column `lead` if it has one.
 */
typedef struct {
    const uint32_t *columns;
    uint32_t length, offset, lead;
    uint32_t list; /* in a matrix, rows whose `columns` start at one place have one number here */
} tri_row;

typedef struct {
    size_t standard, reducers, targets;
    const tri_row *reducer, *target;
    size_t lists;
    size_t terms;              /* in all reducers */
    const bool *is_top;        /* for each column, whether it has the highest degree */
    const uint64_t *monomials; /* of the standard columns */
} tri_macaulay;

typedef struct tri_macaulay_builder tri_macaulay_builder;

/* The builder lies in the scratch memory, and so may the matrix; no scope may end in between. */
tri_macaulay_builder *tri_macaulay_start(tri_arena *home, const tri_basis *B);

/* Enters the multiple of an element that has this lead: as the reducer of that monomial if it has
 * none yet, and otherwise as a target. Multiples with one lead must follow each other. */
void tri_macaulay_add_multiple(tri_macaulay_builder *builder, const tri_element *element,
                               const uint64_t *lead);

/* Enters a target without a lead. */
void tri_macaulay_add_product(tri_macaulay_builder *builder, tri_tail polynomial,
                              const uint64_t *multiplier);

/* Makes sure that the monomial has a column. */
void tri_macaulay_add_column(tri_macaulay_builder *builder, const uint64_t *monomial);

/* Finds the remaining reducers, and sorts the columns. Targets keep their order. */
tri_macaulay tri_macaulay_finish(tri_macaulay_builder *builder);

/* A copy with only the targets of these indices and the reducers that they reach, and without the
 * monomials. `home` is not the scratch. */
tri_macaulay tri_macaulay_prune(tri_arena *home, const tri_macaulay *M, const uint32_t *chosen,
                                size_t count);

/* The indices of the rows, ordered by list and then by length, in the scratch memory. */
uint32_t *tri_rows_by_list(tri_ctx *ctx, const tri_row *rows, size_t count, size_t lists);

#endif
