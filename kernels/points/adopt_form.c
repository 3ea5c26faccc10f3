/* The search through all p + 1 linear forms, for points that were found without one. */

#include "points/generator.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "solve/small_field/small_field.h"
#include "tower/quotient_ring.h"

/* A component as a ring with its two coordinates. */
typedef struct {
    const tri_tower *T;
    tri_coeff *coordinate[2];
    size_t multiplicity;
} ring;

static ring ring_of(const tri_field *F, const tri_component *C)
{
    const tri_span P = tri_span_monic(F, tri_integer_poly_mod(F, C->polynomial));
    ring R = {tri_quotient_ring(F, P), .multiplicity = C->multiplicity};
    tri_coeff *inverse = tri_scratch(F, R.T->dim);
    tri_invmod(F, inverse, tri_integer_poly_mod(F, C->denominator), P, TRI_GCD_AUTO);
    for (size_t i = 0; i < 2; i++) {
        R.coordinate[i] = tri_quotient_element(F, tri_integer_poly_mod(F, C->numerators + i), P);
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
