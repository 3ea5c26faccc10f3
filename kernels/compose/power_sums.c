/* Between a monic polynomial and the power sums s_k of its roots.
 *
 * Its reversal g satisfies x g' + s g = 0, where s = s_1 x + s_2 x^2 + ... If g is right modulo
 * x^m, with x g' + s g = x^m e, then g (1 + h) is right modulo x^2m when x h' = -x^m e / g.
 *
 * Modulo q = p^k, the division of a term of h by its exponent has several answers. Whichever is
 * taken, g solves the equation exactly for an s that is off by q u, for some series u. So it is off
 * by the factor exp(q (u_1 x + u_2 x^2 / 2 + ...)), which is 1 modulo p below x^q. For the same
 * reason each division has an answer. */

#include "compose/power_sums.h"

#include "compose/charpoly.h"
#include "field/vec.h"
#include "poly/divide.h"
#include "poly/mul.h"

/* -1 / (the part of k that is prime to p), for 1 <= k < n, by one inversion. In scratch. */
static const tri_coeff *opposite_inverses(const tri_field *R, uint64_t p, size_t n)
{
    tri_coeff *inverses = tri_scratch(R, n), *units = tri_scratch(R, n);
    uint64_t product = 1;
    for (size_t k = 1; k < n; k++) {
        const uint64_t unit = k < p || k % p ? k : tri_get(R, units, k / p);
        tri_set(R, units, k, unit);
        tri_set(R, inverses, k, product);
        product = tri_mul(R, product, unit);
    }
    uint64_t inverse = tri_neg(R, tri_inv(R, product));
    for (size_t k = n - 1; k; k--) {
        tri_set(R, inverses, k, tri_mul(R, inverse, tri_get(R, inverses, k)));
        inverse = tri_mul(R, inverse, tri_get(R, units, k));
    }
    return inverses;
}

/* g modulo x^n. */
static void solve(const tri_field *R, uint64_t p, tri_coeff *g, size_t n, const tri_coeff *sums,
                  const tri_coeff *inverses)
{
    if (n == 1) {
        tri_set(R, g, 0, 1);
        return;
    }
    const size_t m = (n + 1) / 2, rest = n - m;
    solve(R, p, g, m, sums, inverses);

    TRI_SCOPE(R->ctx);
    tri_coeff *e = tri_scratch(R, rest), *reciprocal = tri_scratch(R, rest);
    tri_coeff *h = tri_scratch(R, rest);
    tri_mul_slice(R, e, m - 1, rest, tri_at(R, sums, 1), n - 1, g, m);
    tri_inv_series(R, reciprocal, rest, g, m);
    tri_mul_slice(R, h, 0, rest, e, rest, reciprocal, rest);
    for (size_t power = p; power < n; power *= p)
        for (size_t k = tri_ceil_div(m, power) * power; k < n; k += power)
            tri_set(R, h, k - m, tri_get(R, h, k - m) / p);
    tri_vec_mul(R, h, h, tri_at(R, inverses, m), rest);
    tri_mul_slice(R, tri_at(R, g, m), 0, rest, g, rest, h, rest);
}

void tri_from_power_sums_modulo(const tri_field *R, uint64_t p, tri_coeff *monic,
                                const tri_coeff *sums, size_t degree)
{
    TRI_ASSERT(R->p > degree && R->p % p == 0);
    TRI_SCOPE(R->ctx);
    tri_coeff *g = tri_scratch(R, degree + 1);
    solve(R, p, g, degree + 1, sums, opposite_inverses(R, p, degree + 1));
    tri_vec_reverse(R, monic, g, degree + 1);
}

void tri_from_power_sums(const tri_field *F, tri_coeff *monic, const tri_coeff *sums, size_t degree)
{
    TRI_ASSERT(F->p > degree);
    TRI_ASSERT(tri_apart(F, monic, degree + 1, sums, degree + 1));
    tri_from_power_sums_modulo(F, F->p, monic, sums, degree);
}
