/* Division with remainder. */

#include "poly/divide.h"

#include "field/vec.h"
#include "poly/mul.h"
#include "poly/short.h"
#include "transform/spectrum.h"

enum { PLAIN, NEWTON };
TRI_CUTOFF(divrem_rule, .name = "divrem", .choices = "plain newton", .range = {4, 2048},
           .fallback = "plain 48 newton", .probe = "divrem/auto/n:{x}", .stage = 3,
           .summary = "a division, by the length of the quotient");

/* Each term of the quotient cancels one of a; the terms below x^(nb-1) are not needed for that. */
static void quotient_plain(const tri_field *F, tri_coeff *q, const tri_coeff *a, size_t nq,
                           const tri_coeff *b, size_t nb)
{
    const uint64_t inverse = tri_inv(F, tri_get(F, b, nb - 1));
    tri_vec_copy(F, q, tri_at(F, a, nb - 1), nq);
    for (size_t k = nq; k--;) {
        uint64_t term = inverse == 1 ? tri_get(F, q, k) : tri_mul(F, tri_get(F, q, k), inverse);
        size_t reach = tri_min(k, nb - 1);
        tri_set(F, q, k, term);
        if (reach)
            tri_vec_addmul(F, tri_at(F, q, k - reach), tri_at(F, b, nb - 1 - reach),
                           tri_neg(F, term), reach);
    }
}

/* With s = 1/rev(b) to the precision k, the top k terms of the quotient are the top k of
 * rev(s) times the top k of a (Cook, Sieveking and Kung). A quotient much longer than b is found
 * k terms at a time, so that s stays short. */
static void quotient_newton(const tri_field *F, tri_coeff *q, const tri_coeff *a, size_t nq,
                            const tri_coeff *b, size_t nb)
{
    enum { SHORTEST_BLOCK = 128 };
    TRI_SCOPE(F->ctx);
    const size_t block = tri_ceil_div(nq, tri_max(1, nq / tri_max(nb, SHORTEST_BLOCK)));
    const size_t used = tri_min(nb, block);
    tri_coeff *s = tri_scratch(F, block), *reversed = tri_scratch(F, block);
    tri_vec_reverse(F, reversed, tri_at(F, b, nb - used), used);
    tri_inv_series(F, s, block, reversed, used);
    tri_vec_reverse(F, reversed, s, block);

    tri_coeff *top = s;
    tri_vec_copy(F, q, tri_at(F, a, nb - 1), nq);
    for (size_t end = nq; end;) {
        const size_t k = tri_min(block, end), start = end - k, reach = tri_min(start, nb - 1);
        tri_vec_copy(F, top, tri_at(F, q, start), k);
        tri_mul_slice(F, tri_at(F, q, start), k - 1, k, top, k, tri_at(F, reversed, block - k), k);
        tri_mul_slice(F, top, nb - 1 - reach, reach, tri_at(F, q, start), k, b, nb - 1);
        tri_vec_sub(F, tri_at(F, q, start - reach), tri_at(F, q, start - reach), top, reach);
        end = start;
    }
}

/* The first count <= size coefficients of a mod (x^size - 1). */
static void fold(const tri_field *F, tri_coeff *out, size_t count, size_t size, const tri_coeff *a,
                 size_t na)
{
    tri_vec_resize(F, out, count, a, na);
    for (size_t start = size; start < na; start += size)
        tri_vec_add(F, out, out, tri_at(F, a, start), tri_min(count, na - start));
}

static void remainder_by(tri_slicer *product, const tri_field *F, tri_coeff *r, const tri_coeff *a,
                         const tri_coeff *q, size_t nq, const tri_coeff *b, size_t nb)
{
    product(F, r, 0, nb - 1, q, nq, b, nb - 1);
    tri_vec_sub(F, r, a, r, nb - 1);
}

/* r = a - q b has fewer than nb terms, so it is also that difference modulo x^N - 1, N >= nb - 1.
 */
static void remainder_fast(const tri_field *F, tri_coeff *r, const tri_coeff *a, const tri_coeff *q,
                           size_t nq, const tri_coeff *b, size_t nb)
{
    const size_t d = nb - 1, low = tri_min(nq, d);
    if (tri_ceil_pow2(d) >= d + low || 8 * low < d || !tri_mul_wants_transform(F, d, low)) {
        remainder_by(tri_mul_slice, F, r, a, q, nq, b, nb);
        return;
    }
    TRI_SCOPE(F->ctx);
    tri_plan plan = tri_plan_cyclic(F, d, 2 * nq);
    tri_coeff *product = tri_scratch(F, d);
    tri_convolve(&plan, product, 0, d, q, nq, b, nb);
    fold(F, r, d, plan.extent.size, a, nq + d);
    tri_vec_sub(F, r, r, product, d);
}

static void remainder_plain(const tri_field *F, tri_coeff *r, const tri_coeff *a,
                            const tri_coeff *q, size_t nq, const tri_coeff *b, size_t nb)
{
    remainder_by(tri_mul_slice_plain, F, r, a, q, nq, b, nb);
}

typedef void quotient_method(const tri_field *, tri_coeff *, const tri_coeff *, size_t,
                             const tri_coeff *, size_t);
typedef void remainder_method(const tri_field *, tri_coeff *, const tri_coeff *, const tri_coeff *,
                              size_t, const tri_coeff *, size_t);

static void assert_operands(const tri_field *F, const tri_coeff *q, size_t nq, const tri_coeff *r,
                            const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(nb >= 1 && tri_get(F, b, nb - 1));
    TRI_ASSERT(!q || (tri_apart(F, q, nq, a, na) && tri_apart(F, q, nq, b, nb)));
    TRI_ASSERT(!r || (tri_apart(F, r, nb - 1, a, na) && tri_apart(F, r, nb - 1, b, nb)));
}

static void divide(quotient_method *quotient, remainder_method *remainder, const tri_field *F,
                   tri_coeff *q, tri_coeff *r, const tri_coeff *a, size_t na, const tri_coeff *b,
                   size_t nb)
{
    TRI_SCOPE(F->ctx);
    const size_t nq = tri_quotient_length(na, nb);
    assert_operands(F, q, nq, r, a, na, b, nb);
    if (nq) {
        q = q ? q : tri_scratch(F, nq);
        quotient(F, q, a, nq, b, nb);
    }
    if (r && nq && nb > 1)
        remainder(F, r, a, q, nq, b, nb);
    else if (r)
        tri_vec_resize(F, r, nb - 1, a, na);
}

void tri_divrem_plain(const tri_field *F, tri_coeff *q, tri_coeff *r, const tri_coeff *a, size_t na,
                      const tri_coeff *b, size_t nb)
{
    divide(quotient_plain, remainder_plain, F, q, r, a, na, b, nb);
}

void tri_divrem_newton(const tri_field *F, tri_coeff *q, tri_coeff *r, const tri_coeff *a,
                       size_t na, const tri_coeff *b, size_t nb)
{
    divide(quotient_newton, remainder_fast, F, q, r, a, na, b, nb);
}

void tri_divrem(const tri_field *F, tri_coeff *q, tri_coeff *r, const tri_coeff *a, size_t na,
                const tri_coeff *b, size_t nb)
{
    const size_t nq = tri_quotient_length(na, nb);
    if (tri_division_is_short(F, tri_max(nq, nb))) {
        assert_operands(F, q, nq, r, a, na, b, nb);
        tri_divrem_packed(F, q, r, a, na, b, nb);
        return;
    }
    bool plain = tri_choose(F, &divrem_rule, nq, 0) == PLAIN;
    divide(plain ? quotient_plain : quotient_newton, remainder_fast, F, q, r, a, na, b, nb);
}
