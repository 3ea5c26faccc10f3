/* One call in a process of its own, so that it can be stopped, with any command that it started. */

#ifndef HARNESS_SUPERVISE_H
#define HARNESS_SUPERVISE_H

#include <signal.h>

#include "harness/timing.h"

/* Calls work(record) in a new process, and tells how that ended. What it wrote to the record, up
 * to any moment, is seen here. */
siginfo_t run_apart(void (*work)(void *record), void *record, size_t size);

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

/* A call in this process cannot be left. So after `seconds`, unless this is called again with 0,
 * the program ends with the message "NAME passes the cap of SECONDS s". */
void give_up_after(double seconds, const char *name);

#endif
