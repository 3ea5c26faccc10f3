/* The outputs of a peer that writes plain words. */

#ifndef HARNESS_PEERS_OUTPUTS_H
#define HARNESS_PEERS_OUTPUTS_H

#include "harness/job.h"

/* The job's state, or the first member of it. */
typedef struct {
    uint64_t *at[MAX_OUTPUTS];
} peer_outputs;

/* Makes a state of `size` bytes that starts with the problem's outputs, all zero, and sets the
 * job's `state`, `run` and `collect`. */
void *peer_state(job *j, size_t size, void (*run)(job *));

#endif
