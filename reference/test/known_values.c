/* The reference against values that are known from mathematics. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "reference/poly.h"
#include "reference/tower.h"

#define WORDS(...) ((const uint64_t[]){__VA_ARGS__})
#define SIZES(...) ((const size_t[]){__VA_ARGS__})
#define assert_words(found, ...)                                                                   \
    assert_memory_equal(found, WORDS(__VA_ARGS__), sizeof WORDS(__VA_ARGS__))

static const uint64_t P = ((uint64_t)1 << 61) - 1;

static void mersenne_field(void **state)
{
    (void)state;
    assert_int_equal(ref_pow(P, 2, 61), 1);
    assert_int_equal(ref_inv(P, 2), (uint64_t)1 << 60);
    assert_int_equal(ref_mul(P, P - 1, P - 1), 1);
    assert_int_equal(ref_add(P, P - 1, P - 1), P - 2);
    assert_int_equal(ref_sub(P, 0, 1), P - 1);
    assert_int_equal(ref_inv(2, 1), 1);
}

static void binomials(void **state)
{
    (void)state;
    uint64_t out[6];
    ref_poly_mul(P, out, WORDS(1, 2, 1), 3, WORDS(1, 3, 3, 1), 4);
    assert_words(out, 1, 5, 10, 10, 5, 1);
    assert_int_equal(ref_poly_evaluate(P, out, 6, 2), 243);
    ref_poly_mul_slice(P, out, 3, 5, WORDS(1, 2, 1), 3, WORDS(1, 3, 3, 1), 4);
    assert_words(out, 10, 5, 1, 0, 0);
    ref_poly_mul(2, out, WORDS(1, 1), 2, WORDS(1, 1), 2);
    assert_words(out, 1, 0, 1);
}

/* 1/(1 - x - x^2) lists the Fibonacci numbers, and x^n = F_n x + F_(n-1) modulo x^2 - x - 1. */
static void fibonacci(void **state)
{
    (void)state;
    uint64_t q[8], r[2];
    ref_poly_inv_series(P, q, 8, WORDS(1, P - 1, P - 1), 3);
    assert_words(q, 1, 1, 2, 3, 5, 8, 13, 21);
    ref_poly_inv_series(7, q, 3, WORDS(2, 5), 2); /* 1/(2 - 2x) */
    assert_words(q, 4, 4, 4);
    ref_poly_divrem(P, q, r, WORDS(0, 0, 0, 0, 0, 0, 2), 7, WORDS(P - 2, P - 2, 2), 3);
    assert_words(q, 5, 3, 2, 1, 1);
    assert_words(r, 10, 16);
    ref_poly_divrem(P, q, r, WORDS(7), 1, WORDS(P - 1, P - 1, 1), 3);
    assert_words(r, 7, 0);
}

/* (1 + x + y) (1 - x + x^2) = 1 + x^3 + (1 - x + x^2) y */
static void sum_of_cubes(void **state)
{
    (void)state;
    uint64_t out[8];
    ref_box_mul(P, 2, out, WORDS(1, 1, 1, 0), SIZES(2, 2), WORDS(1, P - 1, 1), SIZES(3, 1));
    assert_words(out, 1, 0, 0, 1, 1, P - 1, 1, 0);
    assert_int_equal(ref_box_evaluate(P, 2, out, SIZES(4, 2), WORDS(2, 10)), 39);
    ref_box_embed(2, out, SIZES(4, 2), WORDS(7, 8), SIZES(1, 2));
    assert_words(out, 7, 0, 0, 1, 8, P - 1, 1, 0);
}

/* x^2 = 2, y = x + 1 and z^2 = y: z is the square root of the silver ratio. */
static void nested_radicals(void **state)
{
    (void)state;
    const uint64_t *tails[] = {WORDS(P - 2, 0), WORDS(P - 1, P - 1), WORDS(P - 1, P - 1, 0, 0)};
    ref_tower T = {P, 3, SIZES(2, 1, 2), tails}, quadratic = {P, 1, T.degrees, tails};
    uint64_t out[8];

    ref_tower_mul(T, out, WORDS(0, 1, 1, 0), WORDS(0, 1, 1, 0)); /* (x + z)^2 = 3 + x + 2xz */
    assert_words(out, 3, 1, 0, 2);
    ref_tower_rem(T, out, WORDS(0, 0, 0, 0, 0, 0, 0, 1), SIZES(1, 2, 4)); /* y z^3 = (3 + 2x) z */
    assert_words(out, 0, 0, 3, 2);

    /* 1/(1 - (1 + x) Y) lists the solutions of Pell's equation. */
    const uint64_t *series = WORDS(1, 0, P - 1, P - 1);
    ref_tower_inv_series(quadratic, out, 4, series, 2);
    assert_words(out, 1, 0, 1, 1, 3, 2, 7, 5);
    ref_tower_mul_slice(quadratic, out, 1, 3, series, 2, series, 2);
    assert_words(out, P - 2, P - 2, 3, 2, 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mersenne_field),  cmocka_unit_test(binomials),
        cmocka_unit_test(fibonacci),       cmocka_unit_test(sum_of_cubes),
        cmocka_unit_test(nested_radicals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
