#include "cli/solve/ranks.h"

#ifdef TRI_MPI

#include <limits.h>
#include <mpi.h>
#include <sched.h>
#include <stdlib.h>

#include "core/parallel.h"
#include "harness/support/fail.h"

static tri_ranks world;
static enum { WAITING, INVITED } others;

static void broadcast(const void *bytes, size_t size)
{
    MPI_Bcast((void *)bytes, (int)size, MPI_BYTE, 0, MPI_COMM_WORLD);
}

static void gather(uint64_t *blocks, size_t words)
{
    if (words > INT_MAX)
        die(EXIT_UNSUPPORTED, "a batch of primes is too large for MPI; take fewer threads");
    MPI_Allgather(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, blocks, (int)words, MPI_UINT64_T,
                  MPI_COMM_WORLD);
}

/* The ranks of one machine divide the cores that they have together. */
static unsigned share_of_cores(void)
{
    MPI_Comm machine;
    int neighbours;
    cpu_set_t cores = {0};
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &neighbours);
    sched_getaffinity(0, sizeof cores, &cores);
    MPI_Allreduce(MPI_IN_PLACE, &cores, sizeof cores, MPI_BYTE, MPI_BOR, machine);
    MPI_Comm_free(&machine);
    const size_t share = tri_max((size_t)(CPU_COUNT(&cores) / neighbours), 1);
    const unsigned own = tri_threads_granted(0);
    return getenv("OMP_NUM_THREADS") ? own : (unsigned)tri_min(share, own);
}

/* All must choose alike, so they take the same cut-offs and the same number of threads. */
static void agree(tri_ctx *ctx, unsigned threads)
{
    broadcast(ctx->rules, tri_cutoff_count() * TRI_KINDS * sizeof *ctx->rules);
    threads = threads ? tri_threads_granted(threads) : share_of_cores();
    MPI_Allreduce(MPI_IN_PLACE, &threads, 1, MPI_UNSIGNED, MPI_MIN, MPI_COMM_WORLD);
    require_ok(ctx, tri_ctx_set_threads(ctx, threads));
    ctx->ranks = world;
}

static tri_status follow(tri_ctx *ctx, const ranks_order *order)
{
    TRI_ENTER(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    char *text = TRI_NEW(home, char, order->length);
    broadcast(text, order->length);
    agree(ctx, order->threads);

    tri_system system;
    tri_solve_answer answer;
    const tri_status status = tri_read(&system, home, "", text, order->length, order->reading);
    return status
               ? status
               : tri_solve(&answer, home, system.ring, system.polys, system.count, order->solving);
}

/* Any failure but a lack of memory strikes the first rank too, which tells of it. */
__attribute__((noreturn)) static void assist(void)
{
    ranks_order order;
    broadcast(&order, sizeof order);
    if (order.length) {
        unsetenv("TRIKERN_CUTOFFS");
        tri_ctx *ctx = context_new(TRI_ISA_AUTO);
        tri_ctx_set_progress(ctx, NULL, NULL);
        if (follow(ctx, &order) == TRI_NO_MEMORY)
            require_ok(ctx, TRI_NO_MEMORY);
        tri_ctx_free(ctx);
    }
    MPI_Finalize();
    exit(EXIT_DONE);
}

static void finish(void)
{
    before_dying(NULL);
    if (others == WAITING)
        broadcast(&(ranks_order){0}, sizeof(ranks_order));
    MPI_Finalize();
}

void ranks_join(void)
{
    int support, own, count;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &support);
    MPI_Comm_rank(MPI_COMM_WORLD, &own);
    MPI_Comm_size(MPI_COMM_WORLD, &count);
    world = (tri_ranks){(unsigned)own, (unsigned)count, gather};
    if (own)
        assist();
    before_dying(finish);
}

void ranks_invite(tri_ctx *ctx, const char *text, ranks_order order)
{
    if (!order.length)
        return;
    before_dying(NULL);
    others = INVITED;
    broadcast(&order, sizeof order);
    broadcast(text, order.length);
    agree(ctx, order.threads);
}

void ranks_leave(tri_ctx *ctx)
{
    ctx->ranks = (tri_ranks){0};
    finish();
}

#else

void ranks_join(void)
{
}

void ranks_invite(tri_ctx *ctx, const char *text, ranks_order order)
{
    (void)ctx, (void)text, (void)order;
}

void ranks_leave(tri_ctx *ctx)
{
    (void)ctx;
}

#endif
