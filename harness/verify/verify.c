#include "harness/verify/verify.h"

#include <math.h>
#include <stdlib.h>

#include "core/cpu.h"
#include "harness/plugin/watch.h"
#include "harness/rules.h"
#include "harness/supervise.h"
#include "harness/support/fail.h"
#include "harness/support/progress.h"
#include "harness/verify/draw.h"

enum { USUAL_DRAWS = 200, TRIALS_OF_A_LISTED_CASE = 3 };

typedef struct {
    size_t attempts;
    bool reported[TRI_ISA_END];
    bool hung;          /* it is not tried again, since each hang is a long wait */
    case_name obstacle; /* the first case that was skipped, and why */
} variant_record;

typedef struct {
    const selection *chosen;
    const verify_options *options;
    tri_ctx *contexts[TRI_ISA_END]; /* NULL for an instruction set that is left out */
    tri_ctx *ctx;                   /* the best of them, which makes the problems */
    tri_random random;
    variant_record records[MAX_VARIANTS];
    tally tally;
} campaign;

static void report_failure(FILE *out, trial t, const variant *v, tri_isa isa, const char *found)
{
    case_name fault = {{0}};
    text_append(&fault, "%s", found);
    progress_clear();
    fprintf(out, "FAILED %s on %s: %s\n", spec_name(&t.spec, v->name).text, tri_isa_name(isa),
            fault.text);
    fflush(out);

    command_line original = trial_command(&t, v, isa);
    trial_shrink(&t, &fault, v, isa);
    command_line shrunk = trial_command(&t, v, isa);
    if (strcmp(original.text, shrunk.text) != 0)
        fprintf(out, "  shrunk to %s: %s\n", spec_name(&t.spec, v->name).text, fault.text);
    fprintf(out, "  repeat: %s\n", shrunk.text);
    fflush(out); /* an interruption must not take it */
}

/* A program that gives no answer has not given a wrong one. */
static const char *external_obstacle(const campaign *c, const trial *t, problem *q,
                                     const variant *v)
{
    const double limit = spec_is_sized(&c->chosen->spec) ? 300 : 10;
    const supervised_call call = supervise(q, v, limit);
    if (call.end == CALL_RETURNED)
        return NULL;
    const char *obstacle = call.end == CALL_BROKE ? "it broke down" : "it took too long";
    warning("%s: %s", spec_name(&t->spec, v->name).text, obstacle);
    return obstacle;
}

/* Only a variant's first failure on each instruction set is shown. */
static void try_variant(campaign *c, const trial *t, problem *q, const variant *v)
{
    variant_record *record = &c->records[v - t->spec.operation->variants];
    if (record->hung)
        return;
    const char *obstacle = variant_obstacle(v, q);
    if (!obstacle && v->is_slow && !spec_is_sized(&c->chosen->spec) && v->is_slow(q))
        obstacle = "it is slow, so it is tried only if this size is named";
    if (!obstacle && v->external)
        obstacle = external_obstacle(c, t, q, v);
    if (obstacle && !*record->obstacle.text)
        text_append(&record->obstacle, "%s: %s", spec_name(&t->spec, v->name).text, obstacle);

    for (tri_isa isa = TRI_ISA_SCALAR; !obstacle && isa < TRI_ISA_END; isa++) {
        if (!c->contexts[isa] || ((v->peer || v->guest) && c->contexts[isa] != c->ctx))
            continue;
        record->attempts++;
        const char *fault = trial_attempt(t, q, v, isa);
        record->hung = is_hang(fault);
        c->tally.passed += !fault;
        c->tally.failed += !!fault;
        if (fault && !record->reported[isa]) {
            record->reported[isa] = true;
            report_failure(c->options->out, *t, v, isa, fault);
        }
    }
}

/* Tries the chosen variants, or just `only`. False if the case is past the operation's limits. */
static bool run_trial(campaign *c, trial t, const variant *only)
{
    case_error error;
    if (!spec_complete(&t.spec, &error))
        return false;
    if (c->options->fill_given)
        t.fill = c->options->fill;
    if (c->options->setting_given)
        t.setting = c->options->setting;
    t.limit = c->options->limit;

    progress("verifying %s", spec_name(&t.spec, "*").text);
    problem *q = trial_problem(&t, c->ctx);
    for (const variant *v = t.spec.operation->variants; v->name; v++)
        if (selects(c->chosen, v) && (!only || v == only))
            try_variant(c, &t, q, v);
    problem_free(q);
    return true;
}

/* The seed is short, for it may have to be typed. */
static trial draw_trial(campaign *c, const spec *s)
{
    trial t = {*s, .seed = tri_random_below(&c->random, 1000000), .setting = SETTING_DEFAULT};
    t.fill = draw_fill(&c->random);
    return t;
}

static size_t scaled(const campaign *c, size_t count)
{
    return (size_t)ceil(c->options->effort * (double)count);
}

static void try_drawn_cases(campaign *c)
{
    const operation *op = c->chosen->spec.operation;
    size_t wanted = scaled(c, op->draws ? op->draws : USUAL_DRAWS);
    size_t start = tri_random_below(&c->random, 1000);

    /* Draws past the limits do not count, unless there seem to be no others. */
    for (size_t i = 0, done = 0; done < wanted && i < 100 * wanted; i++) {
        spec s = draw_spec(&c->chosen->spec, start + i, &c->random);
        trial t = draw_trial(c, &s);
        t.setting = setting_draw(&c->random);
        done += run_trial(c, t, NULL);
    }
}

static void try_listed_cases(campaign *c)
{
    const char *listed = c->chosen->spec.operation->verify_sizes;
    size_t turn = tri_random_below(&c->random, TRI_KINDS);
    for (size_t i = 0; i < word_count(listed); i++)
        for (size_t k = 0; k < scaled(c, TRIALS_OF_A_LISTED_CASE); k++) {
            spec s = spec_overlay(&c->chosen->spec, word_at(listed, i).text);
            offer_prime(&s, prime_of_kind[turn++ % TRI_KINDS]);
            run_trial(c, draw_trial(c, &s), NULL);
        }
}

typedef struct {
    size_t x, y;
} point;

static bool names_rationals(const spec *s)
{
    for (size_t i = 0; i < key_count(s->operation); i++)
        if (s->operation->keys[i].type == KEY_PRIME)
            return s->values[i].given && !s->values[i].number;
    return false;
}

/* A cut-off's probe at one point, if that is a chosen case within the limits. */
static void try_probe(campaign *c, const tri_cutoff *cutoff, tri_kind kind, point at)
{
    case_name probe = probe_case(cutoff->probe, at.x, at.y);
    char *keys = probe.text;
    const operation *op = c->chosen->spec.operation;
    if (strcmp(strsep(&keys, "/"), op->name) != 0)
        return;
    const variant *v = keys ? variant_named(op, strsep(&keys, "/")) : NULL;
    if (!v || !keys)
        die(EXIT_FAILED, "the cut-off %s has a bad probe, %s", cutoff->name, cutoff->probe);

    spec s = {.operation = op};
    case_error error;
    if (!selects(c->chosen, v) || !spec_assign(&s, keys, &error) ||
        tri_random_below(&c->random, 1000) >= scaled(c, 1000))
        return;
    if (names_rationals(&c->chosen->spec) && !names_rationals(&s))
        return; /* sizes that suit one prime are far too large over Q */
    s = spec_overlay(&c->chosen->spec, keys);
    offer_prime(&s, prime_of_kind[kind]);
    run_trial(c, draw_trial(c, &s), v);
}

/* Two neighbouring points, unless the rule of the last instruction set has parted them too. */
static void try_crossing(campaign *c, const tri_cutoff *cutoff, tri_kind kind, const tri_rule *last,
                         point a, point b)
{
    if (last && tri_rule_choice(last, a.x, a.y) != tri_rule_choice(last, b.x, b.y))
        return;
    try_probe(c, cutoff, kind, a);
    try_probe(c, cutoff, kind, b);
}

/* Both sides of each threshold in x, at the foot of its band, and of each border between bands. */
static void try_cutoff(campaign *c, const tri_cutoff *cutoff, tri_kind kind)
{
    const tri_rule *last = NULL;
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++) {
        if (!c->contexts[isa])
            continue;
        const tri_rule *rule = rule_in_force(c->contexts[isa], cutoff, kind);
        for (int i = 0; i < rule->bands; i++) {
            size_t x = cutoff->range[0], y = tri_max(rule->from[i], cutoff->bands[0]);
            for (int k = 1; k < rule->band[i].steps; k++) {
                x = rule->band[i].from[k];
                try_crossing(c, cutoff, kind, last, (point){x - 1, y}, (point){x, y});
            }
            if (i)
                try_crossing(c, cutoff, kind, last, (point){x, y - 1}, (point){x, y});
        }
        last = rule;
    }
}

/* The case as it is named: with each fill or, if the prime is open, with each prime. The first
 * trial has the user's seed, which is how a failure is repeated. */
static void try_named_case(campaign *c)
{
    spec with_prime = c->chosen->spec;
    offer_prime(&with_prime, 2);
    size_t count = c->options->fill_given ? 1 : FILLS;
    if (spec_prime(&with_prime) != spec_prime(&c->chosen->spec))
        count = awkward_prime_count;
    for (size_t i = 0; i < scaled(c, count); i++) {
        trial t = {c->chosen->spec, c->options->seed + i, i % FILLS, .setting = SETTING_DEFAULT};
        offer_prime(&t.spec, awkward_primes[i % awkward_prime_count]);
        run_trial(c, t, NULL);
    }
}

static void open_contexts(campaign *c)
{
    c->ctx = context_new(TRI_ISA_AUTO);
    c->contexts[tri_ctx_isa(c->ctx)] = c->ctx;
    const char *forced = getenv("TRIKERN_ISA");
    for (tri_isa isa = TRI_ISA_SCALAR; !(forced && *forced) && isa < TRI_ISA_END; isa++)
        if (!c->contexts[isa] && tri_isa_available(isa))
            c->contexts[isa] = context_new(isa);
}

tally verify_selection(const selection *chosen, const verify_options *options)
{
    campaign c = {chosen, options, .random = {options->seed}};
    open_contexts(&c);
    if (spec_is_sized(&chosen->spec)) {
        try_named_case(&c);
    } else {
        try_drawn_cases(&c);
        try_listed_cases(&c);
        for (size_t i = 0; i < cutoff_count(); i++)
            for (tri_kind kind = 0; cutoff_at(i)->probe && kind < TRI_KINDS; kind++)
                try_cutoff(&c, cutoff_at(i), kind);
    }
    progress_clear();

    /* A variant that never ran must not pass for verified. */
    for (const variant_record *r = c.records; r < c.records + MAX_VARIANTS; r++)
        if (*r->obstacle.text && (options->verbose || !r->attempts))
            fprintf(options->out, "skipped %s\n", r->obstacle.text);
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
        tri_ctx_free(c.contexts[isa]);
    return c.tally;
}
