/* An operation is registered once: harness/operations/SUBJECT/NAME.c defines NAME_operation, and
 * the build lists those. `list`, `verify`, `bench`, `tune` and `run` all walk that table.
 *
 * Every hook may take memory from the arenas that it is handed, and so may throw. */

#ifndef HARNESS_OPERATION_H
#define HARNESS_OPERATION_H

#include "harness/job.h"
#include "harness/plain.h"

/* What sets a plug-in's variant apart. It gets no arrays in its job, but makes its own. */
typedef struct {
    const char *file;
    const char *(*obstacle)(const variant *, const problem *);
} guest_variant;

struct variant {
    const char *name;

    /* The timed part. It is called many times, and must give the same answer each time. */
    void (*run)(job *);

    /* The rest is optional. */
    int method; /* for variants that share their hooks */

    /* Untimed: precomputation, a peer's conversions. It may set job->run and job->collect. */
    void (*prepare)(job *);

    /* Untimed: appends the last result to the answer. By default, each of job->out is a part. */
    void (*collect)(job *, answer *);

    /* NULL if the variant applies; otherwise why it does not. */
    const char *(*obstacle)(const problem *);

    /* True where it applies, but takes so long that `verify` tries it only at a size that is named,
     * and `bench` only if that or the variant is. */
    bool (*is_slow)(const problem *);

    /* Another library or command: verified once, not for each instruction set, and stopped when
     * it takes too long. */
    bool peer;

    /* A peer that is a program of its own. `verify` skips it where it hangs or breaks down. */
    bool external;

    /* Our own command, run like an external peer. No speed is stated over it. */
    bool ours;

    /* It makes public objects, which own their memory. So `verify` lets a repeated call allocate.
     */
    bool allocates;

    /* NULL, unless it comes from a plug-in. */
    const guest_variant *guest;
};

struct operation {
    const char *name, *summary;
    case_key keys[MAX_KEYS];
    const variant *variants; /* "auto" among them; the list ends with {0} */

    /* The cases that `bench` takes when a pattern names no size, such as "n:64 n:1000". */
    const char *bench_sizes;

    /* Makes the input: problem_input, problem_output, problem->data. */
    void (*generate)(problem *);

    /* Appends the right answer; or returns false at once if it would take too long. */
    bool (*reference)(problem *, answer *);

    /* Where `reference` is NULL or declines: NULL if the answer is right, or else what is wrong.
     * An answer equal to one that passed is not checked again. */
    const char *(*check)(problem *, const answer *);

    /* The rest is optional. */

    /* Limits that involve several keys: NULL, or why the case is not supported. */
    const char *(*obstacle)(const spec *);

    /* How many inputs `verify` draws, if not 200. Aim at one second for the operation. */
    unsigned draws;

    /* Cases that `verify` always takes, written like bench_sizes: the few large or special ones. */
    const char *verify_sizes;

    /* Its arrays, as a plug-in sees them. */
    plain_form plain;
};

/* The table, in the order of the names; it ends with NULL. */
extern const operation *const *operations;

/* Adds to the table, or replaces the entry of the same name. */
void operations_put(const operation *op);

/* NULL if there is none. */
const operation *operation_named(const char *name);
const variant *variant_named(const operation *op, const char *name);

#endif
