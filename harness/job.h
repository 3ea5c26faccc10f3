/* A job is one variant, made ready to run on one problem in one context. */

#ifndef HARNESS_JOB_H
#define HARNESS_JOB_H

#include "harness/problem.h"

typedef struct job job;

struct job {
    const problem *problem;
    const variant *variant;
    tri_ctx *ctx;
    const tri_field *F; /* NULL if p is 0 */
    tri_arena *home;    /* lasts as long as the job; tri_defer frees a peer's objects */
    tri_arena results;  /* emptied before each call: a home for results of unknown size */

    /* The problem's arrays in the field's storage, between guard zones. Peers get none: they
     * read problem->in. A call may lower out_length; the rest of that output is then ignored. */
    const tri_coeff *in[MAX_INPUTS];
    tri_coeff *out[MAX_OUTPUTS];
    size_t in_length[MAX_INPUTS], out_length[MAX_OUTPUTS];

    void *state;       /* what `prepare` made */
    tri_status status; /* a call sets it where failure is an answer, such as "not invertible" */

    /* The variant's hooks, which `prepare` may replace. */
    void (*run)(job *);
    void (*collect)(job *, answer *);

    /* For a variant that makes its own arrays between guard zones. */
    size_t offset;         /* as job_new got it */
    void (*poison)(job *); /* its part of job_poison */
    const char *fault;     /* `collect` sets it if a call has misused them */
};

/* NULL if the variant applies to the problem; otherwise why it does not. */
const char *variant_obstacle(const variant *v, const problem *q);

/* Copies the inputs and prepares the variant, under the cut-offs now in the context. The arrays
 * start `offset` coefficients past a cache line; timings use 0. */
job *job_new(const problem *q, const variant *v, tri_ctx *ctx, size_t offset);
void job_free(job *j);

/* Calls the variant `count` times. Dies if it throws. */
void job_run(job *j, uint64_t count);

/* The result of the last call, valid until the next. */
answer job_answer(job *j);

/* Poisons the outputs, so that what a call does not write is seen. */
void job_poison(job *j);

/* After a call: NULL if the guard zones and the inputs are intact and the answer is right;
 * otherwise what is wrong, valid until the next call. */
const char *job_inspect(job *j, problem *q);

#endif
