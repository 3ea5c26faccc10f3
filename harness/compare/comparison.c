#include "harness/compare/comparison.h"

#include <math.h>
#include <stdlib.h>

#include "harness/compare/statistics.h"
#include "harness/support/fail.h"
#include "harness/timing.h"

static moments moments_of(const series *s)
{
    if (s->times)
        return log_moments(s->times, s->count);
    return log_moments_from((double)s->count, s->aggregate.mean, s->aggregate.deviation);
}

/* Signs and ranks shrug off the outliers that timings have, but a few of them cannot reach a small
 * level, however large the change. Then, and for aggregates, the test is on logarithms. The choice
 * looks only at the sizes of the samples, so it does not bias the result. */
static double two_sided_p(const finding *f, double level)
{
    const series *low = f->ratio > 1 ? f->before : f->after;
    const series *high = f->ratio > 1 ? f->after : f->before;
    if (2 * sign_test(f->pairs, f->pairs) < level) {
        size_t above = 0;
        for (size_t i = 0; i < f->pairs; i++)
            above += high->times[i] > low->times[i];
        return 2 * sign_test(above, f->pairs);
    }
    if (low->times && high->times && 2 * rank_test_floor(low->count, high->count) < level)
        return 2 * rank_test(low->sorted, low->count, high->sorted, high->count);
    return 2 * welch_test(moments_of(low), moments_of(high));
}

/* Whatever slowed the machine down for both of a pair cancels in their ratio. */
static void match_repetitions(finding *f)
{
    const series *a = f->before, *b = f->after;
    if (!a->times || !b->times || a->count != b->count || a->trouble || b->trouble) {
        warning("%s: its repetitions do not pair up, so they are compared as two sets", f->name);
        return;
    }
    f->pairs = a->count;
    double *ratios = allocated(calloc(f->pairs, sizeof *ratios));
    for (size_t i = 0; i < f->pairs; i++)
        ratios[i] = b->times[i] / a->times[i];
    f->ratio = median(ratios, f->pairs);
    free(ratios);
}

/* What can be said without a test; CASE_UNCHANGED where one is due. */
static finding look_at(const char *name, const series *before, const series *after, bool paired)
{
    finding f = {name, before, after, CASE_UNCHANGED, .ratio = NAN, .p = NAN};
    if (!before || !after) {
        f.verdict = before ? CASE_MISSING : CASE_NEW;
    } else if (!before->count || !after->count) {
        f.verdict = CASE_UNTIMED;
    } else {
        f.ratio = after->typical / before->typical;
        if (before->count < FEWEST_REPETITIONS || after->count < FEWEST_REPETITIONS)
            f.verdict = CASE_THIN;
        else if (paired)
            match_repetitions(&f);
    }
    return f;
}

static void judge(comparison *c)
{
    double alpha = c->criteria.alpha;
    size_t tests = 0;
    double **p = allocated(calloc(c->count + 1, sizeof *p));
    for (finding *f = c->at; f < c->at + c->count; f++)
        if (f->verdict == CASE_UNCHANGED)
            p[tests++] = &f->p;
    for (finding *f = c->at; f < c->at + c->count; f++)
        if (f->verdict == CASE_UNCHANGED)
            f->p = two_sided_p(f, alpha / (double)tests);
    holm_adjust(p, tests);
    free(p);

    /* The margin keeps rounding from pushing a ratio at the threshold past it. */
    double limit = 1 + c->criteria.threshold / 100 + 1e-12;
    for (finding *f = c->at; f < c->at + c->count; f++) {
        if (f->verdict == CASE_UNCHANGED && fmax(f->ratio, 1 / f->ratio) > limit)
            f->verdict = f->p > alpha ? CASE_NOISY : f->ratio > 1 ? CASE_SLOWER : CASE_FASTER;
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
        {"flint_fft_small", "presence of FLINT's fft_small"},
        {"ntl_version", "version of NTL"},
        {"ntl_avx_fft", "presence of NTL's AVX FFT"},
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

static void warn_of_namesakes(comparison *c)
{
    for (const finding *f = c->at; f < c->at + c->count; f++)
        if (f->before && f->after && f->before->ordinal == 1 &&
            f->before->namesakes != f->after->namesakes)
            json_array_append_new(c->warnings,
                                  json_sprintf("the number of benchmarks named %s differs: %zu, "
                                               "then %zu; they are matched in order",
                                               f->name, f->before->namesakes, f->after->namesakes));
}

comparison comparison_make(const measurements *before, const measurements *after, criteria rules)
{
    comparison c = {.criteria = rules};
    c.at = allocated(calloc(before->count + after->count + 1, sizeof *c.at));
    for (const series *s = before->at; s < before->at + before->count; s++)
        c.at[c.count++] = look_at(s->name, s, measurements_find(after, s), rules.paired);
    for (const series *s = after->at; s < after->at + after->count; s++)
        if (!measurements_find(before, s))
            c.at[c.count++] = look_at(s->name, NULL, s, rules.paired);
    judge(&c);
    c.warnings = context_warnings(json_object_get(json_array_get(before->documents, 0), "context"),
                                  json_object_get(json_array_get(after->documents, 0), "context"));
    warn_of_namesakes(&c);
    return c;
}

void comparison_free(comparison *c)
{
    free(c->at);
    json_decref(c->warnings);
}
