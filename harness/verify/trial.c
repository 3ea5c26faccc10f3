#include "harness/verify/trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/cpu.h"
#include "harness/support/crash.h"
#include "harness/support/fail.h"

enum { ALIGNMENTS = 16 };

/* "TRIKERN_CUTOFFS='FILE' " for a shell, or nothing. */
static case_name cutoffs_assignment(void)
{
    case_name text = {{0}};
    const char *path = getenv("TRIKERN_CUTOFFS");
    if (path && *path) {
        text_append(&text, "TRIKERN_CUTOFFS='");
        for (; *path; path++)
            text_append(&text, *path == '\'' ? "'\\'%c" : "%c", *path);
        text_append(&text, "' ");
    }
    return text;
}

command_line trial_command(const trial *t, const variant *v, tri_isa isa)
{
    command_line line;
    snprintf(line.text, sizeof line.text,
             "%sTRIKERN_ISA=%s trikern verify '%s' --seed %" PRIu64 " --fill %s --cutoffs %s",
             cutoffs_assignment().text, tri_isa_name(isa),
             spec_name(&t->spec, v ? v->name : "*").text, t->seed, fill_names[t->fill],
             setting_name(t->setting).text);
    return line;
}

problem *trial_problem(const trial *t, tri_ctx *ctx)
{
    crash_note(trial_command(t, NULL, tri_ctx_isa(ctx)).text);
    problem *q = problem_new(ctx, &t->spec, t->seed, t->fill);
    crash_note(NULL);
    return q;
}

/* The first call builds tables and takes memory; the second must find both in place. */
static const char *call_twice(job *j, problem *q)
{
    tri_ctx *ctx = j->ctx;
    tri_random first_choices = ctx->random;
    job_run(j, 1);
    const char *fault = job_inspect(j, q);
    if (fault)
        return fault;

    ctx->random = first_choices;
    job_poison(j);
    size_t allocations = ctx->allocations;
    job_run(j, 1);
    if (ctx->allocations != allocations && !j->variant->peer)
        return "allocated memory in a repeated call";
    fault = job_inspect(j, q);
    if (!fault)
        return NULL;

    static case_name repeated;
    repeated = (case_name){"in a repeated call, "};
    text_append(&repeated, "%s", fault);
    return repeated.text;
}

const char *trial_attempt(const trial *t, problem *q, const variant *v, tri_isa isa)
{
    crash_note(trial_command(t, v, isa).text);
    tri_ctx *ctx = context_new(isa);
    setting_apply(ctx, t->setting, t->seed);
    job *j = job_new(q, v, ctx, t->seed % ALIGNMENTS);
    const char *fault = call_twice(j, q);
    job_free(j);
    tri_ctx_free(ctx);
    crash_note(NULL);
    return fault;
}
