#include "harness/verify/trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/cpu.h"
#include "harness/plugin/plugin.h"
#include "harness/support/crash.h"
#include "harness/support/fail.h"

enum { ALIGNMENTS = 16 };

/* As one word of a shell. */
static void print_path(FILE *stream, const char *path)
{
    fputc('\'', stream);
    for (; *path; path++)
        fprintf(stream, *path == '\'' ? "'\\'%c" : "%c", *path);
    fputc('\'', stream);
}

command_line trial_command(const trial *t, const variant *v, tri_isa isa)
{
    command_line line = {""};
    FILE *stream = allocated(fmemopen(line.text, sizeof line.text - 1, "w"));
    const char *cutoffs = getenv("TRIKERN_CUTOFFS");
    if (cutoffs && *cutoffs) {
        fputs("TRIKERN_CUTOFFS=", stream);
        print_path(stream, cutoffs);
        fputc(' ', stream);
    }
    fprintf(stream, "TRIKERN_ISA=%s trikern verify", tri_isa_name(isa));
    for (size_t i = 0; plugin_path(i); i++) {
        fputs(" --plugin ", stream);
        print_path(stream, plugin_path(i));
    }
    fprintf(stream, " '%s' --seed %" PRIu64 " --fill %s --cutoffs %s",
            spec_name(&t->spec, v ? v->name : "*").text, t->seed, fill_names[t->fill],
            setting_name(t->setting).text);
    if (t->limit > 0)
        fprintf(stream, " --limit %g", t->limit);
    fclose(stream);
    return line;
}

double trial_limit(const trial *t)
{
    return t->limit > 0 ? t->limit : WATCH_USUAL_LIMIT;
}

problem *trial_problem(const trial *t, tri_ctx *ctx)
{
    watch_set_limit(trial_limit(t));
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
    if (ctx->allocations != allocations && !j->variant->peer && !j->variant->allocates)
        return "allocated memory in a repeated call";
    fault = job_inspect(j, q);
    if (!fault)
        return NULL;

    static case_name repeated;
    repeated = (case_name){"in a repeated call, "};
    text_append(&repeated, "%s", fault);
    return repeated.text;
}

typedef struct {
    const trial *t;
    problem *q;
    const variant *v;
    tri_isa isa;
} attempt;

static const char *make_attempt(const void *argument)
{
    const attempt *a = argument;
    tri_ctx *ctx = context_new(a->isa);
    setting_apply(ctx, a->t->setting, a->t->seed);
    job *j = job_new(a->q, a->v, ctx, a->t->seed % ALIGNMENTS);
    const char *fault = call_twice(j, a->q);
    job_free(j);
    tri_ctx_free(ctx);
    return fault;
}

const char *trial_attempt(const trial *t, problem *q, const variant *v, tri_isa isa)
{
    const attempt a = {t, q, v, isa};
    watch_set_limit(trial_limit(t));
    if (v->guest)
        return watch_apart(make_attempt, &a);
    crash_note(trial_command(t, v, isa).text);
    const char *fault = make_attempt(&a);
    crash_note(NULL);
    return fault;
}
