/* What decompose, change-order and quasi-inverse share: one kind of problem, which lies in
 * problem->data, and one kind of answer.
 *
 * With n variables, an answer has n + 2 parts for each set: its degrees, its n tails, and the
 * inverse, which is empty where there is none. */

#ifndef HARNESS_INPUTS_SETS_H
#define HARNESS_INPUTS_SETS_H

#include "decompose/chain.h"
#include "harness/operation.h"
#include "reference/decompose.h"

/* Up to these degrees, the references answer: from points, and by linear algebra. */
enum { MOST_POINTS = 1 << 13, MOST_INTERPOLATED = 1 << 10, MOST_BY_ALGEBRA = 135 };

typedef struct {
    ref_set_problem posed;
    const uint64_t *points; /* for ref_decompose_points, if they are known */
} set_problem;

static inline ref_set_problem problem_sets(const problem *q)
{
    return ((const set_problem *)q->data)->posed;
}

/* The first word of `orders` and of `shapes` is the default. */
#define SET_KEYS(orders, shapes)                                                                   \
    {"p", .type = KEY_PRIME}, {"n", .least = 1, .most = TRI_MAX_VARIABLES, .tested = 3},           \
        {"d", .least = 1, .most = 1 << 20, .tested = 3},                                           \
        {"order", .type = KEY_WORD, .words = (orders), .optional = true},                          \
    {                                                                                              \
        "shape", .type = KEY_WORD, .words = (shapes), .optional = true                             \
    }

const char *union_obstacle(const spec *s);
void union_generate(problem *q);

const char *one_set_obstacle(const spec *s);
void one_set_generate(problem *q);
void set_and_element_generate(problem *q);

/* After this, each call makes the same random choices, and so does the same work. */
static inline void job_rewind_random(const job *j)
{
    j->ctx->random = (tri_random){~j->problem->seed};
}

/* A set in the storage of F. */
tri_triangular set_for_kernels(tri_arena *home, const tri_field *F, ref_tower T);

/* Its tower, in the scratch memory. */
const tri_tower *tower_for_kernels(const tri_field *F, ref_tower T);

/* Whether the kernels take the set for radical; p is above its degree. */
bool seems_radical(const tri_field *F, ref_tower T);

/* NULL, or why the kernels would refuse these sets. It serves only to skip a variant. */
const char *set_obstacle(const problem *q, ref_set_problem posed);

#endif
