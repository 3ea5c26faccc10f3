/* Squarefree decomposition over F_p (Yun 1976; Gianni and Trager 1996).
 *
 * The derivative sees multiplicities only modulo p, and Yun's algorithm sorts the factors by those
 * residues. What it leaves is a p-th power, whose root gives the other digits in base p. */

#include "poly/squarefree.h"

#include "poly/gcd.h"

typedef tri_factors_by_multiplicity factors;

/* With distinct multiplicities, k factors need a degree of k (k + 1) / 2. */
static factors no_factors(const tri_field *F, size_t degree)
{
    const size_t room = (size_t)2 << tri_bit_length(degree) / 2;
    return (factors){0, TRI_NEW(&F->ctx->scratch, tri_span, room),
                     TRI_NEW(&F->ctx->scratch, size_t, room)};
}

static void insert(factors *list, tri_span factor, size_t multiplicity)
{
    if (factor.length < 2)
        return;
    size_t i = list->count++;
    for (; i && list->multiplicity[i - 1] > multiplicity; i--) {
        list->factor[i] = list->factor[i - 1];
        list->multiplicity[i] = list->multiplicity[i - 1];
    }
    list->factor[i] = factor;
    list->multiplicity[i] = multiplicity;
}

/* At step i, w holds the factors f with the residues r >= i, and y / w is the sum of the
 * (r - i + 1) f' / f. */
static factors yun(const tri_field *F, tri_span a)
{
    factors list = no_factors(F, a.length - 1);
    const tri_span derivative = tri_span_derivative(F, a);
    const tri_span repeated = tri_gcd(F, a, derivative, TRI_GCD_AUTO);
    if (repeated.length == 1) {
        insert(&list, a, 1);
        return list;
    }
    tri_span w = tri_span_quotient(F, a, repeated), y = tri_span_quotient(F, derivative, repeated);
    for (size_t i = 1; w.length > 1; i++) {
        const tri_span z = tri_span_sub(F, y, tri_span_derivative(F, w));
        const tri_span factor = tri_gcd(F, w, z, TRI_GCD_AUTO);
        insert(&list, factor, i);
        w = tri_span_quotient(F, w, factor);
        y = tri_span_quotient(F, z, factor);
    }
    return list;
}

/* The p-th root of a over its factors with the listed multiplicities. */
static tri_span root_of_rest(const tri_field *F, tri_span a, const factors *list)
{
    tri_span product = tri_span_monomial(F, 1, 0);
    for (unsigned bit = list->count ? tri_bit_length(list->multiplicity[list->count - 1]) : 0;
         bit--;) {
        product = tri_span_mul(F, product, product);
        for (size_t i = 0; i < list->count; i++)
            if (list->multiplicity[i] >> bit & 1)
                product = tri_span_mul(F, product, list->factor[i]);
    }
    const tri_span power = tri_span_quotient(F, a, product);
    const size_t length = (power.length - 1) / F->p + 1;
    tri_coeff *root = tri_scratch(F, length);
    for (size_t i = 0; i < length; i++)
        tri_set(F, root, i, tri_get(F, power.at, i * F->p));
    return (tri_span){root, length};
}

factors tri_squarefree_decomposition(const tri_field *F, tri_span a)
{
    TRI_ASSERT(tri_span_lead(F, a));
    a = tri_span_monic(F, a);
    factors low = yun(F, a);
    size_t explained = 0;
    for (size_t i = 0; i < low.count; i++)
        explained += low.multiplicity[i] * (low.factor[i].length - 1);
    if (explained == a.length - 1)
        return low;

    const factors high = tri_squarefree_decomposition(F, root_of_rest(F, a, &low));
    factors list = no_factors(F, a.length - 1);
    for (size_t j = 0; j < high.count; j++) {
        tri_span rest = high.factor[j];
        for (size_t i = 0; i < low.count; i++) {
            const tri_span common = tri_gcd(F, low.factor[i], rest, TRI_GCD_AUTO);
            insert(&list, common, low.multiplicity[i] + F->p * high.multiplicity[j]);
            low.factor[i] = tri_span_quotient(F, low.factor[i], common);
            rest = tri_span_quotient(F, rest, common);
        }
        insert(&list, rest, F->p * high.multiplicity[j]);
    }
    for (size_t i = 0; i < low.count; i++)
        insert(&list, low.factor[i], low.multiplicity[i]);
    return list;
}

tri_span tri_squarefree_part(const tri_field *F, tri_span a)
{
    TRI_ASSERT(tri_span_lead(F, a));
    if (a.length <= F->p) {
        const tri_span repeated = tri_gcd(F, a, tri_span_derivative(F, a), TRI_GCD_AUTO);
        return tri_span_monic(F, tri_span_quotient(F, a, repeated));
    }
    const factors list = tri_squarefree_decomposition(F, a);
    tri_span product = tri_span_monomial(F, 1, 0);
    for (size_t i = 0; i < list.count; i++)
        product = tri_span_mul(F, product, list.factor[i]);
    return product;
}

bool tri_is_squarefree(const tri_field *F, tri_span a)
{
    TRI_ASSERT(tri_span_lead(F, a));
    TRI_SCOPE(F->ctx);
    return tri_gcd(F, a, tri_span_derivative(F, a), TRI_GCD_AUTO).length == 1;
}
