/* Families of n equations in n variables over Z, for `solve`. */

#ifndef HARNESS_INPUTS_SPACE_H
#define HARNESS_INPUTS_SPACE_H

#include "harness/inputs/systems.h"

/* Whether the case is one of these, and not one of the two curves of inputs/systems.h. */
bool is_in_space(const spec *s);

/* NULL, or why the case is not offered. */
const char *space_obstacle(const spec *s);

void space_generate(problem *q);

/* Whether the slow reference can find the dimension and the degree. */
bool space_is_small(const spec *s);

/* The number of solutions with multiplicity, over Q or modulo a large prime; 0 if it is unknown. */
size_t space_known_degree(const spec *s);

#endif
