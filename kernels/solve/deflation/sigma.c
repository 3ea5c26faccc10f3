#include "solve/deflation/sigma.h"

#include "compose/compose.h"
#include "poly/gcd.h"
#include "solve/deflation/nonzero_index.h"
#include "tower/quotient_ring.h"

tri_integer_bipoly tri_curve_derivative(tri_ctx *ctx, const tri_curves *curves, size_t which,
                                        size_t k)
{
    const tri_integer_bipoly f = which ? curves->g : curves->f;
    if (!k)
        return f;
    const size_t ny = f.ny > k ? f.ny - k : 1;
    fmpz *at = tri_integers(&ctx->scratch, f.nx * ny + 1), *factor = at + f.nx * ny;
    for (size_t j = 0; j + k < f.ny; j++) {
        fmpz_rfac_uiui(factor, j + 1, k);
        _fmpz_vec_scalar_mul_fmpz(at + j * f.nx, f.at + (j + k) * f.nx, (slong)f.nx, factor);
    }
    return (tri_integer_bipoly){at, f.nx, ny};
}

/* The baby steps for putting y = J into the curves and their derivatives, modulo some M. */
typedef struct {
    const tri_field *F;
    const tri_curves *curves;
    size_t degree, nx, ny;
    const tri_steps *steps;
} substitution;

static substitution substitution_make(const tri_field *F, const tri_curves *curves, tri_span M,
                                      tri_span J, size_t uses)
{
    substitution at = {F, curves, M.length - 1, .nx = tri_max(curves->f.nx, curves->g.nx),
                       .ny = tri_max(curves->f.ny, curves->g.ny)};
    const tri_powers powers = {
        {tri_quotient_element(F, tri_span_monomial(F, 1, 1), M), tri_quotient_element(F, J, M)},
        {at.nx, at.ny}};
    at.steps = tri_steps_make(&F->ctx->scratch, tri_quotient_ring(F, M), powers, uses);
    return at;
}

static tri_span normal_form(const substitution *at, size_t which, size_t k)
{
    const tri_field *F = at->F;
    tri_coeff *out = tri_scratch(F, at->degree);
    TRI_SCOPE(F->ctx);
    const tri_integer_bipoly f = tri_curve_derivative(F->ctx, at->curves, which, k);
    tri_coeff *table = tri_scratch(F, at->nx * at->ny);
    tri_vec_zero(F, table, at->nx * at->ny);
    for (size_t j = 0; j < f.ny; j++)
        tri_integers_mod(F, tri_at(F, table, j * at->nx), f.at + j * f.nx, f.nx);
    tri_steps_compose(at->steps, out, table, 1);
    return tri_span_of(F, out, at->degree);
}

/* Algorithms 3 and 4: the classes by m and H, for m <= highest. They have n = 1, for J is known
 * that far. A derivative is taken only while roots are left for it. */
static bool compute_m_H(tri_sigma_classes *L, const tri_field *F, const tri_curves *curves,
                        tri_span P, tri_span S, size_t highest)
{
    const substitution at = substitution_make(F, curves, P, S, 2);
    for (size_t m = 1; m <= highest && P.length > 1; m++) {
        const tri_span r[] = {normal_form(&at, 0, m), normal_form(&at, 1, m)};
        const tri_indexed_roots found = tri_nonzero_index(F, P, r, 2);
        for (size_t i = 0; i < found.count; i++)
            L->part[L->count++] = (tri_sigma_class){{.m = m, .H = found.index[i], .n = 1},
                                                    found.factor[i],
                                                    tri_span_remainder(F, S, found.factor[i])};
        P = found.rest;
    }
    return P.length == 1;
}

/* One pass of Algorithm 5: J modulo M, which divides the square of its modulus so far. */
static tri_span compute_J(const tri_field *F, const tri_curves *curves, tri_sigma_class V,
                          tri_span M)
{
    const substitution at = substitution_make(F, curves, M, V.J, 2);
    const tri_span eta = normal_form(&at, V.sigma.H, V.sigma.m - 1);
    tri_span correction;
    tri_divide_modulo(&correction, F, eta, normal_form(&at, V.sigma.H, V.sigma.m), M);
    return tri_span_sub(F, V.J, correction);
}

/* column[j width] = s^(j) mod C for j < terms: the coefficients of the series, up to units. */
static void expand(const tri_field *F, tri_span *column, size_t width, size_t terms, tri_span s,
                   tri_span C)
{
    tri_coeff *derivative = tri_scratch(F, s.length);
    for (size_t j = 0; j < terms; j++) {
        tri_coeff *coefficient = tri_scratch(F, C.length);
        TRI_SCOPE(F->ctx);
        const tri_span reduced = tri_span_remainder(F, s, C);
        tri_vec_copy(F, coefficient, reduced.at, reduced.length);
        column[j * width] = (tri_span){coefficient, reduced.length};
        s = tri_span_derivative(F, s);
        tri_vec_copy(F, derivative, s.at, s.length);
        s.at = derivative;
    }
}

/* The candidates for (a, K) are numbered H_0, H^c_0, ..., H_(m-2), H^c_(m-2), H^c_(m-1). */
static tri_signature with_candidate(tri_signature sigma, size_t number)
{
    sigma.a = number / 2;
    sigma.K = number % 2 || sigma.a == sigma.m - 1 ? 1 - sigma.H : sigma.H;
    return sigma;
}

/* Algorithm 6 on one class by m and H: appends its classes with n <= highest. */
static bool compute_n_a_K(tri_sigma_classes *L, const tri_field *F, const tri_curves *curves,
                          tri_sigma_class V, size_t highest)
{
    const size_t width = 2 * V.sigma.m - 1;
    for (size_t lambda = 1; lambda <= highest && V.C.length > 1; lambda *= 2) {
        const size_t terms = tri_min(2 * lambda, highest + 1);
        const tri_span M = tri_span_pow(F, V.C, terms);
        V.J = compute_J(F, curves, V, M);

        const substitution at = substitution_make(F, curves, M, V.J, width);
        tri_span *R = TRI_NEW(&F->ctx->scratch, tri_span, terms * width);
        for (size_t i = 0; i < width; i++) {
            const tri_signature candidate = with_candidate(V.sigma, i);
            expand(F, R + i, width, terms, normal_form(&at, candidate.K, candidate.a), V.C);
        }

        const tri_indexed_roots found = tri_nonzero_index(F, V.C, R, terms * width);
        for (size_t i = 0; i < found.count; i++) {
            // NOLINTNEXTLINE(clang-analyzer-core.DivideZero): the width is odd
            tri_signature sigma = with_candidate(V.sigma, found.index[i] % width);
            sigma.n = found.index[i] / width;
            if (!sigma.n)
                return false;
            const tri_span C = found.factor[i];
            L->part[L->count++] = (tri_sigma_class){
                sigma, C, tri_span_remainder(F, V.J, tri_span_pow(F, C, sigma.n))};
        }
        V.C = found.rest;
    }
    return V.C.length == 1;
}

tri_sigma_classes tri_sigma_decomposition(const tri_field *F, const tri_curves *curves,
                                          tri_points points)
{
    const size_t M = points.multiplicity, degree = points.U.length - 1;
    tri_sigma_classes coarse = {0, TRI_NEW(&F->ctx->scratch, tri_sigma_class, degree)};
    tri_sigma_classes fine = {0, TRI_NEW(&F->ctx->scratch, tri_sigma_class, degree)};
    tri_span S;
    bool sound = F->p > M &&
                 tri_divide_modulo(&S, F, *points.N, tri_span_derivative(F, points.U), points.U) &&
                 compute_m_H(&coarse, F, curves, points.U, S, M);
    for (size_t i = 0; sound && i < coarse.count; i++)
        sound = compute_n_a_K(&fine, F, curves, coarse.part[i], M / coarse.part[i].sigma.m);
    return sound ? fine : (tri_sigma_classes){0};
}
