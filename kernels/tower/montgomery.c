/* The tables of tower/montgomery.h.
 *
 * They also absorb the factors that the transforms leave. An inverse transform multiplies by its
 * size, N in X and h or 2h in Y, and a product of vectors by u = 2^-montgomery_bits. So a reduction
 * leaves N r on the first set, and the plain one expects its input to be scaled likewise. */

#include "tower/montgomery.h"

#include "poly/tree.h"
#include "tower/rem.h"
#include "transform/roots.h"

TRI_DISPATCH(tri_montgomery_kernels, tri_montgomery_table);

enum { REM, MONTGOMERY };
TRI_CUTOFF(product_rule, .name = "mul-2", .choices = "rem montgomery", .range = {2, 64},
           .bands = {2, 64}, .fallback = "[0] rem [4] rem 12 montgomery [16] rem 6 montgomery",
           .probe = "tower-mul/auto/d:{y}x{x}", .stage = 6,
           .summary = "a product in two variables, by the second degree and the first");

/* Where no transform is truncated or padded, the method wins far sooner. */
TRI_CUTOFF(
    powers_rule, .name = "mul-2-powers", .choices = "rem montgomery", .range = {1, 6},
    .bands = {2, 5}, .fallback = "[0] rem [2] rem 4 montgomery [3] rem 3 montgomery",
    .probe = "tower-mul/auto/d:{2^y}x{2^x}", .stage = 6,
    .summary = "a product in two variables whose degrees are powers of two, by their logarithms");

/* As in transform/plan.c, finer steps than a sixteenth cost more than they save. */
static tri_axis axis_for(size_t degree, size_t multiple)
{
    const size_t points = tri_round_up(degree, tri_max(tri_ceil_pow2(degree) / 16, multiple));
    return (tri_axis){degree, points, tri_ceil_pow2(points)};
}

/* The two sets in X fill whole vectors. */
static tri_axis first_axis(const tri_field *F, size_t degree)
{
    return axis_for(degree, tri_max(F->lanes / 2, 1));
}

size_t tri_montgomery_order(size_t d1, size_t d2)
{
    enum { WIDEST_VECTOR = 16 };
    return tri_max(2 * tri_ceil_pow2(tri_max(d1, d2)), WIDEST_VECTOR);
}

bool tri_montgomery_applies(const tri_field *F, size_t d1, size_t d2)
{
    return d1 > 1 && d2 > 1 && tri_montgomery_order(d1, d2) <= tri_largest_transform(F);
}

/* Both sets, in scratch. Leaf n + k is leaf k times a root of order 2n. */
static const tri_coeff *points_of(const tri_field *F, tri_axis x)
{
    tri_coeff *leaves = tri_scratch(F, 2 * x.size);
    tri_set(F, leaves, 0, 1);
    for (size_t n = 1; n <= x.size; n *= 2)
        tri_vec_scale(F, tri_at(F, leaves, n), leaves,
                      tri_pow(F, F->roots->generator, tri_largest_transform(F) / (2 * n)), n);
    tri_vec_copy(F, tri_at(F, leaves, x.points), tri_at(F, leaves, x.size), x.points);
    return leaves;
}

static tri_coeff *values_of(const tri_field *F, const tri_point_tree *points, size_t n, tri_span a)
{
    tri_coeff *values = tri_scratch(F, n);
    tri_evaluate(points, values, a);
    return values;
}

/* Sets the reducers, for the entering factor c = M^2 / (N h u), unless T_1 shares a zero with M. */
static bool make_reducers(tri_arena *home, tri_montgomery *R, const tri_coeff *leaves, tri_span T1,
                          tri_span M, tri_span c)
{
    const tri_field *F = R->F;
    const size_t m = R->x.points;
    const tri_point_tree *points = tri_point_tree_make(&F->ctx->scratch, F, leaves, 2 * m);
    const tri_coeff *at_T1 = values_of(F, points, 2 * m, T1),
                    *at_c = values_of(F, points, 2 * m, c);

    /* T_1 on the first set, and M on the second. */
    tri_coeff *divisors = values_of(F, points, 2 * m, M), *inverses = tri_scratch(F, 2 * m);
    tri_vec_copy(F, divisors, at_T1, m);
    for (size_t i = 0; i < m; i++)
        if (!tri_get(F, divisors, i))
            return false;
    tri_vec_inv(F, inverses, divisors, 2 * m);

    const uint64_t over_N = tri_inv(F, R->x.size);
    tri_reduction_factors *plain = TRI_NEW(home, tri_reduction_factors, m),
                          *entering = TRI_NEW(home, tri_reduction_factors, m);
    for (size_t i = 0; i < m; i++) {
        const uint64_t quotient = tri_neg(F, tri_mul(F, tri_get(F, inverses, i), over_N));
        const uint64_t product = tri_get(F, inverses, m + i);
        const tri_fixed modulus = tri_fix(F, tri_mul(F, product, tri_get(F, at_T1, m + i)));
        plain[i] = (tri_reduction_factors){tri_fix(F, tri_mul(F, quotient, over_N)),
                                           tri_fix(F, product), modulus};
        entering[i] = (tri_reduction_factors){
            tri_fix(F, tri_mul(F, quotient, tri_get(F, at_c, i))),
            tri_fix(F, tri_mul(F, product, tri_get(F, at_c, m + i))), modulus};
    }
    R->plain = plain;
    R->entering = entering;
    return true;
}

static const void *spectrum_of(tri_arena *home, const tri_montgomery *R, size_t points,
                               const tri_coeff *a, size_t rows)
{
    void *spectrum = tri_coeffs(home, R->F, 2 * R->x.points * points);
    tri_montgomery_table[R->F->backend]->spectrum(R, spectrum, points, a, rows);
    return spectrum;
}

/* The quotient of c Y^(2 d_2 - 2) by T_2 is c Rev(S_2), here for c = (M / (2 h u))^2. */
static void make_spectra(tri_arena *home, tri_montgomery *R, const tri_tower *T, tri_span c)
{
    const tri_field *F = R->F;
    const size_t d = T->degree, row = T->below->dim;
    tri_coeff *work = tri_scratch(F, T->dim + row), *quotient = tri_scratch(F, T->dim);
    tri_vec_zero(F, work, T->dim);
    tri_vec_copy(F, tri_at(F, work, (d - 2) * row), c.at, c.length);
    tri_tower_quotient(T, quotient, work);
    R->inverse = spectrum_of(home, R, 2 * R->y.points, quotient, d - 1);
    tri_vec_neg(F, work, T->tail, T->dim + row);
    R->top = spectrum_of(home, R, R->y.points, work, d + 1);
}

const tri_montgomery *tri_montgomery_make(tri_arena *home, const tri_tower *T)
{
    TRI_SCOPE_BESIDE(home);
    const tri_field *F = T->F;
    tri_montgomery *R = TRI_NEW(home, tri_montgomery, 1);
    *R = (tri_montgomery){.F = F, .x = first_axis(F, T->below->dim), .y = axis_for(T->degree, 1)};
    tri_roots_reserve(F, tri_montgomery_order(R->x.degree, R->y.degree));

    const tri_coeff *leaves = points_of(F, R->x);
    const tri_span T1 = {T->below->tail, T->below->dim + 1};
    const tri_span M =
        tri_point_tree_product(tri_point_tree_make(&F->ctx->scratch, F, leaves, R->x.points));
    const tri_span square = tri_span_remainder(F, tri_span_mul(F, M, M), T1);
    const uint64_t over_u = tri_reduce(F, (tri_u128)1 << F->montgomery_bits);
    const uint64_t over_hu = tri_mul(F, over_u, tri_inv(F, R->y.size));
    const uint64_t over_2hu = tri_mul(F, over_hu, (F->p + 1) / 2);
    if (!make_reducers(home, R, leaves, T1, M,
                       tri_span_scale(F, square, tri_mul(F, over_hu, tri_inv(F, R->x.size)))))
        return NULL;
    make_spectra(home, R, T, tri_span_scale(F, square, tri_mul(F, over_2hu, over_2hu)));
    return R;
}

static int method_for(const tri_field *F, size_t d1, size_t d2)
{
    if (first_axis(F, d1).size == d1 && axis_for(d2, 1).size == d2)
        return tri_choose(F, &powers_rule, tri_ceil_log2(d2), tri_ceil_log2(d1));
    return tri_choose(F, &product_rule, d2, d1);
}

const tri_montgomery *tri_montgomery_if_faster(tri_arena *home, const tri_tower *T)
{
    const tri_field *F = T->F;
    /* Above 2^50 a field has no vectors of its own, and transform primes are quicker. */
    if (T->variables != 2 || F->kind == TRI_KIND_ANY62 ||
        !tri_montgomery_applies(F, T->below->dim, T->degree) ||
        method_for(F, T->below->dim, T->degree) == REM)
        return NULL;
    return tri_montgomery_make(home, T);
}

void tri_montgomery_mulmod(const tri_montgomery *R, tri_coeff *out, const tri_coeff *a,
                           const tri_coeff *b)
{
    tri_montgomery_table[R->F->backend]->mulmod(R, out, a, b);
}
