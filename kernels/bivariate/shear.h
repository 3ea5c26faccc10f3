/* The coordinates t = x + a y and y. */

#ifndef TRI_BIVARIATE_SHEAR_H
#define TRI_BIVARIATE_SHEAR_H

#include "bivariate/curves.h"
#include "bivariate/triangular.h"
#include "poly/sparse.h"

/* The values of a to try: 0, 1, -1, ..., -3, then scattered ones whose size doubles every two
 * attempts. They are the same in every run, so that the answer does not depend on the seed. */
int64_t tri_form_candidate(size_t attempt);

/* f(t - a y, y) over Z, without zero rows on top. f is not zero; over Q it is made primitive, and
 * over F_p its coefficients are taken in [0, p). */
tri_integer_bipoly tri_shear(tri_arena *home, const tri_ring *R, const tri_sparse *f, int64_t a);

/* Two coprime equations that are not constant, after a shear. */
typedef struct {
    tri_curves curves;
    size_t bezout; /* the product of the total degrees */
    size_t first;  /* the levels up to this one are computed with the resultant */
} tri_sheared_pair;

tri_sheared_pair tri_shear_pair(tri_arena *home, const tri_ring *R, const tri_sparse pair[2],
                                int64_t a);

/* A bound, in bits, on the value at |t| = 1 of each coefficient in y of their subresultants. */
double tri_pair_height(tri_ctx *ctx, const tri_sheared_pair *pair);

/* The subresultant sequence of the pair over F, as the image of that over Z. False if a leading
 * term vanishes, if the leading coefficients meet, or if the resultant is zero. True shows that
 * they are coprime over Z too. */
bool tri_pair_subresultants(tri_subresultant_sequence *sequence, const tri_field *F,
                            const tri_sheared_pair *pair);

/* The `first` for the next prime, which will need the members that this sequence has needed. */
static inline size_t tri_levels_to_expect(const tri_subresultant_sequence *sequence)
{
    enum { FEW_LEVELS = 8 }; /* past this, the members below cost more than a second pass */
    return sequence->highest <= FEW_LEVELS ? sequence->highest : 1;
}

#endif
