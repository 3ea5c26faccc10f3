/* The answer of `trikern solve`, for programs and for people (docs/guide/solve.md). */

#ifndef HARNESS_SOLVE_REPORT_H
#define HARNESS_SOLVE_REPORT_H

#include <jansson.h>

#include "points/real.h"
#include "solve/solve.h"

/* The decimals need boxes of this precision. */
enum { REPORT_LEAST_BITS = 64 };

typedef struct {
    tri_arena *home;
    const tri_ring *ring;
    tri_solve_answer answer;
    tri_real_solution *real; /* over Q */
    size_t real_count, bits;
} solve_report;

json_t *report_json(const solve_report *r);

/* The parametrisation is left out if it is long, unless `whole`. */
void report_print(const solve_report *r, bool whole);

/* The system with its two variables exchanged, which is what report_msolve needs solved over F_p:
 * the solver tries the first variable as the parameter, and msolve the last. */
const tri_sparse *exchange_variables(tri_arena *home, const tri_ring *R, const tri_sparse *polys,
                                     size_t count);

/* As msolve prints it. Dies, with nothing printed, if its format cannot hold the answer. */
void report_msolve(const solve_report *r);

#endif
