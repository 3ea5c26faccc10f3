/* While a plug-in's code runs, it may crash, hang, throw or call exit. Each of those is reported
 * as its failure. Watching costs a few stores and no system call, so timed calls are watched too.
 */

#ifndef HARNESS_PLUGIN_WATCH_H
#define HARNESS_PLUGIN_WATCH_H

#include "harness/case.h"
#include "harness/support/fail.h"

/* A failure ends the command with the line "FILE: CASE: DEED crashed with SIGSEGV". */
typedef struct {
    const char *file;
    const char *deed; /* such as "it" or "its reference" */
    exit_status status;
    const case_name *name; /* or NULL */
} suspect;

/* Takes over the fatal signals. Outside a watch, they still reach their earlier handlers. */
void watch_install(void);

/* Watches do not nest. The suspect must last until the end. */
void watch_begin(const suspect *s);
void watch_end(void);

/* Reports what the code that is being watched has done wrong, as in "DEED asks for...". */
void watch_fail(const char *misdeed) __attribute__((noreturn));

/* A call that takes more seconds than this counts as a hang. With 0, none does. */
void watch_set_limit(double seconds);
enum { WATCH_USUAL_LIMIT = 10 };

/* Runs a check in a process of its own, where a failure of the plug-in ends only that. Returns
 * NULL, or the fault that the check found, or that failure; valid until the next call. */
const char *watch_apart(const char *(*check)(const void *), const void *argument);

/* Whether such a fault is a hang. */
bool is_hang(const char *fault);

#endif
