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

    /* The classical systems in n variables of inputs/space.h. */
    FAMILY_KATSURA,
    FAMILY_ECO,
    FAMILY_NOON,
    FAMILY_CYCLIC,
    FAMILY_REIMER,
} system_family;

#define PLANE_FAMILIES "dense grid singular chebyshev planted sparse"

#define SYSTEM_KEYS(tested_bits)                                                                   \
    {"family", .type = KEY_WORD, .words = PLANE_FAMILIES, .optional = true},                       \
        {"d", .least = 2, .most = TRI_SOLVE_MAX_DEGREE, .tested = 4},                              \
    {                                                                                              \
        "bits", .least = 1, .most = 1 << 16, .tested = (tested_bits), .optional = true,            \
                .fallback = 8                                                                      \
    }

typedef struct {
    size_t multiplicity;
    fmpz *at; /* its coordinates */
} planted_point;

/* It lies in problem->data. Over Q the curves share no factor. */
typedef struct {
    const tri_ring *ring;
    const tri_sparse *pair; /* the equations, of which there are as many as variables */
    const fmpz_mpoly_struct
        *over_z; /* the same, for the checks; the first variable is FLINT's last */
    const fmpz_mpoly_ctx_struct *ring_over_z;
    ref_system *plain;      /* the same again for two curves; NULL for inputs/space.h */
    planted_point *planted; /* all solutions, where they are known */
    size_t planted_count;
} system_problem;

void system_generate(problem *q);

/* The equations over Z, in the problem's ring. */
const tri_sparse *system_for_kernels(tri_arena *home, const system_problem *posed);

/* Parallel lines or hyperplanes, of which those at at[i] come times[i] times. */
typedef struct {
    fmpz *at;
    size_t *times, count;
} pencil;

/* Sets f to a product of d factors u - at[i]. A small field may force repetitions. */
pencil draw_pencil(problem *q, fmpz_mpoly_t f, const fmpz_mpoly_t u, const fmpz_mpoly_ctx_t ring,
                   bool repeat);

/* The system as a file in msolve's format would hold it. */
const char *system_text(tri_arena *home, const problem *q);

/* For n variables. The real solutions come first in an answer, and over Q a peer's holds no more.
 */
void answer_add_boxes(answer *a, const tri_real_solution *boxes, size_t count, size_t n);
void answer_add_solutions(answer *a, const tri_solve_answer *solved, size_t n);

/* The prime of the problem; over Q, a random one of 62 bits. */
uint64_t checking_prime(const problem *q, tri_random *random);

#endif
