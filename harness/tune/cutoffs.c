/* trikern cutoffs: the declarations, and the rules in force. */

#include <inttypes.h>
#include <stdlib.h>

#include "core/cutoff_load.h"
#include "harness/commands.h"
#include "harness/plugin/plugin.h"
#include "harness/rules.h"
#include "harness/support/fail.h"
#include "harness/support/options.h"
#include "harness/tune/describe.h"

const char cutoffs_help[] = "  --plugin FILE   also show the cut-offs of this plug-in\n"
                            "  --json          the declarations and the rules, as JSON\n"
                            "  --markdown      the declarations, as the manual's table\n";

static case_name origin_of(const tri_ctx *ctx, const tri_cutoff *cutoff, tri_kind kind)
{
    int origin = ctx->origins[rule_slot(cutoff, kind)];
    case_name name = {""};
    if (origin == TRI_FROM_FILE || origin == TRI_FROM_FALLBACK)
        text_append(&name, "%s", origin == TRI_FROM_FILE ? "file" : "fallback");
    else
        text_append(&name, "built-in %s", tri_isa_name((tri_isa)origin));
    return name;
}

static void list_as_text(const tri_ctx *ctx, const tri_cutoff **cutoffs)
{
    printf("Rules in force for %s on %s\n", tri_isa_name(ctx->isa), tri_this_cpu().text);
    for (const tri_cutoff *cutoff; (cutoff = *cutoffs); cutoffs++) {
        printf("\n%s (%s): %s\n", cutoff->name, cutoff->choices, cutoff->summary);
        for (tri_kind kind = 0; kind < TRI_KINDS; kind++)
            printf("    %s  %-15s  %s\n", kind_name(kind).text, origin_of(ctx, cutoff, kind).text,
                   describe_rule(rule_in_force(ctx, cutoff, kind), cutoff).text);
    }
}

/* The declarations alone, so that the manual's table is the same on every machine. */
static void list_as_markdown(const tri_cutoff **cutoffs)
{
    puts("| stage | cut-off | chooses for | variants | measured at | fallback |");
    puts("|---|---|---|---|---|---|");
    for (const tri_cutoff *cutoff; (cutoff = *cutoffs); cutoffs++) {
        printf("| %d%s | `%s` | %s | `%s` | `%s`, x = %" PRIu32 "..%" PRIu32, cutoff->stage,
               cutoff->slow ? ", slow" : "", cutoff->name, cutoff->summary, cutoff->choices,
               cutoff->probe, cutoff->range[0], cutoff->range[1]);
        if (cutoff->bands[1])
            printf(", y = %" PRIu32 "..%" PRIu32, cutoff->bands[0], cutoff->bands[1]);
        printf(" | `%s` |\n", cutoff->fallback);
    }
}

static json_t *describe_range(const uint32_t range[2])
{
    return range[1] ? json_pack("[II]", (json_int_t)range[0], (json_int_t)range[1]) : json_null();
}

static json_t *describe_cutoff(tri_ctx *ctx, const tri_cutoff *cutoff)
{
    json_t *choices = json_array(), *rules = json_array();
    for (size_t i = 0; i < word_count(cutoff->choices); i++)
        json_array_append_new(choices, json_string(word_at(cutoff->choices, i).text));
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++) {
        json_t *rule = json_pack("{ss}", "origin", origin_of(ctx, cutoff, kind).text);
        add_rule(rule, &(rule_place){ctx, cutoff, kind});
        json_array_append_new(rules, rule);
    }
    return json_pack("{ss ss so ss so so si sb ss so}", "name", cutoff->name, "summary",
                     cutoff->summary, "choices", choices, "probe", cutoff->probe, "x_range",
                     describe_range(cutoff->range), "y_range", describe_range(cutoff->bands),
                     "stage", cutoff->stage, "slow", cutoff->slow, "fallback", cutoff->fallback,
                     "rules", rules);
}

static void list_as_json(tri_ctx *ctx, const tri_cutoff **cutoffs)
{
    json_t *list = json_array();
    for (; *cutoffs; cutoffs++)
        json_array_append_new(list, describe_cutoff(ctx, *cutoffs));
    const char *path = getenv("TRIKERN_CUTOFFS");
    json_t *document =
        json_pack("{si ss ss so? so? so}", "format", TUNING_FORMAT, "cpu", tri_this_cpu().text,
                  "isa", tri_isa_name(ctx->isa), "file", json_string(path && *path ? path : NULL),
                  "warning", json_string(tri_ctx_warning(ctx)), "cutoffs", list);
    print_json(stdout, document);
    json_decref(document);
}

int cutoffs_command(int argc, char **argv)
{
    static const struct option options[] = {{"json", no_argument, NULL, 'J'},
                                            {"markdown", no_argument, NULL, 'M'},
                                            PLUGIN_LONG_OPTION,
                                            {0}};
    int form = 0;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == PLUGIN_OPTION)
            plugin_load(optarg);
        else if (form && form != option)
            die(EXIT_BAD_INPUT, "--json and --markdown exclude each other");
        else
            form = option;
    }
    if (optind < argc)
        die(EXIT_BAD_INPUT, "unexpected '%s'; TRIKERN_CUTOFFS=FILE loads a file", argv[optind]);

    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    const tri_cutoff **cutoffs = cutoffs_in_order();
    if (form == 'J')
        list_as_json(ctx, cutoffs);
    else if (form == 'M')
        list_as_markdown(cutoffs);
    else
        list_as_text(ctx, cutoffs);
    free(cutoffs);
    tri_ctx_free(ctx);
    return EXIT_DONE;
}
