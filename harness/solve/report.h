/* The answer of `trikern solve`, for programs and for people (docs/solve.md). */

#ifndef HARNESS_SOLVE_REPORT_H
#define HARNESS_SOLVE_REPORT_H

#include <jansson.h>

#include "solve/real.h"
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

/* By tri_solve_method. */
extern const char *const method_names[3];

json_t *report_json(const solve_report *r);

/* The parametrisation is left out if it is long, unless `whole`. */
void report_print(const solve_report *r, bool whole);

#endif
