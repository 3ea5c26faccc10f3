/* The inverse modulo any monic triangular set.
 *
 * Euclid's algorithm on T_n and a gives v a = r mod T_n, and if r is a unit of the tower below,
 * then 1/a = v/r. Where this fails, it has found a factor g of some T_i, say T_i = g^k h. Then a
 * is a unit if and only if it is one modulo g and modulo h, which are smaller towers.
 *
 * One formula recombines. If 1 - a u lies in the ideal I, and 1 - a v in J, then their product
 * 1 - a (u + v - a u v) lies in I J. For u = v this is Newton's iteration, which goes from g to
 * g^k. As g and h need not be coprime, the radical itself is never computed, and inseparable
 * polynomials are no special case. */

#include "tower/euclid.h"

static bool found(tri_tower_factor *factor, const tri_tower *level, const tri_coeff *g,
                  size_t length)
{
    factor->level = level;
    factor->length = length;
    tri_vec_copy(level->F, factor->at, g, length * level->below->dim);
    return false;
}

static tri_span modulus_of(const tri_tower *T)
{
    return (tri_span){T->tail, T->degree + 1};
}

bool tri_tower_invert_or_factor(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                                tri_gcd_method method, tri_tower_factor *factor)
{
    const tri_field *F = T->F;
    if (T->dim == 1) {
        tri_set(F, out, 0, tri_inv(F, tri_get(F, a, 0)));
        return true;
    }
    TRI_SCOPE(F->ctx);
    T = tri_tower_essential(T);
    const tri_tower *R = T->below;
    const size_t d = T->degree;
    if (R->dim == 1) {
        const tri_span gcd =
            tri_invmod(F, out, tri_span_of(F, a, d), (tri_span){T->tail, d + 1}, method);
        return gcd.length == 1 || found(factor, T, gcd.at, gcd.length);
    }

    tri_euclid E = tri_euclid_make(R, d, method, factor);
    tri_euclid_state S = {2,
                          {tri_euclid_pair_of(R, d + 1, modulus_of(T), tri_tower_span_of(R, a, d)),
                           tri_euclid_unit_pair(R, d + 1, false)}};
    if (!tri_euclid_run(&E, &S, 1))
        return false;
    tri_euclid_poly gcd = S.pair[0].upper, r = S.pair[0].lower, v = S.pair[1].lower;
    if (!r.length)
        return tri_euclid_finish(&E, &gcd) && found(factor, T, gcd.at, gcd.length);
    if (!tri_tower_invert_or_factor(R, r.at, r.at, TRI_GCD_AUTO, factor))
        return false;
    tri_tower_mul_slice(R, out, 0, d, v.at, v.length, r.at, 1);
    return true;
}

/* An element of T, with each of its coefficients in `level` reduced modulo g. */
static tri_coeff *project(const tri_tower *T, const tri_coeff *a, const tri_tower *level,
                          tri_span g)
{
    const tri_field *F = T->F;
    const tri_tower *R = level->below;
    const size_t count = T->dim / level->dim, size = (g.length - 1) * R->dim;
    tri_coeff *image = tri_scratch(F, count * size);
    for (size_t i = 0; i < count; i++) {
        TRI_SCOPE(F->ctx);
        const tri_span piece = tri_tower_span_of(R, tri_tower_at(level, a, i), level->degree);
        const tri_span rest = tri_tower_divide(R, piece, g).remainder;
        tri_vec_resize(F, tri_at(F, image, i * size), size, rest.at, rest.length * R->dim);
    }
    return image;
}

/* T, with g in the place of the polynomial of `level`. */
static const tri_tower *branch(const tri_tower *T, const tri_tower *level, tri_span g)
{
    tri_arena *scratch = &T->F->ctx->scratch;
    if (T == level)
        return tri_tower_extend(scratch, T->below, g.length - 1, g.at, TRI_REM_AUTO);
    return tri_tower_extend(scratch, branch(T->below, level, g), T->degree,
                            project(T, T->tail, level, g), TRI_REM_AUTO);
}

/* The inverse of a modulo g, as an element of T. */
static bool invert_on_branch(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                             tri_gcd_method method, const tri_tower *level, tri_span g)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *image = project(T, a, level, g);
    if (!tri_tower_invert(branch(T, level, g), image, image, method))
        return false;
    const size_t size = (g.length - 1) * level->below->dim;
    for (size_t i = 0; i < T->dim / level->dim; i++)
        tri_vec_resize(F, tri_tower_at(level, out, i), level->dim, tri_at(F, image, i * size),
                       size);
    return true;
}

/* u = u + v - a u v, where v may be u. */
static void recombine(const tri_tower *T, tri_coeff *u, const tri_coeff *v, const tri_coeff *a)
{
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, T->dim);
    tri_tower_mulmod(T, product, u, v);
    tri_tower_mulmod(T, product, product, a);
    tri_vec_add(T->F, u, u, v, T->dim);
    tri_vec_sub(T->F, u, u, product, T->dim);
}

/* Divides h by g as often as it goes, and returns how often. The powers g, g^2, g^4, ... make this
 * a logarithmic number of divisions. */
static size_t remove_powers(const tri_tower *R, tri_span *h, tri_span g)
{
    tri_tower_division division = tri_tower_divide(R, *h, g);
    if (division.remainder.length)
        return 0;
    *h = division.quotient;
    const size_t n = 2 * g.length - 1;
    size_t count = 1;
    if (n <= h->length) {
        tri_coeff *square = tri_scratch(R->F, n * R->dim);
        tri_tower_mul_slice(R, square, 0, n, g.at, g.length, g.at, g.length);
        count += 2 * remove_powers(R, h, (tri_span){square, n});
    }
    division = tri_tower_divide(R, *h, g);
    if (division.remainder.length)
        return count;
    *h = division.quotient;
    return count + 1;
}

bool tri_tower_invert(const tri_tower *T, tri_coeff *out, const tri_coeff *a, tri_gcd_method method)
{
    TRI_ASSERT(tri_entrywise(T->F, out, a, T->dim));
    const tri_field *F = T->F;
    if (!tri_vec_length(F, a, T->dim))
        return false;
    TRI_SCOPE(F->ctx);
    T = tri_tower_essential(T);
    tri_tower_factor factor = {.at = tri_scratch(F, T->dim)};
    if (tri_tower_invert_or_factor(T, out, a, method, &factor))
        return true;
    if (factor.level == T)
        return false;

    tri_coeff *u = tri_scratch(F, T->dim), *v = tri_scratch(F, T->dim);
    tri_span g = {factor.at, factor.length}, h = modulus_of(factor.level);
    if (!invert_on_branch(T, u, a, method, factor.level, g))
        return false;
    const size_t k = remove_powers(factor.level->below, &h, g);
    if (h.length > 1 && !invert_on_branch(T, v, a, method, factor.level, h))
        return false;
    for (size_t power = 1; power < k; power *= 2)
        recombine(T, u, u, a);
    if (h.length > 1)
        recombine(T, u, v, a);
    tri_vec_copy(F, out, u, T->dim);
    return true;
}
