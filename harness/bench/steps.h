/* Counting instructions on the processor itself, for code that valgrind cannot run. */

#ifndef HARNESS_BENCH_STEPS_H
#define HARNESS_BENCH_STEPS_H

#include <stdint.h>

/* The instructions that call(argument) runs on this thread. The count is exact, but each takes
 * some microseconds. Ends the command past a limit, and on any processor but x86-64. */
uint64_t count_steps(void (*call)(void *), void *argument);

#endif
