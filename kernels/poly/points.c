/* Evaluation and interpolation at many points. The product tree stops at groups of GROUP points;
 * within a group, each point has a lane. */

#include "poly/evaluate.h"
#include "poly/mul.h"
#include "poly/tree.h"

enum { GROUP = 32 };

enum { HORNER, TREE };
TRI_CUTOFF(evaluate_rule, .name = "evaluate", .choices = "horner tree", .range = {32, 8192},
           .fallback = "horner 600 tree", .probe = "evaluate/auto/n:{x}", .stage = 4,
           .summary = "values at many points, by the lesser of their number and the length");

TRI_DISPATCH(tri_evaluate_kernels, tri_evaluate_table);

struct tri_point_tree {
    const tri_field *F;
    size_t n;
    const tri_coeff *x;
    const tri_span *groups; /* the product for each */
    const tri_tree *tree;
    tri_coeff *weights; /* 1 / product'(x), from the first interpolation on */
    bool has_weights;
};

static tri_span from_roots(tri_arena *home, const tri_field *F, const tri_coeff *roots, size_t n)
{
    /* The product of i factors fills the top i + 1 places. */
    tri_coeff *product = tri_coeffs(home, F, n + 1), *copy = tri_coeffs(home, F, n + 1);
    tri_vec_zero(F, product, n);
    tri_set(F, product, n, 1);
    for (size_t i = 0; i < n; i++) {
        tri_vec_copy(F, copy, tri_at(F, product, n - i), i + 1);
        tri_vec_addmul(F, tri_at(F, product, n - i - 1), copy, tri_neg(F, tri_get(F, roots, i)),
                       i + 1);
    }
    return (tri_span){product, n + 1};
}

const tri_point_tree *tri_point_tree_make(tri_arena *home, const tri_field *F,
                                          const tri_coeff *points, size_t n)
{
    TRI_ASSERT(n >= 1);
    const size_t count = tri_ceil_div(n, GROUP);
    tri_span *groups = TRI_NEW(home, tri_span, count);
    for (size_t i = 0; i < count; i++)
        groups[i] =
            from_roots(home, F, tri_at(F, points, i * GROUP), tri_min(GROUP, n - i * GROUP));
    tri_coeff *x = tri_coeffs(home, F, n);
    tri_vec_copy(F, x, points, n);
    tri_point_tree *P = TRI_NEW(home, tri_point_tree, 1);
    *P = (tri_point_tree){
        .F = F, .n = n, .x = x, .groups = groups, .weights = tri_coeffs(home, F, n)};
    P->tree = tri_tree_make(home, F, groups, count);
    return P;
}

tri_span tri_point_tree_product(const tri_point_tree *points)
{
    return points->tree->product;
}

void tri_evaluate_horner(const tri_field *F, tri_coeff *values, const tri_coeff *points, size_t n,
                         tri_span a)
{
    TRI_ASSERT(tri_entrywise(F, values, points, n) && tri_reduced(F, a.at, a.length));
    TRI_ASSERT(tri_apart(F, values, n, a.at, a.length));
    tri_evaluate_table[F->backend]->horner(F, values, points, n, a);
}

static void descend_tree(const tri_point_tree *points, tri_coeff *values, tri_span a)
{
    const tri_field *F = points->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *remainders = tri_scratch(F, points->n);
    tri_tree_reduce(F, points->tree, remainders, a);
    for (size_t i = 0; i < points->n; i += GROUP) {
        const size_t n = tri_min(GROUP, points->n - i);
        tri_evaluate_horner(F, tri_at(F, values, i), tri_at(F, points->x, i), n,
                            tri_span_of(F, tri_at(F, remainders, i), n));
    }
}

void tri_evaluate_by_tree(const tri_field *F, tri_coeff *values, const tri_coeff *points, size_t n,
                          tri_span a)
{
    TRI_SCOPE(F->ctx);
    descend_tree(tri_point_tree_make(&F->ctx->scratch, F, points, n), values, a);
}

void tri_evaluate_at(const tri_field *F, tri_coeff *values, const tri_coeff *points, size_t n,
                     tri_span a)
{
    const bool horner = !n || tri_choose(F, &evaluate_rule, tri_min(n, a.length), 0) == HORNER;
    (horner ? tri_evaluate_horner : tri_evaluate_by_tree)(F, values, points, n, a);
}

/* A tree that is already made costs about half as much, and so pays from half the size on. */
void tri_evaluate(const tri_point_tree *points, tri_coeff *values, tri_span a)
{
    if (tri_choose(points->F, &evaluate_rule, 2 * tri_min(points->n, a.length), 0) == HORNER)
        tri_evaluate_horner(points->F, values, points->x, points->n, a);
    else
        descend_tree(points, values, a);
}

/* In place, from c to the numerator of the sum of the c_i / (X - x_i). At infinity that sum has the
 * digits sum c_i x_i^k. */
static void add_simple_fractions(const tri_field *F, tri_coeff *c, const tri_coeff *x,
                                 tri_span product)
{
    TRI_SCOPE(F->ctx);
    const size_t n = product.length - 1;
    tri_coeff *powers = tri_scratch(F, n), *digits = tri_scratch(F, n);
    tri_vec_fill(F, powers, 1, n);
    for (size_t k = n; k--;) {
        tri_set(F, digits, k, tri_vec_dot(F, c, powers, n));
        tri_vec_mul(F, powers, powers, x, n);
    }
    tri_mul_slice(F, c, n, n, digits, n, product.at, n + 1);
}

/* A point is repeated exactly if the derivative of the product vanishes there. */
bool tri_prepare_interpolation(const tri_point_tree *points)
{
    const tri_field *F = points->F;
    if (points->has_weights)
        return true;
    TRI_SCOPE(F->ctx);
    tri_coeff *slopes = tri_scratch(F, points->n);
    tri_evaluate(points, slopes, tri_span_derivative(F, tri_point_tree_product(points)));
    for (size_t i = 0; i < points->n; i++)
        if (!tri_get(F, slopes, i))
            return false;
    tri_vec_inv(F, points->weights, slopes, points->n);
    ((tri_point_tree *)points)->has_weights = true;
    return true;
}

/* Lagrange's formula. */
void tri_interpolate(const tri_point_tree *points, tri_coeff *out, const tri_coeff *values)
{
    const tri_field *F = points->F;
    tri_prepare_interpolation(points);
    TRI_ASSERT(points->has_weights);
    tri_vec_mul(F, out, values, points->weights, points->n);
    for (size_t i = 0; i < points->n; i += GROUP)
        add_simple_fractions(F, tri_at(F, out, i), tri_at(F, points->x, i),
                             points->groups[i / GROUP]);
    tri_tree_add_fractions(F, points->tree, out);
}
