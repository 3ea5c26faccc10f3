#include "text/source.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void tri_warn(tri_source *source, tri_place place, const char *format, ...)
{
    if (source->warning_count == TRI_MAX_WARNINGS)
        return;
    char cause[sizeof source->in.ctx->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    const size_t size = strlen(place.file) + strlen(cause) + sizeof ":4294967295:4294967295: ";
    char *text = TRI_NEW(source->home, char, size);
    snprintf(text, size, "%s:%zu:%zu: %s", place.file, place.line, place.column, cause);
    source->warnings[source->warning_count++] = text;
}

void tri_declare(tri_names *unknowns, const tri_scanner *in, const char *name, size_t length)
{
    if (length > TRI_MAX_NAME_LENGTH)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "a name passes the limit of %d characters",
                     TRI_MAX_NAME_LENGTH);
    if (tri_find_name(unknowns, name, length))
        TRI_REFUSE(in, "the variable '%s' is listed twice",
                   tri_spell(&in->ctx->scratch, name, length));

    /* One name too many is kept, for the message on the limit. */
    if (unknowns->count <= TRI_MAX_RING_VARIABLES)
        tri_add_name(unknowns, in, name, length);
}

void tri_set_characteristic(tri_source *source, tri_place place, uint64_t p)
{
    tri_ctx *ctx = source->in.ctx;
    if (p >> 62)
        tri_throw_at(ctx, TRI_TOO_LARGE, place,
                     "the characteristic passes the limit: it must be below 2^62");
    if (p && !n_is_prime(p))
        tri_throw_at(ctx, TRI_BAD_INPUT, place, "the characteristic %" PRIu64 " is not prime", p);
    if (source->p && source->p != p)
        tri_throw_at(ctx, TRI_BAD_INPUT, place, "the characteristic was already given as %" PRIu64,
                     source->p);
    source->p = p;
    source->characteristic_place = place;
}
