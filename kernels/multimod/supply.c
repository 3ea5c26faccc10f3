#include "multimod/supply.h"

#include "core/ranks.h"
#include "field/vec.h"

/* All wait for the slowest at the end of a batch, and no progress is told within one. */
enum { TURNS = 16 };

tri_supply tri_supply_make(tri_arena *home, tri_primes *primes, size_t entries, size_t degree,
                           tri_imager *image, const void *data)
{
    /* A field with its roots; an inverse modulo the resultant; and the chains at all points. */
    const size_t work = 20000 + degree * (2000 + degree);
    return (tri_supply){tri_arena_within(home), primes, image, data, entries, .work = work};
}

void tri_supply_restart(tri_supply *S, size_t entries)
{
    S->entries = entries;
    S->next = S->count = 0;
}

/* A record says whether there is an image, which then follows. */
static void make_record(tri_ctx *worker, uint64_t *record, size_t index, const void *data)
{
    const tri_supply *S = data;
    const tri_field *F = tri_field_make(&worker->scratch, S->moduli[index]);
    const tri_coeff *image = S->image(F, S->data);
    record[0] = image != NULL;
    if (image)
        tri_vec_copy(F, (tri_coeff *)(record + 1), image, S->entries);
}

/* Images that are never taken are lost work. They stay within one turn of all threads, or a small
 * part of those taken so far. */
static size_t batch_size(const tri_supply *S, size_t least, size_t most)
{
    const size_t width = tri_width(S->store->ctx);
    const size_t worthwhile = 2 * tri_ceil_div(S->store->ctx->grain, S->work);
    size_t count = tri_max(least, S->taken / 16);
    if (S->taken >= 4 * worthwhile)
        count = tri_max(count, worthwhile);
    count = tri_min(count, TURNS * tri_max(width, worthwhile));
    count = tri_min(tri_ceil_div(tri_max(count, 1), width) * width, most);
    return tri_threads_for(S->store->ctx, count * S->work) > 1 || width > S->store->ctx->threads
               ? count
               : 1;
}

static void make_batch(tri_supply *S, size_t count)
{
    tri_arena_release(&(tri_mark){.arena = S->store});
    S->streams = TRI_NEW(S->store, tri_primes, count);
    S->moduli = TRI_NEW(S->store, uint64_t, count);
    tri_primes stream = *S->primes;
    for (size_t i = 0; i < count; i++) {
        S->moduli[i] = tri_primes_next(&stream);
        S->streams[i] = stream;
    }
    S->records = tri_distribute(S->store, count, S->entries + 1, count * S->work, make_record, S);
    S->next = 0;
    S->count = count;
}

const tri_coeff *tri_supply_next(tri_supply *S, const tri_field **F, size_t least, size_t most)
{
    if (S->next == S->count)
        make_batch(S, batch_size(S, least, most));
    const size_t i = S->next++;
    S->taken++;
    *S->primes = S->streams[i];
    *F = tri_field_make(&S->store->ctx->scratch, S->moduli[i]);
    const uint64_t *record = S->records + i * (S->entries + 1);
    return record[0] ? (const tri_coeff *)(record + 1) : NULL;
}
