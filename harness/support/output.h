/* Files that are written whole or not at all. The text gathers in memory, and replaces the file
 * in one step; so a command may die at any time and leave no part of a text behind. */

#ifndef HARNESS_SUPPORT_OUTPUT_H
#define HARNESS_SUPPORT_OUTPUT_H

#include <stdio.h>

typedef struct {
    FILE *stream; /* print here */
    const char *path;
    char *text;
    size_t length;
    int descriptor; /* of standard output, a pipe or a device, which cannot be replaced; or -1 */
    char *saved;    /* what an early end would write there */
} output;

/* Call this before the work: it dies if the path cannot be written, or is an input (claims.h). "-"
 * is standard output. */
output *output_open(const char *path);

/* The same for `tune`, which alone may replace the file that TRIKERN_CUTOFFS names. */
output *output_open_to_update(const char *path);

/* Keeps the text against an early end, and starts an empty one. For a file it goes to `path` now,
 * and so survives even SIGKILL; anything else gets the text only if the command ends early. */
void output_save(output *out, const char *path);

/* Writes the file, or dies and leaves it as it was. Frees the output. */
void output_commit(output *out);

#endif
