/* LiftRoots (Li, Moreno Maza and Schost 2009, Fig. 3): Newton's iteration on all the roots of
 * V = U + eta (T - U) at once, with that for the inverses of V' at them. */

#include "field/vec.h"
#include "poly/tree.h"
#include "tower/root_tree.h"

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

/* The coefficient of X^e eta^k in V, for k < 2. */
static uint64_t coefficient(const newton *N, size_t e, size_t k)
{
    const uint64_t u = tri_get(N->F, N->U, e);
    return !k ? u : e < N->d ? tri_sub(N->F, tri_get(N->F, N->T, e), u) : 0;
}

/* out = a alpha + the coefficient of X^e in V */
static void horner_step(const newton *N, tri_series out, tri_series a, size_t e)
{
    mul(N, out, a, N->lifted.roots);
    for (size_t k = 0; k < 2; k++)
        add_to_row(N, out, k, coefficient(N, e, k));
}

/* The values of V', or else of V div X: both have d coefficients. */
static void values_by_tree(const newton *N, tri_series out, bool derivative)
{
    const tri_field *F = N->F;
    TRI_SCOPE(F->ctx);
    tri_vec_zero(F, out.at, N->precision * out.stride);
    for (size_t k = 0; k < 2; k++)
        for (size_t e = 1; e <= N->d; e++)
            tri_set(F, tri_series_row(F, out, k), e - 1,
                    tri_mul(F, coefficient(N, e, k), derivative ? e % F->p : 1));
    tri_series roots = N->lifted.roots;
    roots.precision = N->precision;
    tri_root_tree_eval(tri_root_tree_make(&F->ctx->scratch, F, roots, NULL), out, 1);
}

/* Horner's rule gives the quotients of V by X - alpha on the way to V(alpha). */
static void evaluate(const newton *N)
{
    const tri_series *quotients = N->lifted.quotients;
    if (!quotients)
        values_by_tree(N, N->value, false);
    for (size_t e = N->d - 1; quotients && e; e--)
        horner_step(N, quotients[e - 1], quotients[e], e);
    horner_step(N, N->value, quotients ? quotients[0] : N->value, 0);
}

/* V'(alpha) is the quotient at alpha. */
static void differentiate(const newton *N)
{
    const tri_series sum = N->derivative;
    const size_t size = N->precision * sum.stride;
    if (!N->lifted.quotients) {
        values_by_tree(N, sum, true);
        return;
    }
    evaluate(N);
    tri_vec_copy(N->F, sum.at, N->lifted.quotients[N->d - 1].at, size);
    for (size_t e = N->d - 1; e--;) {
        mul(N, sum, sum, N->lifted.roots);
        tri_vec_add(N->F, sum.at, sum.at, N->lifted.quotients[e].at, size);
    }
}

tri_lifted_roots tri_lift_roots(const tri_field *F, const tri_coeff *tail, const tri_coeff *points,
                                size_t d, size_t precision, bool by_trees)
{
    tri_arena *scratch = &F->ctx->scratch;
    const size_t arrays = by_trees ? 4 : d + 4;
    tri_series *all = TRI_NEW(scratch, tri_series, arrays);
    for (size_t i = 0; i < arrays; i++)
        all[i] = tri_series_make(scratch, F, d, precision);
    const tri_series roots = all[0], weights = all[1];
    const tri_span U = tri_point_tree_product(tri_point_tree_make(scratch, F, points, d));
    newton N = {F, tail, U.at, d, 1, {roots, weights, by_trees ? NULL : all + 4}, all[2], all[3]};

    if (!by_trees)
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
