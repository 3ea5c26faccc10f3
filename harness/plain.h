/* An operation on plain arrays of words, as plug-ins see it (trikern_plugin.h).
 *
 * Most operations only name their arrays. The inputs are then those of the problem, after the
 * tails of its set; if the names outnumber them, the last one is repeated, as in a square. The
 * outputs are those of the problem too, and each is a part of the answer. */

#ifndef HARNESS_PLAIN_H
#define HARNESS_PLAIN_H

#include "harness/problem.h"

enum { MAX_PLAIN_ARRAYS = 8 };

typedef struct {
    tri_arena *home; /* for what `pose` builds */
    word_array in[MAX_PLAIN_ARRAYS];
    size_t out_length[MAX_PLAIN_ARRAYS];
    uint64_t size[MAX_KEYS];
} plain_problem;

/* What a kernel left. Each output is as long as the kernel said. */
typedef struct plain_outputs plain_outputs;

struct plain_outputs {
    const problem *q;

    /* An output of residues, or of counts such as degrees. Taking it checks its entries, so one
     * that does not belong to the answer may stay unwritten. One with a fault comes back empty. */
    word_array (*residues)(plain_outputs *, size_t index);
    word_array (*counts)(plain_outputs *, size_t index);
};

typedef struct {
    /* Names, with blanks between. An operation without outputs is closed to plug-ins. */
    const char *inputs, *outputs, *sizes;

    bool modulo_set;    /* the problem has a triangular set (inputs/towers.h) */
    bool trimmed;       /* the parts of the answer have no zeros on top */
    bool may_not_exist; /* "there is no inverse" can be the right answer */

    /* The rest is optional. */

    /* NULL, or why the problem cannot be put in these terms. */
    const char *(*obstacle)(const problem *);

    /* Amends the arrays, and the sizes: until then, each is the value of the key of its name. */
    void (*pose)(const problem *, plain_problem *);

    /* Makes the answer. Returns NULL, or why the outputs do not fit together. */
    const char *(*read)(plain_outputs *, answer *);
} plain_form;

/* For `pose`. */

/* Sets all the sizes, in the order of their names. */
#define PLAIN_SET_SIZES(plain, ...)                                                                \
    memcpy((plain)->size, (uint64_t[MAX_KEYS]){__VA_ARGS__}, sizeof(plain)->size)

word_array plain_counts(plain_problem *plain, const size_t *counts, size_t n);

/* The arrays end to end. */
word_array plain_joined(plain_problem *plain, const word_array *arrays, size_t n);

/* For `read`. */

/* Appends a part of this length: the words, and then zeros. */
void answer_add_padded(answer *a, word_array words, size_t length);

/* Moves the first words to a new part; false if there are too few. */
bool answer_take(answer *a, word_array *words, size_t length);

#endif
