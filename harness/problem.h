/* Problems and answers. Both are plain 64-bit words, whatever the kernels' storage, so that one
 * problem serves the reference, the peers, and our variants on every instruction set. */

#ifndef HARNESS_PROBLEM_H
#define HARNESS_PROBLEM_H

#include "field/field.h"
#include "harness/case.h"

enum { MAX_INPUTS = TRI_MAX_VARIABLES + 8, MAX_OUTPUTS = 8 };

typedef struct {
    uint64_t *at;
    size_t length;
} word_array;

/* The canonical form of a result: a status and a list of arrays. An array may hold coefficients,
 * the degrees of a triangular set, the limbs of an integer... */
typedef struct {
    tri_status status; /* such as TRI_NOT_INVERTIBLE; the parts then do not count */
    word_array *part;
    size_t parts, capacity;
    tri_arena *home;
} answer;

/* Appends a part of zeros, to be written. */
uint64_t *answer_add(answer *a, size_t length);
void answer_add_coeffs(answer *a, const tri_field *F, const tri_coeff *coeffs, size_t length);

/* NULL if the answers are equal; otherwise where they differ, valid until the next call. */
const char *answer_difference(const answer *a, const answer *right);

/* What the coefficients of the inputs look like. Timings use the first. */
typedef enum {
    FILL_RANDOM,
    FILL_LARGEST,  /* all p - 1 */
    FILL_HALF,     /* around p/2, the largest in a signed representation */
    FILL_EXTREMES, /* near 0, p/2 and p */
    FILL_SPARSE,
    FILL_SHORT, /* zeros on top, at times all the way down */
    FILLS
} fill_kind;

extern const char *const fill_names[FILLS];

typedef struct {
    spec spec;
    uint64_t seed;
    fill_kind fill;

    /* For the operation's hooks. */
    uint64_t p;
    const tri_field *F; /* to plant a solution with; NULL if p is 0 */
    tri_arena *home;    /* lasts as long as the problem */
    tri_random random;

    word_array in[MAX_INPUTS];
    size_t out_length[MAX_OUTPUTS];
    size_t inputs, outputs;
    void *data; /* whatever is not an array modulo p; variants only read it */

    /* The answer of the reference, or else the first that passed the check. */
    answer known;
    enum { KNOWN_NOTHING, KNOWN_NO_REFERENCE, KNOWN_CHECKED, KNOWN_REFERENCE } knowledge;
} problem;

/* Generates the input of a complete spec. The context must outlive the problem. */
problem *problem_new(tri_ctx *ctx, const spec *s, uint64_t seed, fill_kind fill);
void problem_free(problem *q);

/* Appends an input, filled as the problem asks. The generator may then change it. */
uint64_t *problem_input(problem *q, size_t length);

/* Appends an output of at most this length. */
void problem_output(problem *q, size_t length);

/* Fills any array as the problem asks. */
void problem_fill(problem *q, uint64_t *words, size_t length);

/* n zeros that last as long as the problem. */
uint64_t *problem_words(problem *q, size_t n);

/* Like require_ok, but the message names the case. */
void problem_require_ok(const problem *q, const char *variant_name, const tri_ctx *ctx,
                        tri_status status);

/* NULL if the answer is right; otherwise what is wrong, valid until the next call. */
const char *problem_judge(problem *q, const answer *a);

#endif
