/* The phi-decomposition (Poteaux and Schost 2013, section 3), where phi keeps the first
 * coordinates: it sorts the points by the size of their fibre. */

#ifndef TRI_DECOMPOSE_PHI_H
#define TRI_DECOMPOSE_PHI_H

#include "decompose/univariate.h"

/* Whole fibres of `size` points each. The function N on them is the t of their image. */
typedef struct tri_fibres {
    size_t size;
    tri_univariate points, image;
    const tri_coeff *N;
    struct tri_fibres *next;
} tri_fibres;

/* In scratch: a list that parts V, by rising size, for kept >= 1 coordinates and p > deg V. A size
 * comes more than once only if the first linear form did not separate the image. The images carry
 * the means of the last `averaged` rows that V carries. */
const tri_fibres *tri_phi_decomposition(const tri_field *F, tri_univariate V, size_t kept,
                                        size_t averaged);

#endif
