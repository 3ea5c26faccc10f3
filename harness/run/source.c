#include "harness/run/source.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/bits.h"
#include "harness/support/fail.h"

/* Stops one byte past the reader's limit, so that an endless stream is refused too. */
static char *read_bytes(FILE *file, size_t *size)
{
    char *bytes = NULL;
    size_t capacity = 0;
    for (*size = 0; *size == capacity && capacity <= TRI_MAX_FILE_BYTES;) {
        capacity = tri_min(2 * capacity + BUFSIZ, TRI_MAX_FILE_BYTES + 1);
        bytes = allocated(realloc(bytes, capacity));
        *size += fread(bytes + *size, 1, capacity - *size, file);
    }
    return bytes;
}

source_text source_load(const char *path)
{
    bool standard = !strcmp(path, "-");
    source_text text = {.name = standard ? "<stdin>" : path};
    FILE *file = standard ? stdin : fopen(path, "rb");
    text.bytes = file ? read_bytes(file, &text.size) : NULL;
    if (!file || ferror(file))
        die(EXIT_BAD_INPUT, "%s: cannot be read: %s", text.name, strerror(errno));
    if (!standard)
        fclose(file);
    return text;
}

source source_read(tri_arena *home, const char *path, const char *contents,
                   tri_read_options options)
{
    const source_text text = source_load(path);
    source in = {.home = home, .contents = contents};
    tri_status status = tri_read(&in.system, home, text.name, text.bytes, text.size, options);
    free(text.bytes);
    if (status)
        tri_throw(home->ctx, status);
    return in;
}

const tri_sparse *source_take(source *in, const char *name)
{
    if (source_ended(in))
        tri_throw_at(in->home->ctx, TRI_BAD_INPUT, in->system.end_place,
                     "%s is missing; the file should hold %s", name, in->contents);
    return &in->system.polys[in->taken++];
}

void source_finish(const source *in)
{
    if (!source_ended(in))
        tri_throw_at(in->home->ctx, TRI_BAD_INPUT, in->system.places[in->taken],
                     "too many polynomials; the file should hold %s", in->contents);
}
