/* An input file, whose polynomials are taken one after the other. Whatever is wrong with it is
 * thrown, with its place. */

#ifndef CLI_RUN_SOURCE_H
#define CLI_RUN_SOURCE_H

#include "harness/support/input.h"
#include "text/read.h"

typedef struct {
    tri_arena *home;
    tri_system system;
    size_t taken;
    const char *contents; /* what it should hold, for messages: "A, B" */
} source;

source source_read(tri_arena *home, const char *path, const char *contents,
                   tri_read_options options);

static inline bool source_ended(const source *in)
{
    return in->taken == in->system.count;
}

/* The next polynomial; `name` stands for it if it is missing. */
const tri_sparse *source_take(source *in, const char *name);

/* Refuses polynomials that were not taken. */
void source_finish(const source *in);

/* Where the polynomial that was taken last starts. */
static inline tri_place source_place(const source *in)
{
    return in->system.places[in->taken - 1];
}

#endif
