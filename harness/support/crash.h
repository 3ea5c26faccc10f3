/* A kernel that crashes must still name its case. */

#ifndef HARNESS_SUPPORT_CRASH_H
#define HARNESS_SUPPORT_CRASH_H

/* From now on a fatal signal, or a sanitizer's finding, prints the note and ends with status 1.
 * Without a note, it takes its usual course. */
void report_crashes(void);

/* Sets the note, which is copied; NULL removes it. */
void crash_note(const char *text);

#endif
