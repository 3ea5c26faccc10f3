/* The comments of a cut-off file, so that a run which rewrites the file can keep them.
 *
 * A comment belongs to the line that it ends, or else to the next line that is not a comment. A
 * line is known by its place: the instruction set, the cut-off and the kind of field, as far as it
 * has them. A comment that starts with "KIND:" stands for a rule that the file lacks. */

#ifndef HARNESS_TUNE_COMMENTS_H
#define HARNESS_TUNE_COMMENTS_H

#include <jansson.h>
#include <stdio.h>

#include "harness/case.h"

/* The places of the first two lines and of the last are "trikern", "cpu" and "end". */
case_name comment_place(const char *isa, const char *cutoff, const char *kind);

/* Adds the comments of a file that is known to be sound to a JSON object. */
void comments_read(json_t *comments, const char *path);

/* Replaces all the comments of a place by one at the end of its line, or by none for NULL. */
void comments_replace(json_t *comments, const char *place, const char *comment);

bool comments_exist(const json_t *comments, const char *place);

/* Writes a line with its comments. An empty line is written only if it has one. */
void comments_write_line(const json_t *comments, const char *place, FILE *stream,
                         const char *indent, const char *line);

#endif
