/* One call in a process of its own, so that it can be stopped, with any command that it started. */

#ifndef HARNESS_BENCH_SUPERVISE_H
#define HARNESS_BENCH_SUPERVISE_H

#include "harness/timing.h"

typedef struct {
    enum {
        CALL_BROKE, /* the process ended by itself, without an answer */
        CALL_UNPREPARED,
        CALL_STOPPED,
        CALL_RETURNED,
    } end;
    sample time;
    case_name fault; /* empty if the answer was right */
} supervised_call;

/* Prepares, times and checks one call. The preparation and the call get `limit` seconds each. */
supervised_call supervise(problem *q, const variant *v, double limit);

#endif
