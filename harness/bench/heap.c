#include "harness/bench/heap.h"

#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "core/bits.h"
#include "core/flint_compat.h"
#include "harness/support/fail.h"

/* A block from before the start may be freed, so `held` may be negative. */
static _Atomic ptrdiff_t held, peak;

static void *counted(void *block)
{
    const ptrdiff_t size = (ptrdiff_t)malloc_usable_size(allocated(block));
    const ptrdiff_t now = atomic_fetch_add(&held, size) + size;
    for (ptrdiff_t seen = peak; seen < now && !atomic_compare_exchange_weak(&peak, &seen, now);)
        continue;
    return block;
}

static void *uncounted(void *block)
{
    held -= (ptrdiff_t)malloc_usable_size(block);
    return block;
}

static void *take(size_t size)
{
    return counted(malloc(tri_max(size, 1)));
}

static void *take_zeros(size_t count, size_t size)
{
    return counted(calloc(tri_max(count, 1), tri_max(size, 1)));
}

static void *resize(void *block, size_t size)
{
    return counted(realloc(uncounted(block), tri_max(size, 1)));
}

static void give_back(void *block)
{
    free(uncounted(block));
}

static void *resize_for_gmp(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return resize(block, size);
}

static void give_back_for_gmp(void *block, size_t size)
{
    (void)size;
    give_back(block);
}

void heap_gauge_start(void)
{
    held = peak = 0;
    mp_set_memory_functions(take, resize_for_gmp, give_back_for_gmp);
    __flint_set_memory_functions(take, take_zeros, resize, give_back);
}

size_t heap_gauge_stop(void)
{
    report_exhausted_memory();
    return (size_t)peak;
}
