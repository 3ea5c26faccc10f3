/* What a measurement was taken on. */

#ifndef HARNESS_SUPPORT_MACHINE_H
#define HARNESS_SUPPORT_MACHINE_H

#include <jansson.h>

#include "trikern.h"

/* An object with the strings `cpu` (vendor-family-model-isa), `cpu_brand`, `isa`, `compiler`,
 * `commit`, `version`, `flint_version`, `ntl_version` and `ntl_vectors`, and the booleans
 * `flint_fft_small`, `flint_blas` and `ntl_avx_fft`. */
json_t *machine_describe(tri_isa isa);

#endif
