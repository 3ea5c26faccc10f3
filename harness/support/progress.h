/* One line of progress on standard error, if that is a terminal. */

#ifndef HARNESS_SUPPORT_PROGRESS_H
#define HARNESS_SUPPORT_PROGRESS_H

/* Replaces the line. */
void progress(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Erases it; call this before printing anything else. */
void progress_clear(void);

#endif
