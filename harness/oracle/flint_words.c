#include "harness/oracle/flint_words.h"

void flint_mullow(void *mod, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                  const uint64_t *b, size_t nb)
{
    if (na < nb)
        flint_mullow(mod, out, n, b, nb, a, na);
    else if (n == na + nb - 1)
        _nmod_poly_mul(out, a, (slong)na, b, (slong)nb, *(nmod_t *)mod);
    else
        _nmod_poly_mullow(out, a, (slong)na, b, (slong)nb, (slong)n, *(nmod_t *)mod);
}

static void clear_poly(void *poly)
{
    nmod_poly_clear(poly);
}

void flint_poly_hold(tri_arena *home, nmod_poly_t poly, uint64_t p)
{
    nmod_poly_init(poly, p);
    tri_defer(home, clear_poly, poly);
}

nmod_poly_struct *flint_polys(tri_arena *home, uint64_t p, size_t count)
{
    nmod_poly_struct *polys = TRI_NEW(home, nmod_poly_struct, count);
    for (size_t i = 0; i < count; i++)
        flint_poly_hold(home, polys + i, p);
    return polys;
}

void flint_poly_set(nmod_poly_t poly, const uint64_t *words, size_t length)
{
    nmod_poly_fit_length(poly, (slong)length);
    _nmod_vec_set(poly->coeffs, words, (slong)length);
    poly->length = (slong)length;
    _nmod_poly_normalise(poly);
}

void flint_poly_set_monic(nmod_poly_t poly, const uint64_t *tail, size_t degree)
{
    flint_poly_set(poly, tail, degree);
    nmod_poly_set_coeff_ui(poly, (slong)degree, 1);
}

void flint_poly_get(uint64_t *words, size_t length, const nmod_poly_t poly)
{
    for (size_t i = 0; i < length; i++)
        words[i] = nmod_poly_get_coeff_ui(poly, (slong)i);
}
