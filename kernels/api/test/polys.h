/* For tests of the calls on nmod_poly. */

#ifndef TRI_API_TEST_POLYS_H
#define TRI_API_TEST_POLYS_H

#include "api/test/objects.h"

enum { POLYS = 9 };

static inline void clear_polys(void *polys)
{
    for (size_t i = 0; i < POLYS; i++)
        nmod_poly_clear((nmod_poly_struct *)polys + i);
}

/* POLYS zero polynomials, which are cleared with the scratch. */
static inline nmod_poly_struct *polys_of(tri_ctx *ctx, uint64_t p)
{
    nmod_poly_struct *polys = TRI_NEW(&ctx->scratch, nmod_poly_struct, POLYS);
    for (size_t i = 0; i < POLYS; i++)
        nmod_poly_init(polys + i, p);
    tri_defer(&ctx->scratch, clear_polys, polys);
    return polys;
}

static inline void draw(nmod_poly_t a, size_t length, tri_random *random)
{
    nmod_poly_zero(a);
    while (length--)
        nmod_poly_set_coeff_ui(a, (slong)length, tri_random_below(random, a->mod.n));
}

#endif
