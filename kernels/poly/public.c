/* The public functions on sums, GCDs, points and matrices. */

#include "field/matrix.h"
#include "poly/evaluate.h"
#include "poly/gcd.h"
#include "poly/poly.h"
#include "poly/squarefree.h"
#include "poly/tree.h"

static tri_status assign(tri_poly *poly, tri_span a)
{
    tri_poly_assign(poly, a.at, a.length);
    return TRI_OK;
}

static tri_span view(const tri_poly *poly)
{
    return (tri_span){poly->coefficients, poly->length};
}

static tri_coeff *from_words(const tri_field *F, const uint64_t *words, size_t n)
{
    tri_coeff *out = tri_scratch(F, n);
    tri_vec_from_words(F, out, words, n);
    return out;
}

static tri_status combine(tri_poly *out, const tri_poly *a, const tri_poly *b,
                          tri_span (*operation)(const tri_field *, tri_span, tri_span))
{
    const tri_field *F = out->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(a, F) || tri_poly_require(b, F))
        return TRI_BAD_INPUT;
    return assign(out, operation(F, view(a), view(b)));
}

tri_status tri_poly_add(tri_poly *sum, const tri_poly *a, const tri_poly *b)
{
    return combine(sum, a, b, tri_span_add);
}

tri_status tri_poly_sub(tri_poly *difference, const tri_poly *a, const tri_poly *b)
{
    return combine(difference, a, b, tri_span_sub);
}

static tri_span monic_gcd(const tri_field *F, tri_span a, tri_span b)
{
    return tri_gcd(F, a, b, TRI_GCD_AUTO);
}

tri_status tri_poly_gcd(tri_poly *gcd, const tri_poly *a, const tri_poly *b)
{
    return combine(gcd, a, b, monic_gcd);
}

tri_status tri_poly_xgcd(tri_poly *gcd, tri_poly *s, tri_poly *t, const tri_poly *a,
                         const tri_poly *b)
{
    const tri_field *F = gcd->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(s, F) || tri_poly_require(t, F) || tri_poly_require(a, F) ||
        tri_poly_require(b, F))
        return TRI_BAD_INPUT;
    if (gcd == s || gcd == t || s == t)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "two of the outputs are one object");
    const tri_bezout result = tri_xgcd(F, view(a), view(b), TRI_GCD_AUTO);
    tri_poly_reserve(s, result.s.length); /* so that all change, or none */
    tri_poly_reserve(t, result.t.length);
    assign(gcd, result.gcd);
    assign(s, result.s);
    return assign(t, result.t);
}

tri_status tri_poly_resultant(uint64_t *resultant, const tri_poly *a, const tri_poly *b)
{
    TRI_ENTER(a->F->ctx);
    if (tri_poly_require(b, a->F))
        return TRI_BAD_INPUT;
    *resultant = tri_resultant(a->F, view(a), view(b), TRI_GCD_AUTO);
    return TRI_OK;
}

tri_status tri_poly_squarefree_part(tri_poly *part, const tri_poly *a)
{
    const tri_field *F = part->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(a, F))
        return TRI_BAD_INPUT;
    if (!a->length)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "the zero polynomial has no squarefree part");
    return assign(part, tri_squarefree_part(F, view(a)));
}

tri_status tri_poly_evaluate(uint64_t *values, const tri_poly *a, const uint64_t *points, size_t n)
{
    const tri_field *F = a->F;
    TRI_ENTER(F->ctx);
    if (tri_require_length(F, n))
        return TRI_TOO_LARGE;
    tri_coeff *out = from_words(F, points, n);
    tri_evaluate_at(F, out, out, n, view(a));
    tri_vec_to_words(F, values, out, n);
    return TRI_OK;
}

tri_status tri_poly_interpolate(tri_poly *poly, const uint64_t *points, const uint64_t *values,
                                size_t n)
{
    const tri_field *F = poly->F;
    TRI_ENTER(F->ctx);
    if (tri_require_length(F, n))
        return TRI_TOO_LARGE;
    tri_coeff *out = tri_scratch(F, n);
    if (n) {
        const tri_point_tree *P =
            tri_point_tree_make(&F->ctx->scratch, F, from_words(F, points, n), n);
        if (!tri_prepare_interpolation(P))
            return tri_fail(F->ctx, TRI_BAD_INPUT, "two of the points are equal");
        tri_interpolate(P, out, from_words(F, values, n));
    }
    return assign(poly, (tri_span){out, n});
}

tri_status tri_field_matmul(const tri_field *F, uint64_t *product, const uint64_t *a,
                            const uint64_t *b, size_t rows, size_t inner, size_t columns)
{
    TRI_ENTER(F->ctx);
    if (tri_require_length(F, tri_max(rows, tri_max(inner, columns))) ||
        tri_require_length(F, tri_max(inner * tri_max(rows, columns), rows * columns)))
        return TRI_TOO_LARGE;
    tri_coeff *out = tri_scratch(F, rows * columns);
    tri_matrix_mul(F, out, columns,
                   (tri_matrix){from_words(F, a, rows * inner), rows, inner, inner},
                   (tri_matrix){from_words(F, b, inner * columns), inner, columns, columns});
    tri_vec_to_words(F, product, out, rows * columns);
    return TRI_OK;
}
