#include "poly/poly.h"

#include <stdlib.h>

#include "field/vec.h"
#include "poly/divide.h"
#include "poly/mul.h"

tri_status tri_poly_new(tri_poly **poly, tri_field *field)
{
    tri_poly *made = malloc(sizeof *made);
    void *coefficients = malloc((size_t)1 << field->word_log);
    if (!made || !coefficients) {
        free(made);
        free(coefficients);
        return tri_fail(field->ctx, TRI_NO_MEMORY, "out of memory");
    }
    *made = (tri_poly){field, coefficients, 0, 1};
    *poly = made;
    return TRI_OK;
}

void tri_poly_free(tri_poly *poly)
{
    if (poly)
        free(poly->coefficients);
    free(poly);
}

void tri_poly_reserve(tri_poly *poly, size_t n)
{
    if (n <= poly->capacity)
        return;
    tri_ctx *ctx = poly->F->ctx;
    tri_coeff *larger = realloc(poly->coefficients, n << poly->F->word_log);
    if (!larger)
        tri_throw(ctx, tri_fail(ctx, TRI_NO_MEMORY, "out of memory for %zu coefficients", n));
    ctx->allocations++;
    poly->coefficients = larger;
    poly->capacity = n;
}

void tri_poly_assign(tri_poly *poly, const tri_coeff *a, size_t n)
{
    n = tri_vec_length(poly->F, a, n);
    tri_poly_reserve(poly, n);
    tri_vec_copy(poly->F, poly->coefficients, a, n);
    poly->length = n;
}

tri_status tri_poly_require(const tri_poly *poly, const tri_field *F)
{
    if (poly->F != F)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "the arguments do not share their field");
    return TRI_OK;
}

tri_status tri_require_length(const tri_field *F, size_t length)
{
    if (length > TRI_MAX_LENGTH)
        return tri_fail(F->ctx, TRI_TOO_LARGE, "%zu coefficients are past the limit of 2^28",
                        length);
    return TRI_OK;
}

tri_status tri_poly_set(tri_poly *poly, const uint64_t *coefficients, size_t length)
{
    TRI_ENTER(poly->F->ctx);
    if (tri_require_length(poly->F, length))
        return TRI_TOO_LARGE;
    tri_poly_reserve(poly, length);
    tri_vec_from_words(poly->F, poly->coefficients, coefficients, length);
    poly->length = tri_vec_length(poly->F, poly->coefficients, length);
    return TRI_OK;
}

void tri_poly_get(uint64_t *coefficients, const tri_poly *poly, size_t length)
{
    tri_vec_to_words(poly->F, coefficients, poly->coefficients, tri_min(length, poly->length));
    for (size_t i = poly->length; i < length; i++)
        coefficients[i] = 0;
}

tri_status tri_poly_copy(tri_poly *copy, const tri_poly *a)
{
    TRI_ENTER(copy->F->ctx);
    if (tri_poly_require(a, copy->F))
        return TRI_BAD_INPUT;
    tri_poly_assign(copy, a->coefficients, a->length);
    return TRI_OK;
}

int tri_poly_equal(const tri_poly *a, const tri_poly *b)
{
    return a->F == b->F && a->length == b->length &&
           tri_vec_equal(a->F, a->coefficients, b->coefficients, a->length);
}

size_t tri_poly_length(const tri_poly *poly)
{
    return poly->length;
}

uint64_t tri_poly_coefficient(const tri_poly *poly, size_t i)
{
    return i < poly->length ? tri_get(poly->F, poly->coefficients, i) : 0;
}

tri_status tri_poly_mullow(tri_poly *product, const tri_poly *a, const tri_poly *b,
                           size_t precision)
{
    const tri_field *F = product->F;
    TRI_ENTER(F->ctx);
    const size_t na = tri_min(a->length, precision), nb = tri_min(b->length, precision);
    const size_t length = tri_min(tri_product_length(na, nb), precision);
    if (tri_poly_require(a, F) || tri_poly_require(b, F))
        return TRI_BAD_INPUT;
    if (tri_require_length(F, tri_product_length(na, nb)))
        return TRI_TOO_LARGE;
    tri_coeff *result = tri_scratch(F, length);
    tri_mul_slice(F, result, 0, length, a->coefficients, na, b->coefficients, nb);
    tri_poly_assign(product, result, length);
    return TRI_OK;
}

tri_status tri_poly_mul(tri_poly *product, const tri_poly *a, const tri_poly *b)
{
    const tri_field *F = product->F;
    TRI_ENTER(F->ctx);
    const size_t length = tri_product_length(a->length, b->length);
    if (tri_poly_require(a, F) || tri_poly_require(b, F))
        return TRI_BAD_INPUT;
    if (tri_require_length(F, length))
        return TRI_TOO_LARGE;
    tri_coeff *result = tri_scratch(F, length);
    tri_mul_auto(F, result, a->coefficients, a->length, b->coefficients, b->length);
    tri_poly_assign(product, result, length);
    return TRI_OK;
}

tri_status tri_poly_divrem(tri_poly *quotient, tri_poly *remainder, const tri_poly *a,
                           const tri_poly *b)
{
    const tri_field *F = quotient->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(remainder, F) || tri_poly_require(a, F) || tri_poly_require(b, F))
        return TRI_BAD_INPUT;
    if (quotient == remainder)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "the quotient and the remainder are one object");
    if (!b->length)
        return tri_fail(F->ctx, TRI_NOT_INVERTIBLE, "division by the zero polynomial");
    const size_t nq = tri_quotient_length(a->length, b->length), nr = b->length - 1;
    tri_coeff *q = tri_scratch(F, nq), *r = tri_scratch(F, nr);
    tri_divrem(F, q, r, a->coefficients, a->length, b->coefficients, b->length);
    tri_poly_reserve(remainder, nr); /* so that both change, or neither */
    tri_poly_assign(quotient, q, nq);
    tri_poly_assign(remainder, r, nr);
    return TRI_OK;
}

tri_status tri_poly_inv_series(tri_poly *inverse, const tri_poly *a, size_t precision)
{
    const tri_field *F = inverse->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(a, F))
        return TRI_BAD_INPUT;
    if (tri_require_length(F, precision))
        return TRI_TOO_LARGE;
    if (!tri_poly_coefficient(a, 0))
        return tri_fail(F->ctx, TRI_NOT_INVERTIBLE, "the series has no constant term");
    tri_coeff *result = tri_scratch(F, precision);
    tri_inv_series(F, result, precision, a->coefficients, a->length);
    tri_poly_assign(inverse, result, precision);
    return TRI_OK;
}
