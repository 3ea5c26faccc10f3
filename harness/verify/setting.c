#include "harness/verify/setting.h"

#include <string.h>

#include "core/parallel.h"
#include "harness/rules.h"
#include "harness/support/fail.h"

case_name setting_name(int setting)
{
    case_name name = {{0}};
    if (setting >= 0)
        text_append(&name, "choice:%d", setting);
    else
        text_append(&name, "%s", setting == SETTING_RANDOM ? "random" : "default");
    return name;
}

bool setting_named(int *setting, const char *name)
{
    for (*setting = SETTING_DEFAULT; *setting <= UINT8_MAX; ++*setting)
        if (!strcmp(name, setting_name(*setting).text))
            return true;
    return false;
}

int setting_draw(tri_random *random)
{
    uint64_t kind = tri_random_below(random, 4);
    if (kind)
        return kind == 1 ? SETTING_RANDOM : SETTING_DEFAULT;
    size_t most_choices = 1;
    for (const tri_cutoff *cutoff = tri_cutoffs_begin; cutoff < tri_cutoffs_end; cutoff++)
        most_choices = tri_max(most_choices, word_count(cutoff->choices));
    return (int)tri_random_below(random, most_choices);
}

/* Each threshold is up to about four times the last, so that small cases cross several. */
static uint32_t next_threshold(uint32_t last, tri_random *random)
{
    return last + 1 + (uint32_t)tri_random_below(random, 3 * last + 4);
}

static tri_rule random_rule(const tri_cutoff *cutoff, tri_random *random)
{
    size_t choices = word_count(cutoff->choices);
    tri_rule rule = {.bands = cutoff->bands[1] ? 1 + tri_random_below(random, 3) : 1};
    for (int i = 0; i < rule.bands; i++) {
        rule.from[i] = i ? next_threshold(rule.from[i - 1], random) : 0;
        tri_band *band = &rule.band[i];
        band->steps = 1 + tri_random_below(random, TRI_MAX_STEPS);
        for (int k = 0; k < band->steps; k++) {
            band->from[k] = k ? next_threshold(band->from[k - 1], random) : 0;
            band->choice[k] = tri_random_below(random, choices);
        }
    }
    return rule;
}

static tri_rule constant_rule(const tri_cutoff *cutoff, int setting)
{
    uint8_t choice = (size_t)setting % word_count(cutoff->choices);
    return (tri_rule){.bands = 1, .band = {{.steps = 1, .choice = {choice}}}};
}

/* A small grain brings the small cases to the threads. Waking them is slow, so few trials do. */
static void draw_threads(tri_ctx *ctx, tri_random *random)
{
    if (tri_random_below(random, 2))
        return;
    require_ok(ctx, tri_ctx_set_threads(ctx, 3));
    ctx->grain = (size_t)1 << tri_random_below(random, 18);
    ctx->unshared = TRI_GRAINS_TO_START * ctx->grain;
}

void setting_apply(tri_ctx *ctx, int setting, uint64_t seed)
{
    if (setting == SETTING_DEFAULT)
        return;
    tri_random random = {seed};
    for (size_t i = 0; i < cutoff_count(); i++) {
        const tri_cutoff *cutoff = cutoff_at(i);
        tri_rule rule = setting == SETTING_RANDOM ? random_rule(cutoff, &random)
                                                  : constant_rule(cutoff, setting);
        for (tri_kind kind = 0; kind < TRI_KINDS; kind++)
            *rule_in_force(ctx, cutoff, kind) = rule;
    }
    if (setting == SETTING_RANDOM)
        draw_threads(ctx, &random);
}
