/* The vector layer against C's own arithmetic: on all pairs of a tiny field, and on the pairs
 * near 0, p/2 and p of the primes at the edges of each back end. */

#include "core/test/unit.h"

#include "field/vec.h"

static const uint64_t primes[] = {2,
                                  3,
                                  5,
                                  13,
                                  1073741789,
                                  1073741827,
                                  2147483647,
                                  1125899906842597,
                                  1125899906842679,
                                  4611686018427387847};

enum { SAMPLES = 15, PAIRS = SAMPLES * SAMPLES, RESULTS = 5 };

static uint64_t sample(uint64_t p, size_t i)
{
    const uint64_t start[] = {0, p / 2 - 2, p - 5};
    return p <= SAMPLES ? i % p : start[i / 5] + i % 5;
}

static uint64_t times(uint64_t p, uint64_t a, uint64_t b)
{
    return (uint64_t)((tri_u128)a * b % p);
}

static void check_field(const tri_field *F)
{
    const uint64_t p = F->p;
    tri_coeff *a = tri_scratch(F, PAIRS), *b = tri_scratch(F, PAIRS), *out[RESULTS];
    for (size_t k = 0; k < RESULTS; k++)
        out[k] = tri_scratch(F, PAIRS);
    for (size_t i = 0; i < PAIRS; i++) {
        tri_set(F, a, i, sample(p, i / SAMPLES));
        tri_set(F, b, i, sample(p, i % SAMPLES));
    }
    tri_vec_add(F, out[0], a, b, PAIRS);
    tri_vec_sub(F, out[1], a, b, PAIRS);
    tri_vec_mul(F, out[2], a, b, PAIRS);
    tri_vec_neg(F, out[3], a, PAIRS);
    tri_vec_copy(F, out[4], a, PAIRS);
    for (size_t i = 0; i < PAIRS; i += SAMPLES)
        tri_vec_addmul(F, tri_at(F, out[4], i), b, tri_get(F, a, i), SAMPLES);

    uint64_t dot = 0;
    for (size_t i = 0; i < PAIRS; i++) {
        const uint64_t x = tri_get(F, a, i), y = tri_get(F, b, i), product = times(p, x, y);
        const uint64_t right[] = {x + y, x + p - y, product, p - x, x + product};
        for (size_t k = 0; k < RESULTS; k++)
            assert_int_equal(tri_get(F, out[k], i), right[k] % p);
        assert_int_equal(tri_mul(F, x, y), product);
        dot = (dot + product) % p;
        assert_int_equal(tri_vec_dot(F, a, b, i + 1), dot);
    }
}

TEST_ON_EACH_ISA(arithmetic)
{
    for (size_t i = 0; i < COUNT(primes); i++)
        check_field(tri_field_make(&ctx->scratch, primes[i]));
}

/* Long enough for every back end to fold its accumulators, on the largest terms that it knows. */
TEST_ON_EACH_ISA(long_sums_do_not_overflow)
{
    enum { N = 100000 };
    for (size_t i = 0; i < 2 * COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i / 2]);
        const uint64_t x = i % 2 ? F->p - 1 : F->p / 2;
        tri_coeff *a = tri_scratch(F, N);
        tri_vec_fill(F, a, x, N);
        assert_int_equal(tri_vec_dot(F, a, a, N), times(F->p, times(F->p, x, x), N));
    }
}

TEST_ON_EACH_ISA(batched_inverses)
{
    enum { N = 200 };
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i]);
        tri_coeff *a = tri_scratch(F, N), *inverse = tri_scratch(F, N);
        for (size_t k = 0; k < N; k++)
            tri_set(F, a, k, 1 + tri_random_below(&ctx->random, F->p - 1));
        for (size_t n = 0; n <= N; n++) {
            tri_vec_zero(F, inverse, N);
            tri_vec_inv(F, inverse, a, n);
            for (size_t k = 0; k < N; k++)
                assert_int_equal(times(F->p, tri_get(F, a, k), tri_get(F, inverse, k)), k < n);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic),
        cmocka_unit_test(long_sums_do_not_overflow),
        cmocka_unit_test(batched_inverses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
