/* Families of two curves over Z, for `solve` and `separate`, and what is asked of their answers. */

#ifndef HARNESS_INPUTS_SYSTEMS_H
#define HARNESS_INPUTS_SYSTEMS_H

#include "harness/inputs/big_numbers.h"
#include "points/real.h"
#include "reference/solve.h"
#include "solve/solve.h"

typedef enum {
    FAMILY_DENSE,     /* of total degree d */
    FAMILY_GRID,      /* d vertical and d horizontal lines */
    FAMILY_SINGULAR,  /* f, a product of two dense curves, and df/dy */
    FAMILY_CHEBYSHEV, /* y = T_d(x) and x = T_d(y), with d^2 real solutions */
    FAMILY_PLANTED,   /* a grid of repeated lines, in random coordinates */
    FAMILY_SPARSE,    /* a x^d + b y^d + c, and a circle around the origin */
} system_family;

#define SYSTEM_KEYS(tested_bits)                                                                   \
    {"family", .type = KEY_WORD, .words = "dense grid singular chebyshev planted sparse",          \
     .optional = true},                                                                            \
        {"d", .least = 2, .most = TRI_SOLVE_MAX_DEGREE, .tested = 4},                              \
    {                                                                                              \
        "bits", .least = 1, .most = 1 << 16, .tested = (tested_bits), .optional = true,            \
                .fallback = 8                                                                      \
    }

typedef struct {
    size_t multiplicity;
    fmpz *at; /* x and y */
} planted_point;

/* It lies in problem->data. Over Q the curves share no factor. */
typedef struct {
    const tri_ring *ring;
    const tri_sparse *pair;
    ref_system *plain;      /* the same, for the reference */
    planted_point *planted; /* all solutions, where they are known */
    size_t planted_count;
} system_problem;

void system_generate(problem *q);

/* The system as a file in msolve's format would hold it. */
const char *system_text(tri_arena *home, const problem *q);

/* The real solutions come first in an answer, and a peer's holds nothing more. */
void answer_add_boxes(answer *a, const tri_real_solution *boxes, size_t count);
void answer_add_solutions(answer *a, const tri_solve_answer *solved);

/* The prime of the problem; over Q, a random one of 62 bits. */
uint64_t checking_prime(const problem *q, tri_random *random);

#endif
