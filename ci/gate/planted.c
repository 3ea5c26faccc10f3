/* The slow-down that prove.py plants in a copy of the tree, with the linker's --wrap.
 *
 * The schoolbook product first multiplies by PLANTED_PERCENT percent of a, and throws that away.
 * Its cost is linear in na, so both its time and its instructions grow by about that much. */

#include <stdlib.h>

#include "poly/mul.h"

tri_multiplier __real_tri_mul_plain, __wrap_tri_mul_plain;

static size_t percent;

__attribute__((constructor)) static void read_percent(void)
{
    const char *text = getenv("PLANTED_PERCENT");
    percent = text ? tri_min(strtoul(text, NULL, 10), 100) : 0;
}

void __wrap_tri_mul_plain(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                          const tri_coeff *b, size_t nb)
{
    if (percent)
        __real_tri_mul_plain(F, out, a, na * percent / 100, b, nb);
    __real_tri_mul_plain(F, out, a, na, b, nb);
}
