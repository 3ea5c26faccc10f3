/* An early end, by Ctrl-C, SIGTERM, SIGHUP or `die`, says what was kept of the work. */

#ifndef HARNESS_SUPPORT_INTERRUPT_H
#define HARNESS_SUPPORT_INTERRUPT_H

#include <stdbool.h>
#include <stddef.h>

/* From now on those signals print one line before they end the process; and a closed pipe or a
 * limit on the size of files makes a write fail, in place of killing the writer. */
void report_interruptions(void);

/* While they are held, interruptions wait. Holds nest. This and the next two are for the first
 * thread, outside parallel work. */
void hold_interruptions(bool hold);

/* What the line of an early end adds, such as "out.json holds 3 of 8 inputs"; "" for nothing. */
void parting_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A text that an early end writes to the descriptor. It is not copied, and replaces
 * the last one for that descriptor. Two descriptors may have one. */
void parting_text(int descriptor, const char *text, size_t length);

/* Writes the parting texts, and "trikern: CAUSE; NOTE" on standard error. Of several threads only
 * the first returns, and it must end the process. Safe in a signal handler. */
void take_leave(const char *cause);

/* False, with errno, unless all was written. Safe in a signal handler. */
bool write_whole(int descriptor, const char *text, size_t length);

/* Messages quote the user's text, which must neither break the line nor drive the terminal. */
void mask_controls(char *text);

#endif
