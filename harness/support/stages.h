/* A stopwatch for the stages of `solve`. Each thread has its own, and only a running one listens:
 * the time of a stage is that which passes for the thread that started it. */

#ifndef HARNESS_SUPPORT_STAGES_H
#define HARNESS_SUPPORT_STAGES_H

#include <stddef.h>

typedef enum {
    STAGE_READING,
    STAGE_GCD,
    STAGE_PRIMES,
    STAGE_REMAINDERING,
    STAGE_LIFTING,
    STAGE_CHECK,
    STAGE_PARAMETRISATION,
    STAGE_REAL,
    STAGE_WRITING,
    STAGE_OTHER,
    STAGES
} stage;

typedef struct {
    const char *key, *words; /* for programs, and for people */
} stage_name;

extern const stage_name stage_names[STAGES];

typedef struct {
    double seconds[STAGES], total;
} stage_times;

/* Starts the watch from zero, with reading. */
void stages_start(void);
void stages_enter(stage next);

/* A listener for tri_solve_options. What it does not know by name is STAGE_OTHER. */
void stages_follow_solver(void *unused, const char *name, size_t done, size_t total);

/* Stops the watch and empties it; all is zero if it was not running. */
stage_times stages_stop(void);

/* A table on standard error, of the stages that were entered. */
void stages_print(stage_times times);

#endif
