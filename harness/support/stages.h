/* A stopwatch for the stages of `solve`. Each thread has its own, and only a running one listens:
 * the time of a stage is that which passes for the thread that started it. */

#ifndef HARNESS_SUPPORT_STAGES_H
#define HARNESS_SUPPORT_STAGES_H

#include "trikern_system.h"

typedef enum {
    STAGE_READING,
    STAGE_SOLVER, /* the first of the solver's own */
    STAGE_WRITING = STAGE_SOLVER + TRI_SOLVE_STAGES,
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

/* A listener for tri_options. */
int stages_follow_library(void *unused, const tri_progress *report);

/* Stops the watch and empties it; all is zero if it was not running. */
stage_times stages_stop(void);

/* A table on standard error, of the stages that were entered. */
void stages_print(stage_times times);

#endif
