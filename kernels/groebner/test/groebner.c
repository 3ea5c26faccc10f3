/* Systems modulo one prime: against the reference, with planted points, and at the limits. */

#include "groebner/test/systems.h"

#include "groebner/f4.h"
#include "groebner/shape.h"
#include "reference/groebner.h"

static const tri_groebner_options PROVE = {.prove = true};

static ref_system for_reference(const tri_field *F, tri_system S)
{
    ref_sparse *equations = TRI_NEW(&F->ctx->scratch, ref_sparse, S.count);
    for (size_t i = 0; i < S.count; i++) {
        const size_t length = tri_sparse_length(S.ring, S.polys + i);
        equations[i] = (ref_sparse){length, TRI_NEW(&F->ctx->scratch, ref_term, length)};
        for (size_t k = 0; k < length; k++) {
            uint64_t exponents[REF_MAX_VARIABLES] = {0};
            tri_sparse_exponents(S.ring, exponents, S.polys + i, k);
            equations[i].term[k].coefficient = coefficient_of(F, S, i, k);
            for (size_t v = 0; v < REF_MAX_VARIABLES; v++)
                equations[i].term[k].exponent[v] = (unsigned)exponents[v];
        }
    }
    return (ref_system){F->p, S.ring->variables, S.count, equations};
}

/* False if t is no root of U. */
static bool point_at(const tri_field *F, uint64_t *point, tri_points points, uint64_t t)
{
    if (tri_span_evaluate(F, points.U, t))
        return false;
    const uint64_t scale = tri_inv(F, tri_span_evaluate(F, tri_span_derivative(F, points.U), t));
    for (size_t v = 0; v < points.coordinates; v++)
        point[v] = tri_mul(F, scale, tri_span_evaluate(F, points.N[v], t));
    return true;
}

/* Terms of a low degree are left out at times, which makes the origin a singular point. */
static tri_system random_system(tri_ctx *ctx, uint64_t p, tri_random *random)
{
    const size_t n = 1 + tri_random_below(random, 3), lowest = tri_random_below(random, 3);
    system_text text = start_system(ctx, p, n);
    for (size_t i = n + (tri_random_below(random, 4) == 0); i--;) {
        for (size_t k = 2 + tri_random_below(random, 4); k--;) {
            put(&text, "+%llu", 1 + (unsigned long long)tri_random_below(random, p - 1));
            for (size_t e = lowest + tri_random_below(random, 4 - lowest); e--;)
                put(&text, "*x%zu", (size_t)tri_random_below(random, n));
        }
        put(&text, ",");
    }
    return read_system(text);
}

TEST_ON_EACH_ISA(random_systems_agree_with_the_reference)
{
    const uint64_t primes[] = {2,     2,          3,          5,          7,
                               32003, 1073741789, 1073741827, WIDE_PRIME, HUGE_PRIME};
    tri_random random = {ctx->isa};
    size_t singular = 0;
    for (size_t round = 0; round < 200; round++) {
        TRI_SCOPE(ctx);
        const tri_field *F = field_for(ctx, primes[round % COUNT(primes)]);
        const tri_system S = random_system(ctx, F->p, &random);
        const tri_groebner_answer answer =
            solved(F, S, (tri_groebner_options){.prove = true, .simple_form = round % 3 == 0});
        const ref_system same = for_reference(F, S);
        const ref_variety expected = ref_buchberger(same);
        assert_int_equal(answer.dimension, expected.dimension);
        assert_int_equal(answer.degree, expected.degree);
        assert_answer(F, S, answer);
        singular += answer.distinct < answer.degree;
        if (answer.dimension || F->p > 7)
            continue;

        size_t rational = 0;
        for (size_t c = 0; c < answer.points.count; c++)
            for (uint64_t t = 0, point[REF_MAX_VARIABLES]; t < F->p; t++)
                if (point_at(F, point, answer.points.at[c], t)) {
                    rational++;
                    assert_int_equal(answer.points.at[c].multiplicity,
                                     ref_local_dimension(same, point));
                }
        assert_int_equal(rational, ref_count_rational_solutions(same));
    }
    assert_true(singular > 20);
}

/* 0 if the point is not among them. */
static size_t multiplicity_at(const tri_field *F, tri_points points, const uint64_t *point)
{
    const tri_span derivative = tri_span_derivative(F, points.U);
    tri_span common = points.U;
    for (size_t v = 0; v < points.coordinates; v++)
        common = tri_gcd(F, common,
                         tri_span_sub(F, points.N[v], tri_span_scale(F, derivative, point[v])),
                         TRI_GCD_AUTO);
    return (common.length - 1) * points.multiplicity;
}

/* In the coordinates u = x0 + x1 + x2, v = x1 + 2 x2 and w = x2, the solutions are a grid, and a
 * point's multiplicity is the product of those of its coordinates. Most local algebras have no
 * single generator. */
TEST_ON_EACH_ISA(planted_multiplicities_multiply)
{
    const uint64_t primes[] = {2, 3, 101, 1073741789, WIDE_PRIME, HUGE_PRIME};
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = field_for(ctx, primes[i]);
        const tri_system S = system_of(
            ctx, F->p, 3, "(x0+x1+x2)*(x0+x1+x2-1)^2, (x1+2*x2)^3*(x1+2*x2-1), x2^2*(x2-1)");
        const tri_groebner_answer answer = solved(F, S, PROVE);
        assert_answer(F, S, answer);
        assert_int_equal(answer.distinct, 8);
        for (unsigned corner = 0; corner < 8; corner++) {
            const uint64_t u = corner & 1, v = corner >> 1 & 1, w = corner >> 2;
            const uint64_t x1 = tri_sub(F, v, tri_add(F, w, w));
            const uint64_t planted[] = {tri_sub(F, u, tri_add(F, x1, w)), x1, w};
            size_t found = 0;
            for (size_t c = 0; c < answer.points.count; c++)
                found += multiplicity_at(F, answer.points.at[c], planted);
            assert_int_equal(found, (u ? 2 : 1) * (v ? 1 : 3) * (w ? 1 : 2));
        }
    }
}

TEST_ON_EACH_ISA(surplus_equations_count_local_algebras)
{
    const tri_field *F = field_for(ctx, 65521);
    const tri_system S =
        system_of(ctx, F->p, 3,
                  "(x0^2-17)^2, (x0^2-17)*(x1-x0), (x1-x0)^2, (x0^2-17)*x2, (x1-x0)*x2, x2^2, 0");
    const tri_groebner_answer answer = solved(F, S, PROVE);
    assert_answer(F, S, answer);
    assert_int_equal(answer.distinct, 2);
    assert_int_equal(answer.points.at[0].multiplicity, 4);
}

TEST_ON_EACH_ISA(simple_points_are_split_off)
{
    const uint64_t primes[] = {2, 3, 251, 1073741827, WIDE_PRIME};
    for (size_t i = 0; i < COUNT(primes); i++) {
        TRI_SCOPE(ctx);
        const tri_field *F = field_for(ctx, primes[i]);
        const tri_system S = with_fat_origin(ctx, F->p, 6);
        const tri_groebner_answer answer = solved(F, S, PROVE);
        assert_answer(F, S, answer);
        assert_int_equal(answer.degree, 216);
        size_t at_origin = 0;
        for (size_t c = 0; c < answer.points.count; c++)
            at_origin += multiplicity_at(F, answer.points.at[c], (uint64_t[3]){0});
        assert_int_equal(at_origin, 8);
    }
}

/* F_8 x F_4 x F_2 has 64 points, in orbits of one, two, three and six. */
TEST_ON_EACH_ISA(a_tiny_field_has_no_form)
{
    const tri_field *F = field_for(ctx, 2);
    const tri_system S = system_of(ctx, 2, 3, "x0^8+x0, x1^4+x1, x2^4+x2^2");
    const tri_groebner_answer answer = solved(F, S, PROVE);
    assert_answer(F, S, answer);
    assert_null(answer.form);
    assert_int_equal(answer.distinct, 64);
    assert_int_equal(answer.degree, 128);
}

TEST_ON_EACH_ISA(forms_are_simple_or_as_given)
{
    const tri_field *F = field_for(ctx, WIDE_PRIME);
    const tri_groebner_options simple = {.simple_form = true};
    const tri_system first = system_of(ctx, 0, 3, "x0^4-2, x1-x0^2, x2-1");
    assert_memory_equal(solved(F, first, simple).form, ((int64_t[]){1, 0, 0}), 3 * sizeof(int64_t));

    const tri_system grid = system_of(ctx, 0, 3, "x0-5, x1^2-x1, x2^2-x2");
    const tri_groebner_answer chosen = solved(F, grid, simple);
    assert_memory_equal(chosen.form, ((int64_t[]){0, 2, 1}), 3 * sizeof(int64_t));
    assert_answer(F, grid, chosen);
    assert_same_points(F, chosen.points,
                       solved(F, grid, (tri_groebner_options){.form = chosen.form}).points);
    assert_answer(F, grid,
                  solved(F, grid, (tri_groebner_options){.form = (int64_t[]){INT64_MIN, -3, 1}}));

    const int64_t useless[][3] = {{0, 1, 1}, {1, 0, 0}, {0, 0, 0}};
    for (size_t i = 0; i < COUNT(useless); i++) {
        const tri_groebner_answer answer =
            solved(F, grid, (tri_groebner_options){.form = useless[i]});
        assert_true(!answer.form && !answer.points.count && answer.distinct == 4);
    }
}

TEST_ON_EACH_ISA(dimensions)
{
    const tri_field *F = field_for(ctx, 3);
    assert_int_equal(solved(F, system_of(ctx, 3, 3, "0"), PROVE).dimension, 3);
    assert_int_equal(solved(F, system_of(ctx, 3, 3, "x0*x1, x0*x2"), PROVE).dimension, 2);
    assert_int_equal(solved(F, system_of(ctx, 3, 3, "x0*x1-1, x0"), PROVE).dimension, -1);
    assert_int_equal(solved(F, system_of(ctx, 0, 1, "3*x0+1"), PROVE).dimension, -1);
    assert_int_equal(solved(F, cyclic(ctx, 3, 4), PROVE).dimension, 1);

    /* A cycle of 101 edges needs 51 vertices to cover it. */
    system_text text = start_system(ctx, 3, 101);
    for (int v = 0; v < 101; v++)
        put(&text, "x%d*x%d,", v, (v + 1) % 101);
    assert_int_equal(solved(F, read_system(text), PROVE).dimension, 50);
}

/* These are large enough for sketches, for several threads, and for a second run of F4. */
TEST_ON_EACH_ISA(classical_systems)
{
    const uint64_t primes[] = {1073741789, 1073741827};
    for (size_t i = 0; i < COUNT(primes); i++) {
        TRI_SCOPE(ctx);
        assert_int_equal(tri_ctx_set_threads(ctx, i && ctx->isa != TRI_ISA_SCALAR ? 2 : 1), TRI_OK);
        const tri_field *F = field_for(ctx, primes[i]);
        const tri_system systems[] = {katsura(ctx, F->p, 9), cyclic(ctx, F->p, 6),
                                      reimer(ctx, F->p, 6)};
        const size_t counts[] = {256, 156, 576};
        for (size_t k = 0; k < COUNT(systems); k++) {
            const tri_groebner_answer answer = solved(F, systems[k], PROVE);
            assert_int_equal(answer.distinct, counts[k]);
            assert_answer(F, systems[k], answer);
        }
    }
}

TEST_ON_EACH_ISA(a_sketch_finds_the_basis_of_exact_elimination)
{
    const uint64_t primes[] = {2, 3, WIDE_PRIME};
    for (size_t i = 0; i < COUNT(primes); i++) {
        TRI_SCOPE(ctx);
        tri_arena *home = tri_arena_within(&ctx->scratch);
        const tri_field *F = field_for(ctx, primes[i]);
        const tri_system S = cyclic(ctx, F->p, 7);
        tri_equations E;
        tri_f4_run exact, sketched;
        assert_int_equal(tri_equations_make(&E, home, S.ring, S.polys, S.count), TRI_OK);
        assert_int_equal(tri_f4(&exact, home, F, &E, (tri_f4_options){.exact = true}), TRI_OK);
        assert_int_equal(tri_f4(&sketched, home, F, &E, (tri_f4_options){0}), TRI_OK);
        assert_true(exact.proved && !sketched.proved);
        assert_int_equal(exact.basis.pool_length, sketched.basis.pool_length);
        assert_true(tri_vec_equal(F, exact.pool, sketched.pool, exact.basis.pool_length));
    }
}

TEST_ON_EACH_ISA(substitution_refuses_wrong_points)
{
    const tri_field *F = field_for(ctx, 65521);
    const tri_system S = katsura(ctx, F->p, 4);
    const tri_groebner_answer answer = solved(F, S, PROVE);
    tri_equations E;
    assert_int_equal(
        tri_equations_make(&E, tri_arena_within(&ctx->scratch), S.ring, S.polys, S.count), TRI_OK);
    tri_coeff *pool = tri_scratch(F, E.pool_length);
    tri_equations_reduce(F, pool, &E);
    const tri_points points = answer.points.at[0];
    assert_true(tri_points_solve(F, points, answer.form, &E, pool));
    assert_false(tri_points_solve(F, points, (int64_t[]){0, 0, 1, 0}, &E, pool));
    points.N[0] = tri_span_add(F, points.N[0], tri_span_monomial(F, 1, 0));
    assert_false(tri_points_solve(F, points, answer.form, &E, pool));
}

static tri_status status_of(const tri_field *F, tri_system S)
{
    TRI_ENTER(F->ctx);
    tri_groebner_answer answer;
    return tri_groebner_solve(&answer, &F->ctx->scratch, F, S.ring, S.polys, S.count, PROVE);
}

static tri_system chain(tri_ctx *ctx, uint64_t p, size_t n)
{
    system_text text = start_system(ctx, p, n);
    put(&text, "x0^3-2,");
    for (size_t v = 1; v < n; v++)
        put(&text, "x%zu-x%zu-%s,", v, v - 1, v % 16 ? "1" : "x0^2");
    return read_system(text);
}

TEST_ON_EACH_ISA(limits)
{
    const tri_field *F = field_for(ctx, 65521);
    const tri_system most = chain(ctx, F->p, TRI_GROEBNER_MAX_VARIABLES);
    const tri_groebner_answer answer = solved(F, most, PROVE);
    assert_int_equal(answer.distinct, 3);
    assert_answer(F, most, answer);
    assert_int_equal(status_of(F, system_of(ctx, F->p, 2, "x0^32765*x1-1")), TRI_OK);
    assert_int_equal(status_of(F, system_of(ctx, F->p, 2, "x0^32766*x1-1")), TRI_TOO_LARGE);
    assert_int_equal(status_of(F, system_of(ctx, F->p, 2, "x0^30000*x1-1, x0*x1^30000-1")),
                     TRI_TOO_LARGE);
    assert_int_equal(status_of(F, system_of(ctx, F->p, 3, "x0^200-1, x1^200-1, x2^200-1")),
                     TRI_TOO_LARGE);
}

typedef struct {
    tri_ctx *ctx;
    size_t reports_left;
} countdown;

static void cancel_in_time(void *data, const char *unit, size_t done, size_t total)
{
    countdown *timer = data;
    assert_true(unit && (!total || done < total));
    if (!--timer->reports_left)
        tri_ctx_cancel(timer->ctx);
}

TEST_ON_EACH_ISA(cancelling_gives_all_memory_back)
{
    const tri_field *F = field_for(ctx, 65521);
    const tri_system S = with_fat_origin(ctx, F->p, 5);
    const size_t used = ctx->scratch.used;
    for (size_t reports = 1; reports < 40; reports += 6) {
        countdown timer = {ctx, reports};
        tri_ctx_set_progress(ctx, cancel_in_time, &timer);
        assert_int_equal(status_of(F, S), TRI_CANCELLED);
        assert_int_equal(ctx->scratch.used, used);
    }
    tri_ctx_set_progress(ctx, NULL, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_systems_agree_with_the_reference),
        cmocka_unit_test(planted_multiplicities_multiply),
        cmocka_unit_test(surplus_equations_count_local_algebras),
        cmocka_unit_test(simple_points_are_split_off),
        cmocka_unit_test(a_tiny_field_has_no_form),
        cmocka_unit_test(forms_are_simple_or_as_given),
        cmocka_unit_test(dimensions),
        cmocka_unit_test(classical_systems),
        cmocka_unit_test(a_sketch_finds_the_basis_of_exact_elimination),
        cmocka_unit_test(substitution_refuses_wrong_points),
        cmocka_unit_test(limits),
        cmocka_unit_test(cancelling_gives_all_memory_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
