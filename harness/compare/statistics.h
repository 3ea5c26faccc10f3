/* Whether two sets of timings differ by more than their noise. */

#ifndef HARNESS_COMPARE_STATISTICS_H
#define HARNESS_COMPARE_STATISTICS_H

#include <stddef.h>

/* The size, mean and variance of a sample. */
typedef struct {
    double count, mean, variance;
} moments;

/* Those of the logarithms of n >= 2 positive values. */
moments log_moments(const double *values, size_t n);

/* The same from the mean and the standard deviation of the values, taken to be log-normal. */
moments log_moments_from(double count, double mean, double deviation);

/* The tests are one-sided: each returns the chance that noise alone puts `high` as far above
 * `low` as it is. */

/* Mann and Whitney's test on ranks, for sorted samples. It assumes no distribution. */
double rank_test(const double *low, size_t m, const double *high, size_t n);

/* The least that rank_test can return: 1 / binomial(m + n, m). */
double rank_test_floor(size_t m, size_t n);

/* The sign test, for n pairs of which `above` put high above low. It can reach 2^-n. */
double sign_test(size_t above, size_t n);

/* Welch's t-test, for normal samples of two values or more. */
double welch_test(moments low, moments high);

/* Holm's correction, in place. Taking the results up to alpha as significant then raises a false
 * alarm with chance at most alpha over all the n tests, however they depend on each other. */
void holm_adjust(double **p, size_t n);

#endif
