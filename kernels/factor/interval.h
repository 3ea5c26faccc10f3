/* The interval products of Kaltofen and Shoup: (H - h_0) ... (H - h_(l-1)) in F_p[x] / f, for l
 * fixed elements h_i and many H. */

#ifndef TRI_FACTOR_INTERVAL_H
#define TRI_FACTOR_INTERVAL_H

#include "factor/residues.h"

/* The l + 1 coefficients of P(Y) = (Y - h_0) ... (Y - h_(l-1)), for l >= 1. Each is an element. */
void tri_interval_polynomial(const tri_tower *T, tri_coeff *P, const tri_coeff *h, size_t l);

typedef struct {
    const tri_tower *T;
    size_t l;
    size_t blocks, block; /* P is evaluated in so many blocks of this many coefficients */
    const tri_coeff *h, *P;
    tri_plan plan;
    tri_spectrum **spectra; /* of the coefficients of P */
} tri_interval_table;

/* In the scratch memory; h and P are not copied. If P is NULL, each value takes l products. */
tri_interval_table tri_interval_table_make(const tri_tower *T, const tri_coeff *h,
                                           const tri_coeff *P, size_t l);

/* P(H). The arrays do not overlap. */
void tri_interval_product(const tri_interval_table *interval, tri_coeff *out, const tri_coeff *H);

#endif
