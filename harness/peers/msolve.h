/* The peer of `solve`: the command that MSOLVE names, or else msolve from PATH. A timed call is one
 * whole run on one thread, from a file in memory to the real solutions. */

#ifndef HARNESS_PEERS_MSOLVE_H
#define HARNESS_PEERS_MSOLVE_H

#include "harness/operation.h"

const char *msolve_obstacle(const problem *q);
void msolve_prepare(job *j);

/* `trikern solve`, timed in the same way: it starts, reads the same file, and prints the real
 * solutions in msolve's notation. */
const char *own_command_obstacle(const problem *q);
void own_command_prepare(job *j);

#endif
