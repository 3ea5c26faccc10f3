/* The map a -> a^(p^k) of F_p[x] / f. It is a homomorphism, so it is also the composition with
 * x^(p^k) (von zur Gathen and Shoup 1992), whose cost depends on neither p nor k. */

#ifndef TRI_FACTOR_FROBENIUS_H
#define TRI_FACTOR_FROBENIUS_H

#include "compose/compose.h"
#include "factor/residues.h"

typedef struct {
    const tri_tower *T;
    size_t k;
    const tri_stored_steps *steps; /* NULL where p^k is so small that powers are quicker */
} tri_frobenius;

/* In the scratch memory. `image` is x^(p^k), and about `uses` >= 1 elements will be mapped. */
tri_frobenius tri_frobenius_make(const tri_tower *T, const tri_coeff *image, size_t k, size_t uses);

/* Maps `count` elements that lie end to end. The output may be the input. */
void tri_frobenius_apply(const tri_frobenius *map, tri_coeff *out, const tri_coeff *a,
                         size_t count);

/* x^p, in the scratch memory. */
tri_coeff *tri_frobenius_image(const tri_tower *T);

/* The trace a + a^p + ... + a^(p^(d-1)), for d >= 1, in the scratch memory. */
tri_coeff *tri_frobenius_trace(const tri_tower *T, const tri_coeff *x_to_p, const tri_coeff *a,
                               size_t d);

#endif
