/* One step goes from k digits to k + g, with g <= k, and works modulo (c^(n+1), p^(k+g)).
 *
 * The error of J lies in the ideal (c^n, p^k), and w is right modulo (c^n, p^g). So after a Newton
 * step on H_(m-1), the error lies in (p^g c^n). That makes S^(n-1) mod c right to all digits, and
 * S^(n) mod c to g of them, which is what the step on x needs. It changes c by a multiple of p^k,
 * so p^g c^n is a multiple of the new c^n: J is ready for the next step as it stands. */

#include "solve/deflation/deflation.h"

#include "adic/padic.h"

tri_deflation tri_deflation_start(const tri_field *F, const tri_curves *curves, tri_sigma_class V)
{
    tri_arena *scratch = &F->ctx->scratch;
    tri_deflation D = {V.sigma, .J = tri_digits_new(scratch, V.J.length, 1)};
    tri_vec_to_words(F, D.J.at, V.J.at, V.J.length);
    for (size_t i = 0; i < 2; i++) {
        const size_t which = i ? V.sigma.K : V.sigma.H, order = i ? V.sigma.a : V.sigma.m - 1;
        D.equation[i] = tri_padic_bipoly(F, tri_curve_derivative(F->ctx, curves, which, order));
        D.slope[i] = tri_padic_bipoly(F, tri_curve_derivative(F->ctx, curves, which, order + 1));
    }

    tri_biset set = tri_biset_of_graph(F, V.C, V.J);
    D.points = tri_newton_start(scratch, tri_padic_make(scratch, F, 1), (tri_bisets){1, &set});
    return D;
}

/* In the scratch memory, cut or padded. */
static tri_digits resized(const tri_adic *R, tri_digits a, size_t length)
{
    const tri_digits out = tri_adic_temporary(R, length);
    tri_digits_set(out, a);
    return out;
}

static tri_digits product(const tri_adic *R, tri_digits a, tri_digits b)
{
    const tri_digits out = tri_adic_temporary(R, a.length + b.length - 1);
    tri_adic_mul(R, out, 0, a, b);
    return out;
}

static tri_digits power_of(const tri_adic *R, tri_digits c, size_t n)
{
    if (n == 1)
        return c;
    const tri_digits root = power_of(R, c, n / 2), square = product(R, root, root);
    return n % 2 ? product(R, square, c) : square;
}

/* Overwrites a, and returns the part of it that holds the derivative. */
static tri_digits differentiate(const tri_adic *R, tri_digits a)
{
    a = tri_digits_slice(a, 1, a.length);
    R->methods->weigh(R, a, 1, 1);
    return a;
}

static tri_digits reduced(const tri_adic_tower *T, tri_digits a)
{
    const tri_digits out = tri_adic_temporary(T->R, T->m);
    tri_adic_rem(&T->U, out, a);
    return out;
}

/* The triangular set (c^n, y - J). It reduces polynomials as long as J. */
static const tri_adic_tower *graph(const tri_adic *R, const tri_deflation *D, size_t n)
{
    const tri_digits power = power_of(R, tri_adic_monic(R, D->points.set->u, 1), n);
    const tri_adic_set set = {tri_digits_slice(power, 0, power.length - 1),
                              tri_adic_temporary(R, power.length - 1)};
    const tri_adic_tower *T = tri_adic_tower_make(tri_adic_scratch(R), R, set, D->J.length);
    tri_adic_rem(&T->U, set.v, D->J);
    tri_adic_negate(R, set.v);
    return T;
}

/* The precisions of one step, from k digits to k + g. `full` has k + g digits, `gain` has g, and
 * `known` is k. The inverses w and z are right to `inverted` digits. */
typedef struct {
    const tri_adic *full, *gain;
    size_t known, inverted;
} precisions;

/* Algorithms 7 and 5 at once, then lines 6 to 10 of Algorithm 8: corrects J, and returns S. The
 * square of the correction does not count, so S follows from the old J by Taylor's formula. */
static tri_digits lift_y(tri_deflation *D, precisions P)
{
    const tri_adic_tower *wide = graph(P.full, D, D->sigma.n + 1);
    const tri_digits value[] = {tri_adic_temporary(P.full, wide->m),
                                tri_adic_temporary(P.full, wide->m)};
    const tri_digits slope[] = {tri_adic_temporary(P.gain, wide->m),
                                tri_adic_temporary(P.gain, wide->m)};
    const tri_normal_batch batch[] = {{P.full, 2, D->equation, value},
                                      {P.gain, 2, D->slope, slope}};
    tri_normal_forms_by_steps(wide->set, batch, 2);

    const tri_adic_tower *narrow = graph(P.gain, D, D->sigma.n);
    tri_adic_tower_invert(narrow, D->w, P.inverted, reduced(narrow, slope[0]));

    const tri_digits correction = value[0], S = value[1];
    tri_adic_tower_mul(wide, correction, correction, D->w);
    P.full->methods->sub(P.full, D->J, correction);
    tri_adic_tower_mul(wide, correction, correction, slope[1]);
    P.full->methods->sub(P.full, S, correction);
    return S;
}

/* Line 11 of Algorithm 8: a root of c moves by -S^(n-1) / S^(n). So c gains S^(n-1) c' / S^(n),
 * modulo c. S is lost. */
static void lift_x(tri_deflation *D, precisions P, tri_digits S)
{
    const size_t g = P.gain->precision;
    for (size_t i = 1; i < D->sigma.n; i++)
        S = differentiate(P.full, S);
    const tri_digits move = tri_digits_window(reduced(graph(P.full, D, 1), S), P.known, g);

    const tri_adic_tower *T = graph(P.gain, D, 1);
    const tri_digits u = D->points.set->u;
    tri_adic_tower_invert(T, D->z, P.inverted, reduced(T, differentiate(P.gain, S)));
    tri_adic_tower_mul(T, move, move, D->z);
    tri_adic_tower_mul(T, move, move, differentiate(P.gain, tri_adic_monic(P.gain, u, 1)));
    tri_digits_set(tri_digits_window(u, P.known, g), move);
}

void tri_deflation_step(tri_deflation *D, size_t precision)
{
    /* Simple solutions need no deflation. The step succeeds, for their Jacobian is a unit. */
    if (D->sigma.m == 1 && D->sigma.n == 1) {
        tri_newton_step(&D->points, D->equation, precision);
        return;
    }

    const tri_field *F = D->points.R->F;
    const size_t e = D->points.set->u.length, n = D->sigma.n, known = D->points.R->precision;
    const precisions P = {tri_padic_make(&F->ctx->scratch, F, precision),
                          tri_padic_make(&F->ctx->scratch, F, precision - known), known,
                          D->w.digits};
    D->points.R = P.full;
    *D->points.set =
        (tri_adic_set){resized(P.full, D->points.set->u, e), tri_adic_temporary(P.full, e)};
    D->J = resized(P.full, D->J, (n + 1) * e);
    D->w = resized(P.gain, D->w, n * e);
    D->z = resized(P.gain, D->z, e);

    TRI_SCOPE(F->ctx);
    lift_x(D, P, lift_y(D, P));
    tri_digits_set(D->points.set->v, graph(P.full, D, 1)->set.v);
}
