#include "harness/checks/towers.h"

#include "harness/oracle/oracle.h"

bool tower_slice_reference(problem *q, answer *right, size_t from)
{
    ref_tower T = problem_tower(q);
    size_t length = q->out_length[0];
    oracle_mul_slice(q, T, answer_add(right, length), from, length / ref_tower_dim(T),
                     tower_operand(q, 0), tower_operand(q, 1));
    return true;
}

bool tower_mullow_reference(problem *q, answer *right)
{
    return tower_slice_reference(q, right, 0);
}
