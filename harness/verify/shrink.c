/* Shrinking: each part of a failing trial is made simpler for as long as the failure stays. */

#include <math.h>

#include "harness/plugin/watch.h"
#include "harness/support/fail.h"
#include "harness/verify/trial.h"

/* A hang costs its whole limit each time. So it is shrunk under a shorter limit, and each one that
 * is met counts as many attempts. */
enum { ATTEMPTS = 300, ATTEMPTS_OF_A_HANG = 15 };
static const double shrinking_limit = 0.5;

typedef struct {
    trial best;
    case_name fault;
    const variant *variant;
    tri_ctx *ctx;
    int attempts_left;
} search;

/* Takes the candidate if it is a valid case that fails too. */
static bool adopt(search *s, trial candidate)
{
    case_error error;
    if (s->attempts_left <= 0 || !spec_complete(&candidate.spec, &error))
        return false;
    const bool after_hang = is_hang(s->fault.text);
    if (after_hang)
        candidate.limit = fmin(trial_limit(&candidate), shrinking_limit);
    problem *q = trial_problem(&candidate, s->ctx);
    const char *fault = variant_obstacle(s->variant, q)
                            ? NULL
                            : trial_attempt(&candidate, q, s->variant, tri_ctx_isa(s->ctx));
    s->attempts_left -= !is_hang(fault) ? 1 : after_hang ? ATTEMPTS_OF_A_HANG : ATTEMPTS;
    if (is_hang(fault) && !after_hang)
        fault = NULL;
    if (fault) {
        s->best = candidate;
        s->fault = (case_name){{0}};
        text_append(&s->fault, "%s", fault);
    }
    problem_free(q);
    return fault;
}

/* Lowers a number, or one of a key's degrees, by all that it can give, or half of that, or... */
static bool lower(search *s, size_t key, size_t position)
{
    const case_value *value = &s->best.spec.values[key];
    uint64_t size = value->count ? value->degrees[position] : value->number;
    for (uint64_t step = size - s->best.spec.operation->keys[key].least; step; step /= 2) {
        trial candidate = s->best;
        if (value->count)
            candidate.spec.values[key].degrees[position] -= step;
        else
            candidate.spec.values[key].number -= step;
        if (adopt(s, candidate))
            return true;
    }
    return false;
}

static bool drop_degree(search *s, size_t key, size_t position)
{
    trial candidate = s->best;
    case_value *value = &candidate.spec.values[key];
    value->count--;
    for (size_t i = position; i < value->count; i++)
        value->degrees[i] = value->degrees[i + 1];
    return value->count && adopt(s, candidate);
}

static bool simplify_key(search *s, size_t key)
{
    const case_key *declared = &s->best.spec.operation->keys[key];
    const case_value *value = &s->best.spec.values[key];
    if (!value->given)
        return false;
    trial without = s->best;
    without.spec.values[key].given = false;
    if (declared->optional && adopt(s, without))
        return true;
    for (size_t i = 0; i < value->count; i++)
        if (drop_degree(s, key, i) || lower(s, key, i))
            return true;
    return declared->type == KEY_NUMBER && lower(s, key, 0);
}

static bool simplify(search *s)
{
    trial by_default = s->best, at_random = s->best;
    by_default.setting = SETTING_DEFAULT;
    at_random.fill = FILL_RANDOM;
    if ((s->best.setting != SETTING_DEFAULT && adopt(s, by_default)) ||
        (s->best.fill != FILL_RANDOM && adopt(s, at_random)))
        return true;
    for (size_t key = 0; key < key_count(s->best.spec.operation); key++)
        if (simplify_key(s, key))
            return true;
    return false;
}

void trial_shrink(trial *t, case_name *fault, const variant *v, tri_isa isa)
{
    search s = {*t, *fault, v, context_new(isa), .attempts_left = ATTEMPTS};
    while (simplify(&s))
        continue;
    tri_ctx_free(s.ctx);
    *t = s.best;
    *fault = s.fault;
}
