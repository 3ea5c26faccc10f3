/* Regular GCDs and quotients.
 *
 * Where the principal coefficient of S_k is the first that is not zero, S_k is the GCD. The first
 * subresultants cost little more than the resultant, however large R is, and dispose of most of it.
 * The rest, and the roots at which both leading coefficients vanish, go to Euclid's algorithm
 * modulo R, which splits R at each zero divisor. */

#include "bivariate/regular.h"

#include "bivariate/subresultants.h"
#include "poly/tree.h"
#include "tower/gcd.h"
#include "tower/quotient_ring.h"

/* For an f that is reduced and trimmed. */
static tri_tower_span over_tower(tri_bipoly f)
{
    return (tri_tower_span){f.at, f.ny};
}

tri_bisets tri_bisets_make(const tri_field *F, size_t room)
{
    return (tri_bisets){0, TRI_NEW(&F->ctx->scratch, tri_biset, room)};
}

tri_span tri_bisets_add_monic(const tri_field *F, tri_bisets *family, tri_span R, tri_bipoly S)
{
    if (R.length == 1)
        return R;
    const tri_span lead = tri_bipoly_row(F, S, S.ny - 1);
    tri_coeff *inverse = tri_scratch(F, R.length - 1);
    const tri_span rest = tri_invmod(F, inverse, lead, R, TRI_GCD_AUTO);
    if (rest.length > 1) {
        tri_bisets_add_monic(F, family, tri_span_quotient(F, R, rest), S);
        return rest;
    }

    const tri_bipoly V = tri_bipoly_mod(F, S, R);
    family->set[family->count++] = (tri_biset){R, V};
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, R);
    for (size_t j = 0; j + 1 < V.ny; j++)
        tri_tower_mulmod(T, tri_tower_at(T, V.at, j), tri_tower_at(T, V.at, j), inverse);
    tri_coeff *top = tri_tower_at(T, V.at, V.ny - 1);
    tri_vec_zero(F, top, V.nx);
    tri_set(F, top, 0, 1);
    return rest;
}

/* Returns what is left of R. */
static tri_span by_subresultants(const tri_field *F, tri_bisets *family, tri_span R, tri_bipoly f,
                                 tri_bipoly g)
{
    enum { AT_ONCE = 4, AT_MOST = 16 };
    const size_t rows = tri_min(f.ny, g.ny), end = rows ? tri_min(rows - 1, AT_MOST) : 0;
    for (size_t from = 0; from < end && R.length > 2 * tri_max(f.nx, g.nx); from += AT_ONCE) {
        const size_t to = tri_min(from + AT_ONCE, end);
        tri_bipoly S[AT_ONCE];
        tri_subresultants(F, S, from, to, f, g, TRI_RESULTANT_AUTO);
        for (size_t k = from; k < to; k++)
            R = tri_bisets_add_monic(F, family, R, S[k - from]);
    }
    return R;
}

/* Overwrites f, which is not the shorter, with the GCD; or else writes a zero divisor. */
static bool try_euclid(const tri_field *F, tri_span R, tri_bipoly *f, tri_bipoly g,
                       tri_coeff *zero_divisor)
{
    TRI_SCOPE(F->ctx);
    const tri_tower_gcd_result found =
        tri_tower_gcd(tri_quotient_ring(F, R), over_tower(*f), over_tower(g), TRI_GCD_AUTO);
    if (found.zero_divisor) {
        tri_vec_copy(F, zero_divisor, found.zero_divisor, f->nx);
        return false;
    }
    f->ny = found.gcd.length;
    if (f->ny)
        tri_vec_copy(F, tri_at(F, f->at, 0), found.gcd.at, f->nx * f->ny);
    return true;
}

static void by_euclid(const tri_field *F, tri_bisets *family, tri_span R, tri_bipoly f,
                      tri_bipoly g)
{
    f = tri_bipoly_mod(F, f, R);
    g = tri_bipoly_mod(F, g, R);
    tri_bipoly longer = f.ny < g.ny ? g : f;
    tri_coeff *zero_divisor = tri_scratch(F, f.nx);
    if (try_euclid(F, R, &longer, f.ny < g.ny ? f : g, zero_divisor)) {
        family->set[family->count++] = (tri_biset){R, longer};
        return;
    }
    const tri_span factor = tri_gcd(F, R, tri_span_of(F, zero_divisor, f.nx), TRI_GCD_AUTO);
    by_euclid(F, family, factor, f, g);
    by_euclid(F, family, tri_span_quotient(F, R, factor), f, g);
}

tri_bisets tri_regular_gcd(const tri_field *F, tri_span R, tri_bipoly f, tri_bipoly g)
{
    tri_bisets family = tri_bisets_make(F, R.length - 1);
    R = by_subresultants(F, &family, R, tri_bipoly_trim(F, f), tri_bipoly_trim(F, g));
    if (R.length > 1)
        by_euclid(F, &family, R, f, g);
    return family;
}

tri_bisets tri_regular_quotient(const tri_field *F, tri_biset T, tri_bipoly g)
{
    const tri_bisets family = tri_regular_gcd(F, T.U, T.V, g);
    for (tri_biset *set = family.set; set < family.set + family.count; set++) {
        const tri_tower_span V = over_tower(tri_bipoly_mod(F, T.V, set->U));
        const tri_tower_span quotient =
            tri_tower_divide(tri_quotient_ring(F, set->U), V, over_tower(set->V)).quotient;
        set->V = (tri_bipoly){quotient.at, set->V.nx, quotient.length};
    }
    return family;
}

/* A power of g, with an exponent of at least n, modulo T. */
static tri_bipoly high_power(const tri_field *F, tri_biset T, tri_bipoly g)
{
    const size_t m = T.V.nx, n = T.V.ny - 1;
    tri_coeff *power = tri_scratch(F, m * n);
    TRI_SCOPE(F->ctx);
    const tri_tower *below = tri_quotient_ring(F, T.U);
    const tri_tower_span remainder =
        tri_tower_divide(below, over_tower(tri_bipoly_mod(F, g, T.U)), over_tower(T.V)).remainder;
    tri_vec_resize(F, power, m * n, remainder.at, m * remainder.length);
    const tri_tower *tower = tri_tower_extend(&F->ctx->scratch, below, n, T.V.at, TRI_REM_AUTO);
    for (size_t exponent = 1; exponent < n; exponent *= 2)
        tri_tower_mulmod(tower, power, power, power);
    return (tri_bipoly){power, m, n};
}

void tri_bisets_add_saturated(const tri_field *F, tri_bisets *family, tri_biset T, tri_bipoly g)
{
    if (T.V.ny < 2)
        return;
    const tri_bisets parts = tri_regular_quotient(F, T, high_power(F, T, g));
    for (size_t i = 0; i < parts.count; i++)
        family->set[family->count++] = parts.set[i];
}

/* Chinese remaindering on each row of the V (the paper's Lemma 3). */
static tri_biset merged(const tri_field *F, tri_bisets alike)
{
    if (alike.count == 1)
        return alike.set[0];
    tri_span *moduli = TRI_NEW(&F->ctx->scratch, tri_span, alike.count);
    for (size_t i = 0; i < alike.count; i++)
        moduli[i] = alike.set[i].U;
    const tri_tree *tree = tri_tree_make(&F->ctx->scratch, F, moduli, alike.count);
    const size_t m = tree->product.length - 1, rows = alike.set->V.ny;
    tri_coeff *V = tri_scratch(F, m * rows), *remainders = tri_scratch(F, m);
    for (size_t j = 0; j < rows; j++) {
        for (size_t i = 0, filled = 0; i < alike.count; filled += alike.set[i++].V.nx) {
            const tri_bipoly part = alike.set[i].V;
            tri_vec_copy(F, tri_at(F, remainders, filled), tri_at(F, part.at, j * part.nx),
                         part.nx);
        }
        tri_tree_combine(F, tree, tri_at(F, V, j * m), remainders);
    }
    return (tri_biset){tree->product, {V, m, rows}};
}

tri_bisets tri_bisets_merge(const tri_field *F, tri_bisets family)
{
    tri_bisets out = tri_bisets_make(F, family.count), alike = tri_bisets_make(F, family.count);
    size_t most_rows = 0;
    for (size_t i = 0; i < family.count; i++)
        most_rows = tri_max(most_rows, family.set[i].V.ny);
    for (size_t rows = 2; rows <= most_rows; rows++) {
        alike.count = 0;
        for (size_t i = 0; i < family.count; i++)
            if (family.set[i].V.ny == rows)
                alike.set[alike.count++] = family.set[i];
        if (alike.count)
            out.set[out.count++] = merged(F, alike);
    }
    return out;
}
