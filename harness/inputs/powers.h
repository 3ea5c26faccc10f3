/* What composition, projection and traces share. After the set come the polynomials or the forms,
 * end to end in one input, and then G_1 and G_2. */

#ifndef HARNESS_INPUTS_POWERS_H
#define HARNESS_INPUTS_POWERS_H

#include "compose/compose.h"
#include "harness/inputs/towers.h"
#include "reference/compose.h"

/* `m` is the number of the G: as many as the set has variables, up to two, unless it is given. `f`
 * gives their bounds, whose product is otherwise about the dimension. `count` makes a batch. */
#define POWERS_KEYS                                                                                \
    TOWER_KEYS(80), {"m", .least = 1, .most = 2, .tested = 2, .optional = true},                   \
        {"f",           .type = KEY_DEGREES, .least = 1,      .most = 1 << 24,                     \
         .tested = 300, .variables = {1, 2}, .optional = true},                                    \
    {                                                                                              \
        "count", .least = 1, .most = 1024, .tested = 4, .optional = true, .fallback = 1            \
    }

#define POWERS_VERIFY_SIZES                                                                        \
    "d:6 d:16 d:300 d:130/f:40x9/count:2 d:9x11 d:5x3/f:70x30 d:7/f:3x900 d:70x2/f:60 "            \
    "d:2x3x2x3/m:1"

const char *powers_obstacle(const spec *s);

/* The bounds f of a case. */
ref_powers spec_powers(const spec *s);

void powers_generate(problem *q, bool projection);
ref_powers problem_powers(const problem *q);
tri_powers job_powers(const job *j);

/* For a plug-in: the sizes f_1, f_2 and count. */
void powers_pose(const problem *q, plain_problem *plain);

#endif
