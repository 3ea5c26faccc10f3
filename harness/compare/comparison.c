#include "harness/compare/comparison.h"

#include <math.h>
#include <stdlib.h>

#include "harness/compare/statistics.h"
#include "harness/support/fail.h"

static moments moments_of(const series *s)
{
    if (s->times)
        return log_moments(s->times, s->count);
    return log_moments_from((double)s->count, s->aggregate.mean, s->aggregate.deviation);
}

/* Ranks shrug off the outliers that timings have, but a few of them cannot reach a small level,
 * however large the change. Then, and for aggregates, the test is on logarithms. The choice
 * looks only at the sizes of the samples, so it does not bias the result. */
static double two_sided_p(const finding *f, double level)
{
    const series *low = f->ratio > 1 ? f->before : f->after;
    const series *high = f->ratio > 1 ? f->after : f->before;
    if (low->times && high->times && 2 * rank_test_floor(low->count, high->count) < level)
        return 2 * rank_test(low->times, low->count, high->times, high->count);
    return 2 * welch_test(moments_of(low), moments_of(high));
}

/* What can be said without a test; CASE_UNCHANGED where one is due. */
static finding pair(const char *name, const series *before, const series *after)
{
    finding f = {name, before, after, CASE_UNCHANGED, NAN, NAN};
    if (!before || !after) {
        f.verdict = before ? CASE_MISSING : CASE_NEW;
    } else if (!before->count || !after->count) {
        f.verdict = CASE_UNTIMED;
    } else {
        f.ratio = after->typical / before->typical;
        if (before->count < FEWEST_REPETITIONS || after->count < FEWEST_REPETITIONS)
            f.verdict = CASE_THIN;
    }
    return f;
}

static void judge(comparison *c)
{
    size_t tests = 0;
    double **p = allocated(calloc(c->count + 1, sizeof *p));
    for (finding *f = c->at; f < c->at + c->count; f++)
        if (f->verdict == CASE_UNCHANGED)
            p[tests++] = &f->p;
    for (finding *f = c->at; f < c->at + c->count; f++)
        if (f->verdict == CASE_UNCHANGED)
            f->p = two_sided_p(f, c->alpha / (double)tests);
    holm_adjust(p, tests);
    free(p);

    /* The margin keeps rounding from pushing a ratio at the threshold past it. */
    double limit = 1 + c->threshold / 100 + 1e-12;
    for (finding *f = c->at; f < c->at + c->count; f++) {
        if (f->verdict == CASE_UNCHANGED && fmax(f->ratio, 1 / f->ratio) > limit)
            f->verdict = f->p > c->alpha ? CASE_NOISY : f->ratio > 1 ? CASE_SLOWER : CASE_FASTER;
        c->tally[f->verdict]++;
    }
}

static json_t *context_warnings(const json_t *before, const json_t *after)
{
    static const struct {
        const char *key, *what;
    } facts[] = {
        {"cpu", "CPU"},
        {"cpu_brand", "CPU's brand"},
        {"num_cpus", "number of CPUs"},
        {"host_name", "host"},
        {"isa", "instruction set"},
        {"compiler", "compiler"},
        {"flint_version", "version of FLINT"},
        {"ntl_version", "version of NTL"},
        {"cutoffs", "source of the cut-offs"},
        {"library_build_type", "build of Google Benchmark"},
    };
    json_t *warnings = json_array();
    for (size_t i = 0; i < sizeof facts / sizeof *facts; i++) {
        const json_t *a = json_object_get(before, facts[i].key);
        const json_t *b = json_object_get(after, facts[i].key);
        if (!a || !b || json_equal(a, b))
            continue;
        char *was = allocated(json_dumps(a, JSON_ENCODE_ANY));
        char *is = allocated(json_dumps(b, JSON_ENCODE_ANY));
        json_array_append_new(warnings,
                              json_sprintf("the %s differs: %s, then %s", facts[i].what, was, is));
        free(was);
        free(is);
    }
    return warnings;
}

comparison comparison_make(const measurements *before, const measurements *after, double threshold,
                           double alpha)
{
    comparison c = {.threshold = threshold, .alpha = alpha};
    c.at = allocated(calloc(before->count + after->count + 1, sizeof *c.at));
    for (const series *s = before->at; s < before->at + before->count; s++)
        c.at[c.count++] = pair(s->name, s, measurements_find(after, s->name));
    for (const series *s = after->at; s < after->at + after->count; s++)
        if (!measurements_find(before, s->name))
            c.at[c.count++] = pair(s->name, NULL, s);
    judge(&c);
    c.warnings = context_warnings(json_object_get(before->root, "context"),
                                  json_object_get(after->root, "context"));
    return c;
}

void comparison_free(comparison *c)
{
    free(c->at);
    json_decref(c->warnings);
}
