/* `run nonsingular` over F_p(t), where t is the first of three variables. */

#ifndef CLI_RUN_SURFACES_H
#define CLI_RUN_SURFACES_H

#include "cli/run/runner.h"

void read_surfaces(run *r);

/* The sets [U, N], each polynomial times its least monic denominator. */
void write_function_sets(run *r, const answer *a);

#endif
