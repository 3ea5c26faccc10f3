/* The floating-point environment. Our kernels on doubles and FLINT's are exact only if they round
 * to nearest. Our error bounds also need subnormal numbers, and no exception may trap. That is the
 * default environment, which TRI_ENTER installs wherever it finds another. */

#ifndef TRI_CORE_ROUNDING_H
#define TRI_CORE_ROUNDING_H

#include <fenv.h>
#include <stdbool.h>
#include <stdint.h>

/* To read the control registers takes a few cycles; fegetenv takes a hundred or more. */
static inline bool tri_environment_is_default(void)
{
#if defined(__x86_64__)
    enum { SSE_FLAGS = 0x3f, SSE_DEFAULT = 0x1f80, X87_DEFAULT = 0x37f };
    uint32_t sse;
    uint16_t x87;
    __asm__ volatile("stmxcsr %0; fnstcw %1" : "=m"(sse), "=m"(x87));
    return (sse | SSE_FLAGS) == (SSE_DEFAULT | SSE_FLAGS) && x87 == X87_DEFAULT;
#elif defined(__aarch64__)
    uint64_t control;
    __asm__ volatile("mrs %0, fpcr" : "=r"(control));
    return !control;
#else
    return fegetround() == FE_TONEAREST;
#endif
}

#endif
