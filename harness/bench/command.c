/* `trikern bench`: from patterns to contests, and from those to a table and a file. */

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "harness/bench/results.h"
#include "harness/commands.h"
#include "harness/plugin/plugin.h"
#include "harness/support/claims.h"
#include "harness/support/fail.h"
#include "harness/support/input.h"
#include "harness/support/interrupt.h"
#include "harness/support/options.h"
#include "harness/support/output.h"

const char bench_help[] =
    "  --plugin FILE        load a plug-in with variants or operations of your own\n"
    "  --out FILE           also write Google Benchmark's JSON, or CSV if FILE ends in .csv\n"
    "  --format NAME        json or csv, whatever the name of that file\n"
    "  --cases FILE         read more patterns, one a line; # starts a comment\n"
    "  --rounds N           times that the variants take turns (10)\n"
    "  --min-time SECONDS   what one turn lasts (0.02)\n"
    "  --budget SECONDS     a slow variant takes only the turns that fit in this (3)\n"
    "  --limit SECONDS      stop a peer after this (300); a plug-in then fails (30)\n"
    "  --cap SECONDS        give up, with status 3, on a longer call of ours\n"
    "  --seed N             fixes the inputs (1)\n"
    "  --threads N          the most threads that a variant may use; peers have one (1)\n"
    "  --once               time nothing: call each case once in bench_counted_call\n"
    "  --count METHOD       --once for 'trikern gate': callgrind checks no answer, and steps\n"
    "                       prints the instructions of the call\n"
    "  -v, --verbose        say why a variant is skipped\n";

/* In seconds. A hang should not take the peers' five minutes to show; but --once keeps those, since
 * it is made to run under valgrind. */
enum { PLUGIN_LIMIT = 30 };

typedef struct {
    contest_rules rules;
    selection_list patterns;
    const char *out;
    bool csv, once, verbose;
} request;

static void read_patterns(selection_list *patterns, const char *path)
{
    char *text = source_load_plain(path).bytes, *lines = text;
    for (size_t number = 1; lines; number++) {
        char *line = strsep(&lines, "\n");
        line[strcspn(line, "#")] = 0;
        const char *blanks = " \t";
        char *rest;
        for (char *word = strtok_r(line, blanks, &rest); word;
             word = strtok_r(NULL, blanks, &rest)) {
            case_name place = {{0}};
            text_append(&place, "%s:%zu:%td: ", path, number, word - line + 1);
            pattern_select(patterns, word, place.text);
        }
    }
    free(text);
}

static bool has_csv_ending(const char *path)
{
    const char *ending = path ? strrchr(path, '.') : NULL;
    return ending && !strcasecmp(ending, ".csv");
}

static request read_request(int argc, char **argv)
{
    enum {
        OUT = 256,
        CASES,
        ROUNDS,
        MIN_TIME,
        BUDGET,
        LIMIT,
        CAP,
        SEED,
        THREADS,
        FORMAT,
        ONCE,
        COUNT
    };
    static const struct option options[] = {
        {"out", required_argument, NULL, OUT},
        {"cases", required_argument, NULL, CASES},
        {"rounds", required_argument, NULL, ROUNDS},
        {"min-time", required_argument, NULL, MIN_TIME},
        {"budget", required_argument, NULL, BUDGET},
        {"limit", required_argument, NULL, LIMIT},
        {"cap", required_argument, NULL, CAP},
        {"seed", required_argument, NULL, SEED},
        {"threads", required_argument, NULL, THREADS},
        {"once", no_argument, NULL, ONCE},
        {"count", required_argument, NULL, COUNT},
        {"format", required_argument, NULL, FORMAT},
        PLUGIN_LONG_OPTION,
        {"verbose", no_argument, NULL, 'v'},
        {0},
    };
    request r = {
        .rules = {
            .seed = 1, .threads = 1, .rounds = 10, .min_time = 0.02, .budget = 3, .limit = 300}};
    const char **case_files = allocated(calloc((size_t)argc, sizeof(const char *)));
    size_t case_file_count = 0;
    const char *format = NULL;
    bool limit_given = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == OUT)
            r.out = optarg;
        else if (option == CASES)
            case_files[case_file_count++] = optarg;
        else if (option == PLUGIN_OPTION)
            plugin_load(optarg);
        else if (option == FORMAT)
            format = optarg;
        else if (option == ROUNDS)
            r.rules.rounds = option_integer("rounds", 1, 10000);
        else if (option == MIN_TIME)
            r.rules.min_time = option_real("min-time", 0, 3600);
        else if (option == BUDGET)
            r.rules.budget = option_real("budget", 0, 1e6);
        else if (option == LIMIT)
            r.rules.limit = option_real("limit", 1e-3, 1e6);
        else if (option == CAP)
            r.rules.cap = option_real("cap", 1e-3, 1e6);
        else if (option == SEED)
            r.rules.seed = option_integer("seed", 0, UINT64_MAX);
        else if (option == THREADS)
            r.rules.threads = (unsigned)option_integer("threads", 1, TRI_MAX_THREADS);
        else if (option == COUNT)
            r.rules.counter =
                COUNT_BY_CALLGRIND + option_choice("count", optarg, "callgrind steps");
        limit_given |= option == LIMIT;
        r.once |= option == ONCE || option == COUNT;
        r.verbose |= option == 'v';
    }
    watch_set_limit(limit_given || r.once ? r.rules.limit : PLUGIN_LIMIT);
    if (r.rules.counter == COUNT_BY_STEPS)
        watch_set_limit(0); /* that counter is slow, and has a limit of its own */
    r.csv = format ? option_choice("format", format, "json csv") : has_csv_ending(r.out);
    if (format && !r.out)
        r.out = "-";

    /* Patterns may name what the plug-ins add, so they are read last. */
    for (size_t i = 0; i < case_file_count; i++)
        read_patterns(&r.patterns, case_files[i]);
    free(case_files);
    for (; optind < argc; optind++)
        pattern_select(&r.patterns, argv[optind], "");
    if (!r.patterns.count)
        die(EXIT_BAD_INPUT, "bench needs a pattern, such as mul; see 'trikern list'");
    if (r.once && r.out)
        die(EXIT_BAD_INPUT, "--once takes no times, so it has nothing for --out");
    return r;
}

/* Variants on one input meet in one contest, whichever patterns named them. */
static bool enter(selection_list *contests, selection entry, case_error *error)
{
    if (!spec_complete(&entry.spec, error))
        return false;
    case_name name = spec_name(&entry.spec, "*");
    for (size_t i = 0; i < contests->count; i++) {
        selection *other = contests->at + i;
        if (!strcmp(spec_name(&other->spec, "*").text, name.text)) {
            const uint64_t anyhow =
                (other->variants & ~other->unless_slow) | (entry.variants & ~entry.unless_slow);
            other->variants |= entry.variants;
            other->unless_slow = other->variants & ~anyhow;
            return true;
        }
    }
    selection_append(contests, &entry);
    return true;
}

static void enter_all_sizes(selection_list *contests, const selection *pattern)
{
    const char *sizes = spec_is_sized(&pattern->spec) ? NULL : pattern->spec.operation->bench_sizes;
    case_error error = {0};
    bool any = !word_count(sizes) && enter(contests, *pattern, &error);
    for (size_t i = 0; i < word_count(sizes); i++) {
        const bool several = pattern->variants & (pattern->variants - 1);
        selection entry = {spec_overlay(&pattern->spec, word_at(sizes, i).text), pattern->variants,
                           several ? pattern->variants : 0};
        any |= enter(contests, entry, &error);
    }
    if (!any)
        die(exit_status_of(error.status), "%s: %s", spec_name(&pattern->spec, "*").text,
            error.cause);
}

static int longest_name(const selection_list *contests)
{
    size_t longest = 0;
    for (const selection *c = contests->at; c < contests->at + contests->count; c++)
        for (const variant *v = c->spec.operation->variants; v->name; v++)
            if (selects(c, v))
                longest = tri_max(longest, strlen(spec_name(&c->spec, v->name).text));
    return (int)longest;
}

static void print_report(const json_t *report, output *out, const request *r)
{
    if (r->csv) {
        report_print_csv(report, out->stream);
        return;
    }
    json_dumpf(report, out->stream, JSON_INDENT(1) | JSON_REAL_PRECISION(7));
    fputc('\n', out->stream);
}

/* Keeps the rows so far against an early end; beside a file, which may hold a finished run. */
static void save_rows(json_t *report, output *out, const request *r, const char *partial,
                      size_t done, size_t total)
{
    json_t *context = json_object_get(report, "context");
    json_object_set_new(context, "incomplete", json_true());
    print_report(report, out, r);
    json_object_del(context, "incomplete");
    hold_interruptions(true);
    output_save(out, partial);
    parting_note("%s holds the rows of %zu of the %zu inputs",
                 out->descriptor < 0 ? partial : out->path, done, total);
    hold_interruptions(false);
}

/* A row leaves the table's buffer only once it is saved. A file is worth finishing even if nobody
 * reads the table. */
static void time_contests(const selection_list *contests, const request *r)
{
    output *out = r->out ? output_open(r->out) : NULL;
    char partial[PATH_MAX + sizeof ".partial"];
    snprintf(partial, sizeof partial, "%s.partial", out ? out->path : "");
    if (out && out->descriptor < 0 && contests->count > 1)
        claim_file(partial, FOR_WRITING);
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    json_t *report = report_new(tri_ctx_isa(ctx), &r->rules);
    tri_ctx_free(ctx);

    bool show_table = !r->out || strcmp(r->out, "-") != 0;
    table_style style = {longest_name(contests), r->rules.limit, r->verbose};
    if (show_table)
        table_print_header(&style);
    for (size_t i = 0; i < contests->count; i++) {
        (out ? flush_standard_output : require_standard_output)();
        contest all = contest_run(&contests->at[i], &r->rules);
        if (show_table)
            table_print_contest(&style, &all);
        report_add_contest(report, &all, &r->rules);
        contest_free(&all);
        if (out && i + 1 < contests->count)
            save_rows(report, out, r, partial, i + 1, contests->count);
    }
    if (out) {
        print_report(report, out, r);
        const bool left_partial = out->descriptor < 0 && contests->count > 1;
        output_commit(out);
        if (left_partial)
            unlink(partial);
        if (show_table)
            parting_note("%s is complete", r->out);
    }
    json_decref(report);
}

int bench_command(int argc, char **argv)
{
    request r = read_request(argc, argv);
    selection_list contests = {0};
    for (size_t i = 0; i < r.patterns.count; i++)
        enter_all_sizes(&contests, &r.patterns.at[i]);

    if (r.once)
        for (size_t i = 0; i < contests.count; i++) {
            contest_count(&contests.at[i], &r.rules);
            require_standard_output();
        }
    else
        time_contests(&contests, &r);
    free(contests.at);
    free(r.patterns.at);
    return EXIT_DONE;
}
