#include "solve/generator.h"

#include "compose/charpoly.h"
#include "poly/gcd.h"
#include "poly/mul.h"
#include "poly/squarefree.h"
#include "solve/small_field.h"

/* At infinity, the sum of the b_i / (t - t_i) has the digits trace(b t^k). */
bool tri_generate(tri_generated *out, const tri_tower *T, const tri_coeff *t, const tri_coeff *x,
                  const tri_coeff *y)
{
    const tri_field *F = T->F;
    const size_t n = T->dim;
    tri_coeff *U = tri_scratch(F, n + 1), *N = tri_scratch(F, 2 * n);
    TRI_SCOPE(F->ctx);
    tri_charpoly(T, U, t);
    out->U = (tri_span){U, n + 1};
    if (!tri_is_squarefree(F, out->U))
        return false;
    tri_coeff *trace = tri_scratch(F, n), *table = tri_scratch(F, 2 * n);
    tri_trace_form(T, trace);
    for (size_t i = 0; i < 2; i++) {
        tri_project(T, table, trace, (tri_powers){{t, i ? y : x}, {n, 2}});
        tri_vec_reverse(F, table, tri_at(F, table, n), n);
        tri_mul_slice(F, tri_at(F, N, i * n), n, n, table, n, U, n + 1);
        out->N[i] = tri_span_of(F, tri_at(F, N, i * n), n);
    }
    return true;
}

static void set_poly(fmpz_poly_t out, const tri_field *F, tri_span a)
{
    for (size_t i = a.length; i--;)
        fmpz_poly_set_coeff_ui(out, (slong)i, tri_get(F, a.at, i));
}

static tri_span span_of(const tri_field *F, const fmpz_poly_t a)
{
    tri_coeff *at = tri_scratch(F, (size_t)a->length);
    tri_integers_mod(F, at, a->coeffs, (size_t)a->length);
    return tri_span_of(F, at, (size_t)a->length);
}

tri_component tri_generated_component(tri_arena *home, const tri_field *F, tri_generated points,
                                      size_t multiplicity)
{
    const tri_component C = tri_component_make(home, multiplicity);
    TRI_SCOPE(F->ctx);
    set_poly(C.polynomial, F, points.U);
    set_poly(C.denominator, F, tri_span_derivative(F, points.U));
    for (size_t i = 0; i < 2; i++)
        set_poly(C.numerators + i, F, points.N[i]);
    return C;
}

/* A component as a ring with its two coordinates. */
typedef struct {
    const tri_tower *T;
    tri_coeff *coordinate[2];
    size_t multiplicity;
} ring;

static ring ring_of(const tri_field *F, const tri_component *C)
{
    tri_arena *scratch = &F->ctx->scratch;
    const tri_span P = tri_span_monic(F, span_of(F, C->polynomial));
    const size_t n = P.length - 1;
    const ring R = {tri_tower_make(scratch, F, 1, &n, &P.at, TRI_REM_AUTO),
                    {tri_scratch(F, n), tri_scratch(F, n)},
                    C->multiplicity};
    TRI_SCOPE(F->ctx);
    tri_coeff *inverse = tri_scratch(F, n);
    tri_invmod(F, inverse, span_of(F, C->denominator), P, TRI_GCD_AUTO);
    for (size_t i = 0; i < 2; i++) {
        const tri_span numerator = tri_span_remainder(F, span_of(F, C->numerators + i), P);
        tri_vec_resize(F, R.coordinate[i], n, numerator.at, numerator.length);
        tri_tower_mulmod(R.T, R.coordinate[i], R.coordinate[i], inverse);
    }
    return R;
}

static tri_generated united(const tri_field *F, tri_generated a, tri_generated b)
{
    tri_generated sum = {.U = tri_span_mul(F, a.U, b.U)};
    for (size_t i = 0; i < 2; i++)
        sum.N[i] = tri_span_add(F, tri_span_mul(F, a.N[i], b.U), tri_span_mul(F, b.N[i], a.U));
    return sum;
}

static tri_generated union_of(const tri_field *F, const tri_generated *parts, size_t count)
{
    if (count == 1)
        return *parts;
    return united(F, union_of(F, parts, count / 2),
                  union_of(F, parts + count / 2, count - count / 2));
}

/* If the form separates, rewrites the points with one component for each multiplicity. */
static bool try_form(tri_arena *home, const tri_field *F, tri_parametrisation *points,
                     const ring *rings, uint64_t x_weight, uint64_t y_weight)
{
    TRI_SCOPE(F->ctx);
    const size_t count = points->count;
    tri_generated *parts = TRI_NEW(&F->ctx->scratch, tri_generated, count);
    for (size_t k = 0; k < count; k++) {
        const ring *R = &rings[k];
        tri_coeff *t = tri_scratch(F, R->T->dim);
        tri_vec_scale(F, t, R->coordinate[0], x_weight, R->T->dim);
        tri_vec_addmul(F, t, R->coordinate[1], y_weight, R->T->dim);
        if (!tri_generate(&parts[k], R->T, t, R->coordinate[0], R->coordinate[1]))
            return false;
        /* Looking each time that the count doubles finds a collision early. */
        if ((k + 1 == count || !(k & (k + 1))) &&
            !tri_is_squarefree(F, union_of(F, parts, k + 1).U))
            return false;
    }

    *points =
        (tri_parametrisation){0, points->component, true, {(int64_t)x_weight, (int64_t)y_weight}};
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && rings[end].multiplicity == rings[start].multiplicity)
            end++;
        points->component[points->count++] = tri_generated_component(
            home, F, union_of(F, parts + start, end - start), rings[start].multiplicity);
    }
    return true;
}

/* Each pair of points rules out one form, so this ends within their number of pairs. */
void tri_adopt_form(tri_arena *home, const tri_field *F, tri_parametrisation *points)
{
    if (points->has_form)
        return;
    TRI_SCOPE(F->ctx);
    ring *rings = TRI_NEW(&F->ctx->scratch, ring, points->count);
    for (size_t k = 0; k < points->count; k++)
        rings[k] = ring_of(F, &points->component[k]);
    for (uint64_t a = 0; a < F->p; a++)
        if (try_form(home, F, points, rings, 1, a))
            return;
    try_form(home, F, points, rings, 0, 1);
}
