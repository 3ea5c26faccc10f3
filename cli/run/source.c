#include "cli/run/source.h"

#include <stdlib.h>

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
