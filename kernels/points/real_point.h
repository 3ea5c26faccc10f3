/* One real solution: from a root t of a component to a box. */

#ifndef TRI_POINTS_REAL_POINT_H
#define TRI_POINTS_REAL_POINT_H

#include "points/levels.h"
#include "points/real.h"
#include "roots/real_roots.h"

typedef enum { TRI_UNDECIDED_ROOT, TRI_RATIONAL_ROOT, TRI_IRRATIONAL_ROOT } tri_root_kind;

/* What the real points of one component share. */
typedef struct {
    const tri_integer_points *points;
    const int64_t *form;
    tri_levels *levels;
    const tri_real_equations *equations; /* for Newton's method, if that is to be tried */
} tri_real_component;

typedef struct {
    const tri_integer_points *component;
    const tri_real_component *shared;
    tri_root *root;
    tri_real_solution box;
    slong bits;       /* to which the box is rounded */
    slong t_bits;     /* to which t was refined for the bounds */
    fmpq (*bound)[2]; /* for each coordinate its low and high bound, as tight as is known */
    size_t derived;   /* the coordinate that follows from the form; the others are evaluated */
    fmpq *t;          /* the root, if it is known to be rational */
    tri_root_kind kind;
    bool *zero_ruled_out;
    bool crowded;
} tri_real_point;

tri_real_point tri_real_point_make(tri_arena *home, const tri_real_component *shared,
                                   tri_root *root, slong bits);

/* Gives the point exactly if t is rational. Without `surely` it takes about the precision that the
 * box will need, and may leave the kind of the root undecided. */
void tri_real_point_try_rational(tri_ctx *ctx, tri_real_point *P, bool surely);

/* Gives coordinate i exactly, if it is a fraction of up to 128 + 128 bits. It has been settled
 * whether t is rational. */
void tri_real_point_recognise(tri_ctx *ctx, tri_real_point *P, size_t i);

/* Sets the box, to P->bits bits. */
void tri_real_point_box(tri_ctx *ctx, tri_real_point *P);

#endif
