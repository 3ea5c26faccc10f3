#include "harness/inputs/products.h"

void problem_slice(problem *q, size_t from, size_t count)
{
    size_t *start = q->data = TRI_NEW(q->home, size_t, 1);
    *start = from;
    problem_output(q, count);
}

size_t slice_start(const problem *q)
{
    return q->data ? *(const size_t *)q->data : 0;
}
