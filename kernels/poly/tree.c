/* Product trees. Remainders go down as the fractions a / node, expanded at infinity to as many
 * digits as the node has degree: a child's is one middle product with its sibling (Bernstein's
 * scaled remainder tree, the transpose of the way up). */

#include "poly/tree.h"

#include "poly/divide.h"
#include "poly/gcd.h"
#include "poly/mul.h"

static size_t degree(const tri_tree *node)
{
    return node->product.length - 1;
}

const tri_tree *tri_tree_make(tri_arena *home, const tri_field *F, const tri_span *moduli,
                              size_t count)
{
    TRI_ASSERT(count >= 1);
    TRI_ASSERT(tri_span_lead(F, moduli[0]) == 1);
    tri_tree *node = TRI_NEW(home, tri_tree, 1);
    if (count == 1) {
        *node = (tri_tree){.product = tri_span_keep(home, F, *moduli), .count = 1};
        return node;
    }
    const tri_tree *left = tri_tree_make(home, F, moduli, count / 2);
    const tri_tree *right = tri_tree_make(home, F, moduli + count / 2, count - count / 2);
    const size_t length = degree(left) + degree(right) + 1;
    tri_coeff *product = tri_coeffs(home, F, length);
    tri_mul_auto(F, product, left->product.at, left->product.length, right->product.at,
                 right->product.length);
    *node = (tri_tree){{product, length}, count, left, right};
    return node;
}

static void descend(const tri_field *F, const tri_tree *node, tri_coeff *remainders,
                    const tri_coeff *fraction)
{
    const size_t d = degree(node);
    if (!node->left) {
        tri_mul_slice(F, remainders, d, d, fraction, d, node->product.at, d + 1);
        return;
    }
    TRI_SCOPE(F->ctx);
    const size_t left = degree(node->left), right = d - left;
    tri_coeff *child = tri_scratch(F, tri_max(left, right));
    tri_mul_slice(F, child, right, left, fraction, d, node->right->product.at, right + 1);
    descend(F, node->left, remainders, child);
    tri_mul_slice(F, child, left, right, fraction, d, node->left->product.at, left + 1);
    descend(F, node->right, tri_at(F, remainders, left), child);
}

void tri_tree_reduce(const tri_field *F, const tri_tree *tree, tri_coeff *remainders, tri_span a)
{
    TRI_SCOPE(F->ctx);
    const size_t d = degree(tree);
    a = tri_span_remainder(F, a, tree->product);
    tri_coeff *shifted = tri_scratch(F, 2 * d), *fraction = tri_scratch(F, d);
    tri_vec_zero(F, shifted, d);
    tri_vec_resize(F, tri_at(F, shifted, d), d, a.at, a.length);
    tri_divrem(F, fraction, NULL, shifted, 2 * d, tree->product.at, d + 1);
    descend(F, tree, remainders, fraction);
}

void tri_tree_add_fractions(const tri_field *F, const tri_tree *tree, tri_coeff *numerators)
{
    if (!tree->left)
        return;
    TRI_SCOPE(F->ctx);
    const size_t d = degree(tree), left = degree(tree->left), right = d - left;
    tri_coeff *second = tri_at(F, numerators, left);
    tri_tree_add_fractions(F, tree->left, numerators);
    tri_tree_add_fractions(F, tree->right, second);
    tri_coeff *x = tri_scratch(F, d), *y = tri_scratch(F, d);
    tri_mul_slice(F, x, 0, d, numerators, left, tree->right->product.at, right + 1);
    tri_mul_slice(F, y, 0, d, second, right, tree->left->product.at, left + 1);
    tri_vec_add(F, numerators, x, y, d);
}

/* Lists the moduli; returns the place after the last. */
static tri_span *list_leaves(const tri_tree *node, tri_span *list)
{
    if (node->left)
        return list_leaves(node->right, list_leaves(node->left, list));
    *list = node->product;
    return list + 1;
}

/* With P the product, the result is the numerator of the sum of (r_i / c_i mod m_i) / m_i, where
 * c_i = P / m_i. Modulo m_i, that is also the numerator of the sum of all 1 / m_j. */
void tri_tree_combine(const tri_field *F, const tri_tree *tree, tri_coeff *out,
                      const tri_coeff *remainders)
{
    TRI_SCOPE(F->ctx);
    const size_t d = degree(tree);
    tri_span *moduli = TRI_NEW(&F->ctx->scratch, tri_span, tree->count);
    list_leaves(tree, moduli);
    tri_coeff *sum = tri_scratch(F, d), *cofactors = tri_scratch(F, d);
    tri_vec_zero(F, sum, d);
    for (size_t i = 0, start = 0; i < tree->count; start += moduli[i++].length - 1)
        if (moduli[i].length > 1)
            tri_set(F, sum, start, 1);
    tri_tree_add_fractions(F, tree, sum);
    tri_tree_reduce(F, tree, cofactors, tri_span_of(F, sum, d));

    for (size_t i = 0, start = 0; i < tree->count; start += moduli[i++].length - 1) {
        TRI_SCOPE(F->ctx);
        const size_t n = moduli[i].length - 1;
        if (!n)
            continue;
        tri_coeff *c = tri_at(F, cofactors, start);
        tri_invmod(F, c, tri_span_of(F, c, n), moduli[i], TRI_GCD_AUTO);
        const tri_span r = tri_span_of(F, tri_at(F, remainders, start), n);
        const tri_span numerator =
            tri_span_remainder(F, tri_span_mul(F, r, tri_span_of(F, c, n)), moduli[i]);
        tri_vec_resize(F, tri_at(F, out, start), n, numerator.at, numerator.length);
    }
    tri_tree_add_fractions(F, tree, out);
}
