#include "lift/nonsingular.h"

tri_small_form tri_nonsingular_auto(tri_arena *home, const tri_curves *curves,
                                    const uint64_t *first, size_t count)
{
    return tri_nonsingular_crt(home, curves, first, count);
}

tri_modular_form tri_modular_auto(tri_arena *home, const tri_curves *curves, uint64_t p,
                                  size_t precision)
{
    return tri_modular_crt(home, curves, p, precision);
}
