/* Finding a peer's fastest entry point by trying them all. */

#ifndef HARNESS_PEERS_FASTEST_H
#define HARNESS_PEERS_FASTEST_H

#include "harness/job.h"

/* Does one piece of work in the given way. */
typedef void peer_way(void *state, unsigned way);

/* The quickest of a set of ways, given as bits, over a few alternating rounds. `words` is the rough
 * size of the work; a small one is repeated until the clock can tell. */
unsigned fastest_way(unsigned ways, size_t words, peer_way *call, void *state);

/* Runs a job once, so that its trials are over before the clock starts. A large job is spared that,
 * since they are a negligible part of its first call. */
void peer_rehearse(job *j);

#endif
