#include "harness/job.h"

#include <stdlib.h>

#include "field/vec.h"
#include "harness/operation.h"
#include "harness/support/fail.h"
#include "harness/zones.h"

typedef struct {
    job job;
    tri_arena home;
    size_t scratch_kept; /* by the last calls, in bytes */
} job_storage;

const char *variant_obstacle(const variant *v, const problem *q)
{
    if (v->guest)
        return v->guest->obstacle(v, q);
    return v->obstacle ? v->obstacle(q) : NULL;
}

static void make_arrays(job *j)
{
    const problem *q = j->problem;
    const unsigned word_log = j->F->word_log;
    for (size_t i = 0; i < q->inputs; i++) {
        const size_t offset = j->offset * (2 * i + 3);
        tri_coeff *array = zoned_new(j->home, ZONED_INPUT, q->in[i].length, word_log, offset).at;
        tri_vec_from_words(j->F, array, q->in[i].at, q->in[i].length);
        j->in[i] = array;
    }
    for (size_t i = 0; i < q->outputs; i++)
        j->out[i] =
            zoned_new(j->home, ZONED_OUTPUT, q->out_length[i], word_log, j->offset * (i + 1)).at;
}

static bool has_arrays(const job *j)
{
    return j->F && !j->variant->peer && !j->variant->guest;
}

static zoned_array zoned_output(const job *j, size_t i)
{
    return (zoned_array){j->out[i], j->problem->out_length[i], j->F->word_log, ZONED_OUTPUT};
}

static tri_status prepare(job *j)
{
    TRI_ENTER(j->ctx);
    const problem *q = j->problem;
    for (size_t i = 0; i < q->inputs; i++)
        j->in_length[i] = q->in[i].length;
    if (q->p)
        j->F = tri_field_make(j->home, q->p);
    if (has_arrays(j))
        make_arrays(j);
    job_poison(j);
    if (j->variant->prepare)
        j->variant->prepare(j);
    return TRI_OK;
}

static void require_job_ok(const job *j, tri_status status)
{
    problem_require_ok(j->problem, j->variant->name, j->ctx, status);
}

job *job_new(const problem *q, const variant *v, tri_ctx *ctx, size_t offset)
{
    job_storage *storage = allocated(malloc(sizeof *storage));
    *storage = (job_storage){.home = tri_arena_make(ctx)};
    job *j = &storage->job;
    *j = (job){q,
               v,
               ctx,
               .home = &storage->home,
               .results = tri_arena_make(ctx),
               .run = v->run,
               .collect = v->collect,
               .offset = offset};
    ctx->random = (tri_random){~q->seed};
    require_job_ok(j, prepare(j));
    return j;
}

void job_free(job *j)
{
    tri_arena_free(&j->results);
    tri_arena_free(j->home);
    free(j);
}

static tri_status call_repeatedly(job *j, uint64_t count)
{
    TRI_ENTER(j->ctx);
    size_t scratch = j->ctx->scratch.used;
    for (uint64_t i = 0; i < count; i++) {
        if (j->results.used)
            tri_arena_release(&(tri_mark){.arena = &j->results});
        j->run(j);
    }
    ((job_storage *)j)->scratch_kept = j->ctx->scratch.used - scratch;
    return TRI_OK;
}

void job_run(job *j, uint64_t count)
{
    require_job_ok(j, call_repeatedly(j, count));
}

static tri_status collect(job *j, answer *a)
{
    TRI_ENTER(j->ctx);
    if (j->collect)
        j->collect(j, a);
    else if (!j->status)
        for (size_t i = 0; i < j->problem->outputs; i++)
            answer_add_coeffs(a, j->F, j->out[i], j->out_length[i]);
    return TRI_OK;
}

answer job_answer(job *j)
{
    answer a = {.status = j->status, .home = &j->results};
    require_job_ok(j, collect(j, &a));
    return a;
}

void job_poison(job *j)
{
    j->status = TRI_OK;
    for (size_t i = 0; i < j->problem->outputs; i++) {
        j->out_length[i] = j->problem->out_length[i];
        if (has_arrays(j))
            zoned_poison(zoned_output(j, i));
    }
    if (j->poison)
        j->poison(j);
}

static const char *inspect_input(const job *j, size_t i)
{
    const word_array original = j->problem->in[i];
    const zoned_array array = {(void *)j->in[i], original.length, j->F->word_log, ZONED_INPUT};
    case_name name = {""};
    text_append(&name, "input %zu", i);
    return zoned_input_fault(array, original.at, name.text);
}

static const char *inspect_output(const job *j, size_t i)
{
    case_name name = {""};
    text_append(&name, "output %zu", i);
    const char *fault = zoned_output_fault(zoned_output(j, i), j->out_length[i], name.text);
    if (fault || j->status || j->collect)
        return fault;

    /* A check modulo p would not notice these. */
    return zoned_entry_fault(zoned_output(j, i), j->out_length[i], j->F->p - 1, name.text);
}

const char *job_inspect(job *j, problem *q)
{
    const char *found = NULL;
    for (size_t i = 0; has_arrays(j) && !found && i < q->inputs; i++)
        found = inspect_input(j, i);
    for (size_t i = 0; has_arrays(j) && !found && i < q->outputs; i++)
        found = inspect_output(j, i);
    if (found)
        return found;
    if (((job_storage *)j)->scratch_kept)
        return "did not give its scratch memory back";
    answer a = job_answer(j);
    return j->fault ? j->fault : problem_judge(q, &a);
}
