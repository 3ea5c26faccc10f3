#include "cli/input.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

tri_system *input_read(tri_ctx *ctx, source_text text, tri_reading reading)
{
    tri_system *system = NULL;
    reading.name = text.name;
    require_ok(ctx, tri_system_read(&system, ctx, text.bytes, text.size, &reading));
    for (size_t i = 0; tri_system_warning(system, i); i++)
        warning("%s", tri_system_warning(system, i));
    return system;
}

void die_at(exit_status status, tri_place place, const char *format, ...)
{
    enum { LONGEST_PATH = 240 };
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    /* A long path loses its beginning, so that the message keeps its cause. */
    const size_t length = strlen(place.file);
    const size_t cut = length > LONGEST_PATH ? length - LONGEST_PATH : 0;
    die(status, "%s%s:%zu:%zu: %s", cut ? "..." : "", place.file + cut, place.line, place.column,
        cause);
}
