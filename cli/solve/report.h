/* The answer of `trikern solve`, for programs and for people (docs/guide/solve.md). */

#ifndef CLI_SOLVE_REPORT_H
#define CLI_SOLVE_REPORT_H

#include <jansson.h>
#include <stdbool.h>

#include "cli/input.h"
#include "trikern_flint.h"

/* The decimals need boxes of this precision. */
enum { REPORT_LEAST_BITS = 64 };

typedef struct {
    tri_ctx *ctx;
    const tri_system *system;
    const tri_answer *answer;
} solve_report;

json_t *report_json(const solve_report *r);

/* The parametrisation is left out if it is long, unless `whole`. */
void report_print(const solve_report *r, bool whole);

/* In the plane over F_p, report_msolve needs the system solved with its variables in reverse: the
 * solver tries the first variable as the parameter there, and msolve the last. */
bool is_solved_in_reverse(const tri_system *system);
tri_system *reverse_variables(tri_ctx *ctx, const tri_system *system);

/* As msolve prints it. Dies, with nothing printed, if its format cannot hold the answer. */
void report_msolve(const solve_report *r);

#endif
