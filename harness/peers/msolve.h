/* The peer of `solve`: the command that MSOLVE names, or else msolve from PATH. A timed call is one
 * whole run on one thread, from a file in memory to the real solutions. */

#ifndef HARNESS_PEERS_MSOLVE_H
#define HARNESS_PEERS_MSOLVE_H

#include "harness/operation.h"

const char *msolve_obstacle(const problem *q);
void msolve_prepare(job *j);

#endif
