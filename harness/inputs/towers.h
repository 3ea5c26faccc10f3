/* What the operations modulo a triangular set share. The first inputs are the tails of T_1, T_2...;
 * the operands follow. */

#ifndef HARNESS_INPUTS_TOWERS_H
#define HARNESS_INPUTS_TOWERS_H

#include "harness/operation.h"
#include "reference/tower.h"
#include "tower/tower.h"

/* The keys p, d and shape, where verify draws degrees of a product up to `dim`. In the shape
 * `split`, each T_i is univariate. */
#define TOWER_KEYS(dim)                                                                            \
    {"p", .type = KEY_PRIME},                                                                      \
        {"d", .type = KEY_DEGREES, .least = 1, .most = 1 << 26, .tested = (dim)},                  \
    {                                                                                              \
        "shape", .type = KEY_WORD, .words = "dense split", .optional = true                        \
    }

enum { SHAPE_DENSE, SHAPE_SPLIT };

/* The paper's strategies and ours, each with its precomputation outside `run`. */
#define TOWER_VARIANTS(run)                                                                        \
    {"auto", run, TRI_REM_AUTO, .prepare = tower_prepare},                                         \
        {"plain", run, TRI_REM_PLAIN, .prepare = tower_prepare, .obstacle = tower_plain_obstacle}, \
    {                                                                                              \
        "fast", run, TRI_REM_FAST, .prepare = tower_prepare                                        \
    }

/* How the factors of a product, and its output, lie in memory. */
typedef enum { OPERANDS_DISTINCT, OPERANDS_SQUARE, OPERANDS_IN_PLACE } operand_layout;

#define OPERANDS_KEY                                                                               \
    {                                                                                              \
        "operands", .type = KEY_WORD, .words = "distinct square in-place", .optional = true        \
    }

/* NULL, or why so many unreduced elements of the degrees d are too much. */
const char *tower_size_obstacle(const spec *s, size_t elements);

/* The same as hooks: for one element, and for as many as the key `count` says. */
const char *element_obstacle(const spec *s);
const char *elements_obstacle(const spec *s);

static inline bool is_split(const spec *s)
{
    return spec_number(s, "shape") == SHAPE_SPLIT;
}

/* Appends the tails of a set with the first `variables` degrees of d; returns its dimension. */
size_t problem_tower_generate(problem *q, size_t variables);

/* Appends the whole set and `elements` elements, and returns the dimension. */
size_t problem_elements_generate(problem *q, size_t elements);

ref_tower problem_tower(const problem *q);

/* The number of coefficients of an unreduced element. */
size_t unreduced_size(ref_tower T);

/* Which input the operand 0 or 1 is: the same, if there is only one. */
size_t tower_operand_index(const problem *q, size_t operand);

static inline word_array tower_operand(const problem *q, size_t operand)
{
    return q->in[tower_operand_index(q, operand)];
}

/* The job's set as a tower: under a strategy, or under that which is the variant's method. */
const tri_tower *job_tower_by(const job *j, tri_arena *home, tri_rem_strategy strategy);
const tri_tower *job_tower(const job *j, tri_arena *home);

/* Makes that the job's state. */
void tower_prepare(job *j);

const char *tower_plain_obstacle(const problem *q);

#endif
