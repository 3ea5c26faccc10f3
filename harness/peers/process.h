/* Peers that are commands. */

#ifndef HARNESS_PEERS_PROCESS_H
#define HARNESS_PEERS_PROCESS_H

#include <stdbool.h>
#include <sys/types.h>

/* A name without a slash is sought in PATH. */
bool command_exists(const char *name);

/* Starts arguments[0] on these two descriptors, or dies. The list ends with NULL. */
pid_t command_start(const char *const *arguments, int input, int output);

#endif
