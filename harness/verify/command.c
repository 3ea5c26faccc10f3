/* `trikern verify` */

#include <malloc.h>
#include <stdlib.h>

#include "harness/commands.h"
#include "harness/plugin/plugin.h"
#include "harness/support/fail.h"
#include "harness/support/interrupt.h"
#include "harness/support/options.h"
#include "harness/support/suggest.h"
#include "harness/verify/verify.h"

const char verify_help[] =
    "  --plugin FILE       load a plug-in with variants or operations of your own\n"
    "  --limit SECONDS     a longer call of a plug-in counts as a hang (10)\n"
    "  --seed N            fixes the inputs (1)\n"
    "  --effort X          scales the number of inputs (1)\n"
    "  --fill NAME         only one of: random, largest, half, extremes, sparse, short\n"
    "  --cutoffs SETTING   only one of: default, random, choice:0, choice:1, ...\n"
    "  -v, --verbose       say why a variant is skipped\n";

static fill_kind fill_named(const char *name)
{
    case_name known = {""};
    for (fill_kind fill = 0; fill < FILLS; fill++)
        text_append(&known, "%s%s", fill ? " " : "", fill_names[fill]);
    return (fill_kind)option_choice("fill", name, known.text);
}

static int setting_option(const char *name)
{
    int setting;
    if (setting_named(&setting, name))
        return setting;
    suggestion near = {.typed = name};
    suggest(&near, "default random choice:0 choice:1 choice:2 choice:3");
    die(EXIT_BAD_INPUT, "--cutoffs: '%s' is none of default, random and choice:K%s", name,
        near.text);
}

static verify_options read_options(int argc, char **argv)
{
    enum { SEED = 256, EFFORT, FILL, CUTOFFS, LIMIT };
    static const struct option known[] = {
        {"seed", required_argument, NULL, SEED},
        {"effort", required_argument, NULL, EFFORT},
        {"fill", required_argument, NULL, FILL},
        {"cutoffs", required_argument, NULL, CUTOFFS},
        {"limit", required_argument, NULL, LIMIT},
        {"verbose", no_argument, NULL, 'v'},
        PLUGIN_LONG_OPTION,
        {0},
    };
    verify_options options = {.seed = 1, .effort = 1, .out = stdout};
    for (int option; (option = next_option(argc, argv, known)) != -1;) {
        if (option == SEED)
            options.seed = option_integer("seed", 0, UINT64_MAX);
        else if (option == EFFORT)
            options.effort = option_real("effort", 0.001, 1e6);
        else if (option == FILL)
            options.fill = fill_named(optarg);
        else if (option == CUTOFFS)
            options.setting = setting_option(optarg);
        else if (option == LIMIT)
            options.limit = option_real("limit", 1e-3, 1e6);
        else if (option == PLUGIN_OPTION)
            plugin_load(optarg);
        options.fill_given |= option == FILL;
        options.setting_given |= option == CUTOFFS;
        options.verbose |= option == 'v';
    }
    return options;
}

/* The operation, and the keys that the pattern gives. */
static case_name heading(const selection *chosen)
{
    const case_name whole = spec_name(&chosen->spec, "*");
    case_name name = {""};
    text_append(&name, "%s%s", chosen->spec.operation->name, strchr(whole.text, '*') + 1);
    return name;
}

int verify_command(int argc, char **argv)
{
    verify_options options = read_options(argc, argv);
    selection_list list = {0};
    if (optind == argc)
        pattern_select(&list, "*", "");
    for (; optind < argc; optind++)
        pattern_select(&list, argv[optind], "");

#ifdef M_PERTURB
    /* Fresh memory is often zero, which would hide a kernel that reads it before writing. */
    mallopt(M_PERTURB, 0x2b);
#endif

    tally total = {0};
    for (const selection *chosen = list.at; chosen < list.at + list.count; chosen++) {
        tally t = verify_selection(chosen, &options);
        if (list.count > 1)
            printf("%-20s %6zu %s\n", heading(chosen).text, t.failed ? t.failed : t.passed,
                   t.failed ? "WRONG" : "right");
        total.passed += t.passed;
        total.failed += t.failed;
        parting_note("until then %zu passed, %zu failed", total.passed, total.failed);
        require_standard_output();
    }
    printf("%zu passed, %zu failed\n", total.passed, total.failed);
    free(list.at);
    return total.failed ? EXIT_FAILED : EXIT_DONE;
}
