#include "harness/tune/describe.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/cpu.h"
#include "harness/rules.h"
#include "harness/support/fail.h"

static case_name choice_name(const tri_cutoff *cutoff, int choice)
{
    return word_at(cutoff->choices, (size_t)choice);
}

rule_text describe_rule(const tri_rule *rule, const tri_cutoff *cutoff)
{
    rule_text out = {""};
    FILE *stream = allocated(fmemopen(out.text, sizeof out.text - 1, "w"));
    for (int i = 0; i < rule->bands; i++) {
        if (rule->bands > 1)
            fprintf(stream, "%s[%" PRIu32 "] ", i ? " " : "", rule->from[i]);
        const tri_band *band = &rule->band[i];
        for (int step = 0; step < band->steps; step++) {
            if (step)
                fprintf(stream, " %" PRIu32 " ", band->from[step]);
            fputs(choice_name(cutoff, band->choice[step]).text, stream);
        }
    }
    fclose(stream);
    return out;
}

void add_rule(json_t *object, const rule_place *place)
{
    const tri_rule *rule = rule_in_force(place->ctx, place->cutoff, place->kind);
    json_t *bands = json_array();
    for (int i = 0; i < rule->bands; i++) {
        const tri_band *band = &rule->band[i];
        json_t *steps = json_array();
        for (int step = 0; step < band->steps; step++)
            json_array_append_new(
                steps, json_pack("{sI ss}", "from", (json_int_t)band->from[step], "choice",
                                 choice_name(place->cutoff, band->choice[step]).text));
        json_array_append_new(
            bands, json_pack("{sI so}", "from", (json_int_t)rule->from[i], "steps", steps));
    }
    json_object_set_new(object, "kind", json_string(kind_name(place->kind).text));
    json_object_set_new(object, "rule", json_string(describe_rule(rule, place->cutoff).text));
    json_object_set_new(object, "bands", bands);
}

static json_t *describe_sizes(const grid *g, const tri_cutoff *cutoff)
{
    json_t *sizes = json_array();
    for (int row = g->y.begin; row < g->y.end; row++)
        for (int column = g->x.begin; column < g->x.end; column++) {
            const cell *c = &g->cells[row][column];
            if (!c->measured)
                break;
            json_t *seconds = json_object();
            for (int choice = 0; choice < g->choices; choice++)
                if (isfinite(c->times.seconds[choice]))
                    json_object_set_new(seconds, choice_name(cutoff, choice).text,
                                        json_real(c->times.seconds[choice]));
            json_array_append_new(
                sizes, json_pack("{sI sI so ss sb}", "x", (json_int_t)g->x.size[column], "y",
                                 (json_int_t)g->y.size[row], "seconds", seconds, "best",
                                 choice_name(cutoff, c->best).text, "inconclusive", !c->separated));
        }
    return sizes;
}

static json_t *summarize_trials(const json_t *trials)
{
    size_t count = json_array_size(trials);
    double log_sum = 0, worst = 0;
    for (size_t i = 0; i < count; i++) {
        double ratio = json_number_value(json_object_get(json_array_get(trials, i), "ratio"));
        log_sum += log(ratio);
        worst = fmax(worst, ratio);
    }
    return json_pack("{sI so? so?}", "count", (json_int_t)count, "geomean",
                     count ? json_real(exp(log_sum / (double)count)) : NULL, "worst",
                     count ? json_real(worst) : NULL);
}

static json_t *describe_validation(const tuning *t, const tri_cutoff *cutoff)
{
    json_t *trials = json_array();
    for (const trial *at = t->trials; at < t->trials + t->trial_count; at++)
        json_array_append_new(
            trials, json_pack("{sI sI ss ss sf}", "x", (json_int_t)at->x, "y", (json_int_t)at->y,
                              "auto", choice_name(cutoff, at->chosen).text, "best",
                              choice_name(cutoff, at->best).text, "ratio", at->ratio));
    json_t *validation = summarize_trials(trials);
    json_object_set_new(validation, "sizes", trials);
    return validation;
}

const char *verdict_name(rule_verdict verdict)
{
    static const char *const names[] = {[MEASURED] = "measured",
                                        [CUT_SHORT] = "cut short",
                                        [INCONCLUSIVE] = "inconclusive",
                                        [NOT_MEASURED] = "not measured",
                                        [REJECTED] = "rejected"};
    return names[verdict];
}

json_t *describe_tuning(const tuning *t, const rule_place *place)
{
    const tri_cutoff *cutoff = place->cutoff;
    json_t *entry = json_pack("{ss ss ss? so ss}", "isa", tri_isa_name(place->ctx->isa), "cutoff",
                              cutoff->name, "summary", cutoff->summary, "p",
                              json_sprintf("%" PRIu64, kind_primes[place->kind]), "verdict",
                              verdict_name(t->verdict));
    add_rule(entry, place);
    json_object_set_new(entry, "sizes", describe_sizes(&t->grid, cutoff));
    json_object_set_new(entry, "validation", describe_validation(t, cutoff));
    if (t->verdict == REJECTED)
        json_object_set_new(entry, "rejected",
                            json_pack("{ss sI sI sf}", "rule",
                                      describe_rule(&t->rejected, cutoff).text, "x",
                                      (json_int_t)t->failure.x, "y", (json_int_t)t->failure.y,
                                      "ratio", t->failure.ratio));
    return entry;
}

json_t *overall_validation(const json_t *entries)
{
    json_t *trials = json_array();
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *validation = json_object_get(json_array_get(entries, i), "validation");
        json_array_extend(trials, json_object_get(validation, "sizes"));
    }
    json_t *summary = summarize_trials(trials);
    json_decref(trials);
    return summary;
}

const char *member_text(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

void print_json(FILE *stream, const json_t *document)
{
    json_dumpf(document, stream, JSON_REAL_PRECISION(4));
    fputc('\n', stream);
}

static int compare_cutoffs(const void *left, const void *right)
{
    const tri_cutoff *a = *(const tri_cutoff *const *)left, *b = *(const tri_cutoff *const *)right;
    return a->stage != b->stage ? a->stage - b->stage : strcmp(a->name, b->name);
}

const tri_cutoff **cutoffs_in_order(void)
{
    const tri_cutoff **list = allocated(calloc(cutoff_count() + 1, sizeof(const tri_cutoff *)));
    for (size_t i = 0; i < cutoff_count(); i++)
        list[i] = cutoff_at(i);
    qsort(list, cutoff_count(), sizeof(const tri_cutoff *), compare_cutoffs);
    return list;
}
