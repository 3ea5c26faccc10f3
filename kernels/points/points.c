#include "points/points.h"

#include "compose/charpoly.h"
#include "integer/integers.h"
#include "poly/gcd.h"
#include "poly/mul.h"
#include "tower/transposed.h"

static tri_points room_for(const tri_field *F, size_t multiplicity, tri_span U, size_t coordinates)
{
    return (tri_points){multiplicity, U, coordinates,
                        TRI_NEW(&F->ctx->scratch, tri_span, coordinates)};
}

/* out[i] = a[i] b mod U */
static void multiply_each(const tri_field *F, tri_span *out, const tri_span *a, size_t count,
                          tri_span b, tri_span U)
{
    for (size_t i = 0; i < count; i++)
        out[i] = tri_span_remainder(F, tri_span_mul(F, tri_span_remainder(F, a[i], U), b), U);
}

/* out[i] = a[i] / b mod U, if b is a unit there. */
static bool divide_each(const tri_field *F, tri_span *out, const tri_span *a, size_t count,
                        tri_span b, tri_span U)
{
    tri_coeff *inverse = tri_scratch(F, U.length - 1);
    if (U.length > 1 && tri_invmod(F, inverse, b, U, TRI_GCD_AUTO).length > 1)
        return false;
    multiply_each(F, out, a, count, tri_span_of(F, inverse, U.length - 1), U);
    return true;
}

tri_points tri_points_of_values(const tri_field *F, size_t multiplicity, tri_span U,
                                const tri_span *values, size_t coordinates)
{
    const tri_points P = room_for(F, multiplicity, U, coordinates);
    multiply_each(F, P.N, values, coordinates, tri_span_derivative(F, U), U);
    return P;
}

tri_span *tri_points_values(const tri_field *F, tri_points P)
{
    tri_span *values = TRI_NEW(&F->ctx->scratch, tri_span, P.coordinates);
    return divide_each(F, values, P.N, P.coordinates, tri_span_derivative(F, P.U), P.U) ? values
                                                                                        : NULL;
}

/* The power sums of t are the traces of its powers, and N / U is the sum of the Tr(x t^k) /
 * t^(k+1). Power projections with one set of steps give them all (Poteaux and Schost 2013). */
tri_points tri_points_of_tower(const tri_tower *T, size_t multiplicity, const tri_coeff *t,
                               const tri_coeff *elements, size_t coordinates)
{
    const tri_field *F = T->F;
    const size_t n = T->dim, count = coordinates + 1;
    tri_coeff *U = tri_scratch(F, n + 1), *N = tri_scratch(F, coordinates * n);
    const tri_points P = room_for(F, multiplicity, (tri_span){U, n + 1}, coordinates);
    TRI_SCOPE(F->ctx);
    tri_coeff *forms = tri_scratch(F, count * n), *sums = tri_scratch(F, count * (n + 1));
    tri_trace_form(T, forms);
    for (size_t i = 0; i < coordinates; i++)
        tri_tower_mulmod_transposed(T, tri_tower_at(T, forms, i + 1), tri_tower_at(T, elements, i),
                                    forms);
    tri_steps_project(tri_steps_make(&F->ctx->scratch, T, tri_powers_of(t, n + 1), count), sums,
                      forms, count);
    if (F->p > n)
        tri_from_power_sums(F, U, sums, n);
    else
        tri_charpoly(T, U, t);

    /* N is the polynomial part of U times the series. */
    for (size_t i = 0; i < coordinates; i++) {
        tri_vec_reverse(F, forms, tri_at(F, sums, (i + 1) * (n + 1)), n);
        tri_mul_slice(F, tri_at(F, N, i * n), n, n, forms, n, U, n + 1);
        P.N[i] = tri_span_of(F, tri_at(F, N, i * n), n);
    }
    return P;
}

tri_points tri_points_keep(tri_arena *home, const tri_field *F, tri_points P)
{
    const tri_points copy = {P.multiplicity, tri_span_keep(home, F, P.U), P.coordinates,
                             TRI_NEW(home, tri_span, P.coordinates)};
    for (size_t i = 0; i < P.coordinates; i++)
        copy.N[i] = tri_span_keep(home, F, P.N[i]);
    return copy;
}

/* The U multiply, and the N / U add up. */
tri_points tri_points_union(const tri_field *F, const tri_points *parts, size_t count)
{
    if (count == 1)
        return *parts;
    const tri_points a = tri_points_union(F, parts, count / 2);
    const tri_points b = tri_points_union(F, parts + count / 2, count - count / 2);
    const tri_points sum = room_for(F, a.multiplicity, tri_span_mul(F, a.U, b.U), a.coordinates);
    for (size_t i = 0; i < a.coordinates; i++)
        sum.N[i] = tri_span_add(F, tri_span_mul(F, a.N[i], b.U), tri_span_mul(F, b.N[i], a.U));
    return sum;
}

bool tri_points_remove(tri_points *rest, const tri_field *F, tri_points P, tri_points part)
{
    if (tri_span_remainder(F, P.U, part.U).length)
        return false;
    *rest = room_for(F, P.multiplicity, tri_span_quotient(F, P.U, part.U), P.coordinates);
    for (size_t i = 0; i < P.coordinates; i++)
        rest->N[i] = tri_span_quotient(
            F, tri_span_sub(F, P.N[i], tri_span_mul(F, part.N[i], rest->U)), part.U);
    return true;
}

/* At a root of the factor, U' is the factor's derivative times the cofactor. */
bool tri_points_restrict(tri_points *part, const tri_field *F, tri_points P, tri_span factor)
{
    *part = room_for(F, P.multiplicity, factor, P.coordinates);
    return divide_each(F, part->N, P.N, P.coordinates, tri_span_quotient(F, P.U, factor), factor);
}

/* The numerator of t itself is t U' mod U. */
tri_points tri_points_complete(const tri_field *F, tri_points P, const int64_t *form, size_t i)
{
    const tri_points out = room_for(F, P.multiplicity, P.U, P.coordinates + 1);
    const tri_span t = tri_span_monomial(F, 1, 1);
    out.N[i] = tri_span_remainder(F, tri_span_mul(F, t, tri_span_derivative(F, P.U)), P.U);
    for (size_t k = 0; k < P.coordinates; k++) {
        const size_t j = k + (k >= i);
        const uint64_t weight = tri_integer_mod(F, &(fmpz){form[j]});
        out.N[j] = P.N[k];
        out.N[i] = tri_span_sub(F, out.N[i], tri_span_scale(F, P.N[k], weight));
    }
    return out;
}

size_t tri_components_degree(tri_components C)
{
    size_t degree = 0;
    for (size_t i = 0; i < C.count; i++)
        degree += C.at[i].U.length - 1;
    return degree;
}
