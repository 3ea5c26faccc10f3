/* The right products modulo a triangular set. */

#ifndef HARNESS_CHECKS_TOWERS_H
#define HARNESS_CHECKS_TOWERS_H

#include "harness/inputs/towers.h"

/* The answer of a product: as many coefficients over the tower as fill the output, from Y^from. */
bool tower_slice_reference(problem *q, answer *right, size_t from);

/* The same from Y^0, as an operation's hook. */
bool tower_mullow_reference(problem *q, answer *right);

#endif
