/* What this CPU is called, and which instruction sets it runs. */

#ifndef TRI_CORE_CPU_H
#define TRI_CORE_CPU_H

#include <stdbool.h>

#include "trikern.h"

/* The levels are TRI_ISA_SCALAR <= isa < TRI_ISA_END, by rising preference. */
#define TRI_ISA_END (TRI_ISA_NEON + 1)

bool tri_isa_available(tri_isa isa);

/* "scalar", "avx2", "avx512" or "neon". */
const char *tri_isa_name(tri_isa isa);

/* TRI_ISA_AUTO if the name is none of these. */
tri_isa tri_isa_named(const char *name);

typedef struct {
    char text[64];
} tri_cpu_name;

/* "vendor-family-model", such as "amd-25-17" or "intel-6-143", with the numbers of /proc/cpuinfo.
 * It holds only lower-case letters, digits and hyphens, so it can name a folder. */
tri_cpu_name tri_this_cpu(void);

#endif
