/* The passage from F_p to Q: Chinese remaindering of points, and the check of a candidate.
 * docs/algorithms/solver.md derives the error bound. */

#ifndef TRI_MULTIMOD_DRIVER_H
#define TRI_MULTIMOD_DRIVER_H

#include "field/primes.h"
#include "points/component.h"
#include "solve/solve.h"

/* The state of one call of the solver. */
typedef struct {
    tri_ctx *ctx;
    tri_arena *home; /* for what passes from one stage to the next; not the scratch */
    const tri_solve_options *options;
    tri_random random;
    size_t checks; /* how many candidates have been tried at random primes */
    bool proved;   /* none of them has passed */
} tri_solver;

/* A stream that starts with the forced primes, for polynomials of this degree. */
tri_primes tri_solver_primes(tri_solver *solver, size_t degree);

void tri_solver_report(const tri_solver *solver, tri_solve_stage stage, const char *unit,
                       size_t done, size_t total);

/* Points over Q that are known by their images. A prime that shows the true degrees and
 * multiplicities shows the image of the true points. */
typedef struct tri_passage {
    tri_solver *solver;
    const void *problem;
    const char *unit; /* what its primes are called in reports */

    /* The points over F, in the scratch memory, unless F is refused. `scale`, which is 1 at first,
     * may be set to the image of an integer that is not zero there, and clears denominators.
     * Several threads call it at once, so it changes nothing unless F is of the solver's context.
     */
    bool (*image)(const void *problem, const tri_field *F, tri_modular_points *points,
                  uint64_t *scale);

    /* Whether a candidate, whose degrees and multiplicities some prime has shown, is right. If this
     * is NULL, tri_remainder_points gives its first candidate unchecked, and gives up once the
     * primes pass twice the height. */
    bool (*prove)(const void *problem, tri_rational_points candidate);

    size_t degree, height; /* n and h of the error bound; h = 0 asks for a proof each time */
} tri_passage;

/* By proof if that is asked for or cheap, and otherwise at random primes. */
bool tri_confirm(const tri_passage *passage, tri_rational_points candidate);

/* Takes primes until a candidate is confirmed; false once most of them have been refused. `first`
 * is the image over F, which has been taken already. */
bool tri_remainder_points(tri_rational_points *points, const tri_passage *passage,
                          tri_primes *primes, const tri_field *F, tri_modular_points first,
                          uint64_t scale);

#endif
