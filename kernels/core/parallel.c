#include "core/parallel.h"

#include <omp.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "core/flint_compat.h"

enum { RANGES_PER_THREAD = 8 };

typedef struct {
    tri_task *task;
    void *data;
    size_t count;
    uint64_t seed;
    atomic_size_t next;
} loop;

unsigned tri_threads_granted(unsigned wanted)
{
#if FLINT_USES_TLS && FLINT_USES_PTHREAD
    return wanted ? wanted : (unsigned)tri_min((size_t)omp_get_max_threads(), TRI_MAX_THREADS);
#else
    (void)wanted;
    return 1;
#endif
}

/* FLINT keeps caches for each thread, and OpenMP ends its threads when it likes. */
static pthread_key_t farewell;
static bool has_farewell;

static void free_caches(void *unused)
{
    (void)unused;
    flint_cleanup();
}

static void make_farewell(void)
{
    has_farewell = !pthread_key_create(&farewell, free_caches);
}

static void free_caches_when_thread_ends(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_farewell);
    if (has_farewell)
        pthread_setspecific(farewell, &farewell);
}

static void make_workers(tri_ctx *ctx)
{
    ctx->workers = calloc(ctx->threads, sizeof *ctx->workers);
    if (!ctx->workers)
        tri_throw(ctx, tri_fail(ctx, TRI_NO_MEMORY, "out of memory"));
    for (tri_ctx *worker = ctx->workers; worker < ctx->workers + ctx->threads; worker++) {
        worker->isa = ctx->isa;
        worker->scratch = worker->lasting = tri_arena_make(worker);
        worker->rules = ctx->rules;
        worker->threads = 1;
        worker->stop = ctx->stop;
    }
}

static void take_turn(tri_ctx *worker, const loop *L, size_t index)
{
    TRI_SCOPE(worker);
    worker->random.state = tri_random_word(&(tri_random){L->seed + index});
    L->task(worker, index, L->data);
}

static tri_status take_turns(tri_ctx *worker, loop *L)
{
    TRI_ENTER(worker);
    for (size_t index; (index = L->next++) < L->count;)
        take_turn(worker, L, index);
    return TRI_OK;
}

/* A scheduler may leave a new thread on its parent's core, where each spins through its time slice
 * while it waits for the other. The thread moves to the core `steps` further on, and is then as
 * free as it was. */
static void leave_core(int core, int steps, int team)
{
    cpu_set_t allowed, next;
    if (core < 0 || sched_getcpu() != core || sched_getaffinity(0, sizeof allowed, &allowed) ||
        CPU_COUNT(&allowed) < team)
        return;
    while (steps) {
        core = (core + 1) % CPU_SETSIZE;
        steps -= CPU_ISSET(core, &allowed) != 0;
    }
    CPU_ZERO(&next);
    CPU_SET(core, &next);
    if (!sched_setaffinity(0, sizeof next, &next))
        sched_setaffinity(0, sizeof allowed, &allowed);
}

/* The team has one size however short the loop is, since OpenMP may end the threads left out. */
static void run_team(tri_ctx *ctx, loop *L)
{
    if (!ctx->workers)
        make_workers(ctx);
    tri_ctx_set_progress(ctx->workers, ctx->progress, ctx->progress_data);
    ctx->workers->callers_environment = ctx->callers_environment;
    const tri_ctx *_Atomic failed = NULL;
    const int core = sched_getcpu();
    const size_t grain = ctx->grain;
    ctx->grain = SIZE_MAX;
    ctx->waits_for_workers = true;

#pragma omp parallel num_threads(ctx->threads)
    {
        tri_ctx *worker = ctx->workers + omp_get_thread_num();
        if (worker != ctx->workers) {
            leave_core(core, omp_get_thread_num(), omp_get_num_threads());
            free_caches_when_thread_ends();
        }
        if (take_turns(worker, L)) {
            L->next = L->count;
            failed = worker;
        }
    }

    ctx->grain = grain;
    ctx->waits_for_workers = false;
    const tri_ctx *culprit = failed;
    if (culprit)
        tri_throw(ctx, tri_fail(ctx, culprit->status, "%s", culprit->message));
}

/* The threads are started once the loops that would have used them have cost about as much. */
static bool calls_for_team(tri_ctx *ctx, size_t work)
{
    if (tri_threads_for(ctx, work) == 1)
        return false;
    const size_t start = TRI_GRAINS_TO_START * ctx->grain;
    ctx->unshared = tri_min(ctx->unshared + tri_min(work, start), start);
    return ctx->unshared == start;
}

void tri_parallel_for_work(tri_ctx *ctx, size_t count, size_t work, tri_task *task, void *data)
{
    loop L = {task, data, count, tri_random_word(&ctx->random), 0};
    const tri_random random = ctx->random;
    if (count > 1 && calls_for_team(ctx, work))
        run_team(ctx, &L);
    else
        for (size_t index = 0; index < count; index++)
            take_turn(ctx, &L, index);
    ctx->random = random;
}

typedef struct {
    tri_range_task *task;
    void *data;
    size_t count, parts;
} ranges;

static void take_range(tri_ctx *worker, size_t index, void *data)
{
    const ranges *R = data;
    R->task(worker, R->count * index / R->parts, R->count * (index + 1) / R->parts, R->data);
}

void tri_parallel_ranges(tri_ctx *ctx, size_t count, size_t work, tri_range_task *task, void *data)
{
    const size_t threads = tri_threads_for(ctx, work);
    if (threads > 1) {
        ranges R = {task, data, count, tri_min(count, RANGES_PER_THREAD * threads)};
        tri_parallel_for_work(ctx, R.parts, work, take_range, &R);
    } else if (count) {
        TRI_SCOPE(ctx);
        task(ctx, 0, count, data);
    }
}
