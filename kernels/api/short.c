#include "api/short.h"

#include "poly/short.h"

/* The cut-offs weigh the kernels alone. Up to this length, the way in outweighs them both. */
enum { ALWAYS_SHORT = 10 };

static bool is_short(bool (*by_cutoff)(const tri_field *, size_t), const tri_field *F, size_t n)
{
    return n <= ALWAYS_SHORT || by_cutoff(F, n);
}

static bool lie_over(const tri_field *F, const nmod_poly_t a, const nmod_poly_t b)
{
    return a->mod.n == F->p && b->mod.n == F->p;
}

static tri_words words_of(const nmod_poly_t a)
{
    return (tri_words){a->coeffs, (size_t)a->length};
}

static inline void store(nmod_poly_t out, const uint64_t *words, size_t n)
{
    while (n && !words[n - 1])
        n--;
    if (out->alloc < (slong)n)
        nmod_poly_fit_length(out, (slong)n);
    out->length = (slong)n;
    while (n--)
        out->coeffs[n] = words[n];
}

bool tri_short_mullow(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                      slong precision, const tri_field *F)
{
    const size_t n = (size_t)precision;
    const size_t na = tri_min((size_t)a->length, n), nb = tri_min((size_t)b->length, n);
    if (precision < 0 || !is_short(tri_mul_is_short, F, tri_max(na, nb)) || !lie_over(F, a, b) ||
        product->mod.n != F->p)
        return false;
    const size_t length = tri_min(tri_product_length(na, nb), n);
    uint64_t c[2 * TRI_SHORT];
    tri_words_mullow(F, c, length, (tri_words){a->coeffs, na}, (tri_words){b->coeffs, nb});
    store(product, c, length);
    return true;
}

bool tri_short_divrem(nmod_poly_t quotient, nmod_poly_t remainder, const nmod_poly_t a,
                      const nmod_poly_t b, const tri_field *F)
{
    const size_t na = (size_t)a->length, nb = (size_t)b->length, nq = tri_quotient_length(na, nb);
    if (!nb || !is_short(tri_division_is_short, F, tri_max(nq, nb)) || !lie_over(F, a, b) ||
        !lie_over(F, quotient ? quotient : remainder, remainder) || quotient == remainder)
        return false;
    uint64_t both[2 * TRI_SHORT];
    tri_words_divrem(F, both, words_of(a), words_of(b));
    if (quotient)
        store(quotient, both + nb - 1, nq);
    store(remainder, both, na - nq);
    return true;
}

bool tri_short_inv_series(nmod_poly_t inverse, const nmod_poly_t a, slong precision,
                          const tri_field *F)
{
    const size_t n = (size_t)precision;
    if (precision < 0 || !is_short(tri_inv_series_is_short, F, n) || !lie_over(F, inverse, a) ||
        !a->length || !a->coeffs[0])
        return false;
    uint64_t c[TRI_SHORT];
    tri_words_inv_series(F, c, n, words_of(a));
    store(inverse, c, n);
    return true;
}

static bool is_short_pair(const tri_field *F, const nmod_poly_t a, const nmod_poly_t b)
{
    return is_short(tri_euclid_is_short, F, tri_max((size_t)a->length, (size_t)b->length)) &&
           lie_over(F, a, b);
}

bool tri_short_gcd(nmod_poly_t gcd, const nmod_poly_t a, const nmod_poly_t b, const tri_field *F)
{
    if (!is_short_pair(F, a, b) || gcd->mod.n != F->p)
        return false;
    uint64_t g[TRI_SHORT];
    store(gcd, g, tri_words_gcd(F, g, words_of(a), words_of(b)));
    return true;
}

bool tri_short_resultant(ulong *resultant, const nmod_poly_t a, const nmod_poly_t b,
                         const tri_field *F)
{
    if (!is_short_pair(F, a, b))
        return false;
    *resultant = tri_words_resultant(F, words_of(a), words_of(b));
    return true;
}

/* Horner's rule, modulo h made monic, so that no division has to invert. */
bool tri_short_compose_mod(nmod_poly_t result, const nmod_poly_t f, const nmod_poly_t g,
                           const nmod_poly_t h, const tri_field *F)
{
    const size_t ng = (size_t)g->length, nh = (size_t)h->length, d = nh - 1;
    if (nh < 2 || !ng || tri_max(tri_max((size_t)f->length, ng), nh) > ALWAYS_SHORT ||
        !lie_over(F, f, g) || !lie_over(F, h, result))
        return false;
    uint64_t monic[ALWAYS_SHORT], value[2 * ALWAYS_SHORT] = {0}, product[2 * ALWAYS_SHORT];
    const uint64_t inverse = tri_inv(F, h->coeffs[d]);
    for (size_t i = 0; i < nh; i++)
        monic[i] = tri_mul(F, h->coeffs[i], inverse);
    for (slong i = f->length; i--;) {
        if (i + 1 < f->length) {
            tri_words_mullow(F, product, d + ng - 1, (tri_words){value, d}, words_of(g));
            tri_words_divrem(F, value, (tri_words){product, d + ng - 1}, (tri_words){monic, nh});
        }
        value[0] = tri_add(F, value[0], f->coeffs[i]);
    }
    store(result, value, d);
    return true;
}
