/* Work that is cancelled gives back what it took, and leaves the context usable. */

#include "core/test/unit.h"

#include <pthread.h>
#include <string.h>

#include "trikern_system.h"

typedef struct {
    size_t reports, last;
} countdown;

static int stop_at_last(void *data, const tri_progress *now)
{
    (void)now;
    countdown *C = data;
    return ++C->reports == C->last;
}

/* Cancels at the first report, then at the second, and so on until the work is let finish. */
static void cancel_at_each_report(tri_ctx *ctx, const char *text, tri_options options,
                                  size_t distinct)
{
    tri_system *system;
    assert_int_equal(tri_system_read(&system, ctx, text, strlen(text), NULL), TRI_OK);
    options.progress = stop_at_last;
    options.seeded = 1;
    for (countdown C = {0, 1};; C = (countdown){0, C.last + 1}) {
        options.progress_data = &C;
        tri_answer *answer = NULL;
        const tri_status status = tri_system_solve(&answer, system, &options);
        assert_int_equal(ctx->scratch.used, 0);
        assert_int_equal(status, C.reports < C.last ? TRI_OK : TRI_CANCELLED);
        if (status) {
            assert_true(!answer && C.reports == C.last);
            continue;
        }
        assert_true(C.last > 2 && answer->distinct == distinct);
        tri_answer_free(answer);
        break;
    }
    tri_system_free(system);
}

static void the_solver_stops_at_every_report(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        size_t distinct;
    } cases[] = {
        {"3^40*x^2+5*x*y-y^2+7, 11*x^3-y^3+2^70*x*y-1", 6},
        {"(y^2-x^3-7^30)*(3^30*y-x^2), 2*y*(3^30*y-x^2)+3^30*(y^2-x^3-7^30)", 7},
        {"(x^2-3^50)*(x-1), y^2-x, (x^2-3^50)*y", 4},
        {"x,y\n2\nx^4+x, y^4+y", 16},
        {"x*(x-3^40*y), y^2-z-5^30, z*(z-x)", 6},
        {"x,y,z\n3\nx^3-x, y^2-x, z^2-y", 9},
    };
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    ctx->grain = 0;
    for (size_t i = 0; i < COUNT(cases); i++)
        for (unsigned k = 0; k < 4; k++) {
            tri_options options = TRI_OPTIONS_INIT;
            options.method = k % 2 ? TRI_SOLVE_LIFT : TRI_SOLVE_CRT;
            options.threads = 1 + k / 2;
            cancel_at_each_report(ctx, cases[i].text, options, cases[i].distinct);
        }
    tri_ctx_free(ctx);
}

static atomic_bool work_has_ended;

static void *keep_cancelling(void *ctx)
{
    while (!work_has_ended)
        tri_ctx_cancel(ctx);
    return NULL;
}

/* A product reports no progress. It is repeated until a request falls within it. */
static void another_thread_stops_a_product(void **state)
{
    (void)state;
    enum { LENGTH = 1 << 15 };
    static uint64_t words[LENGTH] = {1, [LENGTH - 1] = 3};
    tri_ctx *ctx;
    tri_field *F;
    tri_poly *a, *square;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    assert_int_equal(tri_field_new(&F, ctx, 1000003), TRI_OK);
    assert_int_equal(tri_poly_new(&a, F) | tri_poly_new(&square, F), TRI_OK);
    assert_int_equal(tri_poly_set(a, words, LENGTH), TRI_OK);

    pthread_t other;
    assert_int_equal(pthread_create(&other, NULL, keep_cancelling, ctx), 0);
    tri_status status = TRI_OK;
    for (int tries = 0; tries < 100000 && !status; tries++)
        status = tri_poly_mul(square, a, a);
    work_has_ended = true;
    pthread_join(other, NULL);
    assert_int_equal(status, TRI_CANCELLED);

    /* A request that is left over is for no call. */
    tri_ctx_cancel(ctx);
    assert_int_equal(tri_poly_mul(square, a, a), TRI_OK);
    assert_int_equal(tri_poly_coefficient(square, LENGTH - 1), 6);
    tri_poly_free(a);
    tri_poly_free(square);
    tri_field_free(F);
    tri_ctx_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_solver_stops_at_every_report),
                                       cmocka_unit_test(another_thread_stops_a_product)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
