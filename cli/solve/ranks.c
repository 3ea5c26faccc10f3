#include "cli/solve/ranks.h"

#ifdef TRI_MPI

#include <limits.h>
#include <mpi.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

#include "harness/support/fail.h"

static int own_rank, rank_count;
static enum { WAITING, INVITED } others;

static void broadcast(const void *bytes, size_t size)
{
    MPI_Bcast((void *)bytes, (int)size, MPI_BYTE, 0, MPI_COMM_WORLD);
}

static void gather(void *unused, uint64_t *blocks, size_t words)
{
    (void)unused;
    if (words > INT_MAX)
        die(EXIT_UNSUPPORTED, "a batch of primes is too large for MPI; take fewer threads");
    MPI_Allgather(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, blocks, (int)words, MPI_UINT64_T,
                  MPI_COMM_WORLD);
}

/* The ranks of one machine divide the cores that they have together. `own` is what this
 * one would take if it were alone. */
static unsigned share_of_cores(unsigned own)
{
    MPI_Comm machine;
    int neighbours;
    cpu_set_t cores = {0};
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &neighbours);
    sched_getaffinity(0, sizeof cores, &cores);
    MPI_Allreduce(MPI_IN_PLACE, &cores, sizeof cores, MPI_BYTE, MPI_BOR, machine);
    MPI_Comm_free(&machine);
    const unsigned share = (unsigned)(CPU_COUNT(&cores) / neighbours);
    return getenv("OMP_NUM_THREADS") || own < share ? own : share ? share : 1;
}

static void agree(tri_ctx *ctx, unsigned threads)
{
    require_ok(ctx, tri_ctx_set_threads(ctx, threads));
    if (!threads)
        require_ok(ctx, tri_ctx_set_threads(ctx, share_of_cores(tri_ctx_threads(ctx))));
    require_ok(ctx, tri_ctx_set_ranks(ctx, (unsigned)own_rank, (unsigned)rank_count, gather, NULL));
}

/* The first rank's string, as a copy for the others to free. */
static char *share_string(const char *text)
{
    size_t size = own_rank ? 0 : strlen(text) + 1;
    broadcast(&size, sizeof size);
    char *copy = own_rank ? allocated(malloc(size)) : NULL;
    broadcast(own_rank ? copy : text, size);
    return copy;
}

static tri_status follow(tri_ctx *ctx, const ranks_order *order)
{
    char *text = allocated(malloc(order->length));
    broadcast(text, order->length);
    tri_reading reading = order->reading;
    char *variables = reading.variables ? share_string(NULL) : NULL;
    reading.variables = variables;
    agree(ctx, order->threads);

    tri_system *system = NULL;
    tri_answer *answer = NULL;
    tri_status status = tri_system_read(&system, ctx, text, order->length, &reading);
    free(variables);
    free(text);
    if (!status)
        status = tri_system_solve(&answer, system, &order->solving);
    tri_answer_free(answer);
    tri_system_free(system);
    return status;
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
    int support;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &support);
    MPI_Comm_rank(MPI_COMM_WORLD, &own_rank);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
    if (own_rank)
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
    if (order.reading.variables)
        free(share_string(order.reading.variables));
    agree(ctx, order.threads);
}

void ranks_leave(tri_ctx *ctx)
{
    require_ok(ctx, tri_ctx_set_ranks(ctx, 0, 0, NULL, NULL));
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
