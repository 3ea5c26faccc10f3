/* Remainders and powers in F_p[x] / f, held as a tower T of one variable. An element has T->dim
 * coefficients. */

#ifndef TRI_FACTOR_RESIDUES_H
#define TRI_FACTOR_RESIDUES_H

#include "tower/quotient_ring.h"

/* The class of a polynomial of any length. The output may overlap it. */
void tri_residue(const tri_tower *T, tri_coeff *out, tri_span a);

/* The same, in the scratch memory. */
tri_coeff *tri_residue_of(const tri_tower *T, tri_span a);

/* The class of x, in the scratch memory. */
tri_coeff *tri_residue_of_x(const tri_tower *T);

static inline tri_span tri_residue_span(const tri_tower *T, const tri_coeff *a)
{
    return tri_span_of(T->F, a, T->dim);
}

/* a^e, where e has `words` digits in base 2^64, lowest first. 0^0 is 1. The output may be a. */
void tri_residue_long_power(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                            const uint64_t *e, size_t words);

static inline void tri_residue_power(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                                     uint64_t e)
{
    tri_residue_long_power(T, out, a, &e, 1);
}

#endif
