/* GCDs, inverses and resultants, from the sequence of remainders (poly/euclid.h). */

#include "poly/euclid.h"
#include "poly/short.h"

/* Divides for as long as the divisor is longer than `bound`, where a.length >= b.length. The last
 * `columns` columns of cofactors are computed. */
static tri_reduction_rows reduce(tri_sequence *S, tri_span a, tri_span b, size_t bound,
                                 size_t columns)
{
    const size_t k = a.length - tri_min(a.length, bound + 1);
    tri_reduction_rows rows = {0};
    for (size_t r = 0; r < 2; r++) {
        rows.remainder[r].at = tri_scratch(S->F, a.length);
        for (size_t c = 2 - columns; c < 2; c++)
            rows.cofactor[r][c].at = tri_scratch(S->F, k + 1);
    }
    tri_half_gcd(S, &rows, a, b, k, 0);
    return rows;
}

static tri_span scaled_in_place(const tri_field *F, tri_buffer a, uint64_t c)
{
    tri_vec_scale(F, a.at, a.at, c, a.length);
    return (tri_span){a.at, c ? a.length : 0};
}

static tri_bezout bezout(const tri_field *F, tri_span a, tri_span b, size_t columns,
                         tri_gcd_method method)
{
    if (a.length < b.length) {
        const tri_bezout swapped = bezout(F, b, a, columns, method);
        return (tri_bezout){swapped.gcd, swapped.t, swapped.s};
    }
    const tri_reduction_rows rows =
        reduce(&(tri_sequence){.F = F, .method = method}, a, b, 0, columns);
    const uint64_t lead = tri_span_lead(F, tri_view(rows.remainder[0]));
    const uint64_t c = lead ? tri_inv(F, lead) : 0;
    const tri_span zero = {a.at, 0};
    tri_bezout result = {scaled_in_place(F, rows.remainder[0], c), zero, zero};
    if (columns > 0)
        result.t = scaled_in_place(F, rows.cofactor[0][1], c);
    if (columns > 1)
        result.s = scaled_in_place(F, rows.cofactor[0][0], c);
    return result;
}

static bool is_short(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method)
{
    return method == TRI_GCD_AUTO && tri_euclid_is_short(F, tri_max(a.length, b.length));
}

tri_span tri_gcd(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method)
{
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    /* A long quotient is best left to the fast division. */
    if (b.length && a.length > 2 * b.length)
        a = tri_span_remainder(F, a, b);
    else if (a.length && b.length > 2 * a.length)
        b = tri_span_remainder(F, b, a);
    if (!is_short(F, a, b, method))
        return bezout(F, a, b, 0, method).gcd;
    tri_coeff *gcd = tri_scratch(F, tri_max(a.length, b.length));
    return (tri_span){gcd, tri_gcd_short(F, gcd, a, b)};
}

tri_bezout tri_xgcd(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method)
{
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    return bezout(F, a, b, 2, method);
}

tri_span tri_invmod(const tri_field *F, tri_coeff *inverse, tri_span a, tri_span m,
                    tri_gcd_method method)
{
    TRI_ASSERT(m.length >= 2 && tri_span_is_normal(F, a) && tri_span_is_normal(F, m));
    const tri_bezout result =
        bezout(F, m, a.length < m.length ? a : tri_span_remainder(F, a, m), 1, method);
    if (result.gcd.length == 1)
        tri_vec_resize(F, inverse, m.length - 1, result.t.at, result.t.length);
    return result.gcd;
}

bool tri_divide_modulo(tri_span *quotient, const tri_field *F, tri_span a, tri_span b, tri_span U)
{
    const size_t n = U.length - 1;
    tri_coeff *inverse = tri_scratch(F, n);
    if (tri_invmod(F, inverse, b, U, TRI_GCD_AUTO).length != 1)
        return false;
    a = tri_span_remainder(F, a, U);
    *quotient = tri_span_remainder(F, tri_span_mul(F, a, tri_span_of(F, inverse, n)), U);
    return true;
}

tri_remainders tri_remainders_at(const tri_field *F, tri_span a, tri_span b, size_t bound,
                                 bool with_cofactor, tri_gcd_method method)
{
    TRI_ASSERT(a.length >= b.length && bound < a.length);
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    const size_t most = b.length + 2;
    tri_sequence S = {.F = F,
                      .method = method,
                      .degrees = TRI_NEW(&F->ctx->scratch, size_t, most),
                      .leads = tri_scratch(F, most),
                      .scales = tri_scratch(F, most),
                      .scale = {1, 1}};
    S.degrees[0] = a.length - 1;
    tri_set(F, S.leads, 0, tri_span_lead(F, a));
    tri_set(F, S.scales, 0, 1);
    const tri_reduction_rows rows = reduce(&S, a, b, bound, with_cofactor);

    tri_coeff *unscale = tri_scratch(F, S.steps + 2);
    uint64_t *leads = TRI_NEW(&F->ctx->scratch, uint64_t, S.steps + 1);
    tri_set(F, S.scales, S.steps + 1, S.scale[1]);
    tri_vec_inv(F, unscale, S.scales, S.steps + 2);
    tri_vec_mul(F, S.leads, S.leads, unscale, S.steps + 1);
    tri_vec_to_words(F, leads, S.leads, S.steps + 1);
    const uint64_t last = tri_get(F, unscale, S.steps + 1);
    return (tri_remainders){
        .upper = scaled_in_place(F, rows.remainder[0], tri_get(F, unscale, S.steps)),
        .lower = scaled_in_place(F, rows.remainder[1], last),
        .cofactor = with_cofactor ? scaled_in_place(F, rows.cofactor[1][1], last) : (tri_span){0},
        .steps = S.steps,
        .degrees = S.degrees,
        .leads = leads};
}

/* res(R_(i-1), R_i) = (-1)^(d_(i-1) d_i) lead(R_i)^(d_(i-1) - d_(i+1)) res(R_i, R_(i+1)) */
uint64_t tri_resultant(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method)
{
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    if (!a.length || !b.length)
        return 0;
    if (is_short(F, a, b, method))
        return tri_resultant_short(F, a, b);
    if (a.length < b.length) {
        const uint64_t swapped = tri_resultant(F, b, a, method);
        return a.length % 2 || b.length % 2 ? swapped : tri_neg(F, swapped);
    }
    TRI_SCOPE(F->ctx);
    const tri_remainders R = tri_remainders_at(F, a, b, 0, false, method);
    uint64_t resultant = R.upper.length == 1;
    for (size_t i = 1; resultant && i <= R.steps; i++) {
        const size_t next = i < R.steps ? R.degrees[i + 1] : 0;
        resultant = tri_mul(F, resultant, tri_pow(F, R.leads[i], R.degrees[i - 1] - next));
        if (R.degrees[i - 1] & R.degrees[i] & 1)
            resultant = tri_neg(F, resultant);
    }
    return resultant;
}
