#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "harness/compare/statistics.h"

static void assert_close(double got, double expected, double relative)
{
    if (!(fabs(got - expected) <= relative * expected))
        fail_msg("%.12g is not %.12g", got, expected);
}

/* Deals the ranks 0, ..., n-1 into two samples by the bits of the mask, and tests those. */
static double test_of_deal(unsigned mask, int n, int *rank_sum)
{
    double side[2][16];
    size_t size[2] = {0, 0};
    *rank_sum = 0;
    for (int rank = 0; rank < n; rank++) {
        unsigned is_high = mask >> rank & 1;
        side[is_high][size[is_high]++] = rank;
        *rank_sum += is_high ? rank : 0;
    }
    return rank_test(side[0], size[0], side[1], size[1]);
}

static void rank_test_counts_the_deals_as_extreme(void **state)
{
    (void)state;
    enum { N = 9, DEALS = 1 << N };
    int sum[DEALS];
    double p[DEALS];
    for (unsigned mask = 1; mask < DEALS - 1; mask++)
        p[mask] = test_of_deal(mask, N, &sum[mask]);
    for (unsigned mask = 1; mask < DEALS - 1; mask++) {
        int alike = 0, as_extreme = 0;
        for (unsigned other = 1; other < DEALS - 1; other++)
            if (__builtin_popcount(other) == __builtin_popcount(mask)) {
                alike++;
                as_extreme += sum[other] >= sum[mask];
            }
        assert_close(p[mask], (double)as_extreme / alike, 1e-12);
    }
}

static void rank_test_finds_nothing_in_ties(void **state)
{
    (void)state;
    const double same[] = {1, 1, 1, 1, 1, 1, 1, 1};
    assert_true(rank_test(same, 8, same, 8) >= 0.5);
}

/* The largest samples that are counted exactly, and the smallest that are not. */
static void rank_test_joins_its_approximation(void **state)
{
    (void)state;
    double low[34], high[34];
    for (int i = 0; i < 34; i++) {
        low[i] = i;
        high[i] = i + 4.5;
    }
    for (size_t n = 33; n <= 34; n++) {
        double pairs = (double)(n * n), inversions = (double)((n - 5) * (n - 4)) / 2;
        double z = (pairs / 2 - inversions - 0.5) / sqrt(pairs * (double)(2 * n + 1) / 12);
        assert_close(rank_test(low, n, high, n), erfc(z / M_SQRT2) / 2, 0.01);
    }
}

static void sign_test_sums_binomials(void **state)
{
    (void)state;
    assert_close(sign_test(0, 0), 1, 1e-12);
    assert_close(sign_test(0, 7), 1, 1e-12);
    assert_close(sign_test(8, 10), (1 + 10 + 45) / 1024.0, 1e-12);
    assert_close(sign_test(2001, 4001), 0.5, 1e-9);
}

static void welch_test_meets_the_table_of_student(void **state)
{
    (void)state;
    /* Degrees of freedom, t, and the upper tail. */
    const double table[][3] = {{1, 12.706, 0.025}, {2, 4.303, 0.025}, {3, 5.841, 0.005},
                               {4, 7.173, 0.001},  {9, 2.262, 0.025}, {30, -1.697, 0.95}};
    for (size_t i = 0; i < sizeof table / sizeof *table; i++) {
        double n = table[i][0] + 1;
        assert_close(welch_test((moments){5, 0, 0}, (moments){n, table[i][1], n}), table[i][2],
                     1e-3);
    }
    /* Equal sizes and variances add their degrees of freedom. */
    assert_close(welch_test((moments){3, 0, 1.5}, (moments){3, 7.173, 1.5}), 0.001, 1e-3);
}

static void moments_are_of_logarithms(void **state)
{
    (void)state;
    moments s = log_moments((const double[]){exp(1), exp(2), exp(6)}, 3);
    assert_close(s.mean, 3, 1e-12);
    assert_close(s.variance, 7, 1e-12);
    s = log_moments_from(3, exp(2.5), exp(2.5) * sqrt(M_E - 1));
    assert_close(s.mean, 2, 1e-12);
    assert_close(s.variance, 1, 1e-12);
}

static void holm_steps_down(void **state)
{
    (void)state;
    double p[] = {0.01, 0.04, 0.035, 0.005, 0.9};
    const double adjusted[] = {0.04, 0.105, 0.105, 0.025, 0.9};
    holm_adjust((double *[]){p, p + 1, p + 2, p + 3, p + 4}, 5);
    for (size_t i = 0; i < 5; i++)
        assert_close(p[i], adjusted[i], 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rank_test_counts_the_deals_as_extreme),
        cmocka_unit_test(rank_test_finds_nothing_in_ties),
        cmocka_unit_test(rank_test_joins_its_approximation),
        cmocka_unit_test(sign_test_sums_binomials),
        cmocka_unit_test(welch_test_meets_the_table_of_student),
        cmocka_unit_test(moments_are_of_logarithms),
        cmocka_unit_test(holm_steps_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
