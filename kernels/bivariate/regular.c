/* Regular GCDs and quotients.
 *
 * Above a root of R, the GCD is the first subresultant S_k whose principal coefficient is not zero
 * there. The first few S_k cost little more than the resultant, however large R is, and serve most
 * of its roots. The other roots go to Euclid's algorithm modulo R, which splits R at each zero
 * divisor. So do those at which both leading coefficients vanish, and all roots over an extension
 * of F_p. */

#include "bivariate/regular.h"

#include "bivariate/subresultants.h"

/* For an f that is reduced and trimmed. */
static tri_span over_tower(tri_bipoly f)
{
    return (tri_span){f.at, f.ny};
}

tri_biset tri_biset_of_graph(const tri_field *F, tri_span U, tri_span v)
{
    const size_t m = U.length - 1;
    tri_coeff *V = tri_scratch(F, 2 * m);
    v = tri_span_remainder(F, v, U);
    tri_vec_zero(F, V, 2 * m);
    tri_vec_neg(F, V, v.at, v.length);
    tri_set(F, V, m, 1);
    return (tri_biset){U, {V, m, 2}};
}

tri_bisets tri_bisets_make(const tri_field *F, size_t room)
{
    return (tri_bisets){0, TRI_NEW(&F->ctx->scratch, tri_biset, room)};
}

tri_span tri_bisets_add_monic(const tri_tower *K, tri_bisets *family, tri_span R, tri_bipoly S)
{
    if (R.length == 1)
        return R;
    const tri_field *F = K->F;
    tri_coeff *inverse = tri_scratch(F, (R.length - 1) * K->dim);
    const tri_span rest = tri_tower_span_invmod(K, inverse, tri_bipoly_row_over(K, S, S.ny - 1), R);
    if (rest.length > 1) {
        tri_bisets_add_monic(K, family, tri_tower_span_quotient(K, R, rest), S);
        return rest;
    }

    const size_t width = (R.length - 1) * K->dim;
    tri_coeff *row = tri_scratch(F, width * S.ny);
    family->set[family->count++] = (tri_biset){R, {row, width, S.ny}};
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_ring_above(K, R);
    for (size_t j = 0; j + 1 < S.ny; j++, row = tri_tower_at(T, row, 1)) {
        tri_ring_element(T, row, tri_bipoly_row_over(K, S, j));
        tri_tower_mulmod(T, row, row, inverse);
    }
    tri_ring_element(T, row, tri_tower_span_one(K));
    return rest;
}

/* Adds the GCDs that the first subresultants give, and returns the factor of R that is left. They
 * are computed a few at a time, and only while R is large beside the curves. */
static tri_span by_subresultants(const tri_tower *K, tri_bisets *family, tri_span R, tri_bipoly f,
                                 tri_bipoly g)
{
    enum { AT_ONCE = 4, AT_MOST = 16 };
    const size_t rows = tri_min(f.ny, g.ny), end = rows ? tri_min(rows - 1, AT_MOST) : 0;
    for (size_t from = 0; from < end && R.length > 2 * tri_max(f.nx, g.nx); from += AT_ONCE) {
        const size_t to = tri_min(from + AT_ONCE, end);
        tri_bipoly S[AT_ONCE];
        tri_subresultants(K->F, S, from, to, f, g, TRI_RESULTANT_AUTO);
        for (size_t k = from; k < to; k++)
            R = tri_bisets_add_monic(K, family, R, S[k - from]);
    }
    return R;
}

/* Overwrites f, which is not the shorter, with the GCD; or else writes a zero divisor. */
static bool try_euclid(const tri_tower *T, tri_bipoly *f, tri_bipoly g, tri_coeff *zero_divisor)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_tower_gcd_result found =
        tri_tower_gcd(T, over_tower(*f), over_tower(g), TRI_GCD_AUTO);
    if (found.zero_divisor) {
        tri_vec_copy(F, zero_divisor, found.zero_divisor, f->nx);
        return false;
    }
    f->ny = found.gcd.length;
    if (f->ny)
        tri_vec_copy(F, tri_at(F, f->at, 0), found.gcd.at, f->nx * f->ny);
    return true;
}

static void by_euclid(const tri_tower *K, tri_bisets *family, tri_span R, tri_bipoly f,
                      tri_bipoly g)
{
    const tri_tower *T = tri_ring_above(K, R);
    f = tri_bipoly_mod(T, f);
    g = tri_bipoly_mod(T, g);
    tri_bipoly longer = f.ny < g.ny ? g : f;
    tri_coeff *zero_divisor = tri_scratch(K->F, T->dim);
    if (try_euclid(T, &longer, f.ny < g.ny ? f : g, zero_divisor)) {
        family->set[family->count++] = (tri_biset){R, longer};
        return;
    }
    const tri_span factor = tri_tower_span_gcd(K, R, tri_tower_span_of(K, zero_divisor, T->degree));
    by_euclid(K, family, factor, f, g);
    by_euclid(K, family, tri_tower_span_quotient(K, R, factor), f, g);
}

tri_bisets tri_regular_gcd(const tri_tower *K, tri_span R, tri_bipoly f, tri_bipoly g)
{
    tri_bisets family = tri_bisets_make(K->F, R.length - 1);
    if (K->dim == 1)
        R = by_subresultants(K, &family, R, tri_bipoly_trim(K->F, f), tri_bipoly_trim(K->F, g));
    if (R.length > 1)
        by_euclid(K, &family, R, f, g);
    return family;
}

tri_bisets tri_regular_quotient(const tri_tower *K, tri_biset T, tri_bipoly g)
{
    const tri_bisets family = tri_regular_gcd(K, T.U, T.V, g);
    for (tri_biset *set = family.set; set < family.set + family.count; set++) {
        const tri_tower *ring = tri_ring_above(K, set->U);
        const tri_span V = over_tower(tri_bipoly_mod(ring, T.V));
        const tri_span quotient = tri_tower_divide(ring, V, over_tower(set->V)).quotient;
        set->V = (tri_bipoly){quotient.at, set->V.nx, quotient.length};
    }
    return family;
}

/* A power of g, with an exponent of at least n, modulo T. */
static tri_bipoly high_power(const tri_tower *K, tri_biset T, tri_bipoly g)
{
    const size_t n = T.V.ny - 1;
    tri_coeff *power = tri_scratch(K->F, T.V.nx * n);
    TRI_SCOPE(K->F->ctx);
    const tri_tower *below = tri_ring_above(K, T.U);
    const tri_tower *tower = tri_ring_above(below, over_tower(T.V));
    tri_ring_element(tower, power, over_tower(tri_bipoly_mod(below, g)));
    for (size_t exponent = 1; exponent < n; exponent *= 2)
        tri_tower_mulmod(tower, power, power, power);
    return (tri_bipoly){power, T.V.nx, n};
}

void tri_bisets_add_saturated(const tri_tower *K, tri_bisets *family, tri_biset T, tri_bipoly g)
{
    if (T.V.ny < 2)
        return;
    const tri_bisets parts = tri_regular_quotient(K, T, high_power(K, T, g));
    for (size_t i = 0; i < parts.count; i++)
        family->set[family->count++] = parts.set[i];
}

/* Chinese remaindering on each row of the V, by halves (the paper's Lemma 3). With a the half of
 * higher degree, V is a.V + a.U ((b.V - a.V) / a.U mod b.U). */
static tri_biset merged(const tri_tower *K, const tri_biset *alike, size_t count)
{
    if (count == 1)
        return *alike;
    const tri_field *F = K->F;
    const tri_biset halves[] = {merged(K, alike, count / 2),
                                merged(K, alike + count / 2, count - count / 2)};
    const bool swapped = halves[0].U.length < halves[1].U.length;
    const tri_biset a = halves[swapped], b = halves[!swapped];
    const tri_biset out = {tri_tower_span_mul(K, a.U, b.U),
                           tri_bipoly_resize(F, a.V, a.V.nx + b.V.nx)};
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_ring_above(K, b.U);
    tri_coeff *inverse = tri_scratch(F, T->dim), *step = tri_scratch(F, T->dim);
    tri_tower_span_invmod(K, inverse, a.U, b.U);
    for (size_t j = 0; j + 1 < a.V.ny; j++) {
        tri_ring_element(T, step, tri_bipoly_row_over(K, a.V, j));
        tri_vec_sub(F, step, tri_tower_at(T, b.V.at, j), step, T->dim);
        tri_tower_mulmod(T, step, step, inverse);
        const tri_span term = tri_tower_span_mul(K, a.U, tri_tower_span_of(K, step, T->degree));
        tri_coeff *row = tri_at(F, out.V.at, j * out.V.nx);
        tri_vec_add(F, row, row, term.at, term.length * K->dim);
    }
    return out;
}

tri_bisets tri_bisets_merge(const tri_tower *K, tri_bisets family)
{
    tri_bisets out = tri_bisets_make(K->F, family.count);
    tri_bisets alike = tri_bisets_make(K->F, family.count);
    size_t most_rows = 0;
    for (size_t i = 0; i < family.count; i++)
        most_rows = tri_max(most_rows, family.set[i].V.ny);
    for (size_t rows = 2; rows <= most_rows; rows++) {
        alike.count = 0;
        for (size_t i = 0; i < family.count; i++)
            if (family.set[i].V.ny == rows)
                alike.set[alike.count++] = family.set[i];
        if (alike.count)
            out.set[out.count++] = merged(K, alike.set, alike.count);
    }
    return out;
}
