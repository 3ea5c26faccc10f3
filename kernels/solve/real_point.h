/* One real solution: from a root t of a component to a box. */

#ifndef TRI_SOLVE_REAL_POINT_H
#define TRI_SOLVE_REAL_POINT_H

#include "solve/real.h"
#include "solve/real_roots.h"

typedef struct {
    const tri_component *component;
    const int64_t *form;
    tri_root *root;
    tri_real_solution box;
    slong bits;     /* to which the box is rounded */
    slong t_bits;   /* to which t was refined for the bounds */
    fmpq *bound[2]; /* for each coordinate its low and high bound, as tight as is known */
    fmpq *t;        /* the root, if it is known to be rational */
    bool is_rational, zero_ruled_out[2];
    bool crowded;
} tri_real_point;

tri_real_point tri_real_point_make(tri_arena *home, const tri_parametrisation *P, size_t component,
                                   tri_root *root, slong bits);

/* Gives the point exactly if t is a fraction whose denominator is below 2^bits. */
void tri_real_point_try_rational(tri_ctx *ctx, tri_real_point *P, slong bits);

/* For an irrational t: finds a coordinate that is a fraction of up to 128 + 128 bits. */
void tri_real_point_recognise(tri_ctx *ctx, tri_real_point *P);

/* Sets the box, to P->bits bits. */
void tri_real_point_box(tri_ctx *ctx, tri_real_point *P);

#endif
