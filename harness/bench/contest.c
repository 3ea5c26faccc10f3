#include "harness/bench/contest.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "harness/bench/heap.h"
#include "harness/gate/steps.h"
#include "harness/supervise.h"
#include "harness/support/crash.h"
#include "harness/support/fail.h"
#include "harness/support/progress.h"

/* A first call that lasts this many seconds is a sample too: warming up is lost in it. */
static const double slow_call = 0.5;

static void require_right(const contestant *c, const problem *q, const char *fault)
{
    if (fault)
        die(EXIT_FAILED, "%s is wrong with --seed %" PRIu64 ", so nothing is timed: %s",
            c->name.text, q->seed, fault);
}

/* Each job has a context of its own, so that its scratch memory is its own. */
static void start_job(contestant *c, const problem *q)
{
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    require_ok(ctx, tri_ctx_set_threads(ctx, c->threads));
    c->job = job_new(q, c->variant, ctx, 0);
}

static void end_job(contestant *c)
{
    tri_ctx *ctx = c->job->ctx;
    job_free(c->job);
    tri_ctx_free(ctx);
    c->job = NULL;
}

/* Its memory is the sum of four peaks: the arrays with what was prepared, the scratch, the results,
 * and what GMP and FLINT took. */
static sample first_call(contestant *c, problem *q, double cap)
{
    heap_gauge_start();
    start_job(c, q);
    const job *j = c->job;
    j->ctx->scratch.peak = 0;
    stages_stop();
    give_up_after(cap, c->name.text);
    sample first = time_calls(c->job, 1);
    give_up_after(0, "");
    c->stages = stages_stop();
    c->memory_bytes = j->home->peak + j->ctx->scratch.peak + j->results.peak + heap_gauge_stop();
    require_right(c, q, job_inspect(c->job, q));
    return first;
}

/* A peer's first call is made in another process, which can be stopped. OpenMP's threads do not
 * survive the fork, but the problem's context, which serves there, has only one. */
static sample first_call_of_peer(contestant *c, problem *q, double limit)
{
    supervised_call call = supervise(q, c->variant, limit);
    if (call.end == CALL_RETURNED) {
        require_right(c, q, *call.fault.text ? call.fault.text : NULL);
    } else if (call.end == CALL_STOPPED) {
        c->outcome = STOPPED;
        text_append(&c->reason, "stopped after %g s", limit);
    } else {
        c->outcome = SKIPPED;
        text_append(&c->reason, "%s",
                    call.end == CALL_UNPREPARED ? "its preparation was stopped" : "it broke down");
        warning("%s: %s", c->name.text, c->reason.text);
    }
    return call.time;
}

static const char *reason_to_skip(const selection *chosen, const variant *v, const problem *q)
{
    const char *obstacle = variant_obstacle(v, q);
    const bool spared = chosen->unless_slow >> (v - chosen->spec.operation->variants) & 1;
    if (!obstacle && spared && v->is_slow && v->is_slow(q))
        return "it is slow, so it is timed only if it or this size is named";
    return obstacle;
}

/* Checks the contestant, and plans its rounds. */
static void qualify(contestant *c, const selection *chosen, problem *q, const contest_rules *rules)
{
    const char *obstacle = reason_to_skip(chosen, c->variant, q);
    if (obstacle) {
        c->outcome = SKIPPED;
        text_append(&c->reason, "%s", obstacle);
        return;
    }
    sample first =
        c->variant->peer ? first_call_of_peer(c, q, rules->limit) : first_call(c, q, rules->cap);
    if (c->outcome != TIMED)
        return;

    c->samples = allocated(calloc(rules->rounds, sizeof *c->samples));
    c->rounds = (size_t)fmax(1, fmin((double)rules->rounds, rules->budget / first.real));
    c->calls = 1;
    if (first.real >= slow_call)
        c->samples[c->count++] = first;
    if (c->count == c->rounds)
        return;

    if (!c->job)
        start_job(c, q);
    if (first.real < slow_call) {
        if (first.real < rules->min_time || c->variant->peer)
            c->calls = calls_lasting(c->job, rules->min_time);
        if (c->calls > 1)
            c->rounds = rules->rounds;
    }
    c->job->ctx->scratch.peak = 0; /* building tables is not part of a call */
    job_poison(c->job);
}

/* Every other round goes backwards, so that a steady drift favours nobody. */
static void run_round(const contest *all, size_t round)
{
    for (size_t i = 0; i < all->count; i++) {
        contestant *c = &all->entry[round % 2 ? all->count - 1 - i : i];
        if (c->count != round || round >= c->rounds)
            continue;
        crash_note(c->name.text);
        progress("timing %s, round %zu of %zu", c->name.text, round + 1, c->rounds);
        c->samples[c->count++] = time_calls(c->job, c->calls);
    }
}

static contest enrol(const selection *chosen, const contest_rules *rules)
{
    contest all = {.entry = allocated(calloc(MAX_VARIANTS, sizeof *all.entry))};
    for (const variant *v = chosen->spec.operation->variants; v->name; v++)
        if (selects(chosen, v))
            all.entry[all.count++] =
                (contestant){v, .name = spec_name(&chosen->spec, v->name),
                             .threads = v->peer || v->guest ? 1 : rules->threads};
    return all;
}

contest contest_run(const selection *chosen, const contest_rules *rules)
{
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    problem *q = problem_new(ctx, &chosen->spec, rules->seed, FILL_RANDOM);
    contest all = enrol(chosen, rules);

    for (contestant *c = all.entry; c < all.entry + all.count; c++) {
        crash_note(c->name.text);
        progress("checking %s", c->name.text);
        qualify(c, chosen, q, rules);
    }
    for (size_t round = 0; round < rules->rounds; round++)
        run_round(&all, round);

    /* The last timed call must have been right too. */
    for (contestant *c = all.entry; c < all.entry + all.count; c++) {
        if (!c->job)
            continue;
        crash_note(c->name.text);
        c->scratch_bytes = c->job->ctx->scratch.peak;
        require_right(c, q, job_inspect(c->job, q));
        end_job(c);
    }
    crash_note(NULL);
    progress_clear();
    problem_free(q);
    tri_ctx_free(ctx);
    return all;
}

void contest_free(contest *c)
{
    for (size_t i = 0; i < c->count; i++)
        free(c->entry[i].samples);
    free(c->entry);
}

/* The barrier keeps the call from becoming a jump, and the linkage keeps the name whole. */
__attribute__((noinline)) void bench_counted_call(void *j)
{
    job_run(j, 1);
    __asm__ volatile("" ::: "memory");
}

void contest_count(const selection *chosen, const contest_rules *rules)
{
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    problem *q = problem_new(ctx, &chosen->spec, rules->seed, FILL_RANDOM);
    contest all = enrol(chosen, rules);
    for (contestant *c = all.entry; c < all.entry + all.count; c++) {
        const char *obstacle = reason_to_skip(chosen, c->variant, q);
        if (obstacle) {
            warning("%s is skipped: %s", c->name.text, obstacle);
            continue;
        }
        crash_note(c->name.text);
        start_job(c, q);
        tri_ctx_set_progress(c->job->ctx, NULL, NULL); /* its work depends on the clock */
        job_run(c->job, 1);
        job_poison(c->job);
        uint64_t steps = 0;
        if (rules->counter == COUNT_BY_STEPS)
            steps = count_steps(bench_counted_call, c->job);
        else
            bench_counted_call(c->job);
        if (rules->counter != COUNT_BY_CALLGRIND)
            require_right(c, q, job_inspect(c->job, q));
        end_job(c);
        if (steps)
            printf("%s %" PRIu64 "\n", c->name.text, steps);
        else
            puts(c->name.text);
    }
    crash_note(NULL);
    contest_free(&all);
    problem_free(q);
    tri_ctx_free(ctx);
}
