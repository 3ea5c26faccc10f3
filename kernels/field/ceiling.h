/* The ceilings: the innermost steps of three kernels, bare, on data that stay in the first-level
 * cache. Nothing but `trikern bench` calls them; a kernel's speed is told as a share of theirs.
 *
 * The shapes suit every back end, so that all give one answer. */

#ifndef TRI_FIELD_CEILING_H
#define TRI_FIELD_CEILING_H

#include "field/field.h"

enum {
    TRI_CEILING_BLOCK = 768,
    TRI_CEILING_WIDTH = 16, /* the most lanes */
    TRI_CEILING_ROWS = 120,
    TRI_CEILING_INNER = 64,
};

typedef struct {
    /* A pass is two levels of butterflies (a, b) <- (a + w b, a - w b) on the four quarters of a
     * block: first across its halves, then within them. That makes BLOCK butterflies. The values
     * go back to the cache after each pass, or stay in registers through all. */
    void (*butterflies)(const tri_field *, tri_coeff *out, const tri_coeff *x, uint64_t w,
                        size_t passes, bool in_registers);

    /* A pass adds A B to a sum, for A of ROWS by INNER and B of INNER by WIDTH entries. */
    void (*multiply_adds)(const tri_field *, tri_coeff *out, const tri_coeff *A, const tri_coeff *B,
                          size_t passes);

    /* A pass is a[i] <- q[0] a[i] + q[1] b[i + WIDTH] + q[2] b[i] on a block, for odd p. */
    void (*updates)(const tri_field *, tri_coeff *out, const tri_coeff *a, const tri_coeff *b,
                    const uint64_t q[3], size_t passes);
} tri_ceiling_kernels;

TRI_DISPATCH(tri_ceiling_kernels, tri_ceiling_table);

#endif
