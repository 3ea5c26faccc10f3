/* `trikern compare`. */

#include <string.h>

#include "harness/commands.h"
#include "harness/compare/comparison.h"
#include "harness/support/fail.h"
#include "harness/support/options.h"

const char compare_help[] =
    "  --threshold PERCENT  a regression is slower by more than this (10)\n"
    "  --alpha CHANCE       of any false alarm among all the cases (0.05)\n"
    "  --paired             the i-th repetitions of a case were taken side by side\n"
    "  --cpu-time           compare CPU time, not time on the clock\n"
    "  --strict             also exit 1 if a case timed in OLD cannot be judged\n"
    "  --markdown           print for a pull request\n";

static double read_threshold(void)
{
    size_t length = strlen(optarg);
    if (length > 1 && optarg[length - 1] == '%')
        optarg[length - 1] = 0;
    return option_real("threshold", 0, 1e6);
}

/* Whether every case timed in OLD was judged, and there was one. */
static bool is_complete(const comparison *c)
{
    size_t timed = 0, judged = 0;
    for (const finding *f = c->at; f < c->at + c->count; f++) {
        timed += f->before && f->before->count;
        judged += f->p >= 0;
    }
    return judged && judged == timed;
}

int compare_command(int argc, char **argv)
{
    enum { THRESHOLD = 1, ALPHA, PAIRED, CPU_TIME, STRICT, MARKDOWN };
    static const struct option options[] = {
        {"threshold", required_argument, NULL, THRESHOLD},
        {"alpha", required_argument, NULL, ALPHA},
        {"paired", no_argument, NULL, PAIRED},
        {"cpu-time", no_argument, NULL, CPU_TIME},
        {"strict", no_argument, NULL, STRICT},
        {"markdown", no_argument, NULL, MARKDOWN},
        {0},
    };
    criteria rules = {.threshold = 10, .alpha = 0.05};
    const char *clock = "real_time";
    bool strict = false, markdown = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == THRESHOLD)
            rules.threshold = read_threshold();
        else if (option == ALPHA)
            rules.alpha = option_real("alpha", 1e-9, 0.5);
        else if (option == CPU_TIME)
            clock = "cpu_time";
        rules.paired |= option == PAIRED;
        strict |= option == STRICT;
        markdown |= option == MARKDOWN;
    }
    if (argc - optind != 2)
        die(EXIT_BAD_INPUT, "compare needs two files, OLD.json and NEW.json");

    measurements before = measurements_read(argv[optind], clock);
    measurements after = measurements_read(argv[optind + 1], clock);
    comparison c = comparison_make(&before, &after, rules);
    comparison_print(&c, markdown);
    bool failed = c.tally[CASE_SLOWER] || (strict && !is_complete(&c));

    comparison_free(&c);
    measurements_free(&before);
    measurements_free(&after);
    return failed ? EXIT_FAILED : EXIT_DONE;
}
