/* Many threads call the library at once, each with its own context, and all get the answers of a
 * thread that is alone. `make threads` runs this under ThreadSanitizer. */

#include "core/test/unit.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/flint_compat.h"

enum { CALLERS = 4, MAX_POLYS = 32 };

/* cmocka's assertions belong to the main thread, so a caller only keeps a transcript. */
typedef struct {
    unsigned threads; /* of its context */
    pthread_barrier_t *start;
    char *transcript, failure[600];

    tri_ctx *ctx;
    FILE *out;
    tri_random random;
    tri_field *field;
    tri_poly *polys[MAX_POLYS];
    size_t poly_count;
} caller;

#define CALL(c, call) ((call) == TRI_OK ? (void)0 : give_up(c, #call))

static __attribute__((noreturn)) void give_up(caller *c, const char *call)
{
    snprintf(c->failure, sizeof c->failure, "%.80s: %s", call, tri_ctx_error(c->ctx));
    pthread_exit(NULL);
}

static tri_poly *random_poly(caller *c, size_t length)
{
    uint64_t *words = malloc((length + 1) * sizeof *words);
    for (size_t i = 0; i < length; i++)
        words[i] = tri_random_word(&c->random);
    tri_poly **poly = &c->polys[c->poly_count++];
    CALL(c, tri_poly_new(poly, c->field));
    CALL(c, tri_poly_set(*poly, words, length));
    free(words);
    return *poly;
}

static void note(caller *c, const tri_poly *a)
{
    for (size_t i = 0; i < tri_poly_length(a); i++)
        fprintf(c->out, "%ju ", (uintmax_t)tri_poly_coefficient(a, i));
    fputc('\n', c->out);
}

static void note_sets(caller *c, tri_sets *sets, tri_poly *tail)
{
    for (size_t i = 0; i < 2 * tri_sets_count(sets); i++) {
        CALL(c, tri_sets_tail(tail, sets, i / 2, i % 2));
        note(c, tail);
    }
    tri_sets_free(sets);
}

static void products(caller *c)
{
    tri_poly *a = random_poly(c, 700), *b = random_poly(c, 400), *r = random_poly(c, 0);
    CALL(c, tri_poly_mul(r, a, b));
    note(c, r);
    CALL(c, tri_poly_divrem(a, r, a, b));
    note(c, r);
    CALL(c, tri_poly_gcd(r, a, b));
    note(c, r);
}

static void towers(caller *c)
{
    const size_t degrees[] = {5, 6}, swapped[] = {1, 0}, dimension = degrees[0] * degrees[1];
    const tri_poly *tails[] = {random_poly(c, degrees[0]), random_poly(c, dimension)};
    tri_poly *a = random_poly(c, dimension), *b = random_poly(c, dimension), *r = random_poly(c, 0);
    tri_tower *tower;
    CALL(c, tri_tower_new(&tower, c->field, 2, degrees, tails));
    CALL(c, tri_tower_mul(r, a, b, tower));
    note(c, r);
    CALL(c, tri_tower_inv(r, a, tower));
    note(c, r);
    CALL(c, tri_tower_compose(r, random_poly(c, dimension), degrees[0], a, b, tower));
    note(c, r);
    CALL(c, tri_tower_charpoly(r, a, tower));
    note(c, r);
    tri_sets *sets;
    CALL(c, tri_decompose(&sets, c->field, (const tri_tower *[]){tower}, 1, 0, swapped));
    note_sets(c, sets, r);
    tri_tower_free(tower);
}

static void curves(caller *c)
{
    const size_t width = 4, wide = 100;
    tri_poly *f = random_poly(c, 4 * width), *g = random_poly(c, 3 * width), *r = random_poly(c, 0);
    CALL(c, tri_poly_resultant_y(r, random_poly(c, 4 * wide), random_poly(c, 4 * wide), wide));
    note(c, r);
    tri_sets *sets;
    CALL(c, tri_nonsingular(&sets, f, g, width));
    note_sets(c, sets, r);
}

static void padic_product(caller *c, uint64_t p)
{
    enum { DEGREE = 70, PRECISION = 6, DIGITS = DEGREE * PRECISION };
    uint64_t a[DIGITS], tail[DIGITS];
    for (size_t i = 0; i < DIGITS; i++) {
        a[i] = tri_random_below(&c->random, p);
        tail[i] = tri_random_below(&c->random, p);
    }
    CALL(c, tri_padic_mulmod(a, a, a, tail, DEGREE, PRECISION, c->field));
    for (size_t i = 0; i < DIGITS; i++)
        fprintf(c->out, "%ju ", (uintmax_t)a[i]);
}

static void work_modulo(caller *c, uint64_t p)
{
    CALL(c, tri_field_new(&c->field, c->ctx, p));
    products(c);
    towers(c);
    curves(c);
    padic_product(c, p);
    while (c->poly_count)
        tri_poly_free(c->polys[--c->poly_count]);
    tri_field_free(c->field);
}

static void solve(caller *c, const char *system)
{
    const tri_solutions *S;
    CALL(c, tri_solutions_new(&S, c->ctx, system, 100, 1, 7));
    fprintf(c->out, "%d %zu %s\n", S->dimension, S->distinct, S->curve ? S->curve : "");
    for (const tri_solution_component *C = S->components; C < S->components + S->component_count;
         C++)
        fprintf(c->out, "%zu %s %s %s %s\n", C->multiplicity, C->polynomial, C->denominator,
                C->numerators[0], C->numerators[1]);
    for (size_t i = 0; i < 2 * S->real_count; i++)
        fprintf(c->out, "%s %s\n", S->real[i / 2].low[i % 2], S->real[i / 2].high[i % 2]);
    tri_solutions_free(S);
}

static void *call_everything(void *argument)
{
    static const uint64_t primes[] = {962592769, 1000003, 1108307720798209, 4611686018427387847};
    static const char *const systems[] = {
        "x^4+3^70*x*y^2-y^4+x-5, y^3-7^40*x^2*y+x^3+y-11",
        "(x^2+y^2)^3-4x^2y^2, 6y(x^2+y^2)^2-8x^2y",
        "(x-y)(x^2-2)(y+3), (x-y)(y^2-x-1)",
        "x^2-2, (y-x)(y-x-10^-50)",
        "(y^2-x)(y^2-2x+2), y^2+x^2-6",
        "x^2-y^3, x*y-1, x^5-1",
        "x,y\n2\nx^4+x*y+y^3, y^4+x^2+y",
        "x,y\n65521\n(x^2+y^3-1)^2, x^3*y-y^2+5",
    };
    caller *c = argument;
    pthread_barrier_wait(c->start);
    CALL(c, tri_ctx_new(&c->ctx, TRI_ISA_AUTO));
    CALL(c, tri_ctx_set_threads(c->ctx, c->threads));
    c->ctx->grain = 0; /* so that even these small loops are shared */

    size_t length;
    c->out = open_memstream(&c->transcript, &length);
    for (size_t i = 0; i < COUNT(primes); i++)
        work_modulo(c, primes[i]);
    for (size_t i = 0; i < COUNT(systems); i++)
        solve(c, systems[i]);
    fclose(c->out);
    tri_ctx_free(c->ctx);
    flint_cleanup();
    return NULL;
}

static void run_together(caller *callers, unsigned count, unsigned threads)
{
    pthread_t ids[CALLERS];
    pthread_barrier_t start;
    assert_int_equal(pthread_barrier_init(&start, NULL, count), 0);
    for (unsigned i = 0; i < count; i++) {
        callers[i] = (caller){.threads = threads, .start = &start};
        assert_int_equal(pthread_create(ids + i, NULL, call_everything, callers + i), 0);
    }
    for (unsigned i = 0; i < count; i++)
        assert_int_equal(pthread_join(ids[i], NULL), 0);
    pthread_barrier_destroy(&start);
    for (unsigned i = 0; i < count; i++)
        assert_string_equal(callers[i].failure, "");
}

/* The crowd goes first: it then meets whatever the process makes on first use. */
static void expect_the_answers_of_one(unsigned count, unsigned threads)
{
    caller crowd[CALLERS], alone;
    run_together(crowd, count, threads);
    run_together(&alone, 1, 1);
    for (unsigned i = 0; i < count; i++) {
        assert_string_equal(crowd[i].transcript, alone.transcript);
        free(crowd[i].transcript);
    }
    free(alone.transcript);
}

static void callers_share_nothing(void **state)
{
    (void)state;
    expect_the_answers_of_one(CALLERS, 1);
}

static void callers_have_teams_of_their_own(void **state)
{
    (void)state;
    expect_the_answers_of_one(2, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(callers_share_nothing),
        cmocka_unit_test(callers_have_teams_of_their_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
