/* Places in a text, and failures that name them. */

#ifndef TRI_TEXT_PLACE_H
#define TRI_TEXT_PLACE_H

#include "core/context.h"
#include "trikern_system.h"

/* Throws the status, with the message "FILE:LINE:COLUMN: cause". */
void tri_throw_at(tri_ctx *ctx, tri_status status, tri_place place, const char *format, ...)
    __attribute__((noreturn, format(printf, 4, 5)));

#endif
