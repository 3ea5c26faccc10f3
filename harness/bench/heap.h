/* A gauge of the memory that GMP and FLINT take, on all threads. */

#ifndef HARNESS_BENCH_HEAP_H
#define HARNESS_BENCH_HEAP_H

#include <stddef.h>

/* Counting slows each allocation a little, so it goes on only between these two. */
void heap_gauge_start(void);

/* The most bytes that were held at once, beyond those held at the start. */
size_t heap_gauge_stop(void);

#endif
