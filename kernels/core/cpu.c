#include "core/cpu.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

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
#elif defined __aarch64__
    if (isa == TRI_ISA_NEON)
        return true;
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

#ifdef __x86_64__
tri_cpu_name tri_this_cpu(void)
{
    unsigned eax = 0, ebx = 0, ecx = 0, edx = 0, words[4] = {0};
    __cpuid(0, eax, words[0], words[2], words[1]);
    char vendor[sizeof words] = {0};
    size_t length = 0;
    for (const unsigned char *c = (const unsigned char *)words; *c; c++)
        if (*c < 128 && isalnum(*c))
            vendor[length++] = (char)(*c | 0x20);
    const char *brand = !strcmp(vendor, "genuineintel")   ? "intel"
                        : !strcmp(vendor, "authenticamd") ? "amd"
                                                          : vendor;

    __cpuid(1, eax, ebx, ecx, edx);
    unsigned family = eax >> 8 & 15, model = eax >> 4 & 15;
    if (family >= 6)
        model += (eax >> 16 & 15) << 4;
    if (family == 15)
        family += eax >> 20 & 255;

    tri_cpu_name name;
    snprintf(name.text, sizeof name.text, "%s-%u-%u", brand, family, model);
    return name;
}
#else
/* On Arm, the implementer and the part number stand for family and model. */
tri_cpu_name tri_this_cpu(void)
{
    tri_cpu_name name = {"unknown-0-0"};
    FILE *file = fopen("/sys/devices/system/cpu/cpu0/regs/identification/midr_el1", "r");
    if (!file)
        return name;
    char line[32];
    if (fgets(line, sizeof line, file)) {
        unsigned long midr = strtoul(line, NULL, 16);
        snprintf(name.text, sizeof name.text, "arm-%lu-%lu", midr >> 24 & 255, midr >> 4 & 4095);
    }
    fclose(file);
    return name;
}
#endif
