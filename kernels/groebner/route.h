/* The way from the equations to the points, for a form t.
 *
 * The block Wiedemann algorithm multiplies by t. That is cheap if t is the least variable of a
 * basis in general position: t times a monomial of the staircase is then on the staircase, or a
 * lead. Any other product needs a chain of reducers. Where those are many, it pays to run F4 again
 * with t as one more variable. */

#ifndef TRI_GROEBNER_ROUTE_H
#define TRI_GROEBNER_ROUTE_H

#include "groebner/f4.h"
#include "groebner/multiplication.h"

/* A system of dimension 0 with its basis. */
typedef struct {
    tri_equations equations;
    tri_f4_run run;
    tri_staircase staircase;
} tri_presentation;

typedef struct {
    const tri_presentation *presentation;
    const int64_t *form; /* in its variables */
    tri_multiplication by_form;
    const tri_multiplication *by_variable; /* NULL until they are added */
} tri_route;

/* The route on this very basis. The form is copied. Here and below, `home` is not the scratch. */
tri_route *tri_route_direct(tri_arena *home, const tri_presentation *P, const int64_t *form);

/* The work of the Krylov steps, as tri_pass_work counts; with `record`, and that of a replay. */
size_t tri_route_work(const tri_field *F, const tri_route *route, bool record);

/* Whether a second run of F4, for a form in general position, is likely to cost less than a direct
 * route: for one prime, or if `record` is set, for each of many. */
bool tri_route_is_dear(const tri_field *F, const tri_route *direct, bool record);

/* The route with t as one more variable, if that turns out cheaper; and otherwise `direct`. */
tri_route *tri_route_improve(tri_arena *home, const tri_field *F, tri_route *direct, bool record);

void tri_route_add_variables(tri_arena *home, tri_route *route);

#endif
