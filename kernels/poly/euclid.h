/* What Euclid's algorithm and the half-GCD share.
 *
 * Both divide R_(i-1) by R_i, from R_0 = a and R_1 = b with deg a >= deg b, for as long as the
 * degrees of the quotients add up to at most k. To spare inversions they compute each R_i only up
 * to a constant factor, its scale. */

#ifndef TRI_POLY_EUCLID_H
#define TRI_POLY_EUCLID_H

#include "poly/gcd.h"

/* A polynomial that is being written, in room that its owner has provided. */
typedef struct {
    tri_coeff *at;
    size_t length;
} tri_buffer;

static inline tri_span tri_view(tri_buffer a)
{
    return (tri_span){a.at, a.length};
}

/* What to compute: the last two remainders, and rows of the matrix that takes (a, b) to them.
 * Whatever has a NULL `at` is not wanted; the first column is wanted only with the second. */
typedef struct {
    tri_buffer remainder[2];   /* room for a.length */
    tri_buffer cofactor[2][2]; /* room for k + 1 */
} tri_reduction_rows;

typedef struct {
    const tri_field *F;
    tri_gcd_method method;

    /* If `degrees` is not NULL, each divisor is recorded, with its scaled leading coefficient. */
    size_t steps, *degrees;
    tri_coeff *leads, *scales;
    uint64_t scale[2]; /* of the last two remainders */
} tri_sequence;

/* Notes a division by a polynomial of this degree and lead, of the dividend times `factor`. */
static inline void tri_sequence_step(tri_sequence *S, size_t degree, uint64_t lead, uint64_t factor)
{
    if (!S->degrees)
        return;
    const uint64_t divisor_scale = S->scale[1];
    S->degrees[++S->steps] = degree;
    tri_set(S->F, S->leads, S->steps, lead);
    tri_set(S->F, S->scales, S->steps, divisor_scale);
    S->scale[1] = tri_mul(S->F, S->scale[0], factor);
    S->scale[0] = divisor_scale;
}

/* a and b may be the top parts of longer polynomials, with `dropped` coefficients left off. */
typedef void tri_reducer(tri_sequence *S, tri_reduction_rows *out, tri_span a, tri_span b, size_t k,
                         size_t dropped);

tri_reducer tri_half_gcd;

typedef struct {
    tri_reducer *euclid;
} tri_euclid_kernels;

#endif
