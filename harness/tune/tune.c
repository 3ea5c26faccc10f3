/* trikern tune: the cut-offs stage by stage, sharing one budget of time. */

#include <fnmatch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "harness/commands.h"
#include "harness/plugin/plugin.h"
#include "harness/rules.h"
#include "harness/support/fail.h"
#include "harness/support/interrupt.h"
#include "harness/support/options.h"
#include "harness/support/output.h"
#include "harness/support/progress.h"
#include "harness/support/suggest.h"
#include "harness/tune/store.h"

const char tune_help[] =
    "  CUT-OFF...      tune only these (wildcards allowed), and keep the other rules\n"
    "  --plugin FILE   load a plug-in; unless some are named, only its cut-offs are tuned\n"
    "  --limit S       a longer call of a plug-in counts as a hang (10)\n"
    "  --out FILE      write the rules there, not to standard output; TRIKERN_CUTOFFS=FILE\n"
    "                  loads them\n"
    "  --report FILE   write the timings, verdicts and validation as JSON\n"
    "  --kinds LIST    only these kinds of field, of fft30,any30,fft50,any50,any62\n"
    "  --full          every instruction set of this CPU, and the slow cut-offs too\n"
    "  --seconds S     the time to share: 300, or with --full 600 for each instruction set\n";

enum { ALL_KINDS = (1 << TRI_KINDS) - 1, DEFAULT_SECONDS = 300, FULL_SECONDS_EACH = 600 };

typedef struct {
    const char *out, *report;
    char **patterns; /* ends with NULL */
    unsigned kinds;  /* a set of bits */
    double seconds;  /* 0 for the default */
    bool full;
    output *rules_file, *report_file;
} request;

static unsigned read_kinds(const char *list)
{
    for (unsigned kinds = 0;; list++) {
        const int length = (int)strcspn(list, ",");
        case_name word = {""};
        text_append(&word, "%.*s", length, list);
        kinds |= 1U << option_choice("kinds", word.text, TRI_KIND_NAMES);
        list += length;
        if (!*list)
            return kinds;
    }
}

static request read_request(int argc, char **argv)
{
    static const struct option options[] = {{"out", required_argument, NULL, 'o'},
                                            {"report", required_argument, NULL, 'R'},
                                            {"kinds", required_argument, NULL, 'K'},
                                            {"seconds", required_argument, NULL, 'S'},
                                            {"full", no_argument, NULL, 'F'},
                                            {"limit", required_argument, NULL, 'L'},
                                            PLUGIN_LONG_OPTION,
                                            {0}};
    request r = {.out = "-", .kinds = ALL_KINDS};
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == 'o')
            r.out = optarg;
        else if (option == 'R')
            r.report = optarg;
        else if (option == 'K')
            r.kinds = read_kinds(optarg);
        else if (option == 'S')
            r.seconds = option_real("seconds", 0.01, 1e6);
        else if (option == 'L')
            watch_set_limit(option_real("limit", 1e-3, 1e6));
        else if (option == PLUGIN_OPTION)
            plugin_load(optarg);
        else
            r.full = true;
    }
    if (r.report && !strcmp(r.report, r.out))
        die(EXIT_BAD_INPUT, "--report and --out must name different files");

    static char *of_plugins[] = {"*/*", NULL};
    r.patterns = argv + optind;
    if (!*r.patterns && cutoff_count() > tri_cutoff_count())
        r.patterns = of_plugins;
    else if (!*r.patterns && plugin_path(0))
        warning("%s declares no cut-off, so the library's are tuned", plugin_path(0));
    for (char **pattern = r.patterns; *pattern; pattern++) {
        size_t i = 0;
        suggestion near = {.typed = *pattern};
        for (; cutoff_at(i) && fnmatch(*pattern, cutoff_at(i)->name, 0); i++)
            suggest(&near, cutoff_at(i)->name);
        if (!cutoff_at(i))
            die(EXIT_BAD_INPUT, "no cut-off matches '%s'%s; see 'trikern cutoffs'", *pattern,
                near.text);
    }
    return r;
}

static bool is_wanted(const request *r, const tri_cutoff *cutoff)
{
    for (char **pattern = r->patterns; *pattern; pattern++)
        if (!fnmatch(*pattern, cutoff->name, 0))
            return true;
    return !*r->patterns && (r->full || !cutoff->slow);
}

/* Devices and pipes are only written. */
static bool has_contents(const char *path)
{
    struct stat file;
    return path && strcmp(path, "-") != 0 && !stat(path, &file) && S_ISREG(file.st_mode) &&
           file.st_size > 0;
}

/* What is not tuned now is kept: from the output, or else from the file in force. */
static rule_store resume(const request *r, tri_ctx *ctx)
{
    rule_store store = store_new();
    const char *in_force = getenv("TRIKERN_CUTOFFS");
    if (has_contents(r->out)) {
        const char *fault = store_read_rules(&store, ctx, r->out);
        if (fault && (*r->patterns || r->kinds != ALL_KINDS))
            die(EXIT_BAD_INPUT, "%s; tune everything to replace it, or name another file", fault);
        if (fault)
            warning("%s; it will be replaced", fault);
    } else if (has_contents(in_force)) {
        store_read_rules(&store, ctx, in_force); /* the context has warned of any fault */
    }
    if (has_contents(r->report))
        store_read_report(&store, r->report);
    return store;
}

/* What one rule leaves over goes to the later ones, whose cases are larger. */
typedef struct {
    double deadline, weight; /* of all that is still to tune */
} budget;

static double weight_of(const tri_cutoff *cutoff)
{
    return cutoff->bands[1] ? 4 : 1;
}

static double take_share(budget *b, const tri_cutoff *cutoff)
{
    double share = (b->deadline - clock_seconds()) * weight_of(cutoff) / b->weight;
    b->weight -= weight_of(cutoff);
    return fmin(share, (b->deadline - clock_seconds()) / 1.5);
}

static void print_validation(const json_t *validation)
{
    if (json_is_real(json_object_get(validation, "geomean")))
        printf("%5.2f %5.2f", json_real_value(json_object_get(validation, "geomean")),
               json_real_value(json_object_get(validation, "worst")));
    else
        printf("%5s %5s", "-", "-");
}

#define ROW "%-7s %-20s %-6s %-13s "

static void print_entry(const json_t *entry)
{
    progress_clear();
    printf(ROW, member_text(entry, "isa"), member_text(entry, "cutoff"), member_text(entry, "kind"),
           member_text(entry, "verdict"));
    print_validation(json_object_get(entry, "validation"));
    printf("  %s\n", member_text(entry, "rule"));
}

static void print_rejection(const tuning *t, const rule_place *place)
{
    printf("%8sthe old rule stays: the one found took %.2f times the best variant on %s\n", "",
           t->failure.ratio,
           probe_of_kind(place->cutoff, place->kind, t->failure.x, t->failure.y).text);
}

/* The table goes to standard output, unless a file does. */
static bool shows_table(const request *r)
{
    return strcmp(r->out, "-") != 0 && (!r->report || strcmp(r->report, "-") != 0);
}

static void save_in_place(output *out)
{
    output_save(out, out->path);
}

/* `finish` saves after each rule, so that an early end loses none, and commits at last. */
static void write_files(const request *r, const rule_store *store, void (*finish)(output *))
{
    store_write_rules(store, r->rules_file->stream);
    finish(r->rules_file);
    if (r->report_file) {
        store_write_report(store, r->report_file->stream);
        finish(r->report_file);
    }
}

static void tune_isa(const request *r, rule_store *store, tri_isa isa, budget *b)
{
    tri_ctx *ctx = context_new(isa);
    store_apply(store, ctx);
    tuning *t = allocated(malloc(sizeof *t));
    const tri_cutoff **cutoffs = cutoffs_in_order();
    for (const tri_cutoff **cutoff = cutoffs; *cutoff; cutoff++)
        for (tri_kind kind = 0; kind < TRI_KINDS; kind++) {
            if (!is_wanted(r, *cutoff) || !(r->kinds >> kind & 1))
                continue;
            rule_place place = {ctx, *cutoff, kind};
            grid_init(&t->grid, *cutoff, rule_in_force(ctx, *cutoff, kind));
            search_rule(t, take_share(b, *cutoff), run_race, &place);
            const json_t *entry = store_record(store, t, &place);
            if (shows_table(r))
                print_entry(entry);
            if (shows_table(r) && t->verdict == REJECTED)
                print_rejection(t, &place);
            hold_interruptions(true);
            write_files(r, store, save_in_place);
            parting_note("%s holds the rules up to %s for %s", r->rules_file->path, (*cutoff)->name,
                         kind_name(kind).text);
            hold_interruptions(false);
            flush_standard_output();
        }
    free(cutoffs);
    free(t);
    tri_ctx_free(ctx);
}

static void tune_all(const request *r, rule_store *store, tri_isa active)
{
    tri_isa sets[TRI_ISA_END] = {active};
    int count = 1;
    for (tri_isa isa = TRI_ISA_SCALAR; r->full && isa < TRI_ISA_END; isa++)
        if (isa != active && tri_isa_available(isa))
            sets[count++] = isa;

    double usual = r->full ? FULL_SECONDS_EACH * count : DEFAULT_SECONDS;
    budget b = {clock_seconds() + (r->seconds ? r->seconds : usual), 0};
    for (size_t i = 0; i < cutoff_count(); i++)
        if (is_wanted(r, cutoff_at(i)))
            b.weight += weight_of(cutoff_at(i)) * count * __builtin_popcount(r->kinds);

    if (shows_table(r))
        printf(ROW "%5s %5s  rule\n", "isa", "cut-off", "kind", "verdict", "mean", "worst");
    for (int i = 0; i < count; i++)
        tune_isa(r, store, sets[i], &b);
    progress_clear();
    if (shows_table(r)) {
        json_t *validation = overall_validation(store->entries);
        printf("%-49s ", "auto over the best choice, at other sizes:");
        print_validation(validation);
        putchar('\n');
        json_decref(validation);
    }
}

int tune_command(int argc, char **argv)
{
    request r = read_request(argc, argv);
    r.rules_file = output_open_to_update(r.out);
    r.report_file = r.report ? output_open(r.report) : NULL;
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    rule_store store = resume(&r, ctx);
    tune_all(&r, &store, ctx->isa);
    write_files(&r, &store, output_commit);
    store_free(&store);
    tri_ctx_free(ctx);
    return EXIT_DONE;
}
