/* The peer Singular, as a command that stays open beside a job. It reads the input in `prepare` and
 * prints the answer in `collect`, so that a timed call is its computation, and one line each way.
 */

#ifndef HARNESS_PEERS_SINGULAR_H
#define HARNESS_PEERS_SINGULAR_H

#include <stdio.h>
#include <sys/types.h>

#include "harness/operation.h"

typedef struct {
    pid_t process;
    FILE *to, *from;
    char *line;
    size_t capacity;
} singular;

/* NULL if it is installed and takes the problem's prime. To keep `verify` short, it is not started
 * for the special fills either. */
const char *singular_obstacle(const problem *q);

/* It ends with the arena. Commands are written to `to`. */
singular *singular_start(tri_arena *home);

/* Ends a batch of commands. singular_line then gives each line that they print, and NULL after the
 * last. An error in Singular ends the program. */
void singular_send(singular *s);
const char *singular_line(singular *s);

/* Ends a batch that prints nothing of interest, and waits for it. */
void singular_wait(singular *s);

/* The hooks of decompose, change-order and quasi-inverse. */
const char *singular_sets_obstacle(const problem *q);
void singular_prepare_sets(job *j);

/* Those of tower-gcd over Q. */
const char *singular_gcd_obstacle(const problem *q);
bool singular_gcd_is_slow(const problem *q);
void singular_prepare_gcd(job *j);

#endif
