/* tri_system_solve, its options, and the parts of its answer. */

#include <pthread.h>

#include "api/test/texts.h"

static const char dense[] = "(x+2*y+3)^7 - 5*x^3*y + 1, (3*x-y+1)^6 + 7*x*y^2 - 2";

static void free_answer(void *answer)
{
    tri_answer_free(answer);
}

static tri_answer *solved(tri_ctx *ctx, const char *text, const tri_options *options)
{
    tri_answer *A = NULL;
    OK(tri_system_solve(&A, system_of(ctx, text), options));
    tri_defer(&ctx->scratch, free_answer, A);
    return A;
}

/* (-2, -8) is simple, and the line touches the cubic at (1, 1). */
TEST_ON_EACH_ISA(the_parts_of_an_answer)
{
    const tri_answer *A = solved(ctx, "y = x^3, y = 3x - 2", NULL);
    assert_true(A->variables == 2 && A->dimension == 0 && A->distinct == 2 && A->degree == 3);
    assert_true(A->form[0] == 1 && A->form[1] == 0 && !A->curve && A->component_count == 2);
    assert_true(A->real_count == 2 && A->precision == 64 && A->degree_proved == A->proved);
    assert_true(tri_answer_points(A, 1) == 1 && tri_answer_multiplicity(A, 1) == 2);
    ASSERT_TEXT(tri_answer_polynomial_text(&text, A, 0, "s"), "s+2");
    ASSERT_TEXT(tri_answer_denominator_text(&text, A, 0, "s"), "1");
    ASSERT_TEXT(tri_answer_numerator_text(&text, A, 0, 1, "s"), "-8");
    ASSERT_TEXT(tri_answer_low_text(&text, A, 0, 1), "-8");
    ASSERT_TEXT(tri_answer_high_text(&text, A, 1, 0), "1");
    assert_int_equal(tri_answer_real_multiplicity(A, 1), 2);
    assert_true(tri_answer_approximation(A, 0, 0) == -2);

    char *none = NULL;
    assert_true(!tri_answer_polynomial(A, 2) && !tri_answer_numerator(A, 0, 2));
    assert_true(!tri_answer_low(A, 2, 0) && !tri_answer_high(A, 0, 2) && !tri_answer_points(A, 2));
    assert_int_equal(tri_answer_decimal(&none, A, 2, 0), TRI_BAD_INPUT);
    assert_int_equal(tri_answer_numerator_text(&none, A, 0, 2, "t"), TRI_BAD_INPUT);

    A = solved(ctx, "(x-y)^2*(x-1), (x-y)*y", NULL);
    assert_true(A->dimension == 1 && A->distinct == 1 && A->degree == -1);
    ASSERT_HOLDS(A->curve, "y-x");
}

static const char *const space[] = {"x^2-2*z", "y^2-x*z", "(z-2)*(z^2+1)"};
static const char *space_names[] = {"x", "y", "z"};

/* Of the 12 solutions only (2, -2, 2) and (2, 2, 2) are real. */
TEST_ON_EACH_ISA(three_variables_from_flint)
{
    fmpz_mpoly_ctx_t integers;
    nmod_mpoly_ctx_t residues;
    fmpz_mpoly_t f;
    nmod_mpoly_t g;
    fmpz_mpoly_ctx_init(integers, 3, ORD_DEGLEX);
    nmod_mpoly_ctx_init(residues, 3, ORD_LEX, 5);
    fmpz_mpoly_init(f, integers);
    nmod_mpoly_init(g, residues);
    tri_system *over_q = NULL, *over_p = NULL;
    OK(tri_system_new(&over_q, ctx, 0, 3, NULL));
    OK(tri_system_new(&over_p, ctx, 5, 3, NULL));
    for (size_t k = 0; k < COUNT(space); k++) {
        assert_false(fmpz_mpoly_set_str_pretty(f, space[k], space_names, integers));
        assert_false(nmod_mpoly_set_str_pretty(g, space[k], space_names, residues));
        OK(tri_system_append_fmpz_mpoly(over_q, f, integers));
        OK(tri_system_append_nmod_mpoly(over_p, g, residues));
    }
    fmpz_mpoly_clear(f, integers);
    nmod_mpoly_clear(g, residues);
    fmpz_mpoly_ctx_clear(integers);
    nmod_mpoly_ctx_clear(residues);

    tri_answer *A = NULL;
    OK(tri_system_solve(&A, held(ctx, over_q), NULL));
    assert_true(A->variables == 3 && A->distinct == 12 && A->degree == 12 && A->real_count == 2);
    assert_true(A->proved && A->points_proved);
    ASSERT_TEXT(tri_answer_low_text(&text, A, 0, 1), "-2");
    ASSERT_TEXT(tri_answer_high_text(&text, A, 1, 2), "2");
    tri_answer_free(A);

    /* Modulo 5, z = 2 is a double root. */
    OK(tri_system_solve(&A, held(ctx, over_p), NULL));
    assert_true(A->distinct == 8 && A->degree == 12 && A->proved);
    tri_answer_free(A);

    A = solved(ctx, "x*y, x*z", NULL);
    assert_true(A->dimension == 2 && !A->distinct && A->degree == -1 && !A->component_count);
}

TEST_ON_EACH_ISA(real_solutions_and_the_degree_on_request)
{
    tri_options options = TRI_OPTIONS_INIT;
    options.precision = 0;
    tri_answer *A = solved(ctx, "(x^2-2)^2, y^2, y*(x^2-2)", &options);
    assert_true(A->distinct == 2 && !A->real_count && !A->precision && A->degree == -1);
    assert_int_equal(tri_answer_find_real(A, &options), TRI_BAD_INPUT);
    OK(tri_answer_find_degree(A, NULL));
    assert_int_equal(A->degree, 6);
    options.precision = 100;
    OK(tri_answer_find_real(A, &options));
    ASSERT_TEXT(tri_answer_decimal(&text, A, 1, 0), "1.414213562373095048801688724");
    assert_int_equal(tri_answer_find_real(solved(ctx, "x\n7\nx", NULL), NULL), TRI_BAD_INPUT);
}

TEST_ON_EACH_ISA(each_call_draws_a_seed_unless_it_is_given_one)
{
    assert_int_not_equal(solved(ctx, "x+1, y", NULL)->seed, solved(ctx, "x+1, y", NULL)->seed);
    const tri_options options = {sizeof options, .method = TRI_SOLVE_LIFT, .certify = 1,
                                 .seeded = 1, .seed = 0};
    const tri_answer *A = solved(ctx, dense, &options);
    assert_true(A->seed == 0 && A->proved && A->method == TRI_SOLVE_LIFT && A->distinct == 42);
}

TEST_ON_EACH_ISA(options_of_other_releases)
{
    struct {
        tri_options known;
        uint64_t later;
    } newer = {TRI_OPTIONS_INIT, 0};
    newer.known.size = sizeof newer;
    assert_int_equal(solved(ctx, "x^2-2", &newer.known)->real_count, 2);

    tri_answer *A = NULL;
    const tri_system *S = system_of(ctx, "x");
    newer.later = 1;
    assert_int_equal(tri_system_solve(&A, S, &newer.known), TRI_UNSUPPORTED);
    assert_int_equal(tri_system_solve(&A, S, &(tri_options){0}), TRI_BAD_INPUT);
    assert_int_equal(tri_system_solve(&A, S, &(tri_options){sizeof(tri_options), .method = 9}),
                     TRI_BAD_INPUT);
    assert_int_equal(tri_system_solve(&A, S, &(tri_options){sizeof(tri_options), .threads = 9999}),
                     TRI_TOO_LARGE);
    assert_null(A);
}

typedef struct {
    const tri_ctx *ctx;
    size_t calls, stop_at;
    unsigned stages, threads;
} listener;

static int listen_to(void *data, const tri_progress *now)
{
    listener *L = data;
    L->stages |= 1U << now->stage;
    L->threads = tri_max(L->threads, L->ctx->threads);
    return ++L->calls == L->stop_at;
}

TEST_ON_EACH_ISA(the_listener_hears_the_stages_and_may_cancel_at_each_report)
{
    listener L = {.ctx = ctx};
    const tri_options options = {sizeof options,     64,           TRI_SOLVE_CRT,
                                 .seeded = 1,        .threads = 2, .progress = listen_to,
                                 .progress_data = &L};
    solved(ctx, dense, &options);
    assert_true(L.stages >> TRI_STAGE_PRIMES & 1 && L.stages >> TRI_STAGE_REAL & 1);
    assert_true(L.threads == 2 && tri_ctx_threads(ctx) == 1 && !ctx->progress);

    /* A context of its own, since a request lasts until the outermost call returns. */
    tri_ctx *own;
    tri_system *S = NULL;
    tri_answer *A = NULL;
    OK(tri_ctx_new(&own, ctx->isa));
    OK(tri_system_read(&S, own, dense, strlen(dense), NULL));
    tri_options alone = options;
    alone.threads = 0;
    L = (listener){.ctx = own};
    OK(tri_system_solve(&A, S, &alone));
    tri_answer_free(A);
    A = NULL;
    for (size_t stop = L.calls; stop; stop--) {
        L = (listener){own, .stop_at = stop};
        assert_int_equal(tri_system_solve(&A, S, &alone), TRI_CANCELLED);
        assert_null(A);
    }
    OK(tri_system_solve(&A, S, NULL));
    assert_int_equal(A->distinct, 42);
    tri_answer_free(A);
    tri_system_free(S);
    tri_ctx_free(own);
}

/* Two threads stand for two processes. */
typedef struct rank {
    unsigned own;
    pthread_barrier_t *barrier;
    struct rank *other;
    const uint64_t *blocks;
    size_t gathers, distinct;
    uint64_t seed;
} rank;

static void gather(void *data, uint64_t *blocks, size_t words)
{
    rank *R = data;
    R->blocks = blocks;
    R->gathers++;
    pthread_barrier_wait(R->barrier);
    const size_t start = R->other->own * words;
    memcpy(blocks + start, R->other->blocks + start, words * sizeof *blocks);
    pthread_barrier_wait(R->barrier);
}

static void *solve_as_rank(void *data)
{
    rank *R = data;
    tri_ctx *ctx;
    tri_system *S = NULL;
    tri_answer *A = NULL;
    if (!tri_ctx_new(&ctx, TRI_ISA_AUTO) && !tri_system_read(&S, ctx, dense, strlen(dense), NULL) &&
        !tri_ctx_set_ranks(ctx, R->own, 2, gather, R)) {
        ctx->grain = 0;
        if (!tri_system_solve(&A, S,
                              &(tri_options){sizeof(tri_options), .method = TRI_SOLVE_CRT})) {
            R->distinct = A->distinct;
            R->seed = A->seed;
        }
    }
    tri_answer_free(A);
    tri_system_free(S);
    tri_ctx_free(ctx);
    flint_cleanup();
    return NULL;
}

static void ranks_share_the_seed_and_the_primes(void **state)
{
    (void)state;
    enum { GATHERS_BEFORE_PRIMES = 3 }; /* the cut-offs, the threads and the seed */
    pthread_barrier_t barrier;
    pthread_barrier_init(&barrier, NULL, 2);
    rank ranks[2] = {{0, &barrier, .other = ranks + 1}, {1, &barrier, .other = ranks}};
    pthread_t threads[2];
    for (size_t i = 0; i < 2; i++)
        assert_int_equal(pthread_create(threads + i, NULL, solve_as_rank, ranks + i), 0);
    for (size_t i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    pthread_barrier_destroy(&barrier);
    assert_true(ranks[0].distinct == 42 && ranks[1].distinct == 42);
    assert_true(ranks[0].seed == ranks[1].seed && ranks[0].gathers > GATHERS_BEFORE_PRIMES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_parts_of_an_answer),
        cmocka_unit_test(three_variables_from_flint),
        cmocka_unit_test(real_solutions_and_the_degree_on_request),
        cmocka_unit_test(each_call_draws_a_seed_unless_it_is_given_one),
        cmocka_unit_test(options_of_other_releases),
        cmocka_unit_test(the_listener_hears_the_stages_and_may_cancel_at_each_report),
        cmocka_unit_test(ranks_share_the_seed_and_the_primes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
