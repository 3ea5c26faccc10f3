/* How the answers of `solve` are judged. */

#ifndef HARNESS_CHECKS_SYSTEMS_H
#define HARNESS_CHECKS_SYSTEMS_H

#include "harness/inputs/systems.h"

const char *solutions_check(problem *q, const answer *a);

#endif
