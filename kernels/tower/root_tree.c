/* Every polynomial is kept reversed, as one in Y = 1/X. Evaluation then needs no division but the
 * first: the n leading terms of f / M_node, times the sibling's M, hold those of f / M_child, and
 * at a leaf the one term is f(alpha) (the scaled remainder tree of Bernstein). */

#include "tower/root_tree.h"

#include "field/vec.h"
#include "tower/tower.h"

typedef struct node {
    size_t n;
    tri_coeff *M;          /* the product of n factors 1 - alpha_j Y */
    struct node *children; /* two, if n > 1 */
} node;

struct tri_root_tree {
    tri_tower R;
    node root;
    tri_coeff *inverse; /* of the root's M, modulo Y^d */
    tri_coeff *weights;
};

/* Rem modulo eta^r. */
static void rem_by_truncation(const tri_tower *R, tri_coeff *out, const tri_coeff *a, size_t count)
{
    for (size_t i = 0; i < count; i++)
        tri_vec_copy(R->F, tri_tower_at(R, out, i), tri_at(R->F, a, i * R->unreduced), R->dim);
}

static tri_tower series_ring(tri_arena *home, const tri_field *F, size_t r)
{
    tri_coeff *zero = tri_coeffs(home, F, r);
    tri_vec_zero(F, zero, r);
    tri_tower R = *tri_tower_extend(home, tri_tower_ground(home, F), r, zero, TRI_REM_PLAIN);
    R.rem = rem_by_truncation;
    return R;
}

static tri_coeff *elements(tri_arena *home, const tri_tower *R, size_t n)
{
    return tri_coeffs(home, R->F, n * R->dim);
}

static tri_coeff *read_line(tri_arena *home, const tri_tower *R, tri_series line, size_t step,
                            size_t d)
{
    tri_coeff *out = elements(home, R, d);
    for (size_t k = 0; k < R->dim; k++)
        for (size_t j = 0; j < d; j++)
            tri_set(R->F, out, j * R->dim + k, tri_get(R->F, line.at, k * line.stride + j * step));
    return out;
}

static void write_line(const tri_tower *R, tri_series line, size_t step, const tri_coeff *a,
                       size_t d)
{
    for (size_t k = 0; k < R->dim; k++)
        for (size_t j = 0; j < d; j++)
            tri_set(R->F, line.at, k * line.stride + j * step, tri_get(R->F, a, j * R->dim + k));
}

static node grow(tri_arena *home, const tri_tower *R, const tri_coeff *roots, size_t n)
{
    node N = {n, elements(home, R, n + 1), NULL};
    if (n == 1) {
        tri_vec_zero(R->F, N.M, R->dim);
        tri_set(R->F, N.M, 0, 1);
        tri_vec_neg(R->F, tri_tower_at(R, N.M, 1), roots, R->dim);
        return N;
    }
    node *left = N.children = TRI_NEW(home, node, 2), *right = left + 1;
    *left = grow(home, R, roots, n / 2);
    *right = grow(home, R, tri_tower_at(R, roots, n / 2), n - n / 2);
    tri_tower_mul_slice(R, N.M, 0, n + 1, left->M, left->n + 1, right->M, right->n + 1);
    return N;
}

const tri_root_tree *tri_root_tree_make(tri_arena *home, const tri_field *F, tri_series roots,
                                        const tri_series *weights)
{
    const size_t d = roots.width;
    tri_root_tree *tree = TRI_NEW(home, tri_root_tree, 1);
    const tri_tower *R = &tree->R;
    tree->R = series_ring(home, F, roots.precision);
    tree->root = grow(home, R, read_line(home, R, roots, 1, d), d);
    tree->inverse = elements(home, R, d);
    tri_tower_inv_series(R, tree->inverse, d, tree->root.M, d + 1);
    tree->weights = weights ? read_line(home, R, *weights, 1, d) : NULL;
    return tree;
}

/* From the leading terms of f / M to the values. */
static void descend(const tri_tower *R, const node *N, tri_coeff *a)
{
    if (N->n == 1)
        return;
    TRI_SCOPE(R->F->ctx);
    const node *left = N->children, *right = left + 1;
    tri_coeff *first = elements(&R->F->ctx->scratch, R, left->n);
    tri_coeff *second = tri_tower_at(R, a, left->n);
    tri_tower_mul_slice(R, first, right->n, left->n, a, N->n, right->M, right->n + 1);
    tri_tower_mul_slice(R, second, left->n, right->n, a, N->n, left->M, left->n + 1);
    tri_vec_copy(R->F, a, first, left->n * R->dim);
    descend(R, left, a);
    descend(R, right, second);
}

void tri_root_tree_eval(const tri_root_tree *tree, tri_series line, size_t step)
{
    const tri_tower *R = &tree->R;
    tri_arena *scratch = &R->F->ctx->scratch;
    TRI_SCOPE(R->F->ctx);
    const size_t d = tree->root.n;
    tri_coeff *a = elements(scratch, R, d);
    tri_tower_reverse(R, a, read_line(scratch, R, line, step, d), d);
    tri_tower_multrunc(R, a, a, tree->inverse, d);
    descend(R, &tree->root, a);
    write_line(R, line, step, a, d);
}

/* From the values to the numerator of the sum of the c_j w_j / (1 - alpha_j Y). */
static void ascend(const tri_tower *R, const node *N, tri_coeff *a, const tri_coeff *weights)
{
    if (N->n == 1) {
        tri_tower_multrunc(R, a, a, weights, 1);
        return;
    }
    TRI_SCOPE(R->F->ctx);
    const node *left = N->children, *right = left + 1;
    tri_coeff *second = tri_tower_at(R, a, left->n);
    ascend(R, left, a, weights);
    ascend(R, right, second, tri_tower_at(R, weights, left->n));
    tri_coeff *term = elements(&R->F->ctx->scratch, R, N->n);
    tri_tower_mul_slice(R, term, 0, N->n, second, right->n, left->M, left->n + 1);
    tri_tower_mul_slice(R, a, 0, N->n, a, left->n, right->M, right->n + 1);
    tri_vec_add(R->F, a, a, term, N->n * R->dim);
}

void tri_root_tree_interp(const tri_root_tree *tree, tri_series line, size_t step)
{
    const tri_tower *R = &tree->R;
    tri_arena *scratch = &R->F->ctx->scratch;
    TRI_SCOPE(R->F->ctx);
    const size_t d = tree->root.n;
    tri_coeff *a = read_line(scratch, R, line, step, d), *reversed = elements(scratch, R, d);
    ascend(R, &tree->root, a, tree->weights);
    tri_tower_reverse(R, reversed, a, d);
    write_line(R, line, step, reversed, d);
}
