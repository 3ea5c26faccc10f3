#include "harness/job.h"

#include <sanitizer/asan_interface.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "field/vec.h"
#include "harness/operation.h"
#include "harness/support/fail.h"

/* The bytes differ, so that copying one zone to another shows. Repeated, each makes a word that
 * is no coefficient of any field. */
enum { INPUT_GUARD = 0xa5, OUTPUT_GUARD = 0xc3, UNWRITTEN = 0xe7 };
enum { GUARD_BYTES = 256, LINE_BYTES = 64 };

typedef struct {
    job job;
    tri_arena home;
    size_t scratch_kept; /* by the last calls, in bytes */
} job_storage;

const char *variant_obstacle(const variant *v, const problem *q)
{
    return v->obstacle ? v->obstacle(q) : NULL;
}

/* Under AddressSanitizer, even reading a guard zone is caught. */
static tri_coeff *guarded_array(job *j, size_t length, size_t offset, int guard)
{
    size_t bytes = length << j->F->word_log;
    size_t before = GUARD_BYTES + (offset << j->F->word_log) % LINE_BYTES;
    char *block = TRI_NEW(j->home, char, before + bytes + GUARD_BYTES), *array = block + before;
    memset(block, guard, before);
    memset(array + bytes, guard, GUARD_BYTES);
    ASAN_POISON_MEMORY_REGION(block, before);
    ASAN_POISON_MEMORY_REGION(array + bytes, GUARD_BYTES);
    return (tri_coeff *)array;
}

static void make_arrays(job *j, size_t offset)
{
    const problem *q = j->problem;
    for (size_t i = 0; i < q->inputs; i++) {
        tri_coeff *array = guarded_array(j, q->in[i].length, offset * (2 * i + 3), INPUT_GUARD);
        tri_vec_from_words(j->F, array, q->in[i].at, q->in[i].length);
        j->in[i] = array;
    }
    for (size_t i = 0; i < q->outputs; i++)
        j->out[i] = guarded_array(j, q->out_length[i], offset * (i + 1), OUTPUT_GUARD);
}

static bool has_arrays(const job *j)
{
    return j->F && !j->variant->peer;
}

static tri_status prepare(job *j, size_t offset)
{
    TRI_ENTER(j->ctx);
    const problem *q = j->problem;
    for (size_t i = 0; i < q->inputs; i++)
        j->in_length[i] = q->in[i].length;
    if (q->p)
        j->F = tri_field_make(j->home, q->p);
    if (has_arrays(j))
        make_arrays(j, offset);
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
               .collect = v->collect};
    ctx->random = (tri_random){~q->seed};
    require_job_ok(j, prepare(j, offset));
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
            memset(j->out[i], UNWRITTEN, j->out_length[i] << j->F->word_log);
    }
}

__attribute__((format(printf, 1, 2))) static const char *fault(const char *format, ...)
{
    static char text[160];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return text;
}

__attribute__((no_sanitize("address"))) static bool holds_only(const void *zone, size_t bytes,
                                                               int value)
{
    for (size_t i = 0; i < bytes; i++)
        if (((const unsigned char *)zone)[i] != value)
            return false;
    return true;
}

/* NULL, or the side on which a guard zone was written. */
static const char *overrun(const job *j, const tri_coeff *array, size_t length, int guard)
{
    if (!holds_only((const char *)array - GUARD_BYTES, GUARD_BYTES, guard))
        return "before the start";
    return holds_only(tri_at(j->F, array, length), GUARD_BYTES, guard) ? NULL : "past the end";
}

static const char *inspect_input(const job *j, size_t i)
{
    word_array original = j->problem->in[i];
    const char *side = overrun(j, j->in[i], original.length, INPUT_GUARD);
    if (side)
        return fault("wrote %s of input %zu", side, i);
    for (size_t k = 0; k < original.length; k++)
        if (tri_get(j->F, j->in[i], k) != original.at[k])
            return fault("changed entry %zu of input %zu", k, i);
    return NULL;
}

static const char *inspect_output(const job *j, size_t i)
{
    const tri_field *F = j->F;
    const char *side = overrun(j, j->out[i], j->problem->out_length[i], OUTPUT_GUARD);
    if (side)
        return fault("wrote %s of output %zu", side, i);
    if (j->out_length[i] > j->problem->out_length[i])
        return fault("gave output %zu a length past its end", i);

    /* A check modulo p would not notice these. */
    for (size_t k = 0; !j->status && !j->collect && k < j->out_length[i]; k++)
        if (tri_get(F, j->out[i], k) >= F->p) {
            bool unwritten = holds_only(tri_at(F, j->out[i], k), 1U << F->word_log, UNWRITTEN);
            return fault("left entry %zu of output %zu %s", k, i,
                         unwritten ? "unwritten" : "unreduced");
        }
    return NULL;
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
    return problem_judge(q, &a);
}
