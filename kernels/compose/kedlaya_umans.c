/* Modular composition by evaluation in several variables (Kedlaya and Umans, "Fast polynomial
 * factorization and modular composition").
 *
 * Read the d^m coefficients of F as those of F' in m variables, of degrees below d: the inverse of
 * Kronecker's substitution. With G_i = G^(d^i) mod T, F(G) is F'(G_0, ..., G_(m-1)) mod T. Before
 * the reduction, that has a degree below N = m (d - 1) (n - 1) + 1, so its values at 0, ..., N - 1
 * tell it. Projection takes the transposed steps in the opposite order.
 *
 * Where p < N, they pass to an extension ring. We use their other device once more: the unreduced
 * polynomial is computed over Z, modulo primes from N on. */

#include "compose/kedlaya_umans.h"

#include "compose/sequence.h"
#include "poly/tree.h"

/* In scratch: 0, ..., n - 1. */
static const tri_point_tree *first_points(const tri_field *F, size_t n)
{
    tri_coeff *x = tri_scratch(F, n);
    for (size_t j = 0; j < n; j++)
        tri_set(F, x, j, j);
    return tri_point_tree_make(&F->ctx->scratch, F, x, n);
}

/* The weights w with sums[k] = the sum of the w_j x_j^k. They are the residues of its fraction. */
static void interpolate_transposed(const tri_field *F, const tri_point_tree *points, tri_coeff *w,
                                   const tri_coeff *sums)
{
    TRI_SCOPE(F->ctx);
    const tri_span P = tri_point_tree_product(points);
    const size_t n = P.length - 1;
    tri_coeff *a = tri_scratch(F, n), *b = tri_scratch(F, n);
    tri_sequence_numerator(F, a, P, sums);
    tri_evaluate(points, w, tri_span_of(F, a, n));
    tri_evaluate(points, a, tri_span_derivative(F, P));
    tri_vec_inv(F, b, a, n);
    tri_vec_mul(F, w, w, b, n);
}

void tri_ku_substitute(const tri_field *F, tri_coeff *out, const tri_coeff *in, const void *data)
{
    TRI_SCOPE(F->ctx);
    const tri_ku_plan *plan = data;
    const tri_multipoint shape = plan->shape;
    const size_t m = shape.variables, n = plan->task.degree, N = shape.points;
    const tri_point_tree *points = first_points(F, N);
    tri_coeff *rows = tri_scratch(F, m * N + tri_max(N, shape.terms));
    for (size_t i = 0; i < m; i++)
        tri_evaluate(points, tri_at(F, rows, i * N), tri_span_of(F, tri_at(F, in, i * n), n));

    if (shape.transposed) {
        interpolate_transposed(F, points, tri_at(F, rows, m * N), tri_at(F, in, m * n));
        tri_multipoint_evaluate(F, out, rows, shape);
    } else {
        tri_vec_copy(F, tri_at(F, rows, m * N), tri_at(F, in, m * n), shape.terms);
        tri_multipoint_evaluate(F, out, rows, shape);
        tri_interpolate(points, out, out);
    }
}

/* For an exponent >= 1 and distinct arrays. */
static void raise_to(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t exponent)
{
    if (exponent <= 1) {
        tri_vec_copy(T->F, out, a, T->dim);
        return;
    }
    raise_to(T, out, a, exponent / 2);
    tri_tower_mulmod(T, out, out, out);
    if (exponent % 2)
        tri_tower_mulmod(T, out, out, a);
}

void tri_kedlaya_umans(const tri_tower *T, tri_coeff *out, const tri_coeff *in, const tri_coeff *G,
                       const tri_ku_plan *plan)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_multipoint shape = plan->shape;
    const tri_span modulus = {T->tail, T->dim + 1};
    const size_t given = shape.transposed ? shape.points : shape.terms;
    const tri_integer_map map = {tri_ku_substitute, plan, shape.variables * T->dim + given,
                                 shape.terms + shape.points - given};
    tri_coeff *inputs = tri_scratch(F, map.inputs), *outputs = tri_scratch(F, map.outputs);

    tri_vec_copy(F, inputs, G, T->dim);
    for (size_t i = 1; i < shape.variables; i++)
        raise_to(T, tri_tower_at(T, inputs, i), tri_tower_at(T, inputs, i - 1), shape.length);

    /* The transpose of the reduction modulo T extends a recurrent sequence. */
    tri_coeff *last = tri_tower_at(T, inputs, shape.variables);
    if (shape.transposed) {
        tri_coeff *numerator = tri_scratch(F, T->dim);
        tri_sequence_numerator(F, numerator, modulus, in);
        tri_sequence_terms(F, last, given, modulus, numerator);
    } else {
        tri_vec_resize(F, last, given, in, plan->task.terms);
    }

    if (plan->hosts.count)
        tri_through_primes(F, outputs, inputs, map, plan->hosts);
    else
        tri_ku_substitute(F, outputs, inputs, plan);

    if (shape.transposed) {
        tri_vec_copy(F, out, outputs, plan->task.terms);
    } else {
        const tri_span value = tri_span_remainder(F, tri_span_of(F, outputs, map.outputs), modulus);
        tri_vec_resize(F, out, T->dim, value.at, value.length);
    }
}
