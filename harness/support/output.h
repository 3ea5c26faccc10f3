/* Files that are written whole or not at all. The text gathers in memory, and replaces the file
 * in one step; so a command may die at any time and leave nothing behind. */

#ifndef HARNESS_SUPPORT_OUTPUT_H
#define HARNESS_SUPPORT_OUTPUT_H

#include <stdio.h>

typedef struct {
    FILE *stream; /* print here */
    const char *path;
    char *text;
    size_t length;
} output;

/* Call this before the work: it dies if the path cannot be written. "-" is standard output. */
output *output_open(const char *path);

/* Writes the file, or dies and leaves it as it was. Frees the output. */
void output_commit(output *out);

/* Frees the output, and leaves the file as it was. */
void output_discard(output *out);

#endif
