#include "tower/span.h"

#include "poly/mul.h"
#include "tower/quotient_ring.h"

const tri_tower *tri_ring_above(const tri_tower *K, tri_span U)
{
    return K->below ? tri_tower_extend(&K->F->ctx->scratch, K, U.length - 1, U.at, TRI_REM_AUTO)
                    : tri_quotient_ring(K->F, U);
}

void tri_ring_element(const tri_tower *T, tri_coeff *out, tri_span a)
{
    TRI_SCOPE(T->F->ctx);
    const tri_span U = {T->tail, T->degree + 1};
    if (a.length > T->degree)
        a = T->below->dim == 1 ? tri_span_remainder(T->F, a, U)
                               : tri_tower_divide(T->below, a, U).remainder;
    tri_vec_resize(T->F, out, T->dim, a.at, a.length * T->below->dim);
}

tri_span tri_tower_span_one(const tri_tower *K)
{
    tri_coeff *one = tri_scratch(K->F, K->dim);
    tri_vec_zero(K->F, one, K->dim);
    tri_set(K->F, one, 0, 1);
    return (tri_span){one, 1};
}

tri_span tri_tower_span_mul(const tri_tower *K, tri_span a, tri_span b)
{
    if (K->dim == 1)
        return tri_span_mul(K->F, a, b);
    const size_t length = tri_product_length(a.length, b.length);
    tri_coeff *out = tri_scratch(K->F, length * K->dim);
    tri_tower_mul_slice(K, out, 0, length, a.at, a.length, b.at, b.length);
    return (tri_span){out, length};
}

tri_span tri_tower_span_derivative(const tri_tower *K, tri_span a)
{
    const tri_field *F = K->F;
    if (K->dim == 1 || !a.length)
        return tri_span_derivative(F, a);
    tri_coeff *out = tri_scratch(F, a.length * K->dim);
    for (size_t i = 1; i < a.length; i++)
        tri_vec_scale(F, tri_tower_at(K, out, i - 1), tri_tower_at(K, a.at, i), tri_reduce(F, i),
                      K->dim);
    return tri_tower_span_of(K, out, a.length - 1);
}

tri_span tri_tower_span_quotient(const tri_tower *K, tri_span a, tri_span b)
{
    return K->dim == 1 ? tri_span_quotient(K->F, a, b) : tri_tower_divide(K, a, b).quotient;
}

tri_span tri_tower_span_invmod(const tri_tower *K, tri_coeff *inverse, tri_span a, tri_span U)
{
    if (K->dim == 1)
        return tri_invmod(K->F, inverse, a, U, TRI_GCD_AUTO);
    const tri_tower *T =
        tri_tower_extend(&K->F->ctx->scratch, K, U.length - 1, U.at, TRI_REM_PLAIN);
    tri_coeff *element = tri_scratch(K->F, T->dim);
    tri_ring_element(T, element, a);
    return tri_tower_invert(T, inverse, element, TRI_GCD_AUTO) ? tri_tower_span_one(K)
                                                               : tri_tower_span_gcd(K, a, U);
}

/* Of a p-th power. In a field of p^k elements, a p-th root is the power p^(k-1). */
static tri_span pth_root(const tri_tower *K, tri_span a)
{
    const tri_field *F = K->F;
    const size_t length = (a.length - 1) / F->p + 1;
    tri_coeff *root = tri_scratch(F, length * K->dim), *base = tri_scratch(F, K->dim);
    for (size_t i = 0; i < length; i++) {
        tri_coeff *c = tri_tower_at(K, root, i);
        tri_vec_copy(F, c, tri_tower_at(K, a.at, i * F->p), K->dim);
        for (size_t step = 1; step < K->dim; step++) {
            tri_vec_copy(F, base, c, K->dim);
            for (unsigned bit = tri_bit_length(F->p) - 1; bit--;) {
                tri_tower_mulmod(K, c, c, c);
                if (F->p >> bit & 1)
                    tri_tower_mulmod(K, c, c, base);
            }
        }
    }
    return (tri_span){root, length};
}

/* Of a monic polynomial. `tame` has the roots whose multiplicity p does not divide. */
static tri_span radical(const tri_tower *K, tri_span a)
{
    tri_span rest = tri_tower_span_gcd(K, a, tri_tower_span_derivative(K, a));
    const tri_span tame = tri_tower_span_quotient(K, a, rest);
    for (tri_span shared = tri_tower_span_gcd(K, rest, tame); shared.length > 1;
         shared = tri_tower_span_gcd(K, rest, tri_tower_span_mul(K, shared, shared)))
        rest = tri_tower_span_quotient(K, rest, shared);
    return rest.length > 1 ? tri_tower_span_mul(K, tame, radical(K, pth_root(K, rest))) : tame;
}

tri_factors_by_multiplicity tri_simple_and_multiple_roots(const tri_tower *K, tri_span a)
{
    const tri_factors_by_multiplicity roots = {2, TRI_NEW(&K->F->ctx->scratch, tri_span, 2),
                                               TRI_NEW(&K->F->ctx->scratch, size_t, 2)};
    a = tri_tower_span_monic(K, a);
    const tri_span all = radical(K, a);
    roots.factor[1] = tri_tower_span_gcd(K, all, tri_tower_span_quotient(K, a, all));
    roots.factor[0] = tri_tower_span_quotient(K, all, roots.factor[1]);
    roots.multiplicity[0] = 1;
    roots.multiplicity[1] = 2;
    return roots;
}
