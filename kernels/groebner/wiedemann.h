/* The quotient algebra as F_p[t] / chi, by the block Wiedemann algorithm. */

#ifndef TRI_GROEBNER_WIEDEMANN_H
#define TRI_GROEBNER_WIEDEMANN_H

#include "groebner/multiplication.h"
#include "points/points.h"

/* Whether a random form is likely to vanish at one of so many rational points. */
static inline bool tri_field_is_small(const tri_field *F, size_t degree)
{
    return F->p < 64 * degree;
}

typedef enum {
    TRI_ALL_POINTS,    /* t is proved to generate the algebra */
    TRI_SIMPLE_POINTS, /* one component, with most of the points: those that seem to be simple, and
                          to have a value of t to themselves */
    TRI_NO_POINTS
} tri_wiedemann_yield;

/* The points lie in the scratch memory. If t generates the algebra, all are found but for bad luck,
 * which is rare unless the field is small. A part is only looked for if `part_will_do`. */
tri_wiedemann_yield tri_wiedemann(tri_components *points, const tri_field *F,
                                  const tri_multiplication *T, const tri_coeff *pool,
                                  bool part_will_do);

#endif
