/* FLINT's nmod_poly in and out. An output is written last, so it may be an input. */

#include "api/univariate.h"

#include "api/short.h"
#include "poly/divide.h"
#include "poly/gcd.h"
#include "poly/mul.h"

/* Compilers make vector code of a block of fixed length. */
static void narrow(uint32_t *out, const ulong *words, size_t n)
{
    enum { BLOCK = 8 };
    for (; n >= BLOCK; n -= BLOCK, out += BLOCK, words += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            out[i] = (uint32_t)words[i];
    for (size_t i = 0; i < n; i++)
        out[i] = (uint32_t)words[i];
}

tri_span tri_span_from_nmod_poly(const tri_field *F, const nmod_poly_t a)
{
    const size_t n = (size_t)a->length;
    tri_require_modulus(F, a->mod.n);
    if (tri_require_length(F, n))
        tri_throw(F->ctx, TRI_TOO_LARGE);
    tri_coeff *at = (tri_coeff *)a->coeffs;
    if (F->word_log == 2 || !n) {
        at = tri_scratch(F, n);
        narrow((uint32_t *)at, a->coeffs, n);
    }
    return (tri_span){at, n};
}

void tri_span_to_nmod_poly(const tri_field *F, nmod_poly_t out, tri_span a)
{
    nmod_poly_fit_length(out, (slong)a.length);
    tri_vec_to_words(F, out->coeffs, a.at, a.length);
    out->length = (slong)a.length;
}

/* What stands for an input. */
static const tri_poly *view(const tri_field *F, const nmod_poly_t a)
{
    const tri_span span = tri_span_from_nmod_poly(F, a);
    tri_poly *poly = TRI_NEW(&F->ctx->scratch, tri_poly, 1);
    *poly = (tri_poly){F, (tri_coeff *)span.at, span.length, span.length};
    return poly;
}

/* What stands for an output until it is stored. It lies on the heap, which the quickest calls
 * cannot afford. */
static tri_poly *draft(const tri_field *F, const nmod_poly_t out)
{
    tri_require_modulus(F, out->mod.n);
    return tri_scratch_poly(F);
}

/* Stores the draft if the call that made it succeeded. */
static tri_status store(nmod_poly_t out, const tri_poly *poly, tri_status status)
{
    if (!status)
        tri_span_to_nmod_poly(poly->F, out, (tri_span){poly->coefficients, poly->length});
    return status;
}

static size_t take_precision(tri_ctx *ctx, slong precision)
{
    if (precision < 0)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT, "the precision is negative"));
    return (size_t)precision;
}

static void require_distinct(tri_ctx *ctx, bool distinct)
{
    if (!distinct)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT, "two of the outputs are one object"));
}

tri_status tri_poly_set_nmod_poly(tri_poly *poly, const nmod_poly_t a)
{
    TRI_ENTER(poly->F->ctx);
    return tri_poly_copy(poly, view(poly->F, a));
}

tri_status tri_poly_get_nmod_poly(nmod_poly_t a, const tri_poly *poly)
{
    TRI_ENTER(poly->F->ctx);
    tri_require_modulus(poly->F, a->mod.n);
    return store(a, poly, TRI_OK);
}

tri_status tri_nmod_poly_mul(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field)
{
    return tri_nmod_poly_mullow(product, a, b, WORD_MAX, field);
}

tri_status tri_nmod_poly_mullow(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                                slong precision, const tri_field *field)
{
    if (tri_short_mullow(product, a, b, precision, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    const size_t n = take_precision(field->ctx, precision);
    const size_t na = tri_min((size_t)a->length, n), nb = tri_min((size_t)b->length, n);
    const size_t length = tri_min(tri_product_length(na, nb), n);
    tri_require_modulus(field, product->mod.n);
    if (tri_require_length(field, tri_product_length(na, nb)))
        return TRI_TOO_LARGE;
    const tri_span x = tri_span_from_nmod_poly(field, a),
                   y = a == b ? x : tri_span_from_nmod_poly(field, b);
    tri_coeff *c = tri_scratch(field, length);
    tri_mul_slice(field, c, 0, length, x.at, na, y.at, nb);
    tri_span_to_nmod_poly(field, product, tri_span_of(field, c, length));
    return TRI_OK;
}

tri_status tri_nmod_poly_divrem(nmod_poly_t quotient, nmod_poly_t remainder, const nmod_poly_t a,
                                const nmod_poly_t b, const tri_field *field)
{
    if (tri_short_divrem(quotient, remainder, a, b, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    require_distinct(field->ctx, quotient != remainder);
    tri_require_modulus(field, quotient->mod.n);
    tri_require_modulus(field, remainder->mod.n);
    const tri_span x = tri_span_from_nmod_poly(field, a), y = tri_span_from_nmod_poly(field, b);
    if (!y.length)
        return tri_fail(field->ctx, TRI_NOT_INVERTIBLE, "division by the zero polynomial");
    const size_t nq = tri_quotient_length(x.length, y.length), nr = y.length - 1;
    tri_coeff *q = tri_scratch(field, nq), *r = tri_scratch(field, nr);
    tri_divrem(field, q, r, x.at, x.length, y.at, y.length);
    tri_span_to_nmod_poly(field, quotient, (tri_span){q, nq});
    tri_span_to_nmod_poly(field, remainder, tri_span_of(field, r, nr));
    return TRI_OK;
}

tri_status tri_nmod_poly_inv_series(nmod_poly_t inverse, const nmod_poly_t a, slong precision,
                                    const tri_field *field)
{
    if (tri_short_inv_series(inverse, a, precision, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    const size_t n = take_precision(field->ctx, precision);
    tri_poly *c = draft(field, inverse);
    return store(inverse, c, tri_poly_inv_series(c, view(field, a), n));
}

tri_status tri_nmod_poly_gcd(nmod_poly_t gcd, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field)
{
    if (tri_short_gcd(gcd, a, b, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    tri_poly *g = draft(field, gcd);
    return store(gcd, g, tri_poly_gcd(g, view(field, a), view(field, b)));
}

tri_status tri_nmod_poly_xgcd(nmod_poly_t gcd, nmod_poly_t s, nmod_poly_t t, const nmod_poly_t a,
                              const nmod_poly_t b, const tri_field *field)
{
    TRI_ENTER(field->ctx);
    require_distinct(field->ctx, gcd != s && gcd != t && s != t);
    tri_require_modulus(field, gcd->mod.n);
    tri_require_modulus(field, s->mod.n);
    tri_require_modulus(field, t->mod.n);
    const tri_bezout result = tri_xgcd(field, tri_span_from_nmod_poly(field, a),
                                       tri_span_from_nmod_poly(field, b), TRI_GCD_AUTO);
    tri_span_to_nmod_poly(field, s, result.s);
    tri_span_to_nmod_poly(field, t, result.t);
    tri_span_to_nmod_poly(field, gcd, result.gcd);
    return TRI_OK;
}

tri_status tri_nmod_poly_resultant(ulong *resultant, const nmod_poly_t a, const nmod_poly_t b,
                                   const tri_field *field)
{
    if (tri_short_resultant(resultant, a, b, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    return tri_poly_resultant(resultant, view(field, a), view(field, b));
}

tri_status tri_nmod_poly_compose_mod(nmod_poly_t result, const nmod_poly_t f, const nmod_poly_t g,
                                     const nmod_poly_t h, const tri_field *field)
{
    if (tri_short_compose_mod(result, f, g, h, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    tri_poly *c = draft(field, result);
    return store(result, c,
                 tri_poly_compose_mod(c, view(field, f), view(field, g), view(field, h)));
}

tri_status tri_nmod_poly_rem(nmod_poly_t remainder, const nmod_poly_t a, const nmod_poly_t b,
                             const tri_field *field)
{
    if (tri_short_divrem(NULL, remainder, a, b, field))
        return TRI_OK;
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, remainder->mod.n);
    const tri_span x = tri_span_from_nmod_poly(field, a), y = tri_span_from_nmod_poly(field, b);
    if (!y.length)
        return tri_fail(field->ctx, TRI_NOT_INVERTIBLE, "division by the zero polynomial");
    tri_span_to_nmod_poly(field, remainder, tri_span_remainder(field, x, y));
    return TRI_OK;
}

tri_status tri_nmod_poly_invmod(nmod_poly_t inverse, const nmod_poly_t a, const nmod_poly_t f,
                                const tri_field *field)
{
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, inverse->mod.n);
    const tri_span x = tri_span_from_nmod_poly(field, a), m = tri_span_from_nmod_poly(field, f);
    if (m.length < 2)
        return tri_fail(field->ctx, TRI_BAD_INPUT, "the polynomial modulus is constant");
    tri_coeff *result = tri_scratch(field, m.length - 1);
    const tri_span gcd = tri_invmod(field, result, x, m, TRI_GCD_AUTO);
    if (gcd.length > 1)
        return tri_fail(field->ctx, TRI_NOT_INVERTIBLE,
                        "the polynomial and its modulus share a factor of degree %zu",
                        gcd.length - 1);
    tri_span_to_nmod_poly(field, inverse, tri_span_of(field, result, m.length - 1));
    return TRI_OK;
}

static size_t take_point_count(tri_ctx *ctx, slong n)
{
    if (n < 0)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT, "the number of points is negative"));
    return (size_t)n;
}

tri_status tri_nmod_poly_evaluate_nmod_vec(ulong *values, const nmod_poly_t a, const ulong *points,
                                           slong n, const tri_field *field)
{
    TRI_ENTER(field->ctx);
    return tri_poly_evaluate(values, view(field, a), points, take_point_count(field->ctx, n));
}

tri_status tri_nmod_poly_interpolate_nmod_vec(nmod_poly_t a, const ulong *points,
                                              const ulong *values, slong n, const tri_field *field)
{
    TRI_ENTER(field->ctx);
    tri_poly *c = draft(field, a);
    return store(a, c, tri_poly_interpolate(c, points, values, take_point_count(field->ctx, n)));
}
