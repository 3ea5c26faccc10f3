/* If s_j is the sum of c_z z^j over the roots z of a squarefree M, then the sum of the s_j /
 * t^(j+1) is that of the c_z / (t - z). Its numerator over M takes the value c_z M'(z) at z. */

#include "decompose/traces.h"

#include "compose/charpoly.h"
#include "poly/gcd.h"
#include "tower/quotient_ring.h"
#include "tower/stored.h"
#include "tower/transposed.h"

static const tri_coeff *trace_of(const tri_tower *T)
{
    tri_coeff *trace = tri_scratch(T->F, T->dim);
    tri_trace_form(T, trace);
    return trace;
}

tri_tracer tri_tracer_make(const tri_tower *T, const tri_coeff *trace, const tri_coeff *N,
                           size_t terms, size_t uses)
{
    return (tri_tracer){T, trace ? trace : trace_of(T),
                        tri_steps_make(&T->F->ctx->scratch, T, tri_powers_of(N, terms), uses),
                        terms};
}

tri_span tri_tracer_charpoly(const tri_tracer *tracer)
{
    const tri_field *F = tracer->T->F;
    tri_coeff *chi = tri_scratch(F, tracer->terms), *sums = tri_scratch(F, tracer->terms);
    tri_steps_project(tracer->steps, sums, tracer->trace, 1);
    tri_from_power_sums(F, chi, sums, tracer->terms - 1);
    return (tri_span){chi, tracer->terms};
}

/* The numerator for the function 1 is M chi' / chi. */
tri_values tri_values_make(const tri_field *F, tri_span chi, tri_span M)
{
    tri_coeff *scale = tri_scratch(F, M.length - 1);
    const tri_span sizes =
        tri_span_quotient(F, tri_span_derivative(F, chi), tri_span_quotient(F, chi, M));
    const bool squarefree = tri_invmod(F, scale, sizes, M, TRI_GCD_AUTO).length == 1;
    return (tri_values){M, squarefree ? tri_quotient_ring(F, M) : NULL, scale};
}

/* For `count` sequences, `stride` apart: the numerator times the scale. */
static void scaled_numerators(const tri_values *values, tri_coeff *out, const tri_coeff *sequences,
                              size_t stride, size_t count)
{
    const tri_field *F = values->ring->F;
    TRI_SCOPE(F->ctx);
    const size_t degree = values->ring->dim;
    const tri_stored_factor M =
        tri_store_factor(&F->ctx->scratch, F, degree, degree, degree, values->M.at, degree + 1);
    const tri_stored_element *scale = (count > 2 ? tri_store_element : tri_store_element_plain)(
        &F->ctx->scratch, values->ring, values->scale);
    tri_coeff *reversed = tri_scratch(F, degree);
    for (size_t i = 0; i < count; i++, out = tri_at(F, out, degree)) {
        tri_vec_reverse(F, reversed, tri_at(F, sequences, i * stride), degree);
        tri_mul_stored(&M, out, reversed);
        tri_mulmod_stored(scale, out, out);
    }
}

/* In scratch: the table of `terms` projections of b . form, for each of count >= 1 elements b. */
static tri_coeff *project_multiples(const tri_tower *T, const tri_steps *steps, size_t terms,
                                    const tri_coeff *form, const tri_coeff *b, size_t count)
{
    tri_coeff *tables = tri_scratch(T->F, count * terms);
    TRI_SCOPE(T->F->ctx);
    tri_coeff *forms = tri_scratch(T->F, count * T->dim);
    tri_tower_mulmod_transposed_row(T, forms, b, count, form);
    tri_steps_project(steps, tables, forms, count);
    return tables;
}

void tri_fibre_means(const tri_tracer *tracer, const tri_values *values, tri_coeff *out,
                     const tri_coeff *elements, size_t count)
{
    TRI_ASSERT(tracer->terms >= values->M.length - 1);
    if (!count)
        return;
    TRI_SCOPE(tracer->T->F->ctx);
    const tri_coeff *traces =
        project_multiples(tracer->T, tracer->steps, tracer->terms, tracer->trace, elements, count);
    scaled_numerators(values, out, traces, tracer->terms, count);
}

/* Over W, the first n coefficients of the reversal g of the polynomial that has the power sums
 * s_1, s_2, ... This is Newton's iteration on x g' + s g = 0, as in compose/power_sums.c. */
static void reversal_from_sums(const tri_tower *W, tri_coeff *g, size_t n, const tri_coeff *sums)
{
    const tri_field *F = W->F;
    if (n == 1) {
        tri_vec_zero(F, g, W->dim);
        tri_set(F, g, 0, 1);
        return;
    }
    const size_t known = (n + 1) / 2, rest = n - known;
    reversal_from_sums(W, g, known, sums);

    TRI_SCOPE(F->ctx);
    tri_coeff *h = tri_scratch(F, rest * W->dim), *reciprocal = tri_scratch(F, rest * W->dim);
    tri_tower_mul_slice(W, h, known - 1, rest, sums, n - 1, g, known);
    tri_tower_inv_series(W, reciprocal, rest, g, known);
    tri_tower_multrunc(W, h, h, reciprocal, rest);
    for (size_t k = 0; k < rest; k++)
        tri_vec_scale(F, tri_tower_at(W, h, k), tri_tower_at(W, h, k),
                      tri_inv(F, tri_neg(F, known + k)), W->dim);
    tri_tower_multrunc(W, tri_tower_at(W, g, known), g, h, rest);
}

void tri_derivative_over(const tri_tower *W, tri_coeff *out, const tri_coeff *monic, size_t degree)
{
    TRI_ASSERT(degree < W->F->p);
    for (size_t k = 1; k <= degree; k++)
        tri_vec_scale(W->F, tri_tower_at(W, out, k - 1), tri_tower_at(W, monic, k), k, W->dim);
}

/* Projections on the N^j X^k give, over W, sums over the fibres. Those of the X^k are the power
 * sums of T = X^d + tail. Those of the b X^k / T'(X) have the numerator b over T, by Lagrange's
 * formula. So one table of steps serves throughout, and its products are in one variable, where the
 * paper composes modulo two polynomials. */
void tri_to_bivariate(const tri_field *F, tri_coeff *out, tri_univariate V, tri_span Q,
                      const tri_coeff *N, const tri_coeff *X)
{
    TRI_SCOPE(F->ctx);
    const tri_values values = tri_values_make(F, Q, Q);
    const tri_tower *A = tri_quotient_ring(F, V.P), *W = values.ring;
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): Q is squarefree, so it has a ring */
    const size_t d = A->dim / W->dim;
    const bool divides = V.carried && d > 1;
    const tri_steps *steps = tri_steps_make(&F->ctx->scratch, A, (tri_powers){{N, X}, {W->dim, d}},
                                            1 + V.carried + divides);
    tri_coeff *form = tri_scratch(F, A->dim), *sums = tri_scratch(F, A->dim);
    tri_trace_form(A, form);

    scaled_numerators(&values, sums, project_multiples(A, steps, A->dim, form, X, 1), W->dim, d);
    tri_coeff *reversed = tri_scratch(F, A->dim + W->dim), *T = tri_scratch(F, A->dim + W->dim);
    reversal_from_sums(W, reversed, d + 1, sums);
    tri_tower_reverse(W, T, reversed, d + 1);
    tri_vec_copy(F, tri_tower_at(A, out, V.carried), T, A->dim);
    if (!V.carried)
        return;

    if (divides) {
        tri_coeff *slope = tri_scratch(F, A->dim);
        tri_derivative_over(W, slope, T, d);
        tri_steps_compose(steps, slope, slope, 1);
        tri_invmod(F, slope, tri_span_of(F, slope, A->dim), V.P, TRI_GCD_AUTO);
        tri_tower_mulmod_transposed(A, form, slope, form);
    }
    scaled_numerators(&values, out, project_multiples(A, steps, A->dim, form, V.rows, V.carried),
                      W->dim, V.carried * d);
    for (size_t i = 0; divides && i < V.carried; i++) {
        tri_tower_reverse(W, reversed, tri_tower_at(A, out, i), d);
        tri_tower_mul_slice(W, tri_tower_at(A, out, i), d, d, T, d + 1, reversed, d);
    }
}
