/* The dimension of the local algebra at a solution in the plane, by Fulton's algorithm (Algebraic
 * Curves, section 3.3) extended to any number of equations.
 *
 * Move the point to the origin, and let I = (g_1, ..., g_k) in the ring R of power series. Let d be
 * the least order of the g_i(0, y), and let g_1 have it. Write g_i(0, y) = y^d q_i. Then q_1 is a
 * unit, so g_i may be replaced by q_1 g_i - q_i g_1, which is x h_i. As x does not divide g_1,
 *
 *     I : x = (g_1, h_2, ..., h_k),    and    dim R / I = d + dim R / (I : x).
 *
 * This is repeated until d = 0. A step loses one power of x and d powers of y of the precision, so
 * any precision above the dimension is enough. We double it until it is.
 *
 * All points of a component are taken at once, with coefficients in F_p[t] / U. Where a coefficient
 * is zero at some of them only, U splits, and each factor starts again. */

#include "bivariate/reduction.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "solve/degree.h"
#include "tower/gcd.h"

/* The coefficients of the powers of x. Each is a polynomial in y over the tower, as in tower/gcd.h.
 */
typedef struct {
    size_t rows;
    tri_span *row;
} series;

static tri_span row_of(series g, size_t i)
{
    return i < g.rows ? g.row[i] : (tri_span){0};
}

/* Row e holds the first `columns` of the binomial coefficients C(e, i), for e up to `degree`. */
static const uint64_t *binomials(const tri_field *F, size_t degree, size_t columns)
{
    uint64_t *C = TRI_NEW(&F->ctx->scratch, uint64_t, (degree + 1) * columns);
    for (size_t e = 0; e <= degree; e++)
        for (size_t i = 0; i < columns; i++)
            C[e * columns + i] =
                i && e ? tri_add(F, C[(e - 1) * columns + i - 1], C[(e - 1) * columns + i]) : !i;
    return C;
}

/* 1, a, ..., a^degree. */
static const tri_coeff *powers_of(const tri_tower *T, tri_span a, size_t degree)
{
    const tri_field *F = T->F;
    tri_coeff *powers = tri_scratch(F, (degree + 2) * T->dim);
    tri_vec_zero(F, powers, T->dim);
    tri_set(F, powers, 0, 1);
    tri_vec_resize(F, tri_tower_at(T, powers, 1), T->dim, a.at, a.length);
    for (size_t e = 2; e <= degree; e++)
        tri_tower_mulmod(T, tri_tower_at(T, powers, e), tri_tower_at(T, powers, e - 1),
                         tri_tower_at(T, powers, 1));
    return powers;
}

/* What Taylor's formula needs at the point (a, b). */
typedef struct {
    const tri_tower *T;
    size_t columns; /* the precision, or the degree plus one if that is less */
    const uint64_t *binomials;
    const tri_coeff *powers[2];
} expansion;

/* out += the coefficient of y^e, which is c, times (y + b)^e. */
static void add_shifted(const expansion *E, tri_coeff *out, const tri_coeff *c, size_t e)
{
    const tri_tower *T = E->T;
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, T->dim);
    for (size_t j = 0; j <= e && j < E->columns; j++) {
        tri_tower_mulmod(T, product, c, tri_tower_at(T, E->powers[1], e - j));
        tri_vec_addmul(T->F, tri_tower_at(T, out, j), product, E->binomials[e * E->columns + j],
                       T->dim);
    }
}

/* f(x + a, y + b). Terms with the same power of y lie side by side. */
static series expand(const expansion *E, const tri_ring *R, const tri_sparse *f)
{
    const tri_tower *T = E->T;
    const tri_field *F = T->F;
    const size_t terms = tri_sparse_length(R, f);
    uint64_t(*exponents)[2] = tri_alloc(&F->ctx->scratch, terms, sizeof *exponents), degrees[2];
    uint64_t *coefficients = TRI_NEW(&F->ctx->scratch, uint64_t, terms);
    for (size_t k = 0; k < terms; k++) {
        tri_sparse_exponents(R, exponents[k], f, k);
        coefficients[k] =
            R->p ? f->modular->coeffs[k] : tri_integer_mod(F, f->rational->zpoly->coeffs + k);
    }
    tri_sparse_degrees(R, degrees, f);
    const size_t rows = tri_min(degrees[0] + 1, E->columns);
    const size_t length = tri_min(degrees[1] + 1, E->columns);

    const series g = {rows, TRI_NEW(&F->ctx->scratch, tri_span, rows)};
    tri_coeff *c = tri_scratch(F, T->dim);
    for (size_t i = 0; i < rows; i++) {
        tri_coeff *row = tri_scratch(F, length * T->dim);
        tri_vec_zero(F, row, length * T->dim);
        for (size_t k = 0; k < terms;) {
            const size_t in_y = exponents[k][1];
            tri_vec_zero(F, c, T->dim);
            for (; k < terms && exponents[k][1] == in_y; k++) {
                const size_t e = exponents[k][0];
                if (e >= i)
                    tri_vec_addmul(F, c, tri_tower_at(T, E->powers[0], e - i),
                                   tri_mul(F, coefficients[k], E->binomials[e * E->columns + i]),
                                   T->dim);
            }
            if (tri_vec_length(F, c, T->dim))
                add_shifted(E, row, c, in_y);
        }
        g.row[i] = tri_tower_span_of(T, row, length);
    }
    return g;
}

/* The order in y, or `precision` if that is less. */
static size_t order_of(const tri_tower *T, tri_span a, size_t precision)
{
    for (size_t j = 0; j < tri_min(a.length, precision); j++)
        if (tri_vec_length(T->F, tri_tower_at(T, a.at, j), T->dim))
            return j;
    return precision;
}

static tri_span without_lowest(const tri_tower *T, tri_span a, size_t d)
{
    return a.length > d ? (tri_span){tri_tower_at(T, a.at, d), a.length - d} : (tri_span){0};
}

static tri_span truncated_copy(tri_arena *home, const tri_tower *T, tri_span a, size_t precision)
{
    const size_t length = tri_min(a.length, precision);
    if (!length)
        return (tri_span){0};
    tri_coeff *at = tri_coeffs(home, T->F, length * T->dim);
    tri_vec_copy(T->F, at, a.at, length * T->dim);
    return tri_tower_span_of(T, at, length);
}

/* a b - c d modulo y^precision, in `home`. */
static tri_span cross(tri_arena *home, const tri_tower *T, const tri_span factors[4],
                      size_t precision)
{
    const tri_field *F = T->F;
    size_t lengths[2];
    for (size_t k = 0; k < 2; k++) {
        const size_t na = factors[2 * k].length, nb = factors[2 * k + 1].length;
        lengths[k] = na && nb ? tri_min(na + nb - 1, precision) : 0;
    }
    const size_t length = tri_max(lengths[0], lengths[1]);
    if (!length)
        return (tri_span){0};
    TRI_SCOPE(F->ctx);
    tri_coeff *out = tri_coeffs(home, F, length * T->dim),
              *product = tri_scratch(F, length * T->dim);
    tri_vec_zero(F, out, length * T->dim);
    for (size_t k = 0; k < 2; k++) {
        const tri_span a = factors[2 * k], b = factors[2 * k + 1];
        if (!lengths[k])
            continue;
        tri_tower_mul_slice(T, product, 0, lengths[k], a.at, a.length, b.at, b.length);
        (k ? tri_vec_sub : tri_vec_add)(F, out, out, product, lengths[k] * T->dim);
    }
    return tri_tower_span_of(T, out, length);
}

/* The generators of I : x, in `home`, modulo x^precision and y^precision. */
static series *colon_by_x(tri_arena *home, const tri_tower *T, const series *g, size_t count,
                          size_t pivot, size_t d, size_t precision)
{
    const tri_span unit = without_lowest(T, g[pivot].row[0], d);
    series *h = TRI_NEW(home, series, count);
    for (size_t k = 0; k < count; k++) {
        const tri_span q = without_lowest(T, row_of(g[k], 0), d);
        const size_t rows = tri_min(tri_max(g[k].rows, g[pivot].rows), precision);
        h[k] = (series){rows, TRI_NEW(home, tri_span, rows)};
        for (size_t i = 0; i < rows; i++) {
            /* The pivot stays, and a multiple of x needs no multiple of it. */
            const tri_span own = row_of(g[k], i + (k != pivot));
            h[k].row[i] = k == pivot || !q.length
                              ? truncated_copy(home, T, own, precision)
                              : cross(home, T, (tri_span[]){unit, own, q, row_of(g[pivot], i + 1)},
                                      precision);
        }
    }
    return h;
}

typedef struct {
    size_t dimension; /* 0 if it is not found */
    tri_span factor;  /* of U, if that is the reason; otherwise the precision was too low */
} outcome;

/* Each step reads one of two arenas, and fills the other. The factor is in the scratch memory. */
static outcome run_steps(const tri_tower *T, tri_span U, series *g, size_t count, size_t precision)
{
    const tri_field *F = T->F;
    tri_arena *homes[2] = {tri_arena_within(&F->ctx->scratch), tri_arena_within(&F->ctx->scratch)};
    const tri_mark empty[2] = {tri_arena_mark(homes[0]), tri_arena_mark(homes[1])};
    for (size_t step = 0, dimension = 0;; step++) {
        size_t d = precision, pivot = 0;
        for (size_t k = 0; k < count; k++) {
            const size_t order = order_of(T, row_of(g[k], 0), d);
            if (order < d) {
                d = order;
                pivot = k;
            }
        }
        if (d == precision)
            return (outcome){0};
        const tri_span lowest = tri_span_of(F, tri_tower_at(T, g[pivot].row[0].at, d), T->dim);
        const tri_span common = tri_gcd(F, U, lowest, TRI_GCD_AUTO);
        if (common.length > 1)
            return (outcome){0, common};
        if (!d)
            return (outcome){.dimension = dimension};
        dimension += d;
        precision -= d;
        tri_arena_release(empty + step % 2);
        g = colon_by_x(homes[step % 2], T, g, count, pivot, d, precision);
    }
}

typedef struct {
    const tri_field *F;
    const tri_solved_plane *system;
    size_t degree; /* the greatest total degree */
    size_t sum, largest;
} tally;

/* For the points (values[0], values[1]) at the roots of a monic U. False if one is not an isolated
 * solution, which Bezout's bound reveals. */
static bool add_points(tally *all, tri_span U, const tri_span values[2], size_t precision)
{
    const tri_field *F = all->F;
    const tri_solved_plane *S = all->system;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    expansion E = {.T = tri_tower_extend(scratch, tri_tower_ground(scratch, F), U.length - 1, U.at,
                                         TRI_REM_AUTO)};
    for (size_t i = 0; i < 2; i++)
        E.powers[i] = powers_of(E.T, tri_span_remainder(F, values[i], U), all->degree);

    for (; precision <= 2 * all->degree * all->degree; precision *= 2) {
        TRI_SCOPE(F->ctx);
        E.columns = tri_min(precision, all->degree + 1);
        E.binomials = binomials(F, all->degree, E.columns);
        series *g = TRI_NEW(scratch, series, S->count);
        for (size_t k = 0; k < S->count; k++)
            g[k] = expand(&E, S->ring, S->equations + k);
        const outcome found = run_steps(E.T, U, g, S->count, precision);
        if (found.factor.length)
            return add_points(all, found.factor, values, precision) &&
                   add_points(all, tri_span_quotient(F, U, found.factor), values, precision);
        if (found.dimension) {
            all->sum += found.dimension * (U.length - 1);
            all->largest = tri_max(all->largest, found.dimension);
            return true;
        }
    }
    return false;
}

static bool add_component(tally *all, tri_integer_points P)
{
    const tri_field *F = all->F;
    TRI_SCOPE(F->ctx);
    const tri_span U = tri_span_monic(F, tri_integer_poly_mod(F, P.U));
    if (U.length != (size_t)P.U->length || !tri_is_squarefree(F, U))
        return false;
    tri_span values[2];
    for (size_t i = 0; i < 2; i++)
        if (!tri_divide_modulo(values + i, F, tri_integer_poly_mod(F, P.N + i),
                               tri_integer_poly_mod(F, P.D), U))
            return false;
    return add_points(all, U, values, 2);
}

size_t tri_local_dimensions(size_t *largest, const tri_field *F, const tri_solved_plane *system)
{
    tally all = {.F = F, .system = system};
    for (size_t k = 0; k < system->count; k++)
        all.degree = tri_max(all.degree, tri_total_degree(system->ring, system->equations + k));
    for (size_t k = 0; k < system->points.count; k++)
        if (!add_component(&all, system->points.at[k]))
            return 0;
    *largest = all.largest;
    return all.sum;
}
