/* The operations of `trikern run`. A runner takes the polynomials of a file, has them computed
 * with, and adds the answer to a report in JSON, of which the text is made too. Whatever is wrong
 * with the file ends the command, with its place.
 *
 * Any variant that the harness has registered can do the work (harness/given/given.h). */

#ifndef CLI_RUN_RUNNER_H
#define CLI_RUN_RUNNER_H

#include <jansson.h>

#include "cli/input.h"
#include "harness/given/given.h"

/* The most terms of a polynomial that the reader takes, and so of one that is written densely. */
enum { MOST_TERMS = 1 << 24 };

/* A file, whose polynomials are taken one after the other. */
typedef struct {
    tri_system *system;
    size_t taken;
    const char *contents; /* what it should hold, for messages: "A, B" */
} source;

typedef struct {
    tri_ctx *ctx;
    source in;
    uint64_t p;
    size_t variables;
    given *problem;
    json_t *report; /* an object */

    /* From the command line; the last two may be NULL. */
    tri_options options;
    const char *variant, *order, *minus;
} run;

typedef struct {
    const char *name, *contents;
    void (*perform)(run *);
    uint64_t max_degree; /* unless 0 */
    size_t variables;    /* if their number is fixed */
    bool rational;       /* characteristic 0 is allowed */
    bool takes_order, takes_minus;
} runner;

extern const runner mul_runner, tower_mul_runner, tower_inv_runner, tower_gcd_runner;
extern const runner factor_runner, roots_runner;
extern const runner compose_runner, project_runner, charpoly_runner;
extern const runner decompose_runner, change_order_runner, quasi_inverse_runner;
extern const runner resultant_runner, nonsingular_runner, separate_runner, signatures_runner;

/* Reading. */

source source_read(tri_ctx *ctx, const char *path, const char *contents, uint64_t max_degree);

static inline bool source_ended(const source *in)
{
    return in->taken == tri_system_count(in->system);
}

/* The index of the next polynomial; `name` stands for it if it is missing. */
size_t source_take(source *in, const char *name);

/* Refuses polynomials that were not taken. */
void source_finish(const source *in);

/* Where the polynomial that was taken last starts, and where the lines of the header are. */
tri_place source_place(const source *in);
tri_place source_variables_place(const source *in);
tri_place source_characteristic_place(const source *in);

/* A triangular set in the lowest variables. The degrees of the others are 1. */
typedef struct {
    size_t variables, dim, degrees[TRI_MAX_VARIABLES];
} set_shape;

set_shape source_take_set(tri_ctx *ctx, source *in, size_t variables);

/* Posing the problem. */

/* Sets a key to a number, or to several degrees. A limit that it passes is told at the polynomial
 * that was taken last. */
void run_set_key(run *r, const char *key, const size_t *values, size_t count);

/* Follows the last polynomial and the last key, and precedes any long work: refuses a file that
 * holds more, and a case that the operation does not support. */
void run_check_case(run *r);

/* Takes a triangular set in all variables, and sets the key d. */
set_shape run_take_set(run *r);

/* Appends polynomial k as an input, in the box of these bounds. */
void run_input(run *r, size_t k, const size_t *bounds);

/* Appends the normal forms of `count` polynomials from k on, modulo the set that starts the file.
 * Each is `length` elements, for as many powers of the variable above the set. */
void run_input_reduced(run *r, const set_shape *set, size_t k, size_t count, size_t length);

/* Reads a file that holds a set and A, and makes them the inputs. */
set_shape run_read_set_and_element(run *r);

/* Writing. */

/* The list under this name in the report, which starts empty. */
json_t *run_list(run *r, const char *name);

/* Polynomial k of a system, as a string. */
json_t *run_text(const run *r, const tri_system *system, size_t k);

/* An array as a polynomial in the file's variables, unless `order` gives them another order; see
 * tri_system_append_words. The second is in one variable, t. */
json_t *run_dense_text(const run *r, const size_t *order, const size_t *bounds, given_part a);
json_t *run_text_in_t(const run *r, given_part a);

/* Solves a problem that always has an answer, and makes its one part the result. */
void run_to_result(run *r, const size_t *bounds);

#endif
