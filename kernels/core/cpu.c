#include "core/cpu.h"

#include <string.h>

static const char *const names[TRI_ISA_END] = {"auto", "scalar", "avx2", "avx512", "neon"};

#ifdef __x86_64__
static bool has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
           __builtin_cpu_supports("bmi2");
}

static bool has_avx512(void)
{
#ifdef TRI_EMULATE_AVX512
    return has_avx2();
#else
    return has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512ifma");
#endif
}
#endif

bool tri_isa_available(tri_isa isa)
{
#ifdef __x86_64__
    if (isa == TRI_ISA_AVX2)
        return has_avx2();
    if (isa == TRI_ISA_AVX512)
        return has_avx512();
#endif
    return isa == TRI_ISA_SCALAR;
}

const char *tri_isa_name(tri_isa isa)
{
    return (unsigned)isa < TRI_ISA_END ? names[isa] : "unknown";
}

tri_isa tri_isa_named(const char *name)
{
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
        if (!strcmp(name, names[isa]))
            return isa;
    return TRI_ISA_AUTO;
}
