#include "bivariate/subresultants.h"

#include "bivariate/interpolation.h"
#include "bivariate/supports.h"

TRI_DISPATCH(tri_chain_kernels, tri_chain_table);

enum { LANES, HALF_GCD };
TRI_CUTOFF(chain_rule, .name = "resultant", .choices = "lanes half-gcd", .range = {256, 16384},
           .fallback = "lanes 2000 half-gcd", .probe = "resultant/auto/d:{x}/xdegree:0", .stage = 8,
           .slow = true, .summary = "subresultants at each point, by the smaller degree in y");

static void by_lanes(const tri_field *F, const tri_chain_request *R, const tri_chain_block *block)
{
    tri_chain_table[F->backend]->lanes(F, R, block);
}

typedef struct {
    size_t in_x, total;
} degrees;

static degrees degrees_of(const tri_field *F, tri_bipoly f)
{
    degrees most = {0, 0};
    for (size_t j = 0; j < f.ny; j++) {
        const size_t length = tri_bipoly_row(F, f, j).length;
        if (length)
            most = (degrees){tri_max(most.in_x, length - 1), tri_max(most.total, length - 1 + j)};
    }
    return most;
}

/* Whether the Newton polygon reaches the corners that the degrees allow. */
static bool is_full(const tri_field *F, tri_bipoly f, degrees D)
{
    return tri_bipoly_row(F, f, 0).length == D.in_x + 1 &&
           (!D.in_x || (D.in_x == D.total && f.ny == D.total + 1));
}

/* S_k has a = q - k rows of f and b = p - k of g. Besides the bound from the degrees in x, the
 * entry of y^i f in the column y^c has a degree of at most total(f) + i - c. The Newton polygons
 * may give less, unless both are full. */
static size_t length_bound(const tri_field *F, const tri_chain_problem *P)
{
    const tri_chain_request *R = &P->request;
    const degrees f = degrees_of(F, P->f), g = degrees_of(F, P->g);
    size_t bound = 0;
    for (size_t k = R->from; k < R->to; k++) {
        const size_t a = R->q - k, b = R->p - k;
        const size_t by_total = a * f.total + b * g.total - a * b - (a + b - 1) * k;
        bound = tri_max(bound, tri_min(a * f.in_x + b * g.in_x, by_total));
    }
    if (!is_full(F, P->f, f) || !is_full(F, P->g, g))
        bound = tri_min(bound, tri_subresultant_degree_bound(F, R->from, R->to, P->f, P->g));
    return bound + 1;
}

/* The wanted coefficients, as rows. For polynomials in x^k, those are polynomials in x^k too. */
static tri_bipoly coefficients(const tri_field *F, tri_chain_request R, tri_bipoly f, tri_bipoly g,
                               tri_resultant_method method)
{
    const tri_strides strides = {tri_common_strides(F, f, g).x, 1};
    f = tri_bipoly_deflate(F, tri_bipoly_trim(F, f), strides);
    g = tri_bipoly_deflate(F, tri_bipoly_trim(F, g), strides);
    const bool swapped = f.ny < g.ny;
    tri_chain_problem P = {.f = swapped ? g : f, .g = swapped ? f : g};
    R.p = P.f.ny - 1;
    R.q = P.g.ny - 1;
    P.request = R;
    P.length = length_bound(F, &P);
    const bool halves = method == TRI_RESULTANT_AUTO
                            ? tri_choose(F, &chain_rule, R.q, 0) == HALF_GCD
                            : method == TRI_RESULTANT_HALF_GCD;
    P.method = halves ? tri_chain_by_half_gcd : by_lanes;

    const size_t rows = tri_chain_row(&R, R.to);
    tri_coeff *out = tri_scratch(F, rows * P.length);
    if (rows)
        tri_chain_solve(F, out, &P);
    for (size_t k = R.from; swapped && k < R.to; k++) {
        const size_t row = tri_chain_row(&R, k), count = tri_chain_row(&R, k + 1) - row;
        if ((R.p - k) & (R.q - k) & 1)
            tri_vec_neg(F, tri_at(F, out, row * P.length), tri_at(F, out, row * P.length),
                        count * P.length);
    }
    return tri_bipoly_inflate(F, (tri_bipoly){out, P.length, rows}, strides.x);
}

void tri_subresultants(const tri_field *F, tri_bipoly *out, size_t from, size_t to, tri_bipoly f,
                       tri_bipoly g, tri_resultant_method method)
{
    const tri_chain_request R = {.from = from, .to = to};
    const tri_bipoly rows = coefficients(F, R, f, g, method);
    for (size_t k = from; k < to; k++)
        out[k - from] =
            (tri_bipoly){tri_at(F, rows.at, tri_chain_row(&R, k) * rows.nx), rows.nx, k + 1};
}

tri_bipoly tri_principal_subresultants(const tri_field *F, size_t from, size_t to, tri_bipoly f,
                                       tri_bipoly g, tri_resultant_method method)
{
    return coefficients(F, (tri_chain_request){.from = from, .to = to, .principal = true}, f, g,
                        method);
}

/* For trimmed f and g of positive degrees in y. Each root of f(y) gives l roots of f(y^l), at which
 * g(y^l) has one value. */
static tri_span resultant_by_supports(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    const tri_strides strides = tri_common_strides(F, f, g);
    f = tri_bipoly_deflate(F, f, strides);
    g = tri_bipoly_deflate(F, g, strides);
    tri_span R;
    if (f.ny == 2)
        R = tri_resultant_with_linear(F, f, g);
    else if (g.ny == 2)
        R = tri_span_scale(F, tri_resultant_with_linear(F, g, f), f.ny % 2 ? 1 : F->p - 1);
    else
        R = tri_bipoly_row(F, tri_principal_subresultants(F, 0, 1, f, g, TRI_RESULTANT_AUTO), 0);
    if (strides.y > 1)
        R = tri_span_pow(F, R, strides.y);
    return tri_bipoly_row(F, tri_bipoly_inflate(F, (tri_bipoly){R.at, R.length, 1}, strides.x), 0);
}

tri_span tri_bipoly_resultant(const tri_field *F, tri_bipoly f, tri_bipoly g,
                              tri_resultant_method method)
{
    f = tri_bipoly_trim(F, f);
    g = tri_bipoly_trim(F, g);
    if (!f.ny || !g.ny)
        return tri_span_monomial(F, 0, 0);
    if (f.ny == 1)
        return tri_span_pow(F, tri_bipoly_row(F, f, 0), g.ny - 1);
    if (g.ny == 1)
        return tri_span_pow(F, tri_bipoly_row(F, g, 0), f.ny - 1);
    if (method == TRI_RESULTANT_AUTO)
        return resultant_by_supports(F, f, g);
    return tri_bipoly_row(F, tri_principal_subresultants(F, 0, 1, f, g, method), 0);
}
