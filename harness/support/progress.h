/* One line of progress on standard error, if that is a terminal. */

#ifndef HARNESS_SUPPORT_PROGRESS_H
#define HARNESS_SUPPORT_PROGRESS_H

#include <stddef.h>

/* Replaces the line. */
void progress(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A tri_progress_hook, which adds the count to that line a few times a second. */
void progress_of_kernel(void *unused, const char *unit, size_t done, size_t total);

/* Erases it; call this before printing anything else. Safe in a signal handler. */
void progress_clear(void);

#endif
