/* Out of memory at each of a call's allocations in turn: it says so, changes nothing, leaks
 * nothing, and works when it is tried again. The linker sends the library's allocations here, but
 * not those of GMP and FLINT (kernels/rules.mk). */

#include "test/calls.h"
#include "trikern_flint.h"

static long live, left = -1; /* blocks; and allocations before the one that fails */

#define ALLOCATOR(name, fresh, arguments, ...)                                                     \
    void *__real_##name(__VA_ARGS__);                                                              \
    void *__wrap_##name(__VA_ARGS__)                                                               \
    {                                                                                              \
        if (left >= 0 && !left--)                                                                  \
            return NULL;                                                                           \
        live += (fresh);                                                                           \
        return __real_##name arguments;                                                            \
    }
ALLOCATOR(malloc, 1, (size), size_t size)
ALLOCATOR(calloc, 1, (count, size), size_t count, size_t size)
ALLOCATOR(aligned_alloc, 1, (alignment, size), size_t alignment, size_t size)
ALLOCATOR(realloc, !block, (block, size), void *block, size_t size)

void __real_free(void *block);
void __wrap_free(void *block)
{
    live -= block != NULL;
    __real_free(block);
}

/* Calls that make their own input, and leave a digest of the answer. */

static tri_status new_objects(scene *s)
{
    tri_ctx *ctx;
    tri_field *F = NULL;
    tri_poly *a = NULL;
    tri_status status = tri_ctx_new(&ctx, TRI_ISA_AUTO);
    if (status || (status = tri_field_new(&F, ctx, 7)) || (status = tri_poly_new(&a, F)))
        tri_fail(s->ctx, status, "%s", tri_ctx_error(ctx));
    tri_poly_free(a);
    tri_field_free(F);
    tri_ctx_free(ctx);
    return status;
}

static tri_status padic(scene *s)
{
    enum { DEGREE = 20, DIGITS = DEGREE * 9 };
    uint64_t a[DIGITS], product[DIGITS];
    tri_poly_get(a, s->x[1], DIGITS);
    for (size_t i = 0; i < DIGITS; i++)
        product[i] = UNTOUCHED;
    return words_out(s->x[0], product, DIGITS,
                     tri_padic_mulmod(product, a, a, a, DEGREE, DIGITS / DEGREE, s->F));
}

static const char *const equations[] = {"(x^2+y^2-2)^2*(x^3-y^2+5*x*y-1)", "(x+y-2)*(y^3-x^2+7)"};
static const char text[] = "(x^2+y^2-2)^2*(x^3-y^2+5*x*y-1)*(x-5), (x+y-2)*(y^3-x^2+7)*(x-5)";

static tri_status solve(scene *s)
{
    const tri_solutions *S;
    tri_status status = tri_solutions_new(&S, s->ctx, text, 64, 1, 0);
    if (!status)
        status = tri_poly_set(s->x[0], WORDS(S->distinct, S->component_count, S->real_count));
    tri_solutions_free(S);
    return status;
}

static tri_status separate(scene *s)
{
    tri_separation found = {.distinct = UNTOUCHED};
    const tri_status status =
        tri_separate(&found, s->ctx, "x^3-y^2+1, y^3-x*y-2", TRI_SEPARATE_DETERMINISTIC, 0);
    return words_out(s->x[0], &(uint64_t){found.distinct}, 1, status);
}

static tri_status on_flint(scene *s)
{
    fmpz_mpoly_ctx_t R;
    fmpz_mpoly_struct f[3];
    fmpz_mpoly_ctx_init(R, 2, ORD_LEX);
    for (size_t i = 0; i < 3; i++) {
        fmpz_mpoly_init(f + i, R);
        fmpz_mpoly_set_str_pretty(f + i, equations[i % 2], (const char *[]){"x", "y"}, R);
    }
    const tri_flint_solutions *S = NULL;
    tri_status status = tri_fmpz_mpoly_resultant(f + 2, f, f + 1, 1, R, s->ctx);
    assert_int_equal(fmpz_mpoly_equal(f + 2, f, R), status != TRI_OK);
    if (!status && !(status = tri_fmpz_mpoly_solve(&S, NULL, f, 2, 64, 0, 0, R, s->ctx)))
        status = tri_poly_set(s->x[0], WORDS((uint64_t)f[2].length, S->distinct, S->real_count));
    tri_flint_solutions_free(S);
    for (size_t i = 0; i < 3; i++)
        fmpz_mpoly_clear(f + i, R);
    fmpz_mpoly_ctx_clear(R);
    return status;
}

/* Each call of trikern_system.h that makes an object. */
static tri_status on_systems(scene *s)
{
    static const char three[] = "x^2-2, (y-x)^2, (y-x)*(y^3-1)*x^2", two[] = "x^2-2, y^3-x*y-1";
    const tri_options options = {sizeof options, 64, .seeded = 1};
    enum { SYSTEMS = 5 };
    tri_system *made[SYSTEMS] = {NULL};
    tri_answer *A = NULL;
    char *decimal = NULL;
    tri_status status;
    if (!(status = tri_system_read(made, s->ctx, three, strlen(three), NULL)) &&
        !(status = tri_system_read(made + 1, s->ctx, two, strlen(two), NULL)) &&
        !(status = tri_system_normal_forms(made + 2, made[0], 1, 1, 2)) &&
        !(status = tri_system_number_gcd(made + 3, NULL, made[0], &options)) &&
        !(status = tri_system_nonsingular(made + 4, NULL, made[1], &options)) &&
        !(status = tri_system_solve(&A, made[0], &options)) &&
        !(status = tri_answer_find_degree(A, &options)) &&
        !(status = tri_answer_decimal(&decimal, A, 0, 0)))
        status = tri_poly_set(s->x[0], WORDS((uint64_t)A->degree, strlen(decimal)));
    tri_text_free(decimal);
    tri_answer_free(A);
    for (size_t i = 0; i < SYSTEMS; i++)
        tri_system_free(made[i]);
    return status;
}

static const call others[] = {{"systems", 1, 1, 0, on_systems}, {"new", 1, 1, 0, new_objects},
                              {"padic", 1, 2, 0, padic},        {"solve", 1, 1, 0, solve},
                              {"separate", 1, 1, 0, separate},  {"flint", 1, 1, 0, on_flint}};

/* A resultant by the short kernel allocates nothing, and so has nothing to show here. */
static void avoid_short_euclid(tri_ctx *ctx)
{
    const tri_cutoff *cutoff = tri_cutoff_named(tri_word_at("gcd-short", 0));
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++)
        assert_null(tri_rule_parse(tri_ctx_rule(ctx, cutoff, kind), cutoff, "general"));
}

/* The outputs are short, so they must grow. */
static scene fresh_scene(tri_ctx *ctx, const call *c, uint64_t p)
{
    enum { D1 = 9, D2 = 8 };
    size_t lengths[MOST_ARGUMENTS] = {0};
    for (size_t i = 0; i < c->arguments; i++)
        lengths[i] = i < c->outputs ? 1 : D1 * D2 - 5 * (i - c->outputs);
    avoid_short_euclid(ctx);
    scene s = scene_make(ctx, p, D1, D2);
    set_arguments(&s, c, lengths, 1);
    return s;
}

/* False if the call needs no more than `allowed` allocations. */
static bool starve(const call *c, long allowed, const scene *before, const scene *after)
{
    const long held = live;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    scene s = fresh_scene(ctx, c, tri_field_prime(before->F));

    /* The context's scratch has grown already, so give it a smaller one. */
    tri_arena objects = ctx->scratch;
    ctx->scratch = tri_arena_make(ctx);
    left = allowed;
    const tri_status status = c->run(&s);
    const bool starved = left < 0;
    left = -1;
    expect(c, status == (starved ? TRI_NO_MEMORY : TRI_OK));
    if (starved) {
        expect(c, strstr(tri_ctx_error(ctx), "out of memory"));
        for (size_t i = 0; i < c->arguments; i++)
            expect(c, same_words(s.x[i], before->x[i]));
        expect(c, c->run(&s) == TRI_OK);
    }
    for (size_t i = 0; i < c->arguments; i++)
        expect(c, same_words(s.x[i], after->x[i]));
    tri_arena_free(&objects);
    tri_ctx_free(ctx);
    expect(c, live == held);
    return starved;
}

static void starve_at_each_allocation(const call *c, uint64_t p)
{
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    scene before = fresh_scene(ctx, c, p), after = fresh_scene(ctx, c, p);
    expect(c, c->run(&after) == TRI_OK);
    long allowed = 0;
    while (starve(c, allowed, &before, &after))
        allowed++;
    expect(c, allowed > 0);
    tri_ctx_free(ctx);
}

static void every_allocation_may_fail(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(calls); i++) {
        starve_at_each_allocation(calls + i, 962592769);
        starve_at_each_allocation(calls + i, 2305843009213693951);
    }
    for (size_t i = 0; i < COUNT(others); i++)
        starve_at_each_allocation(others + i, 962592769);
}

static void count_call(void *count)
{
    ++*(int *)count;
}

static tri_status defer_without_memory(tri_ctx *ctx, int *count)
{
    TRI_ENTER(ctx);
    tri_arena empty = tri_arena_make(ctx);
    left = 0;
    tri_defer(&empty, count_call, count);
    return TRI_OK;
}

/* Otherwise FLINT's objects would leak, which the count of blocks does not see. */
TEST_ON_EACH_ISA(an_object_that_cannot_be_held_is_cleaned_at_once)
{
    int count = 0;
    assert_int_equal(defer_without_memory(ctx, &count), TRI_NO_MEMORY);
    assert_int_equal(count, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_allocation_may_fail),
        cmocka_unit_test(an_object_that_cannot_be_held_is_cleaned_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
