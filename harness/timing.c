#include "harness/timing.h"

#include <math.h>
#include <stdlib.h>

#include "harness/benchmark_shim.h"

static void run_batch(void *j, uint64_t calls)
{
    job_run(j, calls);
}

sample time_calls(job *j, uint64_t calls)
{
    double real, cpu;
    benchmark_batch(run_batch, j, calls, &real, &cpu);
    return (sample){real / (double)calls, cpu / (double)calls, calls};
}

uint64_t calls_lasting(job *j, double seconds)
{
    /* The first call builds tables, so it tells nothing about the others. */
    job_run(j, 1);
    for (uint64_t calls = 1;; calls *= 4) {
        double each = fmax(time_calls(j, calls).real, 1e-10);
        if (each * (double)calls >= seconds / 8)
            return (uint64_t)fmax(1, ceil(seconds / each));
    }
}

static int compare_reals(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

double median(double *values, size_t n)
{
    qsort(values, n, sizeof *values, compare_reals);
    return (values[(n - 1) / 2] + values[n / 2]) / 2;
}
