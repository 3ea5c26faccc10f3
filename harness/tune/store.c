#include "harness/tune/store.h"

#include <stdlib.h>
#include <string.h>

#include "harness/rules.h"
#include "harness/support/fail.h"
#include "harness/tune/comments.h"

static size_t slot_count(void)
{
    return cutoff_count() * TRI_KINDS;
}

rule_store store_new(void)
{
    rule_store store = {.entries = json_array(), .comments = json_object()};
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
        store.rules[isa] = allocated(calloc(slot_count(), sizeof(tri_rule)));
    return store;
}

void store_free(rule_store *store)
{
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++)
        free(store->rules[isa]);
    json_decref(store->entries);
    json_decref(store->comments);
}

const char *store_read_rules(rule_store *store, tri_ctx *ctx, const char *path)
{
    tri_cutoff_file file = cutoff_file_with_guests();
    memcpy(file.rules, store->rules, sizeof file.rules);
    tri_status status = tri_cutoff_file_read(&file, ctx, path);
    if (!status && strcmp(file.cpu.text, tri_this_cpu().text) != 0)
        status = tri_fail(ctx, TRI_BAD_INPUT, "%s: tuned on another CPU (%s)", path, file.cpu.text);
    if (status) {
        store_free(store);
        *store = store_new();
        return tri_ctx_error(ctx);
    }
    if (file.passed_over)
        die(EXIT_BAD_INPUT,
            "%s: it has rules of a plug-in, which would be lost; load that with --plugin, or "
            "delete them",
            path);
    if (file.unusable)
        warning("%s: %zu of its rules are unknown to this release and not kept (first: %s)", path,
                file.unusable, file.first_lost);
    comments_read(store->comments, path);
    return NULL;
}

/* The entry's index, or else the number of entries. */
static size_t find_entry(const json_t *entries, tri_isa isa, const tri_cutoff *cutoff,
                         tri_kind kind)
{
    size_t i = 0;
    for (; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        if (!strcmp(member_text(entry, "cutoff"), cutoff->name) &&
            !strcmp(member_text(entry, "isa"), tri_isa_name(isa)) &&
            !strcmp(member_text(entry, "kind"), kind_name(kind).text))
            break;
    }
    return i;
}

static bool entry_still_holds(const rule_store *store, const json_t *entry)
{
    const char *name = member_text(entry, "cutoff"), *kind_text = member_text(entry, "kind");
    const tri_cutoff *cutoff = cutoff_named(tri_next_word(&name));
    int kind = tri_word_place(TRI_KIND_NAMES, tri_next_word(&kind_text));
    tri_isa isa = tri_isa_named(member_text(entry, "isa"));
    if (!cutoff || kind < 0 || !isa)
        return false;
    const tri_rule *rule = &store->rules[isa][rule_slot(cutoff, (tri_kind)kind)];
    const char *verdict = member_text(entry, "verdict");
    return rule->bands ? !strcmp(member_text(entry, "rule"), describe_rule(rule, cutoff).text)
                       : !strcmp(verdict, "inconclusive") || !strcmp(verdict, "rejected");
}

void store_read_report(rule_store *store, const char *path)
{
    json_t *report = json_load_file(path, 0, NULL), *entries = json_object_get(report, "rules");
    if (json_integer_value(json_object_get(report, "format")) == TUNING_FORMAT &&
        !strcmp(member_text(report, "cpu"), tri_this_cpu().text))
        for (size_t i = 0; i < json_array_size(entries); i++)
            if (entry_still_holds(store, json_array_get(entries, i)))
                json_array_append(store->entries, json_array_get(entries, i));
    json_decref(report);
}

void store_apply(const rule_store *store, tri_ctx *ctx)
{
    require_ok(ctx, tri_ctx_load_cutoffs(ctx, NULL));
    for (size_t slot = 0; slot < slot_count(); slot++)
        if (store->rules[ctx->isa][slot].bands)
            ctx->rules[slot] = store->rules[ctx->isa][slot];
}

/* Comments tell of the rules that were cut short, and of those left out. A rule that stays keeps
 * its own. */
static void comment_on(rule_store *store, const tuning *t, const rule_place *place)
{
    const tri_isa isa = place->ctx->isa;
    const case_name kind = kind_name(place->kind);
    const case_name line = comment_place(tri_isa_name(isa), place->cutoff->name, kind.text);
    case_name absent = {""};
    text_append(&absent, "# %s: %s", kind.text, verdict_name(t->verdict));
    if (t->verdict <= CUT_SHORT)
        comments_replace(store->comments, line.text,
                         t->verdict == CUT_SHORT ? "# cut short" : NULL);
    else if (!store->rules[isa][rule_slot(place->cutoff, place->kind)].bands)
        comments_replace(store->comments, line.text, absent.text);
}

const json_t *store_record(rule_store *store, const tuning *t, const rule_place *place)
{
    tri_isa isa = place->ctx->isa;
    size_t slot = rule_slot(place->cutoff, place->kind);
    if (t->verdict <= CUT_SHORT)
        place->ctx->rules[slot] = store->rules[isa][slot] = t->rule;
    comment_on(store, t, place);
    json_t *entry = describe_tuning(t, place);
    json_array_remove(store->entries, find_entry(store->entries, isa, place->cutoff, place->kind));
    json_array_append_new(store->entries, entry);
    return entry;
}

static void write_cutoff(const rule_store *store, FILE *stream, tri_isa isa,
                         const tri_cutoff *cutoff, bool *section_begun)
{
    const char *set = tri_isa_name(isa);
    rule_text line;
    bool begun = false;
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++) {
        const tri_rule *rule = &store->rules[isa][rule_slot(cutoff, kind)];
        const case_name place = comment_place(set, cutoff->name, kind_name(kind).text);
        if (!rule->bands && !comments_exist(store->comments, place.text))
            continue;
        if (!*section_begun) {
            fputc('\n', stream);
            snprintf(line.text, sizeof line.text, "isa %s", set);
            comments_write_line(store->comments, comment_place(set, "", "").text, stream, "",
                                line.text);
        }
        if (!begun) {
            snprintf(line.text, sizeof line.text, "cutoff %s %s", cutoff->name, cutoff->choices);
            comments_write_line(store->comments, comment_place(set, cutoff->name, "").text, stream,
                                "", line.text);
        }
        *section_begun = begun = true;
        snprintf(line.text, sizeof line.text, "%.8s %.4000s", kind_name(kind).text,
                 describe_rule(rule, cutoff).text);
        comments_write_line(store->comments, place.text, stream, "    ",
                            rule->bands ? line.text : "");
    }
}

void store_write_rules(const rule_store *store, FILE *stream)
{
    case_name magic = {""}, cpu = {""};
    text_append(&magic, TRI_CUTOFF_MAGIC " %d", TRI_CUTOFF_FORMAT);
    text_append(&cpu, "cpu %s", tri_this_cpu().text);
    comments_write_line(store->comments, "trikern", stream, "", magic.text);
    comments_write_line(store->comments, "cpu", stream, "", cpu.text);
    const tri_cutoff **cutoffs = cutoffs_in_order();
    for (tri_isa isa = TRI_ISA_SCALAR; isa < TRI_ISA_END; isa++) {
        bool begun = false;
        for (const tri_cutoff **cutoff = cutoffs; *cutoff; cutoff++)
            write_cutoff(store, stream, isa, *cutoff, &begun);
    }
    free(cutoffs);
    fputc('\n', stream);
    comments_write_line(store->comments, "end", stream, "", "end");
}

void store_write_report(const rule_store *store, FILE *stream)
{
    json_t *report =
        json_pack("{si ss so sO}", "format", TUNING_FORMAT, "cpu", tri_this_cpu().text,
                  "validation", overall_validation(store->entries), "rules", store->entries);
    print_json(stream, report);
    json_decref(report);
}
