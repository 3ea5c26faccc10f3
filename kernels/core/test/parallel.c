#include "core/test/unit.h"

#include <sched.h>

#include "core/parallel.h"
#include "integer/integers.h"

enum { TURNS = 200 };

typedef struct {
    const tri_ctx *caller;
    unsigned visits[TURNS];
    uint64_t drawn[TURNS];
    bool in_caller[TURNS];
} record;

static void visit(tri_ctx *worker, size_t index, void *data)
{
    record *R = data;
    R->visits[index]++;
    R->drawn[index] = tri_random_word(&worker->random);
    R->in_caller[index] = worker == R->caller;
}

static void visit_range(tri_ctx *worker, size_t from, size_t to, void *data)
{
    for (size_t i = from; i < to; i++)
        visit(worker, i, data);
}

TEST_ON_EACH_ISA(each_turn_is_taken_once_with_the_same_random_numbers)
{
    record alone = {.caller = ctx};
    tri_parallel_for(ctx, TURNS, visit, &alone);
    const uint64_t after = ctx->random.state;
    assert_int_not_equal(alone.drawn[0], alone.drawn[1]);
    for (unsigned threads = 1; threads <= 3; threads++) {
        assert_int_equal(tri_ctx_set_threads(ctx, threads), TRI_OK);
        record shared = {.caller = ctx};
        ctx->random.state = 0;
        tri_parallel_for(ctx, TURNS, visit, &shared);
        assert_memory_equal(shared.drawn, alone.drawn, sizeof alone.drawn);
        assert_int_equal(ctx->random.state, after);
        tri_parallel_ranges(ctx, TURNS, TRI_GRAIN, visit_range, &shared);
        tri_parallel_ranges(ctx, 0, TRI_GRAIN, visit_range, &shared);
        for (size_t i = 0; i < TURNS; i++) {
            assert_int_equal(shared.visits[i], 2);
            assert_int_equal(shared.in_caller[i], threads == 1);
        }
    }
}

TEST_ON_EACH_ISA(little_work_wakes_no_thread)
{
    assert_int_equal(tri_ctx_set_threads(ctx, TRI_MAX_THREADS + 1), TRI_TOO_LARGE);
    assert_int_equal(tri_ctx_set_threads(ctx, 2), TRI_OK);
    record R = {.caller = ctx};
    tri_parallel_for_work(ctx, TURNS, TRI_GRAIN - 1, visit, &R);
    tri_parallel_for(ctx, 1, visit, &R);
    assert_null(ctx->workers);
}

TEST_ON_EACH_ISA(threads_start_once_enough_work_has_gone_by)
{
    assert_int_equal(tri_ctx_set_threads(ctx, 2), TRI_OK);
    record R = {.caller = ctx};
    for (size_t loops = 1; loops <= TRI_GRAINS_TO_START + 1; loops++) {
        tri_parallel_for_work(ctx, TURNS, TRI_GRAIN, visit, &R);
        assert_int_equal(R.in_caller[0], loops < TRI_GRAINS_TO_START);
    }
}

static void ask_caller(tri_ctx *worker, size_t index, void *data)
{
    (void)worker;
    record *R = data;
    R->visits[index] = tri_threads_for(R->caller, TRI_GRAIN);
}

TEST_ON_EACH_ISA(busy_threads_are_not_offered_again)
{
    assert_int_equal(tri_ctx_set_threads(ctx, 2), TRI_OK);
    record R = {.caller = ctx};
    tri_parallel_for(ctx, TURNS, ask_caller, &R);
    for (size_t i = 0; i < TURNS; i++)
        assert_int_equal(R.visits[i], 1);
    assert_int_equal(tri_threads_for(ctx, TRI_GRAIN), 2);
}

static void count_cores(tri_ctx *worker, size_t index, void *counts)
{
    (void)worker;
    cpu_set_t allowed;
    ((int *)counts)[index] =
        sched_getaffinity(0, sizeof allowed, &allowed) ? -1 : CPU_COUNT(&allowed);
}

TEST_ON_EACH_ISA(no_thread_stays_bound_to_a_core)
{
    int counts[TURNS], before;
    count_cores(ctx, 0, &before);
    assert_int_equal(tri_ctx_set_threads(ctx, 2), TRI_OK);
    for (int loop = 0; loop < 20; loop++) {
        tri_parallel_for(ctx, TURNS, count_cores, counts);
        for (size_t i = 0; i < TURNS; i++)
            assert_int_equal(counts[i], before);
    }
}

static void run_out_of_memory(tri_ctx *worker, size_t index, void *data)
{
    (void)data;
    if (index == TURNS / 2)
        tri_alloc(&worker->scratch, SIZE_MAX, 2);
}

static void nest(tri_ctx *worker, size_t index, void *data)
{
    tri_parallel_for(worker, index ? TURNS : 0, run_out_of_memory, data);
}

static void throwing_loop(tri_ctx *ctx)
{
    tri_parallel_for(ctx, 3, nest, NULL);
}

TEST_ON_EACH_ISA(a_throw_reaches_the_caller)
{
    for (unsigned threads = 1; threads <= 3; threads++) {
        assert_int_equal(tri_ctx_set_threads(ctx, threads), TRI_OK);
        ctx->message[0] = 0;
        assert_int_equal(run_entered(ctx, throwing_loop), TRI_NO_MEMORY);
        assert_string_equal(tri_ctx_error(ctx), "out of memory");
        record R = {0};
        tri_parallel_for(ctx, TURNS, visit, &R);
        assert_int_equal(R.visits[TURNS - 1], 1);
    }
}

static void shift(tri_ctx *worker, size_t index, void *data)
{
    fmpz *a = (fmpz *)data + index, *copy = tri_integers(&worker->scratch, 1);
    fmpz_mul_2exp(copy, a, 1000);
    fmpz_swap(a, copy);
}

TEST_ON_EACH_ISA(integers_outlive_their_threads)
{
    fmpz *a = tri_integers(&ctx->scratch, TURNS);
    for (size_t i = 0; i < TURNS; i++)
        fmpz_set_ui(a + i, i);
    for (unsigned threads = 4; threads; threads--) {
        assert_int_equal(tri_ctx_set_threads(ctx, threads), TRI_OK);
        tri_parallel_for(ctx, TURNS, shift, a);
    }
    for (size_t i = 0; i < TURNS; i++) {
        fmpz_fdiv_q_2exp(a + i, a + i, 4000);
        assert_true(fmpz_equal_ui(a + i, i));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_turn_is_taken_once_with_the_same_random_numbers),
        cmocka_unit_test(little_work_wakes_no_thread),
        cmocka_unit_test(threads_start_once_enough_work_has_gone_by),
        cmocka_unit_test(busy_threads_are_not_offered_again),
        cmocka_unit_test(no_thread_stays_bound_to_a_core),
        cmocka_unit_test(a_throw_reaches_the_caller),
        cmocka_unit_test(integers_outlive_their_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
