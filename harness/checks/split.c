#include "harness/checks/split.h"

#include <math.h>

#include "reference/split.h"

const char *split_obstacle(const spec *s, tri_split_method method)
{
    const case_value *d = spec_value(s, "d");
    return is_split(s) ? tri_split_obstacle(spec_prime(s), d->count, d->degrees, method)
                       : "each T_i must be univariate (shape:split)";
}

/* The value of a random form l_1 ... l_n at an element is linear in each l_i. So unless the element
 * is zero, that value is not, with a chance of at least (1 - 1/p)^n. */
static double forms_needed(ref_tower T)
{
    const double miss = -expm1((double)T.variables * log1p(-1 / (double)T.p));
    return floor(-40 / log2(miss)) + 1;
}

static size_t sum_of_degrees(ref_tower T)
{
    size_t sum = 0;
    for (size_t i = 0; i < T.variables; i++)
        sum += T.degrees[i];
    return sum;
}

static double cost_of_forms(ref_tower T)
{
    return forms_needed(T) * (double)ref_tower_dim(T) * (double)sum_of_degrees(T);
}

bool split_prefers_forms(const problem *q)
{
    enum { COST_OF_EXPANDING = 100 }; /* for each unreduced coefficient */
    const ref_tower T = problem_tower(q);
    return is_split(&q->spec) &&
           (tower_size_obstacle(&q->spec, 1) ||
            (T.variables > 5 && cost_of_forms(T) < COST_OF_EXPANDING * (double)unreduced_size(T)));
}

const char *split_product_fault(problem *q, const answer *a)
{
    const ref_tower T = problem_tower(q);
    tri_ctx *ctx = q->home->ctx;
    if (cost_of_forms(T) > 1e11)
        tri_throw(ctx, tri_fail(ctx, TRI_TOO_LARGE,
                                "too large for its answer to be checked in so small a field"));
    if (a->status || a->parts != 1 || a->part[0].length != ref_tower_dim(T))
        return "the answer is not an element";
    const size_t length = sum_of_degrees(T);
    uint64_t *forms = problem_words(q, length);
    for (size_t trials = (size_t)forms_needed(T); trials--;) {
        for (size_t i = 0; i < length; i++)
            forms[i] = tri_random_below(&q->random, q->p);
        if (ref_split_form_at(T, forms, a->part[0].at) !=
            ref_split_form_at_product(T, forms, tower_operand(q, 0).at, tower_operand(q, 1).at))
            return "a random linear form has another value at the product";
    }
    return NULL;
}
