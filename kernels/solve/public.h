/* For the public functions that solve a system. */

#ifndef TRI_SOLVE_PUBLIC_H
#define TRI_SOLVE_PUBLIC_H

#include "points/real.h"
#include "solve/solve.h"

/* The arguments of tri_solutions_new. */
typedef struct {
    size_t precision;
    int certify;
    uint64_t seed;
} tri_solve_request;

typedef struct {
    tri_solve_answer answer; /* its form is zero if there is none */
    size_t real_count;
    tri_real_solution *real;
} tri_solved;

tri_status tri_require_precision(tri_ctx *ctx, size_t precision);

/* The answer and its real points, which last as long as `home`. */
tri_status tri_solve_as_asked(tri_solved *out, tri_arena *home, const tri_ring *R,
                              const tri_sparse *equations, size_t count, tri_solve_request request);

#endif
