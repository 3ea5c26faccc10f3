#include "harness/checks/number_gcd.h"

#include "reference/number_field.h"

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
