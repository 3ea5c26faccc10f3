#include "harness/plugin/cutoffs.h"

#include <inttypes.h>
#include <stddef.h>
#include <stdlib.h>

#include "harness/plugin/registry.h"
#include "harness/plugin/variants.h"
#include "harness/rules.h"

enum { BELOW, ABOVE };

/* By default the sizes within this factor of the guess are measured. */
enum { USUAL_REACH = 8 };

typedef struct {
    guest_variant guest; /* first, so that variant->guest leads here */
    tri_plugin_cutoff settings;
    const operation *op;
    const variant *sides[2];
    const char *key;
    const tri_cutoff *declared;
    case_name name, summary, choices, fallback, probe; /* the texts of that declaration */
} plugin_cutoff;

static const plugin_cutoff *cutoff_of(const variant *v)
{
    return (const plugin_cutoff *)v->guest;
}

static int side_at(const plugin_cutoff *c, const job *j, size_t size)
{
    return tri_rule_choice(rule_in_force(j->ctx, c->declared, j->F->kind), size, 0);
}

bool plugin_is_above(const tri_plugin_cutoff *cutoff, size_t size)
{
    const plugin_cutoff *c =
        (const plugin_cutoff *)((const char *)cutoff - offsetof(plugin_cutoff, settings));
    const job *j = plugin_current_job();
    if (!j)
        watch_fail("calls tri_cutoff_is_above outside `prepare` and `run`");
    return side_at(c, j, size) == ABOVE;
}

static const char *obstacle(const variant *v, const problem *q)
{
    const plugin_cutoff *c = cutoff_of(v);
    return variant_obstacle(c->sides[BELOW], q) ? variant_obstacle(c->sides[ABOVE], q) : NULL;
}

static void prepare(job *j)
{
    const plugin_cutoff *c = cutoff_of(j->variant);
    const int side = side_at(c, j, spec_number(&j->problem->spec, c->key));
    plugin_prepare_as(j, c->sides[variant_obstacle(c->sides[side], j->problem) ? !side : side]);
}

static const variant *side_named(const plugin_cutoff *c, const char *name)
{
    registry_require_name("a variant", name);
    const variant *v = variant_named(c->op, name);
    if (!v || !v->guest || v->prepare == prepare)
        registry_refuse("the cut-off %s chooses %s, which tri_register must add first",
                        c->name.text, name);
    return v;
}

/* The rule reads the size off the case, so the key must be in each. */
static void require_size_key(const plugin_cutoff *c)
{
    case_name known = {""};
    for (const case_key *key = c->op->keys; key < c->op->keys + key_count(c->op); key++) {
        if ((key->type != KEY_NUMBER && key->type != KEY_DEGREES) ||
            (key->optional && !key->fallback))
            continue;
        if (c->key && !strcmp(key->name, c->key))
            return;
        text_append(&known, " %s", key->name);
    }
    registry_refuse("the key of the cut-off %s must be one of:%s", c->name.text, known.text);
}

static void declare(void *object)
{
    plugin_cutoff *c = object;
    const tri_plugin_cutoff *s = &c->settings;
    if (!s->least || s->least >= s->most || s->most > TRI_MAX_LENGTH)
        registry_refuse("the cut-off %s needs 0 < least < most <= 2^28", c->name.text);
    text_append(&c->probe, "%s/%s:{x}%s%s", c->name.text, c->key, s->other_keys ? "/" : "",
                s->other_keys ? s->other_keys : "");

    /* The tuner adds the prime. */
    case_name first = probe_case(c->probe.text, s->most, 0);
    text_append(&first, "/p:2");
    spec probed;
    const variant *v;
    case_error error;
    if (!case_parse(&probed, &v, first.text, &error) && error.status == TRI_BAD_INPUT)
        registry_refuse("the cut-off %s would be measured at %s, but %s; see `other_keys`",
                        c->name.text, c->probe.text, error.cause);

    c->declared = guest_cutoff_add(&(tri_cutoff){c->name.text, c->summary.text, c->choices.text,
                                                 c->fallback.text, c->probe.text,
                                                 .range = {s->least, s->most}});
    if (!c->declared)
        registry_refuse("%s: plug-ins have at most %d cut-offs", c->name.text, MAX_GUEST_CUTOFFS);
}

tri_plugin_cutoff *plugin_add_cutoff(const char *operation_name, const char *name,
                                     const char *below, const char *above, const char *key,
                                     uint32_t guess)
{
    plugin_cutoff *c = allocated(calloc(1, sizeof *c));
    c->guest = (guest_variant){registry_file(), obstacle};
    registry_add_variant(operation_name, (variant){name, .prepare = prepare, .guest = &c->guest});
    text_append(&c->name, "%s/%s", operation_name, name);
    c->op = operation_named(operation_name);
    c->key = key;
    c->sides[BELOW] = side_named(c, below);
    c->sides[ABOVE] = side_named(c, above);
    require_size_key(c);
    if (c->sides[BELOW] == c->sides[ABOVE] || !guess || guess > TRI_MAX_LENGTH)
        registry_refuse("the cut-off %s needs two different variants, and a guess from 1 to 2^28",
                        c->name.text);

    text_append(&c->summary, "a plug-in's choice, by the key %s", key);
    text_append(&c->choices, "%s %s", below, above);
    text_append(&c->fallback, "%s %" PRIu32 " %s", below, guess, above);
    c->settings = (tri_plugin_cutoff){tri_max(guess / USUAL_REACH, 1),
                                      tri_min((size_t)guess * USUAL_REACH, TRI_MAX_LENGTH), NULL,
                                      &plugin_host};
    registry_check_later(declare, c);
    return &c->settings;
}
