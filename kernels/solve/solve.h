/* All solutions of a system, over Q or F_p (docs/algorithms/solver.md and space.md). */

#ifndef TRI_SOLVE_SOLVE_H
#define TRI_SOLVE_SOLVE_H

#include "points/integer.h"
#include "poly/sparse.h"
#include "trikern_system.h"

enum { TRI_SOLVE_MAX_DEGREE = 500, TRI_SOLVE_MAX_DEGREE_ON_LINE = 100000 };

/* Zeros are the defaults. */
typedef struct {
    tri_solve_method method;
    bool certify;
    uint64_t seed; /* the error bound of an answer that is not proved is over this choice */

    /* Called now and then, if not NULL. `total` is 0 where it is not known. */
    void (*progress)(void *listener, tri_solve_stage stage, const char *unit, size_t done,
                     size_t total);
    void *listener;

    /* Over Q, takes a reducible pair whole: for tests and timings of the methods themselves. */
    bool unfactored;

    /* For tests: distinct primes below 2^62, and values of a in t = x + a y, to try first. */
    const uint64_t *primes;
    const int64_t *forms;
    size_t prime_count, form_count;
} tri_solve_options;

typedef struct {
    int dimension;           /* of the set of solutions; -1 if it is empty */
    const tri_sparse *curve; /* in the plane: squarefree, and monic or primitive; or NULL */
    size_t distinct;
    tri_integer_components points; /* the isolated solutions, by rising multiplicity */
    int64_t *form; /* t = form[0] x_0 + form[1] x_1 + ... separates them; NULL if none does */
    bool proved, points_proved; /* as in tri_answer */
    tri_solve_method method;    /* TRI_SOLVE_AUTO where there was nothing to carry */
} tri_solve_answer;

/* Solves `count` equations. The answer lasts as long as `home`, which is not the scratch. Fails
 * with TRI_TOO_LARGE past the total degree TRI_SOLVE_MAX_DEGREE; in one variable, past
 * TRI_SOLVE_MAX_DEGREE_ON_LINE; and in three or more, past the limits of groebner/groebner.h.
 *
 * From three variables on, an answer of positive dimension has no points.
 *
 * In one variable the solutions are the roots of the GCD, with their multiplicities in it.
 * If all equations are zero, the dimension is then 1 and there is no curve. */
tri_status tri_solve(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                     const tri_sparse *equations, size_t count, tri_solve_options options);

#endif
