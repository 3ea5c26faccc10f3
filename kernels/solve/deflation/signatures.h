/* The sigma-decomposition of all the solutions of two curves over F_p (Mehrabi and Schost 2016,
 * section 6), with nothing lifted. */

#ifndef TRI_SOLVE_DEFLATION_SIGNATURES_H
#define TRI_SOLVE_DEFLATION_SIGNATURES_H

#include "poly/sparse.h"
#include "solve/deflation/sigma.h"

/* The solutions (t - a y, y) at the roots t of C. The signature is that for the sheared curves. */
typedef struct {
    size_t multiplicity;
    tri_signature sigma;
    tri_span C, y;
} tri_signed_points;

typedef struct {
    int64_t a; /* t = x + a y separates the solutions */
    size_t count;
    tri_signed_points *part; /* by rising multiplicity */
} tri_signatures;

/* R is a ring in two variables over F. The answer lasts as long as `home`, which is not the
 * scratch. Fails with TRI_BAD_INPUT for a common factor, and with TRI_UNSUPPORTED where p is too
 * small for a separating form, or does not exceed a multiplicity. */
tri_status tri_find_signatures(tri_signatures *found, tri_arena *home, const tri_field *F,
                               const tri_ring *R, const tri_sparse pair[2]);

#endif
