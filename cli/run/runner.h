/* What `trikern run` needs of an operation: cli/run/NAME.c defines NAME_runner, and the
 * operation points to it. The runner turns a file into the operation's problem, any registered
 * variant solves that, and the runner turns the answer into JSON, of which the text is made too. */

#ifndef CLI_RUN_RUNNER_H
#define CLI_RUN_RUNNER_H

#include <jansson.h>

#include "cli/run/dense.h"

/* What the command line adds to the file; NULL where it is silent. */
typedef struct {
    const char *order, *minus;
} run_options;

typedef struct {
    source in;
    const tri_ring *ring;
    problem *problem; /* its prime is set */
    json_t *report;   /* an object */
    run_options options;
} run;

struct runner {
    const char *contents; /* of the file, for messages */
    tri_read_options limits;
    size_t variables; /* if their number is fixed */
    bool rational;    /* characteristic 0 is allowed */
    bool takes_order, takes_minus;

    /* Takes all polynomials of the file, and gives the problem its keys, inputs and outputs. */
    void (*read)(run *);

    /* Adds the answer to the report. */
    void (*write)(run *, const answer *);

    /* Where there may be no answer: why there is none. */
    const char *(*explain)(run *, const answer *);
};

extern const struct runner compose_runner, project_runner, charpoly_runner;
extern const struct runner resultant_runner;
extern const struct runner separate_runner, signatures_runner;
extern const struct runner mul_runner, tower_mul_runner;
extern const struct runner nonsingular_runner;
extern const struct runner tower_inv_runner, tower_gcd_runner;
extern const struct runner decompose_runner, change_order_runner, quasi_inverse_runner;

/* Sets a key to a number, or to several degrees. A limit that it passes is told at the polynomial
 * that was taken last. */
void run_set_key(run *r, const char *key, const size_t *values, size_t count);

/* Follows the last polynomial and the last key, and precedes any long work: refuses a file that
 * holds more, and a case that the operation does not support. */
void run_check_case(run *r);

/* Takes a triangular set in all variables, and sets the key d. */
triangular_set run_take_set(run *r);

/* Reads a file that holds such a set and A, makes them the inputs, and returns the dimension. */
size_t run_read_set_and_element(run *r);

/* The list under this name in the report, which starts empty. */
json_t *run_list(run *r, const char *name);

/* Appends an array as a polynomial of the file's ring; see dense_text. */
void run_append(run *r, json_t *list, const size_t *degrees, word_array a);

/* A `write` for one element, or one row of elements, of the tower of the degrees d. */
void run_write_element(run *r, const answer *a);

#endif
