#include "poly/span.h"

#include "poly/divide.h"
#include "poly/mul.h"

tri_span tri_span_keep(tri_arena *home, const tri_field *F, tri_span a)
{
    tri_coeff *copy = tri_coeffs(home, F, a.length);
    tri_vec_copy(F, copy, a.at, a.length);
    return (tri_span){copy, a.length};
}

tri_span tri_span_monomial(const tri_field *F, uint64_t c, size_t k)
{
    tri_coeff *out = tri_scratch(F, k + 1);
    tri_vec_zero(F, out, k);
    tri_set(F, out, k, c);
    return (tri_span){out, c ? k + 1 : 0};
}

static tri_span add_or_sub(const tri_field *F, tri_span a, tri_span b, bool subtract)
{
    const size_t n = tri_max(a.length, b.length);
    tri_coeff *out = tri_scratch(F, n);
    tri_vec_resize(F, out, n, a.at, a.length);
    (subtract ? tri_vec_sub : tri_vec_add)(F, out, out, b.at, b.length);
    return tri_span_of(F, out, n);
}

tri_span tri_span_add(const tri_field *F, tri_span a, tri_span b)
{
    return add_or_sub(F, a, b, false);
}

tri_span tri_span_sub(const tri_field *F, tri_span a, tri_span b)
{
    return add_or_sub(F, a, b, true);
}

tri_span tri_span_scale(const tri_field *F, tri_span a, uint64_t c)
{
    tri_coeff *out = tri_scratch(F, a.length);
    tri_vec_scale(F, out, a.at, c, a.length);
    return (tri_span){out, c ? a.length : 0};
}

tri_span tri_span_mul(const tri_field *F, tri_span a, tri_span b)
{
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    const size_t n = tri_product_length(a.length, b.length);
    tri_coeff *out = tri_scratch(F, n);
    tri_mul_auto(F, out, a.at, a.length, b.at, b.length);
    return (tri_span){out, n};
}

tri_span tri_span_pow(const tri_field *F, tri_span a, size_t exponent)
{
    if (exponent <= 1)
        return exponent ? tri_span_keep(&F->ctx->scratch, F, a) : tri_span_monomial(F, 1, 0);
    const tri_span root = tri_span_pow(F, a, exponent / 2), square = tri_span_mul(F, root, root);
    return exponent % 2 ? tri_span_mul(F, square, a) : square;
}

tri_span tri_span_derivative(const tri_field *F, tri_span a)
{
    if (!a.length)
        return a;
    const size_t n = a.length - 1;
    tri_coeff *out = tri_scratch(F, n);
    for (uint64_t i = 0, exponent = 0; i < n; i++)
        tri_set(F, out, i, exponent = tri_add(F, exponent, 1));
    tri_vec_mul(F, out, out, tri_at(F, a.at, 1), n);
    return tri_span_of(F, out, n);
}

tri_span tri_span_monic(const tri_field *F, tri_span a)
{
    TRI_ASSERT(tri_span_is_normal(F, a));
    return tri_span_scale(F, a, a.length ? tri_inv(F, tri_span_lead(F, a)) : 0);
}

tri_span tri_span_quotient(const tri_field *F, tri_span a, tri_span b)
{
    TRI_ASSERT(tri_span_lead(F, b));
    const size_t n = tri_quotient_length(a.length, b.length);
    tri_coeff *out = tri_scratch(F, n);
    tri_divrem(F, out, NULL, a.at, a.length, b.at, b.length);
    return (tri_span){out, n};
}

tri_span tri_span_remainder(const tri_field *F, tri_span a, tri_span b)
{
    TRI_ASSERT(tri_span_lead(F, b));
    if (a.length < b.length)
        return tri_span_keep(&F->ctx->scratch, F, a);
    tri_coeff *out = tri_scratch(F, b.length - 1);
    tri_divrem(F, NULL, out, a.at, a.length, b.at, b.length);
    return tri_span_of(F, out, b.length - 1);
}

uint64_t tri_span_evaluate(const tri_field *F, tri_span a, uint64_t x)
{
    uint64_t value = 0;
    for (size_t i = a.length; i--;)
        value = tri_reduce(F, (tri_u128)value * x + tri_get(F, a.at, i));
    return value;
}

tri_coeff *tri_progression(const tri_field *F, uint64_t c, uint64_t x, size_t n)
{
    TRI_ASSERT(n >= 1);
    tri_coeff *powers = tri_scratch(F, n);
    tri_set(F, powers, 0, c);
    for (size_t done = 1; done < n; done *= 2, x = tri_mul(F, x, x))
        tri_vec_scale(F, tri_at(F, powers, done), powers, x, tri_min(done, n - done));
    return powers;
}
