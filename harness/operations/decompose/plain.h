/* Lists of triangular sets, as plug-ins see them: the degrees of all sets end to end, and likewise
 * their tails. */

#ifndef HARNESS_OPERATIONS_DECOMPOSE_PLAIN_H
#define HARNESS_OPERATIONS_DECOMPOSE_PLAIN_H

#include "harness/plain.h"

const char *sets_plain_obstacle(const problem *q);
void sets_pose(const problem *q, plain_problem *plain);
const char *sets_read(plain_outputs *out, answer *a);

#define SETS_PLAIN_FORM                                                                            \
    {                                                                                              \
        "degrees tails order element", "degrees tails inverses", "n plus minus",                   \
            .obstacle = sets_plain_obstacle, .pose = sets_pose, .read = sets_read                  \
    }

#endif
