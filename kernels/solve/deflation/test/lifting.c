/* Lifting by deflation: signatures worked out from their definition, and answers beside those of
 * Chinese remaindering. */

#include "solve/deflation/lifting.h"

#include <stdio.h>

#include "bivariate/shear.h"
#include "core/test/unit.h"
#include "solve/deflation/nonzero_index.h"
#include "solve/deflation/sigma.h"
#include "solve/plane/fibres.h"
#include "solve/solve.h"
#include "text/read.h"

static tri_system read_pair(tri_arena *home, const char *equations)
{
    char text[1024];
    const int size = snprintf(text, sizeof text, "x,y\n0\n%s", equations);
    tri_system S;
    assert_int_equal(tri_read(&S, home, "f", text, (size_t)size, (tri_read_options){0}), TRI_OK);
    return S;
}

TEST_ON_EACH_ISA(roots_are_split_by_the_first_nonzero)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 101);
    tri_span root[3], P = tri_span_monomial(F, 1, 0);
    for (size_t i = 0; i < 3; i++) {
        root[i] = tri_span_sub(F, tri_span_monomial(F, 1, 1), tri_span_monomial(F, i, 0));
        P = tri_span_mul(F, P, root[i]);
    }
    const tri_span r[] = {P, tri_span_mul(F, root[0], root[2]), {P.at, 0}, root[2]};
    const tri_indexed_roots L = tri_nonzero_index(F, P, r, COUNT(r));
    assert_int_equal(L.count, 2);
    assert_true(L.index[0] == 1 && tri_span_equal(F, L.factor[0], root[1]));
    assert_true(L.index[1] == 3 && tri_span_equal(F, L.factor[1], root[0]));
    assert_true(tri_span_equal(F, L.rest, root[2]));
}

static tri_sigma_classes at_origin(const tri_field *F, const char *equations, size_t multiplicity)
{
    tri_arena *home = tri_arena_within(&F->ctx->scratch);
    const tri_system S = read_pair(home, equations);
    const tri_curves curves = {tri_shear(home, S.ring, S.polys, 0),
                               tri_shear(home, S.ring, S.polys + 1, 0)};
    const tri_points origin = {multiplicity, tri_span_monomial(F, 1, 1), 1,
                               (tri_span[]){tri_span_monomial(F, 0, 0)}};
    return tri_sigma_decomposition(F, &curves, origin);
}

TEST_ON_EACH_ISA(signatures_follow_their_definition)
{
    enum { f, g };
    static const struct {
        const char *equations;
        size_t multiplicity;
        tri_signature sigma;
    } cases[] = {
        {"y-x, y+x", 1, {1, f, 1, 0, g}},         {"x, y", 1, {1, g, 1, 0, f}},
        {"y-x^7, y", 7, {1, f, 7, 0, g}},         {"y^2-x^3, y", 3, {1, g, 3, 0, f}},
        {"y^2-x^3, y^2+x^3", 6, {2, f, 3, 0, f}}, {"x^3, y^4", 12, {4, g, 3, 0, f}},
        {"y^2, y^2-x^5", 10, {2, f, 5, 0, g}},    {"y^2, x*y+x^4", 8, {2, f, 1, 1, g}},
        {"y^3+x*y, y^3+x^2", 5, {3, f, 1, 1, f}}, {"y-x-y^2, y-x-x^2-2*x^3", 4, {1, f, 4, 0, g}},
    };
    const tri_field *F = tri_field_make(&ctx->scratch, 13);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const tri_sigma_classes L = at_origin(F, cases[i].equations, cases[i].multiplicity);
        assert_int_equal(L.count, 1);
        assert_memory_equal(&L.part->sigma, &cases[i].sigma, sizeof(tri_signature));
    }

    assert_int_equal(at_origin(F, "y-x^13, y", 13).count, 0); /* p is too small */
    assert_int_equal(at_origin(F, "y-x^7, y", 6).count, 0);   /* n is too large */
    assert_int_equal(at_origin(F, "x^3, y^4", 3).count, 0);   /* so is m */
    assert_int_equal(at_origin(F, "y, y-1", 1).count, 0);     /* no solution */
}

/* Whether lifting from this one prime gives points that are right modulo another. */
static bool lifts_rightly(tri_ctx *ctx, const char *equations, int64_t a, uint64_t p)
{
    TRI_SCOPE(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_pair(home, equations);
    const tri_sheared_pair pair = tri_shear_pair(home, S.ring, S.polys, a);
    const tri_field *F[] = {tri_field_make(home, p), tri_field_make(home, 1125899906842597)};
    tri_components image[2] = {0};
    for (size_t i = 0; i < 2; i++) {
        tri_subresultant_sequence sequence;
        if (!tri_pair_subresultants(&sequence, F[i], &pair) ||
            !tri_points_above(image + i, &sequence))
            fail_msg("%s has no image for this form and prime", equations);
    }

    tri_integer_components lifted;
    const tri_driver driver = {ctx, .home = home};
    bool right = tri_lift_points(&lifted, &driver, &pair.curves, F[0], image[0]) &&
                 lifted.count == image[1].count;
    for (size_t i = 0; right && i < lifted.count; i++) {
        const tri_points *truth = image[1].at + i;
        tri_points C;
        right = tri_integer_points_mod(&C, F[1], lifted.at[i]) &&
                C.multiplicity == truth->multiplicity && tri_span_equal(F[1], C.U, truth->U) &&
                tri_span_equal(F[1], *C.N, *truth->N);
    }
    return right;
}

/* New coordinates, in which the origin becomes two irrational points of some height. */
#define X "(1234567*x^2-(2^70+1)*x-89)"
#define Y "(7654321*y-3^50*x-5)"

static const struct {
    const char *equations;
    int64_t a;
} systems[] = {
    {"3^40*x^2+5*x*y-y^2+7, 11*x^3-y^3+2^70*x*y-1", 0}, /* simple */
    {"x*y-3^70, x*y+x-7^30", 1},                        /* some at infinity */
    {Y "-" X "^9, " Y, 0},                              /* tangency */
    {Y "^2-" X "^3, " Y, 1},                            /* cusp and tangent */
    {Y "^2-" X "^3, " Y "^2+" X "^3", 0},               /* two cusps */
    {X "^3, " Y "^4", -2},                              /* fat points */
    {Y "^2, " X "*" Y "+" X "^4", 0},                   /* a double curve; a = 1 */
    {Y "^3+" X "*" Y ", " Y "^3+" X "^2", 0},           /* K = H with a = 1 */
    {"(x^2+y^2-3^40)^2, (7^20*y-x^2-1)^3", 1},          /* both curves not reduced */
    {"(x^2+y^2-3^40), x-3^20", 0},                      /* a vertical tangent */
    /* Several signatures, and two for one multiplicity. */
    {"(x^2-3^41)^2*(5^30*x-1)*(x-2)^3, (y^2-7^21)^2*(y-11^20)*(y+x-1)^3", 3},
};

TEST_ON_EACH_ISA(one_lucky_prime_suffices)
{
    static const uint64_t primes[] = {10007, 962592769, 1125899906842589, 4611686018427387847};
    for (size_t i = 0; i < COUNT(systems); i++)
        for (size_t j = i % 2; j < COUNT(primes); j += 2)
            if (!lifts_rightly(ctx, systems[i].equations, systems[i].a, primes[j]))
                fail_msg("%s modulo %llu", systems[i].equations, (unsigned long long)primes[j]);
}

static void assert_methods_agree(tri_ctx *ctx, const char *equations, tri_solve_options options)
{
    TRI_SCOPE(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_pair(home, equations);
    tri_solve_answer lift, crt;
    options.method = TRI_SOLVE_LIFT;
    options.unfactored = true;
    assert_int_equal(tri_solve(&lift, home, S.ring, S.polys, 2, options), TRI_OK);
    assert_int_equal(lift.method, TRI_SOLVE_LIFT);
    options = (tri_solve_options){TRI_SOLVE_CRT, .unfactored = true, .forms = lift.form + 1,
                                  .form_count = 1};
    assert_int_equal(tri_solve(&crt, home, S.ring, S.polys, 2, options), TRI_OK);

    assert_int_equal(lift.form[1], crt.form[1]);
    assert_int_equal(lift.points.count, crt.points.count);
    for (size_t i = 0; i < crt.points.count; i++) {
        const tri_integer_points *A = lift.points.at + i, *B = crt.points.at + i;
        assert_int_equal(A->multiplicity, B->multiplicity);
        assert_true(fmpz_poly_equal(A->U, B->U));
        assert_true(fmpz_poly_equal(A->D, B->D));
        assert_true(fmpz_poly_equal(A->N, B->N));
        assert_true(fmpz_poly_equal(A->N + 1, B->N + 1));
    }
}

TEST_ON_EACH_ISA(lifting_agrees_with_remaindering)
{
    for (size_t i = 0; i < COUNT(systems); i++)
        assert_methods_agree(ctx, systems[i].equations, (tri_solve_options){.seed = i});
}

TEST_ON_EACH_ISA(an_unlucky_prime_is_replaced)
{
    static const struct {
        const char *equations;
        uint64_t p;
    } cases[] = {
        {"y-x^2+10007, y", 10007},               /* two solutions merge */
        {"y-x^2+10007^40, y", 10007},            /* and stay so for many digits */
        {"(x-1)*(x-10008)^2, y^2", 10007},       /* multiple ones merge */
        {"y-10007*x^2-x, y-1", 10007},           /* one goes to infinity */
        {"y^2+10007*y-x, x-10007*y+y^3", 10007}, /* only the signature changes */
        {"x-1-10007^99, y", 10007},              /* reconstruction is misled */
        {"y-x^7, y", 7},                         /* n! vanishes */
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_false(lifts_rightly(ctx, cases[i].equations, 0, cases[i].p));
        assert_methods_agree(ctx, cases[i].equations,
                             (tri_solve_options){.primes = &cases[i].p, .prime_count = 1});
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(roots_are_split_by_the_first_nonzero),
        cmocka_unit_test(signatures_follow_their_definition),
        cmocka_unit_test(one_lucky_prime_suffices),
        cmocka_unit_test(lifting_agrees_with_remaindering),
        cmocka_unit_test(an_unlucky_prime_is_replaced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
