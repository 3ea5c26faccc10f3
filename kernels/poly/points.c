/* Evaluation and interpolation at many points. The product tree stops at groups of GROUP points;
 * within a group, each point has a lane. */

#include "poly/mul.h"
#include "poly/tree.h"

enum { GROUP = 32 };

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

/* Horner's rule on the n coefficients of a, at n <= GROUP points. */
static void evaluate_group(const tri_field *F, tri_coeff *values, const tri_coeff *x,
                           const tri_coeff *a, size_t n)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *constant = tri_scratch(F, n);
    tri_vec_zero(F, values, n);
    for (size_t k = n; k--;) {
        tri_vec_fill(F, constant, tri_get(F, a, k), n);
        tri_vec_mul(F, values, values, x, n);
        tri_vec_add(F, values, values, constant, n);
    }
}

void tri_evaluate(const tri_point_tree *points, tri_coeff *values, tri_span a)
{
    const tri_field *F = points->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *remainders = tri_scratch(F, points->n);
    tri_tree_reduce(F, points->tree, remainders, a);
    for (size_t i = 0; i < points->n; i += GROUP)
        evaluate_group(F, tri_at(F, values, i), tri_at(F, points->x, i), tri_at(F, remainders, i),
                       tri_min(GROUP, points->n - i));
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

/* Lagrange's formula. */
void tri_interpolate(const tri_point_tree *points, tri_coeff *out, const tri_coeff *values)
{
    const tri_field *F = points->F;
    if (!points->has_weights) {
        TRI_SCOPE(F->ctx);
        tri_coeff *slopes = tri_scratch(F, points->n);
        tri_evaluate(points, slopes, tri_span_derivative(F, tri_point_tree_product(points)));
        tri_vec_inv(F, points->weights, slopes, points->n);
        ((tri_point_tree *)points)->has_weights = true;
    }
    tri_vec_mul(F, out, values, points->weights, points->n);
    for (size_t i = 0; i < points->n; i += GROUP)
        add_simple_fractions(F, tri_at(F, out, i), tri_at(F, points->x, i),
                             points->groups[i / GROUP]);
    tri_tree_add_fractions(F, points->tree, out);
}
