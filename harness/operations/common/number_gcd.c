#include "harness/operations/common/number_gcd.h"

#include "harness/operations/common/reducible.h"
#include "reference/number_field.h"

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

typedef struct {
    mpq_ptr at;
    size_t n;
} rational_array;

static void free_array(void *array)
{
    ref_rationals_free(((rational_array *)array)->at, ((rational_array *)array)->n);
}

static mpq_ptr for_reference(problem *q, const fmpq_poly_t a, size_t n)
{
    rational_array *array = TRI_NEW(q->home, rational_array, 1);
    *array = (rational_array){ref_rationals(n), n};
    tri_defer(q->home, free_array, array);
    fmpq *c = tri_rationals(q->home, 1);
    for (size_t i = 0; i < n; i++) {
        fmpq_poly_get_coeff_fmpq(c, a, (slong)i);
        fmpq_get_mpq(array->at + i, c);
    }
    return array->at;
}

static const ref_number_field *field_for_reference(problem *q, const tri_number_field *K)
{
    ref_number_field *R = TRI_NEW(q->home, ref_number_field, 1);
    *R = (ref_number_field){.dim = K->dim};
    if (K->below) {
        R->below = field_for_reference(q, K->below);
        R->tail = for_reference(q, K->tail, K->dim);
    }
    return R;
}

static bool by_reference(problem *q, answer *right)
{
    const number_problem *N = q->data;
    const size_t n = spec_number(&q->spec, "n"), size = n * N->K->dim;
    mpq_srcptr gcd = ref_number_gcd(field_for_reference(q, N->K), for_reference(q, N->a, size),
                                    for_reference(q, N->b, size), n);
    fmpq_poly_struct *poly = tri_rational_polys(q->home, 1);
    fmpq *c = tri_rationals(q->home, 1);
    for (size_t i = 0; gcd && i < size; i++) {
        fmpq_set_mpq(c, gcd + i);
        fmpq_poly_set_coeff_fmpq(poly, (slong)i, c);
    }
    number_answer_add(right, poly);
    right->status = gcd ? TRI_OK : TRI_NOT_INVERTIBLE;
    return true;
}

static bool is_small(const problem *q)
{
    return spec_number(&q->spec, "n") * spec_number(&q->spec, "d") <= 80;
}

const char *number_euclid_obstacle(const problem *q)
{
    return q->p || q->fill == FILL_RANDOM || is_small(q)
               ? NULL
               : "a large case on Q is run for the random fill alone";
}

bool number_gcd_reference(problem *q, answer *right)
{
    return is_small(q) && by_reference(q, right);
}

/* In a large case the planted factor is taken for the GCD; any other answer goes to the reference.
 */
const char *number_gcd_check(problem *q, const answer *a)
{
    answer planted = {.home = q->home}, right = {.home = q->home};
    number_answer_add(&planted, ((const number_problem *)q->data)->planted);
    if (!answer_difference(a, &planted))
        return NULL;
    by_reference(q, &right);
    return answer_difference(a, &right);
}

typedef struct {
    const tri_number_field *K; /* in the job's context */
    fmpq_poly_struct *result;
} state;

static void modular(job *j)
{
    const number_problem *N = j->problem->data;
    const state *s = j->state;
    tri_primes primes = tri_number_primes(s->K, spec_number(&j->problem->spec, "n"));
    if (!tri_number_gcd_modular(s->K, s->result, N->a, N->b, &primes))
        j->status = TRI_NOT_INVERTIBLE;
}

static void euclid(job *j)
{
    const number_problem *N = j->problem->data;
    const state *s = j->state;
    if (!tri_number_gcd_euclid(s->K, s->result, N->a, N->b))
        j->status = TRI_NOT_INVERTIBLE;
}

static void collect(job *j, answer *a)
{
    number_answer_add(a, ((const state *)j->state)->result);
}

static const tri_number_field *copy_field(tri_arena *home, const tri_number_field *K)
{
    return K->below ? tri_number_extend(home, copy_field(home, K->below), K->degree, K->tail)
                    : tri_number_ground(home);
}

static void prepare(job *j, void (*run)(job *))
{
    const number_problem *N = j->problem->data;
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){copy_field(j->home, N->K), tri_rational_polys(j->home, 1)};
    j->run = run;
    j->collect = collect;
}

void number_gcd_prepare_modular(job *j)
{
    prepare(j, modular);
}

void number_gcd_prepare_euclid(job *j)
{
    prepare(j, euclid);
}
