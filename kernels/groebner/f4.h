/* Faugere's F4 modulo a prime, and its replay modulo others (Traverso's Groebner trace). */

#ifndef TRI_GROEBNER_F4_H
#define TRI_GROEBNER_F4_H

#include "groebner/elimination.h"
#include "groebner/equations.h"

/* One matrix, without the targets that added nothing. Each target gives an element, whose row
 * refers to the standard columns. */
typedef struct {
    tri_macaulay matrix;
    const tri_row *result;
} tri_f4_step;

typedef struct {
    tri_basis basis; /* its elements lie in the ideal in any case */
    tri_coeff *pool;
    bool proved;              /* that it is a Groebner basis */
    size_t work, replay_work; /* as tri_pass_work counts */
    size_t steps;
    tri_f4_step *step; /* if they were recorded */
} tri_f4_run;

typedef struct {
    bool exact; /* reduce every target, and draw no sketch (groebner/elimination.h) */
    bool record;
    size_t degree; /* the number of solutions with multiplicity, or 0 if that is not known */
    size_t budget; /* if not 0, the run stops once its work passes this, with a part of a basis */
} tri_f4_options;

/* TRI_TOO_LARGE if a degree passes the limit. `home` is not the scratch. */
tri_status tri_f4(tri_f4_run *run, tri_arena *home, const tri_field *F, const tri_equations *E,
                  tri_f4_options options);

/* Fills a pool of basis.pool_length coefficients over another field. False if an element has
 * another lead there, or a term that it lacked. */
bool tri_f4_replay(const tri_field *F, tri_coeff *pool, const tri_f4_run *run,
                   const tri_equations *E);

#endif
