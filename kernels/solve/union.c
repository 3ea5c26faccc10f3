#include "solve/union.h"

#include "lift/images.h"
#include "poly/gcd.h"

void tri_add_points(tri_rational_component to, tri_rational_component more)
{
    fmpq_poly_mul(more.N, more.N, to.U);
    fmpq_poly_mul(to.N, to.N, more.U);
    fmpq_poly_add(to.N, to.N, more.N);
    fmpq_poly_mul(to.U, to.U, more.U);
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

/* If D holds points of C, takes them out and returns true. D.U divides C.U. With C.U = D.U H,
 * that is so exactly when D.U divides C.N - D.N H. */
static bool remove_points(tri_ctx *ctx, tri_rational_component C, tri_rational_component D)
{
    TRI_SCOPE(ctx);
    fmpq_poly_struct *H = tri_rational_polys(&ctx->scratch, 2), *N = H + 1;
    fmpq_poly_divides(H, C.U, D.U);
    fmpq_poly_mul(N, D.N, H);
    fmpq_poly_sub(N, C.N, N);
    if (!fmpq_poly_divides(N, N, D.U))
        return false;
    fmpq_poly_swap(C.U, H);
    fmpq_poly_swap(C.N, N);
    return true;
}

/* D.N = C.N / (C.U / D.U) modulo D.U, times the denominator of D.U, which mostly clears its own. */
static bool add_image(tri_images *images, tri_ctx *ctx, uint64_t p, tri_rational_component C,
                      tri_rational_component D)
{
    TRI_SCOPE(ctx);
    const tri_field *F = tri_field_make(&ctx->scratch, p);
    tri_modular_component whole, part;
    if (!tri_component_mod(&whole, F, C) || !tri_component_mod(&part, F, D) ||
        !tri_divide_modulo(&part.N, F, whole.N, tri_span_quotient(F, whole.U, part.U), part.U))
        return false;
    tri_coeff *vector = tri_scratch(F, images->n);
    tri_vec_resize(F, vector, images->n, part.N.at, part.N.length);
    tri_vec_scale(F, vector, vector, tri_integer_mod(F, D.U->den), images->n);
    tri_images_add(images, F, vector);
    return true;
}

/* Moves to D the points of C at the roots of D.U, a factor of C.U. D.N is zero at first. */
static void split_off(tri_solver *solver, tri_rational_component D, tri_rational_component C)
{
    tri_ctx *ctx = solver->ctx;
    TRI_SCOPE(ctx);
    if (D.U->length == C.U->length) {
        fmpq_poly_swap(D.N, C.N);
        fmpq_poly_one(C.U);
        return;
    }
    const size_t n = (size_t)D.U->length - 1;
    tri_primes primes = tri_solver_primes(solver, (size_t)C.U->length);
    tri_primes_force(&primes, NULL, 0);
    tri_images *images = tri_images_make(&ctx->scratch, n);
    const tri_fractions N = tri_fractions_make(&ctx->scratch, n);
    for (;; fmpq_poly_zero(D.N)) {
        if (!add_image(images, ctx, tri_primes_next(&primes), C, D) ||
            !tri_images_reconstruct(images, N))
            continue;
        fmpz_mul(N.denominator, N.denominator, D.U->den);
        tri_set_quotient(D.N, N.numerators, n, N.denominator);
        if (remove_points(ctx, C, D))
            return;
    }
}

/* Marks those components that may share a root with another: modulo p, they do. */
static bool mark_suspects(bool *suspect, tri_ctx *ctx, uint64_t p, tri_rational_points points)
{
    TRI_SCOPE(ctx);
    const tri_field *F = tri_field_make(&ctx->scratch, p);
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
static bool insert(tri_rational_points *set, tri_solver *solver, tri_rational_component C)
{
    TRI_SCOPE(solver->ctx);
    fmpq_poly_struct *common = tri_rational_polys(&solver->ctx->scratch, 1);
    for (size_t i = 0, count = set->count; i < count && C.U->length > 1; i++) {
        tri_rational_component *old = set->component + i;
        fmpq_poly_gcd(common, old->U, C.U);
        if (common->length == 1)
            continue;
        fmpq_poly_struct *polys = tri_rational_polys(solver->home, 2);
        const tri_rational_component D = {old->multiplicity + C.multiplicity, polys, polys + 1};
        fmpq_poly_swap(D.U, common);
        split_off(solver, D, *old);
        if (!remove_points(solver->ctx, C, D))
            return false;
        *(old->U->length > 1 ? set->component + set->count++ : old) = D;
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
    while (!mark_suspects(suspect, ctx, tri_primes_next(&primes), *points))
        continue;

    tri_rational_points out = {0, TRI_NEW(solver->home, tri_rational_component, degree)};
    for (size_t i = 0; i < points->count; i++)
        if (suspect[i] && !insert(&out, solver, points->component[i]))
            return false;
    for (size_t i = 0; i < points->count; i++)
        if (!suspect[i])
            out.component[out.count++] = points->component[i];
    sort_by_multiplicity(out);
    *points = out;
    return true;
}
