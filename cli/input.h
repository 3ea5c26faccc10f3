/* The system that a command is given. What is wrong with it ends the command, with its place. */

#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "harness/support/fail.h"
#include "harness/support/input.h"
#include "trikern_system.h"

/* Prints the reader's warnings too. */
tri_system *input_read(tri_ctx *ctx, source_text text, tri_reading reading);

/* Dies with "FILE:LINE:COLUMN: cause". */
void die_at(exit_status status, tri_place place, const char *format, ...)
    __attribute__((noreturn, format(printf, 3, 4)));

/* Declares a string of the library, which is freed at the end of its block. */
#define TEXT(name) char *name __attribute__((cleanup(free_text))) = NULL

static inline void free_text(char **text)
{
    tri_text_free(*text);
}

#endif
