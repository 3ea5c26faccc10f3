/* Tuning one rule: which races to run, and what follows from them. It reads no clock. */

#ifndef HARNESS_TUNE_SEARCH_H
#define HARNESS_TUNE_SEARCH_H

#include "harness/tune/grid.h"

/* Some rules, to be timed against each other at one size. */
typedef struct {
    uint32_t x, y;
    tri_rule rules[MAX_CHOICES + 1]; /* those without bands do not take part */
    double seconds;                  /* to spend on the rounds */

    /* The result. */
    timings times;
    double spent; /* on everything, preparing and checking too */
} race;

/* Runs a race; false if there is no such case. */
typedef bool race_runner(race *r, void *track);

typedef enum { MEASURED, CUT_SHORT, INCONCLUSIVE, NOT_MEASURED, REJECTED } rule_verdict;

/* The tuned rule at a size that the fit did not see. */
typedef struct {
    uint32_t x, y;
    int chosen, best;
    double ratio; /* its time over that of the best choice */
    bool failed;  /* that is too much, by more than the noise */
} trial;

typedef struct {
    grid grid;
    tri_rule rule; /* the prior one, unless the verdict is MEASURED or CUT_SHORT */
    rule_verdict verdict;
    trial trials[TRI_MAX_BANDS * MAX_COLUMNS];
    int trial_count;

    /* Only for the verdict REJECTED: the last rule that was found, and its worst trial. */
    tri_rule rejected;
    trial failure;
} tuning;

/* t->grid is fresh from grid_init. Aims at `seconds`, and takes up to about half as much again to
 * reach the end of the range. A rule that fails its validation costs all that a second time. */
void search_rule(tuning *t, double seconds, race_runner *run, void *track);

#endif
