/* In a checking build, each kind of rule that is broken on purpose ends the program, and is named.
 * Other builds skip this test. */

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/test/unit.h"

#include "compose/charpoly.h"
#include "core/parallel.h"
#include "decompose/univariate.h"
#include "field/matrix.h"
#include "field/vec.h"
#include "poly/divide.h"
#include "poly/gcd.h"
#include "poly/mul.h"
#include "tower/tower.h"
#include "transform/spectrum.h"

enum { N = 256, PRIME = 962592769 };

static tri_coeff *ones(const tri_field *F)
{
    tri_coeff *a = tri_scratch(F, N);
    tri_vec_fill(F, a, 1, N);
    return a;
}

static void release_out_of_order(const tri_field *F)
{
    const tri_mark outer = tri_arena_mark(&F->ctx->scratch);
    ones(F);
    const tri_mark inner = tri_arena_mark(&F->ctx->scratch);
    tri_arena_release(&outer);
    tri_arena_release(&inner);
}

static tri_coeff *result_within_a_scope(const tri_field *F)
{
    TRI_SCOPE(F->ctx);
    return ones(F);
}

static void read_after_release(const tri_field *F)
{
    tri_coeff *out = ones(F);
    tri_vec_neg(F, out, result_within_a_scope(F), N);
}

static void read_before_writing(const tri_field *F)
{
    result_within_a_scope(F);
    tri_coeff *a = tri_scratch(F, N);
    tri_vec_neg(F, a, a, N);
}

static void throw_without_a_frame(const tri_field *F)
{
    F->ctx->frame = NULL;
    tri_throw(F->ctx, TRI_TOO_LARGE);
}

static void use_the_field_of_the_caller(tri_ctx *worker, size_t index, void *F)
{
    (void)worker;
    if (!index)
        ones(F);
}

static void allocate_from_the_caller(const tri_field *F)
{
    tri_ctx_set_threads(F->ctx, 2);
    tri_parallel_for(F->ctx, 2, use_the_field_of_the_caller, (void *)F);
}

static void leave_the_lazy_range(const tri_field *F)
{
    const tri_plan plan = tri_plan_cyclic(F, N, 1);
    tri_spectrum *products = tri_spectrum_new(&F->ctx->scratch, &plan);
    memset(products, 0xff, (size_t)N << F->word_log);
    tri_inverse(&plan, ones(F), 0, N, products);
}

static void pass_an_unreduced_word(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_set(F, a, N - 1, PRIME);
    tri_mul_auto(F, tri_scratch(F, N), a, N, ones(F), 1);
}

static void overlap_in_part(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_vec_add(F, tri_at(F, a, 1), a, a, N - 1);
}

static void overlap_rows(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_matrix_mul(F, tri_at(F, a, 3), 8, (tri_matrix){a, 4, 4, 8}, (tri_matrix){ones(F), 4, 4, 4});
}

static void multiply_in_place(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_mul_auto(F, tri_at(F, a, 9), a, 10, ones(F), 10);
}

static void slice_past_the_plan(const tri_field *F)
{
    const tri_plan plan = tri_plan_cyclic(F, N, N);
    tri_convolve(&plan, ones(F), 1, N, ones(F), N, ones(F), N);
}

static void divide_by_a_leading_zero(const tri_field *F)
{
    tri_coeff *b = ones(F);
    tri_set(F, b, 3, 0);
    tri_divrem(F, ones(F), NULL, ones(F), 8, b, 4);
}

static void pass_a_span_with_a_leading_zero(const tri_field *F)
{
    tri_coeff *b = ones(F);
    tri_set(F, b, 3, 0);
    tri_gcd(F, (tri_span){ones(F), 8}, (tri_span){b, 4}, TRI_GCD_AUTO);
}

static const tri_tower *tower_of(const tri_field *F)
{
    tri_arena *scratch = &F->ctx->scratch;
    return tri_tower_extend(scratch, tri_tower_ground(scratch, F), 4, ones(F), TRI_REM_AUTO);
}

static void reduce_in_place(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_tower_rem(tower_of(F), a, a, 1);
}

static void take_a_charpoly_in_place(const tri_field *F)
{
    tri_coeff *a = ones(F);
    tri_charpoly(tower_of(F), a, a);
}

static void merge_no_sets(const tri_field *F)
{
    tri_merge(F, NULL, 0);
}

typedef struct {
    void (*run)(const tri_field *);
    const char *complaint; /* a part of it */
} breach;

static const breach breaches[] = {
    {release_out_of_order, "tri_arena_release: broken rule: is_within_stack"},
    {read_after_release, "tri_vec_neg"}, /* AddressSanitizer is the first to see this one */
    {read_before_writing, "tri_vec_neg: broken rule"},
    {throw_without_a_frame, "tri_throw: broken rule"},
    {allocate_from_the_caller, "waits_for_workers"},
    {leave_the_lazy_range, "broken rule: lane < bound"},
    {pass_an_unreduced_word, "broken rule: tri_reduced"},
    {overlap_in_part, "tri_vec_add: broken rule"},
    {overlap_rows, "broken rule: leaves_alone"},
    {multiply_in_place, "broken rule: tri_apart(F, out, count"},
    {slice_past_the_plan, "tri_convolve: broken rule: from + count"},
    {divide_by_a_leading_zero, "broken rule: nb >= 1"},
    {pass_a_span_with_a_leading_zero, "tri_gcd: broken rule"},
    {reduce_in_place, "tri_tower_rem: broken rule"},
    {take_a_charpoly_in_place, "tri_charpoly: broken rule"},
    {merge_no_sets, "tri_merge: broken rule"},
};

static tri_status commit(tri_ctx *ctx, const breach *b)
{
    TRI_ENTER(ctx);
    b->run(tri_field_make(&ctx->scratch, PRIME));
    return TRI_OK;
}

static void each_breach_is_named(void **state)
{
    (void)state;
    for (const breach *b = breaches; b < breaches + COUNT(breaches); b++) {
        FILE *log = tmpfile();
        assert_non_null(log);
        if (!fork()) {
            tri_ctx *ctx;
            setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
            dup2(fileno(log), STDERR_FILENO);
            _exit(tri_ctx_new(&ctx, TRI_ISA_SCALAR) || commit(ctx, b));
        }
        int status = 0;
        char said[4096] = "";
        wait(&status);
        assert_true(pread(fileno(log), said, sizeof said - 1, 0) >= 0);
        fclose(log);
        if (!status || !strstr(said, b->complaint))
            fail_msg("expected '%s', but got '%s'", b->complaint, said);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_breach_is_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
