#include "harness/support/machine.h"

#include <NTL/ALL_FEATURES.h>
#include <NTL/config.h>
#include <NTL/version.h>
#include <stdio.h>
#include <string.h>

#include "commit.h"
#include "core/cpu.h"
#include "core/flint_compat.h"

#ifdef __clang__
#define COMPILER "clang " __clang_version__
#else
#define COMPILER "gcc " __VERSION__
#endif

#ifdef FLINT_HAVE_FFT_SMALL
enum { HAS_FFT_SMALL = 1 };
#else
enum { HAS_FFT_SMALL = 0 };
#endif

#ifdef FLINT_USES_BLAS
enum { HAS_BLAS = FLINT_USES_BLAS };
#else
enum { HAS_BLAS = 0 };
#endif

#ifdef NTL_ENABLE_AVX_FFT
enum { HAS_AVX_FFT = 1 };
#else
enum { HAS_AVX_FFT = 0 };
#endif

#if defined(NTL_HAVE_AVX512F)
#define NTL_VECTORS "avx512"
#elif defined(NTL_HAVE_AVX2)
#define NTL_VECTORS "avx2"
#else
#define NTL_VECTORS "none"
#endif

/* The text without the blanks around it. */
static json_t *trimmed(const char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length && strchr(" \t\n", text[length - 1]))
        length--;
    return json_stringn(text, length);
}

static json_t *cpu_brand(void)
{
    json_t *brand = NULL;
    FILE *file = fopen("/proc/cpuinfo", "r");
    if (file) {
        char line[256];
        while (!brand && fgets(line, sizeof line, file))
            if (strstr(line, "model name") == line && strchr(line, ':'))
                brand = trimmed(strchr(line, ':') + 1);
        fclose(file);
    }
    return brand ? brand : json_string("unknown");
}

json_t *machine_describe(tri_isa isa)
{
    json_t *machine = json_object();
    json_object_set_new(machine, "cpu",
                        json_sprintf("%s-%s", tri_this_cpu().text, tri_isa_name(isa)));
    json_object_set_new(machine, "cpu_brand", cpu_brand());
    json_object_set_new(machine, "isa", json_string(tri_isa_name(isa)));
    json_object_set_new(machine, "compiler", trimmed(COMPILER));
    json_object_set_new(machine, "commit", json_string(commit));
    json_object_set_new(machine, "version", json_string(TRI_VERSION));
    json_object_set_new(machine, "flint_version", json_string(FLINT_VERSION));
    json_object_set_new(machine, "flint_fft_small", json_boolean(HAS_FFT_SMALL));
    json_object_set_new(machine, "flint_blas", json_boolean(HAS_BLAS));
    json_object_set_new(machine, "ntl_version", json_string(NTL_VERSION));
    json_object_set_new(machine, "ntl_avx_fft", json_boolean(HAS_AVX_FFT));
    json_object_set_new(machine, "ntl_vectors", json_string(NTL_VECTORS));
    return machine;
}
