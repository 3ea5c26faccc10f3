#include "points/union.h"

#include "integer/arithmetic.h"
#include "points/overlap.h"
#include "poly/gcd.h"

/* The U multiply, and the N / U add up. */
void tri_add_points(tri_ctx *ctx, tri_integer_points to, tri_integer_points more)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *term = tri_integer_polys(&ctx->scratch, 1);
    for (size_t i = 0; i < to.coordinates; i++) {
        tri_fmpz_poly_mul(term, more.N + i, to.U);
        tri_fmpz_poly_mul(to.N + i, to.N + i, more.U);
        fmpz_poly_add(to.N + i, to.N + i, term);
    }
    tri_fmpz_poly_mul(to.U, to.U, more.U);
    tri_integer_points_normalise(ctx, to);
}

/* Stable, so that the order of the answer depends on no library. */
static void sort_by_multiplicity(tri_integer_components points)
{
    for (size_t i = 1; i < points.count; i++) {
        const tri_integer_points C = points.at[i];
        size_t j = i;
        for (; j && points.at[j - 1].multiplicity > C.multiplicity; j--)
            points.at[j] = points.at[j - 1];
        points.at[j] = C;
    }
}

tri_integer_components tri_disjoint_union(tri_arena *home, tri_integer_components a,
                                          tri_integer_components b)
{
    tri_integer_components out = {a.count, TRI_NEW(home, tri_integer_points, a.count + b.count)};
    for (size_t i = 0; i < a.count; i++)
        out.at[i] = a.at[i];
    for (size_t j = 0; j < b.count; j++) {
        size_t i = 0;
        while (i < a.count && a.at[i].multiplicity != b.at[j].multiplicity)
            i++;
        if (i < a.count)
            tri_add_points(home->ctx, a.at[i], b.at[j]);
        else
            out.at[out.count++] = b.at[j];
    }
    sort_by_multiplicity(out);
    return out;
}

/* Marks those components that may share a root with another: modulo p, they do. */
static bool mark_suspects(bool *suspect, const tri_field *F, tri_integer_components points)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    tri_span *U = TRI_NEW(&ctx->scratch, tri_span, 2 * points.count), *product = U + points.count;
    for (size_t i = 0; i < points.count; i++) {
        tri_points C;
        if (!tri_integer_points_mod(&C, F, points.at[i]))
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
static bool insert(tri_integer_components *set, tri_driver *driver, const tri_field *F,
                   tri_integer_points C)
{
    for (size_t i = 0, count = set->count; i < count && C.U->length > 1; i++) {
        tri_integer_points *old = set->at + i, shared;
        const tri_meeting meeting =
            tri_take_overlap(&shared, driver, F, (const tri_integer_points[]){*old, C});
        if (meeting == TRI_CLASH)
            return false;
        if (meeting == TRI_OVERLAP)
            *(old->U->length > 1 ? set->at + set->count++ : old) = shared;
    }
    if (C.U->length > 1)
        set->at[set->count++] = C;
    return true;
}

bool tri_superpose(tri_integer_components *points, tri_driver *driver)
{
    if (!points->count)
        return true;
    tri_ctx *ctx = driver->ctx;
    TRI_SCOPE(ctx);
    size_t degree = 0;
    for (size_t i = 0; i < points->count; i++)
        degree += (size_t)points->at[i].U->length - 1;
    bool *suspect = TRI_NEW(&ctx->scratch, bool, points->count);
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, tri_bit_length(degree) + 2, NULL);
    const tri_field *F;
    do
        F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    while (!mark_suspects(suspect, F, *points));

    tri_integer_components out = {0, TRI_NEW(driver->home, tri_integer_points, degree)};
    for (size_t i = 0; i < points->count; i++)
        if (suspect[i] && !insert(&out, driver, F, points->at[i]))
            return false;
    for (size_t i = 0; i < points->count; i++)
        if (!suspect[i])
            out.at[out.count++] = points->at[i];
    sort_by_multiplicity(out);
    *points = out;
    return true;
}
