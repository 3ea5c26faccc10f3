#include "harness/inputs/number_gcd.h"

#include "harness/inputs/reducible.h"

const char *needs_rationals(const problem *q)
{
    return q->p ? "it is for number fields (p:0)" : NULL;
}

const char *needs_prime(const problem *q)
{
    return q->p ? NULL : "it is for prime fields";
}

number_problem *number_problem_make(problem *q, const tri_number_field *K)
{
    number_problem *N = q->data = TRI_NEW(q->home, number_problem, 1);
    fmpq_poly_struct *three = tri_rational_polys(q->home, 3);
    *N = (number_problem){K, three, three + 1, three + 2};
    return N;
}

void number_answer_add(answer *a, const fmpq_poly_t poly)
{
    char *text = fmpq_poly_get_str(poly);
    const size_t size = strlen(text) + 1;
    memcpy(answer_add(a, tri_ceil_div(size, sizeof(uint64_t))), text, size);
    flint_free(text);
}

void number_answer_get(fmpq_poly_t poly, const answer *a)
{
    fmpq_poly_set_str(poly, (const char *)a->part[0].at);
}

/* n integers in [-2, 2]. Two of the special fills bring zeros, and another a denominator. */
static fmpq_poly_struct *small_poly(problem *q, size_t n)
{
    fmpq_poly_struct *a = tri_rational_polys(q->home, 1);
    for (size_t i = q->fill == FILL_SHORT ? tri_random_below(&q->random, n + 1) : n; i--;)
        if (q->fill != FILL_SPARSE || !tri_random_below(&q->random, 4))
            fmpq_poly_set_coeff_si(a, (slong)i, (slong)tri_random_below(&q->random, 5) - 2);
    if (q->fill == FILL_HALF)
        fmpq_poly_scalar_div_ui(a, a, 3 + 2 * tri_random_below(&q->random, 3));
    return a;
}

static fmpq_poly_struct *small_monic(problem *q, const tri_number_field *K, size_t degree)
{
    fmpq_poly_struct *a = small_poly(q, degree * K->dim);
    fmpq_poly_set_coeff_ui(a, (slong)(degree * K->dim), 1);
    return a;
}

/* Eisenstein's at the one prime of K above 2, which the last variable generates: so each level is
 * a field, and is totally ramified again. */
static fmpq_poly_struct *irreducible(problem *q, const tri_number_field *K, size_t degree)
{
    fmpq_poly_struct *a = small_monic(q, K, degree);
    for (size_t e = 0; e < degree; e++)
        fmpq_poly_set_coeff_si(a, (slong)(e * K->dim),
                               2 * (slong)tri_random_below(&q->random, 3) - 2);
    while (K->below && K->degree == 1)
        K = K->below;
    fmpq_poly_set_coeff_si(a, K->below ? (slong)K->below->dim : 0, K->below ? 1 : -2);
    return a;
}

/* T_n in the shape of the case. A factor that is planted in it replaces `factor`. */
static fmpq_poly_struct *next_modulus(problem *q, const tri_number_field *K, size_t degree,
                                      fmpq_poly_t factor)
{
    const uint64_t shape = spec_number(&q->spec, "shape");
    if (is_split(&q->spec)) {
        fmpq_poly_struct *a = irreducible(q, tri_number_ground(q->home), degree);
        fmpq_poly_struct *spaced = tri_rational_polys(q->home, 1);
        fmpq_poly_set_coeff_ui(spaced, (slong)K->dim, 1);
        fmpq_poly_compose(a, a, spaced);
        return a;
    }
    if (shape < SHAPE_FACTORED || degree == 1)
        return irreducible(q, K, degree);
    fmpq_poly_set(factor, small_monic(q, K, degree / 2));
    fmpq_poly_struct *a = small_monic(q, K, degree % 2);
    tri_number_mulmod(K, a, a, shape == SHAPE_FACTORED ? small_monic(q, K, degree / 2) : factor);
    tri_number_mulmod(K, a, a, factor);
    return a;
}

/* A and B are a monic polynomial of degree n/2 times two others, all with small coefficients. */
void number_gcd_generate(problem *q)
{
    const case_value *d = spec_value(&q->spec, "d");
    const size_t n = spec_number(&q->spec, "n");
    const tri_number_field *K = tri_number_ground(q->home);
    fmpq_poly_struct *factor = tri_rational_polys(q->home, 1);
    for (size_t i = 0; i < d->count; i++) {
        fmpq_poly_struct *tail = next_modulus(q, K, d->degrees[i], factor);
        fmpq_poly_truncate(tail, (slong)(d->degrees[i] * K->dim));
        K = tri_number_extend(q->home, K, d->degrees[i], tail);
    }
    number_problem *N = number_problem_make(q, K);
    N->planted = small_monic(q, K, n / 2);
    tri_number_mulmod(K, N->a, N->planted, small_poly(q, (n - n / 2) * K->dim));
    tri_number_mulmod(K, N->b, N->planted, small_poly(q, (n - n / 2) * K->dim));
    if (factor->length && tri_random_below(&q->random, 2))
        tri_number_mulmod(K, N->b, N->b, factor);
}
