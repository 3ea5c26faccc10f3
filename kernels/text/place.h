/* Places in a text, and failures that name them. */

#ifndef TRI_TEXT_PLACE_H
#define TRI_TEXT_PLACE_H

#include "core/context.h"

/* Lines and columns count from 1; a column is a character, not a byte. */
typedef struct {
    const char *file;
    size_t line, column;
} tri_place;

/* Throws the status, with the message "FILE:LINE:COLUMN: cause". */
void tri_throw_at(tri_ctx *ctx, tri_status status, tri_place place, const char *format, ...)
    __attribute__((noreturn, format(printf, 4, 5)));

#endif
