/* The library on a thread with a stack of 128 kB. */

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "test/calls.h"
#include "text/limits.h"
#include "trikern_flint.h"

enum { SMALL_STACK = 128 << 10, LONG_BITS = 300000 };

/* cmocka's assertions belong to the main thread, so a task only leaves its findings. */
typedef struct task {
    void (*run)(struct task *);
    tri_ctx *ctx;
    tri_status status;
    const char *text;
    const tri_solutions *solutions;
    const call *call;
    scene *scene;
    size_t count;
} task;

static void *start(void *data)
{
    task *t = data;
    t->run(t);
    flint_cleanup();
    return NULL;
}

static void on_small_stack(task *t)
{
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    assert_int_equal(pthread_attr_setstacksize(&attributes, SMALL_STACK), 0);
    assert_int_equal(pthread_create(&thread, &attributes, start, t), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

static void make_call(task *t)
{
    t->status = t->call->run(t->scene);
}

TEST_ON_EACH_ISA(every_call_on_words_gives_the_same_answer)
{
    static const size_t lengths[MOST_ARGUMENTS] = {90, 90, 90, 90, 90};
    for (const call *c = calls; c < calls + COUNT(calls); c++) {
        TRI_SCOPE(ctx);
        scene right = scene_make(ctx, 2305843009213693951, 9, 10), s = right;
        set_arguments(&right, c, lengths, 1);
        set_arguments(&s, c, lengths, 1);
        task t = {make_call, .call = c, .scene = &s};
        on_small_stack(&t);
        expect(c, t.status == c->run(&right));
        for (size_t i = 0; i < c->outputs; i++)
            expect(c, same_words(s.x[i], right.x[i]));
    }
}

static void solve(task *t)
{
    t->status = tri_solutions_new(&t->solutions, t->ctx, t->text, 64, 0, 1);
}

static task solved(tri_ctx *ctx, const char *text)
{
    task t = {solve, ctx, .text = text};
    on_small_stack(&t);
    return t;
}

static void expect_root(tri_ctx *ctx, const char *text, const char *root)
{
    const task t = solved(ctx, text);
    assert_int_equal(t.status, TRI_OK);
    assert_int_equal(t.solutions->real_count, 1);
    assert_string_equal(t.solutions->real->low[0], root);
    tri_solutions_free(t.solutions);
}

static void deep_parentheses_are_read_or_refused(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    char *text = calloc(2 * TRI_MAX_NESTING + 8, 1);
    for (size_t depth = TRI_MAX_NESTING; depth <= TRI_MAX_NESTING + 1; depth++) {
        memset(stpcpy((char *)memset(text, '(', depth) + depth, "x-3"), ')', depth);
        if (depth == TRI_MAX_NESTING)
            expect_root(ctx, text, "3");
        else
            assert_int_equal(solved(ctx, text).status, TRI_TOO_LARGE);
    }
    free(text);
    tri_ctx_free(ctx);
}

/* The roots of (x - a)(x - a - 1), for a long a. */
static void isolate(task *t)
{
    fmpz_t a;
    fmpz_poly_t f;
    fmpz_init_set_ui(a, 3);
    fmpz_poly_init(f);
    fmpz_mul_2exp(a, a, LONG_BITS / 100);
    fmpz_poly_set_coeff_si(f, 2, 1);
    fmpz_mul(f->coeffs, a, a);
    fmpz_add(f->coeffs, f->coeffs, a);
    fmpz_mul_si(f->coeffs + 1, a, -2);
    fmpz_sub_ui(f->coeffs + 1, f->coeffs + 1, 1);
    tri_intervals *roots;
    if (!(t->status = tri_fmpz_poly_real_roots(&roots, f, t->ctx))) {
        t->count = tri_intervals_count(roots);
        t->status = tri_intervals_refine(roots, 0, LONG_BITS);
        tri_intervals_free(roots);
    }
    fmpz_poly_clear(f);
    fmpz_clear(a);
}

static void cancel(void *ctx, const char *unit, size_t done, size_t total)
{
    (void)unit, (void)done, (void)total;
    tri_ctx_cancel(ctx);
}

static void long_numbers_get_a_deeper_stack(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    expect_root(ctx, "(3^100000+1)/(7^50000+1)*(x-5)", "5");

    static const char text[] = "3^100000/7^50000*x-5^50000/11^33333-1";
    const tri_solutions *right;
    assert_int_equal(tri_solutions_new(&right, ctx, text, 64, 0, 1), TRI_OK);
    task t = solved(ctx, text);
    assert_int_equal(t.status, TRI_OK);
    assert_string_equal(t.solutions->real->low[0], right->real->low[0]);
    tri_solutions_free(t.solutions);
    tri_solutions_free(right);

    t = (task){isolate, ctx, .count = 0};
    on_small_stack(&t);
    assert_true(t.status == TRI_OK && t.count == 2);

    /* A throw finds its way back from the deeper stack. */
    tri_ctx_set_progress(ctx, cancel, ctx);
    assert_int_equal(solved(ctx, "x^2+y^2-4, x*y-1").status, TRI_CANCELLED);
    tri_ctx_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_on_words_gives_the_same_answer),
        cmocka_unit_test(deep_parentheses_are_read_or_refused),
        cmocka_unit_test(long_numbers_get_a_deeper_stack),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    flint_cleanup();
    return failed;
}
