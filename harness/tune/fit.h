/* From losses to a rule. */

#ifndef HARNESS_TUNE_FIT_H
#define HARNESS_TUNE_FIT_H

#include "harness/tune/grid.h"

/* The rule with the least summed loss, where each crossing and each band costs a little too. */
tri_rule fit_rule(const grid *g);

/* A rule that makes this choice from x on in one row of the grid, and follows `rule` elsewhere. */
tri_rule force_choice(const tri_rule *rule, const grid *g, int row, uint32_t x, int choice);

#endif
