#include "harness/rules.h"

#include <stdlib.h>
#include <string.h>

#include "core/cutoff_load.h"
#include "harness/support/fail.h"

static tri_cutoff guests[MAX_GUEST_CUTOFFS];
static size_t guest_count;

size_t cutoff_count(void)
{
    return tri_cutoff_count() + guest_count;
}

const tri_cutoff *cutoff_at(size_t index)
{
    if (index < tri_cutoff_count())
        return &tri_cutoffs_begin[index];
    return index < cutoff_count() ? &guests[index - tri_cutoff_count()] : NULL;
}

const tri_cutoff *cutoff_named(tri_word name)
{
    size_t i = 0;
    while (cutoff_at(i) && !tri_word_is(name, cutoff_at(i)->name))
        i++;
    return cutoff_at(i);
}

size_t rule_slot(const tri_cutoff *cutoff, tri_kind kind)
{
    if (cutoff->stage != GUEST_STAGE)
        return tri_rule_slot(cutoff, kind);
    return (tri_cutoff_count() + (size_t)(cutoff - guests)) * TRI_KINDS + kind;
}

tri_rule *rule_in_force(const tri_ctx *ctx, const tri_cutoff *cutoff, tri_kind kind)
{
    return &ctx->rules[rule_slot(cutoff, kind)];
}

tri_cutoff_file cutoff_file_with_guests(void)
{
    return (tri_cutoff_file){.guests = guests, .guest_count = guest_count};
}

/* The context's tables move to longer ones. Each new rule comes from the file in force, or else
 * from the guest's fallback. */
static tri_status extend_rules(tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    const size_t ours = tri_cutoff_count() * TRI_KINDS, all = cutoff_count() * TRI_KINDS;
    tri_rule *rules = memset(TRI_NEW(&ctx->lasting, tri_rule, all), 0, all * sizeof *rules);
    uint8_t *origins = memset(TRI_NEW(&ctx->lasting, uint8_t, all), TRI_FROM_FILE, all);
    const char *path = getenv("TRIKERN_CUTOFFS");
    tri_cutoff_file file = cutoff_file_with_guests();
    file.rules[ctx->isa] = rules;
    const tri_status status = path && *path ? tri_cutoff_file_read(&file, ctx, path) : TRI_OK;
    ctx->rules = memcpy(rules, ctx->rules, ours * sizeof *rules);
    ctx->origins = memcpy(origins, ctx->origins, ours);

    for (size_t slot = ours; slot < all; slot++)
        if (!rules[slot].bands) {
            const tri_cutoff *guest = cutoff_at(slot / TRI_KINDS);
            tri_rule_parse(&rules[slot], guest, guest->fallback);
            origins[slot] = TRI_FROM_FALLBACK;
        }
    return status;
}

static void admit_guests(tri_ctx *ctx)
{
    require_ok(ctx, extend_rules(ctx));
}

const tri_cutoff *guest_cutoff_add(const tri_cutoff *declaration)
{
    if (guest_count == MAX_GUEST_CUTOFFS)
        return NULL;
    on_new_context(admit_guests);
    guests[guest_count] = *declaration;
    guests[guest_count].stage = GUEST_STAGE;
    return &guests[guest_count++];
}
