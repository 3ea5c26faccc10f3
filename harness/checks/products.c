#include "harness/checks/products.h"

#include "harness/oracle/oracle.h"
#include "reference/poly.h"

bool product_reference(problem *q, answer *right)
{
    word_array a = q->in[0], b = second_factor(q);
    if (!is_affordable((double)a.length * (double)b.length))
        return false;
    ref_poly_mul(q->p, answer_add(right, q->out_length[0]), a.at, a.length, b.at, b.length);
    return true;
}

const char *product_check(problem *q, const answer *a)
{
    bool right = oracle_is_product(q, a->part[0], q->in[0], second_factor(q));
    return right ? NULL : "the product is wrong at a random point";
}

bool slice_reference(problem *q, answer *right)
{
    size_t count = q->out_length[0];
    oracle_mul_slice(q, (ref_tower){.p = q->p}, answer_add(right, count), slice_start(q), count,
                     q->in[0], second_factor(q));
    return true;
}
