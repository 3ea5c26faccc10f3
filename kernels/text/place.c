#include "text/place.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_PATH = 240 };

void tri_throw_at(tri_ctx *ctx, tri_status status, tri_place place, const char *format, ...)
{
    char cause[sizeof ctx->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    /* A long path loses its beginning, so that the message keeps its cause. */
    size_t length = strlen(place.file);
    size_t cut = length > LONGEST_PATH ? length - LONGEST_PATH : 0;
    tri_fail(ctx, status, "%s%s:%zu:%zu: %s", cut ? "..." : "", place.file + cut, place.line,
             place.column, cause);
    ctx->error_line = place.line;
    ctx->error_column = place.column;
    tri_throw(ctx, status);
}
