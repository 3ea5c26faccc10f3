/* The peer of `solve`: the command that MSOLVE names, or else msolve from PATH. A timed call is one
 * whole run on one thread, from a file in memory to the real solutions, or over F_p to a
 * parametrisation. */

#ifndef HARNESS_PEERS_MSOLVE_H
#define HARNESS_PEERS_MSOLVE_H

#include "harness/operation.h"

/* The `method` of a variant that runs it with -l 44, its probabilistic linear algebra. */
enum { MSOLVE_PROBABILISTIC = 1 };

const char *msolve_obstacle(const problem *q);
void msolve_prepare(job *j);

/* `trikern solve`, timed in the same way: it starts, reads the same file, and prints its
 * answer in msolve's notation. */
const char *own_command_obstacle(const problem *q);
void own_command_prepare(job *j);

#endif
