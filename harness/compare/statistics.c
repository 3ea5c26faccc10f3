#include "harness/compare/statistics.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "core/bits.h"
#include "harness/support/fail.h"

moments log_moments(const double *values, size_t n)
{
    moments s = {.count = (double)n};
    for (size_t i = 0; i < n; i++)
        s.mean += log(values[i]) / s.count;
    for (size_t i = 0; i < n; i++)
        s.variance += pow(log(values[i]) - s.mean, 2) / (s.count - 1);
    return s;
}

moments log_moments_from(double count, double mean, double deviation)
{
    double variance = log1p(pow(deviation / mean, 2));
    return (moments){count, log(mean) - variance / 2, variance};
}

static double normal_tail(double z)
{
    return erfc(z / M_SQRT2) / 2;
}

double rank_test_floor(size_t m, size_t n)
{
    double chance = 1;
    for (size_t i = 1; i <= tri_min(m, n); i++)
        chance *= (double)i / (double)(tri_max(m, n) + i);
    return chance;
}

/* Of the binomial(m + n, m) orders of two samples, those with u inversions are counted by the
 * coefficient of q^u in the product of (1 - q^(n+i)) / (1 - q^i) for i = 1, ..., m. The arithmetic
 * is modulo 2^64, which the final counts must fit. */
static uint64_t orders_within(size_t inversions, size_t m, size_t n)
{
    uint64_t *count = allocated(calloc(inversions + 1, sizeof *count)), sum = 0;
    count[0] = 1;
    for (size_t i = 1; i <= m; i++) {
        for (size_t u = inversions; u >= n + i; u--)
            count[u] -= count[u - n - i];
        for (size_t u = i; u <= inversions; u++)
            count[u] += count[u - i];
    }
    for (size_t u = 0; u <= inversions; u++)
        sum += count[u];
    free(count);
    return sum;
}

double rank_test(const double *low, size_t m, const double *high, size_t n)
{
    /* A tie is half an inversion, and the sum is rounded up. */
    size_t halves = 0, below = 0, up_to = 0;
    for (size_t i = 0; i < m; i++) {
        while (below < n && high[below] < low[i])
            below++;
        while (up_to < n && high[up_to] <= low[i])
            up_to++;
        halves += below + up_to;
    }
    size_t inversions = (halves + 1) / 2;

    double one_order = rank_test_floor(m, n), pairs = (double)m * (double)n;
    if (one_order > 0x1p-63)
        return one_order * (double)orders_within(inversions, tri_min(m, n), tri_max(m, n));

    /* The true tail is lighter than the normal one, so this errs towards silence. */
    double deviation = sqrt(pairs * (double)(m + n + 1) / 12);
    return normal_tail((pairs / 2 - (double)inversions - 0.5) / deviation);
}

double sign_test(size_t above, size_t n)
{
    double chance = 0, log_term = -(double)n * M_LN2; /* of binomial(n, k) / 2^n */
    for (size_t k = 0; k <= n - above; k++) {
        chance += exp(log_term);
        log_term += log((double)(n - k) / (double)(k + 1));
    }
    return chance;
}

/* With t = sqrt(freedom) tan(angle), Student's density is proportional to cos^(freedom-1), whose
 * integral goes down two powers at a time by parts. */
static double student_tail(double t, unsigned freedom)
{
    double angle = atan(t / sqrt(freedom)), c = cos(angle);
    double term = freedom % 2 ? c : 1, sum = 0;
    for (unsigned k = 2 + freedom % 2; k <= freedom; k += 2) {
        sum += term;
        term *= c * c * (k - 1) / k;
    }
    double inside = freedom % 2 ? (angle + sin(angle) * sum) * M_2_PI : sin(angle) * sum;
    return fmax((1 - inside) / 2, 0);
}

double welch_test(moments low, moments high)
{
    double a = low.variance / low.count, b = high.variance / high.count;
    if (a + b == 0)
        return high.mean > low.mean ? 0 : 1;

    /* Welch and Satterthwaite's degrees of freedom; fewer err towards silence. */
    double freedom = (a + b) * (a + b) / (a * a / (low.count - 1) + b * b / (high.count - 1));
    return student_tail((high.mean - low.mean) / sqrt(a + b), (unsigned)fmin(freedom + 1e-9, 1e4));
}

static int by_pointee(const void *x, const void *y)
{
    double a = **(double *const *)x, b = **(double *const *)y;
    return (a > b) - (a < b);
}

void holm_adjust(double **p, size_t n)
{
    qsort(p, n, sizeof *p, by_pointee);
    double highest = 0;
    for (size_t i = 0; i < n; i++)
        *p[i] = highest = fmax(highest, fmin(*p[i] * (double)(n - i), 1));
}
