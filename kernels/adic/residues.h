/* Between digits to the base p and residues modulo transform primes q_i, by matrix products.
 *
 * A block of digits d_j has the residues sum_j d_j (p^j mod q_i). Conversely, let Q be the product
 * of the primes and |x| < Q/4. With y_i = x (Q/q_i)^-1 mod q_i,
 *
 *     x = sum_i y_i Q/q_i - v Q,   where v is the integer nearest to sum_i y_i / q_i.
 *
 * So the y_i and v, times the digits of the Q/q_i and of -Q, give the digits of x before carrying.
 * Lanes multiply words below 2^50: for a larger p, each digit is two `parts` of 32 bits. */

#ifndef TRI_ADIC_RESIDUES_H
#define TRI_ADIC_RESIDUES_H

#include "adic/adic.h"

/* sum_i y_i / q_i is computed in fixed point, with this many bits. */
enum { TRI_FRACTION_BITS = 98 };

/* So many coefficients are converted together. */
enum { TRI_RESIDUE_STRIP = 32 };

typedef struct {
    tri_adic ring;
    size_t block, blocks; /* digits of a block, and blocks of a coefficient */
    size_t parts, primes;
    size_t span; /* digits of Q, but at most N */
    tri_field *const *prime;
    const tri_field
        *wide; /* F_p in the lanes of those primes; NULL unless p is odd and fits them */

    /* A row of `row` words for each prime: the weights of the parts, and their partial sums times
     * the offset of the operands. */
    size_t row;
    uint64_t *weights, *offsets;

    /* A row of primes + 1 words for each part: that of each Q/q_i, and of p^span - Q. The last row
     * has the 1/q_i. */
    uint64_t *cofactors;
    tri_fixed *scales; /* (Q/q_i)^-1 */
} tri_padic;

/* Two rows of values, whose product is one term of a sum. */
typedef struct {
    const uint64_t *a, *b;
} tri_value_rows;

typedef struct {
    /* Fills in the offsets, and brings the weights and cofactors into the back end's form. */
    void (*prepare)(tri_padic *R);

    /* The residues modulo q_i of n coefficients, of at most one block, go to out + i stride.
     * Those rows have room for whole strips. */
    void (*split)(const tri_padic *R, uint64_t *out, size_t stride, const tri_digits *a, size_t n);

    /* The residues of block b modulo q_i start at residues + (i blocks + b) stride. */
    void (*combine)(const tri_padic *R, const tri_digits *out, const uint64_t *residues,
                    size_t stride);

    /* Sets n values of a transform modulo P to a sum of products, or with `add` adds that to them.
     * `out` may be one of the rows. */
    void (*dot)(const tri_field *P, uint64_t *out, const tri_value_rows *terms, size_t count,
                size_t n, bool add);

    void (*add)(const tri_adic *R, const tri_digits *out, const tri_digits *a, bool subtract);
} tri_residue_kernels;

#endif
