/* Timing jobs through Google Benchmark. To compare jobs, sample them in turn, round after round:
 * machines drift. A sample costs some microseconds beyond its calls. */

#ifndef HARNESS_TIMING_H
#define HARNESS_TIMING_H

#include "harness/job.h"

typedef struct {
    double real, cpu; /* seconds a call */
    uint64_t calls;
} sample;

/* Times exactly this many calls. */
sample time_calls(job *j, uint64_t calls);

/* Warms the job up, and finds how many calls last about `seconds`: one at least. */
uint64_t calls_lasting(job *j, double seconds);

/* The median of n >= 1 values, which it sorts. */
double median(double *values, size_t n);

#endif
