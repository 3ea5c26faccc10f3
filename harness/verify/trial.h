/* A trial holds all that decides how a check goes, and every variant meets it in a fresh context:
 * so a command line can repeat it. */

#ifndef HARNESS_VERIFY_TRIAL_H
#define HARNESS_VERIFY_TRIAL_H

#include "harness/operation.h"
#include "harness/verify/setting.h"

typedef struct {
    spec spec;     /* complete */
    uint64_t seed; /* of the input, the alignments, and random cut-offs */
    fill_kind fill;
    int setting;
    double limit; /* the seconds after which a plug-in hangs; 0 for the usual ones */
} trial;

double trial_limit(const trial *t);

/* The trial's input. `ctx` only serves to make and to judge it. */
problem *trial_problem(const trial *t, tri_ctx *ctx);

/* Calls a variant that applies twice on that input. NULL if all is well; otherwise what is wrong,
 * valid until the next call. A plug-in is called in another process, so its crash is such a fault.
 */
const char *trial_attempt(const trial *t, problem *q, const variant *v, tri_isa isa);

typedef struct {
    char text[4000];
} command_line;

/* The command that makes this attempt and no other; or, if v is NULL, that of each variant. */
command_line trial_command(const trial *t, const variant *v, tri_isa isa);

/* Replaces a trial that the variant fails by a simpler one that it fails too, and its fault. */
void trial_shrink(trial *t, case_name *fault, const variant *v, tri_isa isa);

#endif
