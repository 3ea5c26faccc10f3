/* The header of fft_small needs AVX2 on x86-64, so this file alone is compiled for it (rules.mk). A
 * FLINT that has the module needs AVX2 anyway. */

#include "harness/peers/flint_divisor.h"

#if TRI_FLINT_HAS_FFT_SMALL

#include <flint/fft_small.h>

/* FLINT's transforms have at least 256 points. */
enum { LEAST_DEGREE = 96 };

struct flint_divisor {
    nmod_poly_divrem_precomp_struct stored;
    nmod_t mod;
    ulong degree;
};

static void clear(void *b)
{
    _nmod_poly_divrem_precomp_clear(&((flint_divisor *)b)->stored);
}

flint_divisor *flint_divisor_new(tri_arena *home, const nmod_poly_t b)
{
    if (nmod_poly_degree(b) < LEAST_DEGREE)
        return NULL;
    flint_divisor *made = TRI_NEW(home, flint_divisor, 1);
    made->mod = b->mod;
    made->degree = (ulong)nmod_poly_degree(b);
    _nmod_poly_divrem_precomp_init(&made->stored, b->coeffs, made->degree + 1, made->degree - 1,
                                   b->mod, get_default_mpn_ctx());
    tri_defer(home, clear, made);
    return made;
}

bool flint_divisor_apply(flint_divisor *b, uint64_t *quotient, uint64_t *rest, const uint64_t *a)
{
    return b && _nmod_poly_divrem_precomp(quotient, rest, a, 2 * b->degree - 1, &b->stored, b->mod,
                                          get_default_mpn_ctx());
}

#else

flint_divisor *flint_divisor_new(tri_arena *home, const nmod_poly_t b)
{
    (void)home, (void)b;
    return NULL;
}

bool flint_divisor_apply(flint_divisor *b, uint64_t *quotient, uint64_t *rest, const uint64_t *a)
{
    (void)b, (void)quotient, (void)rest, (void)a;
    return false;
}

#endif
