#include "core/arena.h"

#include <sanitizer/asan_interface.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "core/bits.h"
#include "core/context.h"

enum { LINE = 64, SMALLEST_CHUNK = 4096, LARGEST_GROWTH = 1 << 26, HUGE_PAGE = 1 << 21 };

/* Under AddressSanitizer all but the live pieces is poisoned, and the pieces lie apart. */
#if __has_feature(address_sanitizer) || defined(__SANITIZE_ADDRESS__)
enum { GAP = LINE };
#else
enum { GAP = 0 };
#endif

/* A checking build fills each piece with this byte when it is taken, and when it is given back. No
 * word made of it is a coefficient or a pointer, so reading one soon breaks a rule. */
enum { RUBBISH = 0xa5 };

struct tri_chunk {
    tri_chunk *later;
    size_t size;
    _Alignas(LINE) char bytes[];
};

struct tri_cleanup {
    tri_cleanup *earlier;
    void (*clean)(void *);
    void *object;
};

/* A long transform strides over more small pages than the processor remembers. */
static void *allocate(size_t bytes)
{
    if (bytes < HUGE_PAGE / 2)
        return aligned_alloc(LINE, bytes);
    bytes = tri_round_up(bytes, HUGE_PAGE);
    void *memory = aligned_alloc(HUGE_PAGE, bytes);
#ifdef MADV_HUGEPAGE
    if (memory)
        madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return memory;
}

static tri_chunk *new_chunk(tri_ctx *ctx, size_t size)
{
    tri_chunk *chunk = allocate(sizeof *chunk + size);
    if (!chunk) {
        tri_fail(ctx, TRI_NO_MEMORY, "out of memory: %zu more bytes needed", size);
        return NULL;
    }
    ctx->allocations++;
    chunk->later = NULL;
    chunk->size = size;
    ASAN_POISON_MEMORY_REGION(chunk->bytes, size);
    return chunk;
}

/* Spares have powers of two for sizes, so that few sizes serve all requests. */
static tri_chunk *spare_chunk(tri_ctx *ctx, size_t size)
{
    size = tri_ceil_pow2(size);
    tri_chunk **link = &ctx->spares;
    while (*link && (*link)->size != size)
        link = &(*link)->later;
    tri_chunk *chunk = *link;
    if (!chunk)
        return new_chunk(ctx, size);
    *link = chunk->later;
    chunk->later = NULL;
    return chunk;
}

/* Moves on to the first later chunk that holds `bytes`. New chunks go last, so that the same
 * requests always meet the same chunks. False if memory runs out. */
static bool advance(tri_arena *arena, size_t bytes)
{
    tri_chunk **link = arena->chunk ? &arena->chunk->later : &arena->first;
    while (*link && (*link)->size < bytes)
        link = &(*link)->later;
    if (!*link) {
        size_t growth = tri_min(tri_max(2 * arena->peak, SMALLEST_CHUNK), LARGEST_GROWTH);
        *link = (arena->inner ? spare_chunk : new_chunk)(arena->ctx, tri_max(bytes, growth));
        if (!*link)
            return false;
    }
    arena->chunk = *link;
    arena->next = arena->chunk->bytes;
    arena->end = arena->next + arena->chunk->size;
    return true;
}

static bool make_room(tri_arena *arena, size_t bytes)
{
    return (arena->chunk && bytes <= (size_t)(arena->end - arena->next)) || advance(arena, bytes);
}

static inline void *take(tri_arena *arena, size_t count, size_t size)
{
    TRI_ASSERT(!arena->ctx->waits_for_workers);
    size_t wanted;
    if (__builtin_mul_overflow(count, size, &wanted) || wanted > SIZE_MAX / 4)
        tri_throw(arena->ctx, tri_fail(arena->ctx, TRI_NO_MEMORY, "out of memory"));
    size_t bytes = tri_round_up(tri_max(wanted, 1), LINE);
    if (!make_room(arena, bytes + GAP))
        tri_throw(arena->ctx, TRI_NO_MEMORY);
    char *piece = arena->next;
    arena->next += bytes + GAP;
    arena->used += bytes;
    arena->peak = tri_max(arena->peak, arena->used);
    ASAN_UNPOISON_MEMORY_REGION(piece, wanted);
    if (TRI_CHECKING)
        memset(piece, RUBBISH, wanted);
    return piece;
}

void *tri_alloc(tri_arena *arena, size_t count, size_t size)
{
    tri_checkpoint(arena->ctx);
    return take(arena, count, size);
}

void tri_defer(tri_arena *arena, void (*clean)(void *), void *object)
{
    if (!make_room(arena, LINE + GAP)) {
        clean(object); /* nothing else would */
        tri_throw(arena->ctx, TRI_NO_MEMORY);
    }
    tri_cleanup *cleanup = take(arena, 1, sizeof *cleanup);
    *cleanup = (tri_cleanup){arena->cleanups, clean, object};
    arena->cleanups = cleanup;
}

static void poison(char *from, const char *to)
{
    if (GAP)
        ASAN_POISON_MEMORY_REGION(from, (size_t)(to - from));
    else
        memset(from, RUBBISH, (size_t)(to - from));
}

static void poison_released(const tri_mark *mark)
{
    const tri_arena *arena = mark->arena;
    if (mark->chunk)
        poison(mark->next, mark->chunk == arena->chunk ? arena->next : mark->end);
    for (tri_chunk *chunk = mark->chunk; chunk != arena->chunk;) {
        chunk = chunk ? chunk->later : arena->first;
        poison(chunk->bytes, chunk == arena->chunk ? arena->next : chunk->bytes + chunk->size);
    }
}

/* Whether the mark is still on the stack: nothing that was taken before it has been given back. */
static bool is_within_stack(const tri_mark *mark)
{
    const tri_cleanup *cleanup = mark->arena->cleanups;
    while (cleanup && cleanup != mark->cleanups)
        cleanup = cleanup->earlier;
    return mark->used <= mark->arena->used && cleanup == mark->cleanups;
}

void tri_arena_release(const tri_mark *mark)
{
    TRI_ASSERT(is_within_stack(mark));
    tri_arena *arena = mark->arena;
    for (; arena->cleanups != mark->cleanups; arena->cleanups = arena->cleanups->earlier)
        arena->cleanups->clean(arena->cleanups->object);
    if (GAP > 0 || TRI_CHECKING)
        poison_released(mark);
    arena->chunk = mark->chunk;
    arena->next = mark->next;
    arena->end = mark->end;
    arena->used = mark->used;
}

void tri_arena_free(tri_arena *arena)
{
    tri_arena_release(&(tri_mark){.arena = arena});
    while (arena->first) {
        tri_chunk *chunk = arena->first;
        arena->first = chunk->later;
        if (arena->inner) {
            chunk->later = arena->ctx->spares;
            arena->ctx->spares = chunk;
        } else {
            free(chunk);
        }
    }
}

void tri_free_spare_chunks(tri_ctx *ctx)
{
    tri_arena_free(&(tri_arena){.first = ctx->spares});
    ctx->spares = NULL;
}

tri_status tri_arena_new(tri_arena **arena, tri_ctx *ctx)
{
    *arena = malloc(sizeof **arena);
    if (!*arena)
        return tri_fail(ctx, TRI_NO_MEMORY, "out of memory");
    **arena = tri_arena_make(ctx);
    return TRI_OK;
}

void tri_arena_delete(tri_arena *arena)
{
    tri_arena_free(arena);
    free(arena);
}

/* Its pieces count as scratch memory. */
static void free_inner_arena(void *object)
{
    tri_arena *arena = object, *scratch = &arena->ctx->scratch;
    scratch->peak = tri_max(scratch->peak, scratch->used + arena->peak);
    tri_arena_free(arena);
}

tri_arena *tri_arena_within(tri_arena *parent)
{
    tri_arena *arena = TRI_NEW(parent, tri_arena, 1);
    *arena = (tri_arena){.ctx = parent->ctx, .inner = true};
    tri_defer(parent, free_inner_arena, arena);
    return arena;
}
