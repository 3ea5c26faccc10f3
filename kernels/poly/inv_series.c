/* The inverse of a power series. */

#include "field/vec.h"
#include "poly/divide.h"
#include "poly/mul.h"
#include "poly/short.h"
#include "transform/spectrum.h"

enum { PLAIN, NEWTON };
TRI_CUTOFF(inv_series_rule, .name = "inv-series", .choices = "plain newton", .range = {4, 1024},
           .fallback = "plain 16 newton", .probe = "inv-series/auto/n:{x}", .stage = 2,
           .summary = "a series inverse, by its precision");

/* s_k = -(a_1 s_(k-1) + ... + a_k s_0) / a_0 */
void tri_inv_series_plain(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a,
                          size_t na)
{
    if (!n)
        return;
    TRI_ASSERT(na >= 1 && tri_get(F, a, 0));
    TRI_ASSERT(tri_apart(F, out, n, a, na));
    TRI_SCOPE(F->ctx);
    na = tri_min(na, n);
    const uint64_t inverse = tri_inv(F, tri_get(F, a, 0));
    tri_coeff *recurrence = tri_scratch(F, na - 1);
    tri_vec_reverse(F, recurrence, tri_at(F, a, 1), na - 1);
    tri_vec_scale(F, recurrence, recurrence, tri_neg(F, inverse), na - 1);
    tri_set(F, out, 0, inverse);
    for (size_t k = 1; k < n; k++) {
        size_t terms = tri_min(k, na - 1);
        tri_set(F, out, k,
                tri_vec_dot(F, tri_at(F, recurrence, na - 1 - terms), tri_at(F, out, k - terms),
                            terms));
    }
}

/* To keep the transform of s saves one in six. But a stored transform cannot use the narrow prime,
 * which saves half where it is the only one. */
static bool pays_to_store(const tri_field *F, size_t n, size_t k)
{
    if (!tri_mul_wants_transform(F, n, k))
        return false;
    const tri_plan plan = tri_plan_cyclic(F, n, k);
    return !plan.narrow || plan.primes > 1;
}

/* From the precision k to n <= 2k: if a s = 1 + x^k e, the inverse is s - x^k s e. */
static void newton_step(const tri_field *F, tri_coeff *s, size_t k, size_t n, const tri_coeff *a,
                        size_t na)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *e = tri_scratch(F, n - k), *correction = tri_at(F, s, k);
    na = tri_min(na, n);
    if (na > k && pays_to_store(F, n, k)) {
        tri_plan plan = tri_plan_slice(F, na + k - 1, k, n - k, k);
        const tri_spectrum *stored = tri_spectrum_of(&F->ctx->scratch, &plan, s, k);
        tri_convolve_stored(&plan, e, k, n - k, a, na, stored);
        tri_convolve_stored(&plan, correction, 0, n - k, e, n - k, stored);
    } else {
        tri_mul_slice(F, e, k, n - k, a, na, s, k);
        tri_mul_slice(F, correction, 0, n - k, s, k, e, tri_min(n - k, na - 1));
    }
    tri_vec_neg(F, correction, correction, n - k);
}

/* One step, on top of the inverse to half the precision. */
static void newton(tri_series_inverter *start, const tri_field *F, tri_coeff *out, size_t n,
                   const tri_coeff *a, size_t na)
{
    TRI_ASSERT(tri_apart(F, out, n, a, na));
    if (n <= 1) {
        tri_inv_series_plain(F, out, n, a, na);
        return;
    }
    start(F, out, (n + 1) / 2, a, na);
    newton_step(F, out, (n + 1) / 2, n, a, na);
}

void tri_inv_series_newton(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a,
                           size_t na)
{
    newton(tri_inv_series_newton, F, out, n, a, na);
}

void tri_inv_series(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a, size_t na)
{
    if (tri_inv_series_is_short(F, n))
        tri_inv_series_packed(F, out, n, a, na);
    else if (tri_choose(F, &inv_series_rule, n, 0) == PLAIN)
        tri_inv_series_plain(F, out, n, a, na);
    else
        newton(tri_inv_series, F, out, n, a, na);
}
