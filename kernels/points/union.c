#include "points/union.h"

#include "integer/arithmetic.h"
#include "points/overlap.h"
#include "poly/gcd.h"

void tri_add_points(tri_rational_component to, tri_rational_component more)
{
    tri_fmpq_poly_mul(more.N, more.N, to.U);
    tri_fmpq_poly_mul(to.N, to.N, more.U);
    fmpq_poly_add(to.N, to.N, more.N);
    tri_fmpq_poly_mul(to.U, to.U, more.U);
}

/* Stable, so that the order of the answer depends on no library. */
static void sort_by_multiplicity(tri_rational_points points)
{
    for (size_t i = 1; i < points.count; i++) {
        const tri_rational_component C = points.component[i];
        size_t j = i;
        for (; j && points.component[j - 1].multiplicity > C.multiplicity; j--)
            points.component[j] = points.component[j - 1];
        points.component[j] = C;
    }
}

tri_rational_points tri_disjoint_union(tri_arena *home, tri_rational_points a,
                                       tri_rational_points b)
{
    tri_rational_points out = {a.count, TRI_NEW(home, tri_rational_component, a.count + b.count)};
    for (size_t i = 0; i < a.count; i++)
        out.component[i] = a.component[i];
    for (size_t j = 0; j < b.count; j++) {
        size_t i = 0;
        while (i < a.count && a.component[i].multiplicity != b.component[j].multiplicity)
            i++;
        if (i < a.count)
            tri_add_points(a.component[i], b.component[j]);
        else
            out.component[out.count++] = b.component[j];
    }
    sort_by_multiplicity(out);
    return out;
}

/* Marks those components that may share a root with another: modulo p, they do. */
static bool mark_suspects(bool *suspect, const tri_field *F, tri_rational_points points)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    tri_span *U = TRI_NEW(&ctx->scratch, tri_span, 2 * points.count), *product = U + points.count;
    for (size_t i = 0; i < points.count; i++) {
        tri_modular_component C;
        if (!tri_component_mod(&C, F, points.component[i]))
            return false;
        product[i] = U[i] = C.U;
    }
    for (size_t step = 1; step < points.count; step *= 2)
        for (size_t i = 0; i + step < points.count; i += 2 * step)
            product[i] = tri_span_mul(F, product[i], product[i + step]);
    const tri_span repeated = tri_gcd(F, *product, tri_span_derivative(F, *product), TRI_GCD_AUTO);
    for (size_t i = 0; i < points.count; i++) {
        TRI_SCOPE(ctx);
        suspect[i] = repeated.length > 1 && tri_gcd(F, U[i], repeated, TRI_GCD_AUTO).length > 1;
    }
    return true;
}

/* Adds C to components that are pairwise disjoint, and keeps them so. None becomes empty. */
static bool insert(tri_rational_points *set, tri_solver *solver, const tri_field *F,
                   tri_rational_component C)
{
    for (size_t i = 0, count = set->count; i < count && C.U->length > 1; i++) {
        tri_rational_component *old = set->component + i, shared;
        const tri_meeting meeting =
            tri_take_overlap(&shared, solver, F, (const tri_rational_component[]){*old, C});
        if (meeting == TRI_CLASH)
            return false;
        if (meeting == TRI_OVERLAP)
            *(old->U->length > 1 ? set->component + set->count++ : old) = shared;
    }
    if (C.U->length > 1)
        set->component[set->count++] = C;
    return true;
}

bool tri_superpose(tri_rational_points *points, tri_solver *solver)
{
    if (!points->count)
        return true;
    tri_ctx *ctx = solver->ctx;
    TRI_SCOPE(ctx);
    size_t degree = 0;
    for (size_t i = 0; i < points->count; i++)
        degree += (size_t)points->component[i].U->length - 1;
    bool *suspect = TRI_NEW(&ctx->scratch, bool, points->count);
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, tri_bit_length(degree) + 2, NULL);
    const tri_field *F;
    do
        F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    while (!mark_suspects(suspect, F, *points));

    tri_rational_points out = {0, TRI_NEW(solver->home, tri_rational_component, degree)};
    for (size_t i = 0; i < points->count; i++)
        if (suspect[i] && !insert(&out, solver, F, points->component[i]))
            return false;
    for (size_t i = 0; i < points->count; i++)
        if (!suspect[i])
            out.component[out.count++] = points->component[i];
    sort_by_multiplicity(out);
    *points = out;
    return true;
}
