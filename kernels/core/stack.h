/* Work on long integers, from a thread with a small stack.
 *
 * Our own frames are small, but GMP puts temporaries of up to 32 kB each on the stack: to divide or
 * to print numbers of some 10^5 bits takes it 110 to 150 kB. So where a thread has little stack
 * left, such work moves to a larger one. It stays on the same thread. */

#ifndef TRI_CORE_STACK_H
#define TRI_CORE_STACK_H

#include "core/context.h"

/* Returns body(job), which may throw. Gives TRI_NO_MEMORY if there is no room for a stack. */
tri_status tri_with_deep_stack(tri_ctx *ctx, tri_status (*body)(void *), void *job);

/* The same for the raw layer: any failure is thrown. */
void tri_run_deep(tri_ctx *ctx, tri_status (*body)(void *), void *job);

#endif
