/* Google Benchmark, for C. */

#ifndef HARNESS_BENCHMARK_SHIM_H
#define HARNESS_BENCHMARK_SHIM_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Times batch(argument, calls), in seconds. */
void benchmark_batch(void (*batch)(void *, uint64_t), void *argument, uint64_t calls, double *real,
                     double *cpu);

/* The library's JSON report of no benchmark: its `context` describes the machine. The caller frees
 * the text, which is NULL if memory ran out. */
char *benchmark_empty_report(void);

#ifdef __cplusplus
}
#endif

#endif
