/* Counting instructions on the processor itself, for code that valgrind cannot run. */

#ifndef HARNESS_GATE_STEPS_H
#define HARNESS_GATE_STEPS_H

#include <stdint.h>

/* The instructions that call(argument) runs on this thread; one with the prefix `rep` counts once.
 * The count is exact, but each branch takes some microseconds. Ends the command past a limit, and
 * on any processor but x86-64. No thread may block SIGTRAP meanwhile, as a starting one does. */
uint64_t count_steps(void (*call)(void *), void *argument);

#endif
