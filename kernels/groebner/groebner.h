/* The solutions of a system in any number of variables modulo a prime, and their images modulo
 * other primes. docs/algorithms/groebner.md gives the methods and the limits. */

#ifndef TRI_GROEBNER_GROEBNER_H
#define TRI_GROEBNER_GROEBNER_H

#include "groebner/basis.h"
#include "points/points.h"
#include "poly/sparse.h"

typedef struct {
    /* A coefficient for each variable; or NULL, to have a form chosen. That is the last variable or
     * a random form, whichever is quicker, unless a simple one is asked for: a variable if one
     * separates the points, and otherwise a sparse form with small coefficients. */
    const int64_t *form;
    bool simple_form;

    bool prove; /* otherwise a large system may be left with an error probability of 2^-64 a step */
    bool record; /* a trace, for tri_groebner_replay */
} tri_groebner_options;

typedef struct tri_trace tri_trace;

typedef struct {
    int dimension; /* -1 if there is no solution. Unless it is 0, only `proved` is set below */
    bool proved;
    size_t degree, distinct; /* the solutions with multiplicity, and without */

    /* t is the form at each point, and there is one component for each multiplicity. But `form` is
     * NULL in two cases. If a given form does not separate the points, there are no components. If
     * none was given and none was found, which needs p <= distinct^2, then each component has a
     * parameter of its own, and several may have one multiplicity. */
    const int64_t *form;
    tri_components points;

    const tri_trace *trace; /* if it was asked for, and there is a form */
} tri_groebner_answer;

/* The ring is over Q or over F, and has at least one variable; its first is the largest in the
 * monomial order. An equation over Q stands for its primitive part. The answer lies in `home`, and
 * a trace also refers to the ring and the equations. TRI_TOO_LARGE past a limit. */
tri_status tri_groebner_solve(tri_groebner_answer *answer, tri_arena *home, const tri_field *F,
                              const tri_ring *R, const tri_sparse *equations, size_t count,
                              tri_groebner_options options);

/* The points modulo another prime, for the same form, in the scratch memory. False if the
 * computation takes another course there, or the components have other degrees or multiplicities:
 * then one of the two primes is unlucky. The trace is only read, so threads may share it.
 *
 * Rows that vanished modulo the first prime are not looked at again. So if that prime was unlucky,
 * replays may succeed with points that are no solutions, and a result over Q must be checked. */
bool tri_groebner_replay(tri_components *points, const tri_field *F, const tri_trace *trace);

/* About how many operations on vectors a replay takes. */
double tri_groebner_replay_work(const tri_field *F, const tri_trace *trace);

#endif
