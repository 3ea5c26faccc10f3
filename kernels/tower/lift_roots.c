/* LiftRoots (Li, Moreno Maza and Schost 2009, Fig. 3): Newton's iteration on all the roots of
 * V = U + eta (T - U) at once, with that for the inverses of V' at them. */

#include "field/vec.h"
#include "poly/tree.h"
#include "tower/deform.h"

tri_series tri_series_make(tri_arena *home, const tri_field *F, size_t width, size_t precision)
{
    /* An odd number of pairs keeps the rows in different sets of the cache. */
    const size_t pair = 2 * (size_t)F->lanes, stride = (tri_ceil_div(width, pair) | 1) * pair;
    tri_series a = {tri_coeffs(home, F, precision * stride), width, stride, precision};
    tri_vec_zero(F, a.at, precision * stride);
    return a;
}

typedef struct {
    const tri_field *F;
    const tri_coeff *T, *U;
    size_t d, precision; /* the one in use */
    tri_lifted_roots lifted;
    tri_series value, derivative;
} newton;

static void mul(const newton *N, tri_series out, tri_series a, tri_series b)
{
    out.precision = N->precision;
    tri_series_mul(N->F, out, a, b);
}

static void add_to_row(const newton *N, tri_series a, size_t k, uint64_t c)
{
    tri_coeff *row = tri_series_row(N->F, a, k);
    for (size_t j = 0; j < N->d; j++)
        tri_set(N->F, row, j, tri_add(N->F, tri_get(N->F, row, j), c));
}

/* Horner's rule gives the quotients of V by X - alpha on the way to V(alpha). */
static void evaluate(const newton *N)
{
    const tri_field *F = N->F;
    const tri_series *quotients = N->lifted.quotients;
    for (size_t e = N->d; e--;) {
        const tri_series next = e ? quotients[e - 1] : N->value;
        mul(N, next, quotients[e], N->lifted.roots);
        add_to_row(N, next, 0, tri_get(F, N->U, e));
        add_to_row(N, next, 1, tri_sub(F, tri_get(F, N->T, e), tri_get(F, N->U, e)));
    }
}

/* V'(alpha) is the quotient at alpha. */
static void differentiate(const newton *N)
{
    const tri_series sum = N->derivative;
    const size_t size = N->precision * sum.stride;
    evaluate(N);
    tri_vec_copy(N->F, sum.at, N->lifted.quotients[N->d - 1].at, size);
    for (size_t e = N->d - 1; e--;) {
        mul(N, sum, sum, N->lifted.roots);
        tri_vec_add(N->F, sum.at, sum.at, N->lifted.quotients[e].at, size);
    }
}

tri_lifted_roots tri_lift_roots(const tri_field *F, const tri_coeff *tail, const tri_coeff *points,
                                size_t d, size_t precision)
{
    tri_arena *scratch = &F->ctx->scratch;
    tri_series *all = TRI_NEW(scratch, tri_series, d + 4);
    for (size_t i = 0; i < d + 4; i++)
        all[i] = tri_series_make(scratch, F, d, precision);
    const tri_series roots = all[0], weights = all[1];
    const tri_span U = tri_points_product(tri_points_make(scratch, F, points, d));
    newton N = {F, tail, U.at, d, 1, {roots, weights, all + 4}, all[2], all[3]};

    tri_vec_fill(F, N.lifted.quotients[d - 1].at, 1, d);
    tri_vec_copy(F, roots.at, points, d);
    differentiate(&N);
    tri_vec_inv(F, weights.at, N.derivative.at, d);

    for (unsigned halvings = tri_ceil_log2(precision); halvings--;) {
        N.precision = tri_ceil_div(precision, (size_t)1 << halvings);
        const size_t size = N.precision * roots.stride;

        /* alpha -= w V(alpha) */
        evaluate(&N);
        mul(&N, N.value, N.value, weights);
        tri_vec_sub(F, roots.at, roots.at, N.value.at, size);

        /* w *= 2 - w V'(alpha) */
        differentiate(&N);
        mul(&N, N.derivative, N.derivative, weights);
        tri_vec_neg(F, N.derivative.at, N.derivative.at, size);
        add_to_row(&N, N.derivative, 0, tri_add(F, 1, 1));
        mul(&N, weights, weights, N.derivative);
    }
    return N.lifted;
}
