/* The converse reduction where the decomposition has many sets, which random inputs rarely give. */

#include "decompose/converse.h"

#include "core/test/unit.h"
#include "poly/tree.h"

enum { DIM = 12, MOST_TERMS = 35 };

/* The grid of 4 x 3 points with small coordinates; with `twice`, one abscissa is double. */
static const tri_tower *grid(const tri_field *F, bool twice)
{
    static const size_t degrees[] = {4, 3};
    tri_coeff *roots = tri_scratch(F, 4), *T2 = tri_scratch(F, DIM);
    tri_vec_from_words(F, roots, (uint64_t[]){0, 1, 2, twice ? 2 : 3}, 4);
    const tri_span T1 = tri_point_tree_product(tri_point_tree_make(&F->ctx->scratch, F, roots, 4));
    const tri_span y = tri_point_tree_product(tri_point_tree_make(&F->ctx->scratch, F, roots, 3));
    tri_vec_zero(F, T2, DIM);
    for (size_t k = 0; k < 3; k++)
        tri_set(F, T2, 4 * k, tri_get(F, y.at, k));
    return tri_tower_make(&F->ctx->scratch, F, 2, degrees, (const tri_coeff *[]){T1.at, T2},
                          TRI_REM_AUTO);
}

/* Few small coefficients, so that many points share a value. */
static const tri_coeff *sparse_element(const tri_field *F)
{
    tri_coeff *a = tri_scratch(F, DIM);
    for (size_t i = 0; i < DIM; i++)
        tri_set(F, a, i, !tri_random_below(&F->ctx->random, 5));
    return a;
}

TEST_ON_EACH_ISA(values_that_collide)
{
    static const size_t bounds[][2] = {{12, 1}, {35, 1}, {5, 7}, {1, 4}, {1, 1}};
    for (size_t trial = 0; trial < 60; trial++) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, trial % 2 ? 13 : 962592769);
        const tri_tower *T = grid(F, false);
        const size_t *f = bounds[trial % COUNT(bounds)];
        const tri_powers powers = {
            {f[0] > 1 ? sparse_element(F) : NULL, f[1] > 1 ? sparse_element(F) : NULL},
            {f[0], f[1]}};
        tri_coeff *in = tri_scratch(F, MOST_TERMS), *out = tri_scratch(F, MOST_TERMS);
        tri_coeff *right = tri_scratch(F, MOST_TERMS);
        tri_vec_random(F, in, MOST_TERMS, &ctx->random);

        assert_int_equal(tri_compose_by_decomposition(T, out, in, powers), TRI_OK);
        tri_compose_naive(T, right, in, powers);
        assert_true(tri_vec_equal(F, out, right, DIM));

        const tri_coeff *form = trial % 3 ? in : sparse_element(F);
        assert_int_equal(tri_project_by_decomposition(T, out, form, powers), TRI_OK);
        tri_project_naive(T, right, form, powers);
        assert_true(tri_vec_equal(F, out, right, tri_powers_count(powers)));
    }
}

TEST_ON_EACH_ISA(refusals)
{
    for (int twice = 0; twice < 2; twice++) {
        const tri_field *F = tri_field_make(&ctx->scratch, twice ? 101 : 11);
        const tri_tower *T = grid(F, twice);
        const tri_coeff *a = sparse_element(F);
        tri_coeff *out = tri_scratch(F, DIM);
        const tri_powers powers = tri_powers_of(a, DIM);
        assert_int_equal(tri_compose_by_decomposition(T, out, a, powers), TRI_UNSUPPORTED);
        assert_int_equal(tri_project_by_decomposition(T, out, a, powers), TRI_UNSUPPORTED);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(values_that_collide),
                                       cmocka_unit_test(refusals)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
