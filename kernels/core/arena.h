/* Arenas: memory that is taken piece by piece, and given back in stack order or all at once.
 *
 * Each context has one for scratch; a long-lived object has its own. A function that builds
 * something takes a `home` arena for it, which may be the scratch: so it allocates from `home`
 * outside any TRI_SCOPE of its own. Chunks are kept when released, hence a repeated call allocates
 * nothing. When memory runs out or the work is cancelled, tri_alloc throws (core/context.h). */

#ifndef TRI_CORE_ARENA_H
#define TRI_CORE_ARENA_H

#include <stdbool.h>

#include "trikern.h"

typedef struct tri_chunk tri_chunk;
typedef struct tri_cleanup tri_cleanup;

typedef struct tri_arena {
    tri_ctx *ctx;
    tri_chunk *first, *chunk; /* all chunks, and the one in use */
    char *next, *end;         /* what is free in that one */
    tri_cleanup *cleanups;
    size_t used, peak; /* bytes */
    bool inner;        /* its chunks come from the context's spares, and go back there */
} tri_arena;

typedef struct {
    tri_arena *arena;
    tri_chunk *chunk;
    char *next, *end;
    tri_cleanup *cleanups;
    size_t used;
} tri_mark;

static inline tri_arena tri_arena_make(tri_ctx *ctx)
{
    return (tri_arena){.ctx = ctx};
}

void tri_arena_free(tri_arena *arena);

/* Frees the chunks that inner arenas have left behind. */
void tri_free_spare_chunks(tri_ctx *ctx);

/* An arena on the heap, for a public object to own. These two do not throw. */
tri_status tri_arena_new(tri_arena **arena, tri_ctx *ctx);
void tri_arena_delete(tri_arena *arena);

/* An arena that is freed with this point of `parent`: a home for results of unknown size. */
tri_arena *tri_arena_within(tri_arena *parent);

/* `count` objects of `size` bytes, aligned to a cache line and not initialised. */
void *tri_alloc(tri_arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull, malloc));

#define TRI_NEW(arena, type, count) ((type *)tri_alloc(arena, count, sizeof(type)))

/* Calls clean(object) when this point of the arena is released, also by a throw. This is how
 * FLINT's objects are held. */
void tri_defer(tri_arena *arena, void (*clean)(void *), void *object);

static inline tri_mark tri_arena_mark(tri_arena *arena)
{
    return (tri_mark){arena, arena->chunk, arena->next, arena->end, arena->cleanups, arena->used};
}

/* Gives back all that was taken since the mark. */
void tri_arena_release(const tri_mark *mark);

#endif
