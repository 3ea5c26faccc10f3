/* `trikern solve`. */

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include <flint/ulong_extras.h>

#include "cli/print.h"
#include "cli/solve/plot/plot.h"
#include "cli/solve/ranks.h"
#include "cli/solve/report.h"
#include "harness/commands.h"
#include "harness/support/options.h"
#include "harness/support/output.h"
#include "harness/support/progress.h"
#include "harness/support/stages.h"

enum { DEFAULT_BITS = REPORT_LEAST_BITS, MOST_BITS = 1 << 20 };

const char solve_help[] =
    "  -e EQUATION        in place of FILE: -e 'x^2+y^2=4' -e 'xy=1'\n"
    "  -p PRIME           with -e: solve modulo this prime, not over Q\n"
    "  --variables x,y    with -e: the unknowns, in the order of the answer\n"
    "  --json             the answer as JSON\n"
    "  --format F         text, json, or msolve: as that program prints it\n"
    "  --plot FILE.svg    also draw the curves and their real solutions\n"
    "  --parametrisation  print it even if it is long\n"
    "  --precision BITS   of the real solutions; 64 by default, 1048576 at most\n"
    "  --certify          prove the answer\n"
    "  --method M         auto, crt or lift: how the answer passes from F_p to Q\n"
    "  --timings          the time of each stage, on standard error\n"
    "  --seed N           repeat the random choices of another run\n"
    "  --threads N        all cores by default, or what OMP_NUM_THREADS says\n\n"
    "FILE, or - for standard input, holds equations in up to 256 variables, separated by\n"
    "commas. A line of variables and a line with the characteristic may come first.\n"
    "See docs/guide/solve.md.\n";

typedef enum { AS_TEXT, AS_JSON, AS_MSOLVE } answer_format;

typedef struct {
    const char *path, *plot;
    char *equations; /* those of -e, one a line, until they are read */
    size_t length;
    tri_reading reading;
    answer_format format;
    bool whole, timings;
    tri_options solver;
    unsigned threads; /* 0 for all */
} request;

static void add_equation(request *asked, const char *text)
{
    size_t length = strlen(text);
    while (length && strchr(" \t\r\n,;", text[length - 1]))
        length--;
    if (!length)
        die(EXIT_BAD_INPUT, "-e: the equation is empty");
    if (strchr(text, '#'))
        die(EXIT_BAD_INPUT, "-e: '#' starts a comment, which only a file may hold");
    asked->equations = allocated(realloc(asked->equations, asked->length + length + 2));
    char *end = asked->equations + asked->length;
    end = mempcpy(asked->length ? stpcpy(end, ",\n") : end, text, length);
    asked->length = (size_t)(end - asked->equations);
}

static void set_format(request *asked, answer_format format)
{
    if (asked->format && asked->format != format)
        die(EXIT_BAD_INPUT, "--format: the answer can have only one format");
    asked->format = format;
}

/* Fewer bits than the default would save nothing, and the decimals need them. */
static size_t precision_option(void)
{
    const char *text = optarg;
    uint64_t bits;
    if (read_digits(&text, &bits) && !*text && bits > MOST_BITS)
        die(EXIT_UNSUPPORTED, "--precision: %s passes the limit of %d bits", optarg, MOST_BITS);
    bits = option_integer("precision", 0, MOST_BITS);
    return FLINT_MAX(bits, DEFAULT_BITS);
}

static uint64_t prime_option(void)
{
    const char *text = optarg;
    uint64_t p;
    if (!read_digits(&text, &p) || *text)
        die(EXIT_BAD_INPUT, "-p: '%s' is not a prime in digits", optarg);
    if (p >> 62)
        die(EXIT_UNSUPPORTED, "-p: %s passes the limit: a prime must be below 2^62", optarg);
    if (p && !n_is_prime(p))
        die(EXIT_BAD_INPUT, "-p: %s is not prime", optarg);
    return p;
}

static request read_request(int argc, char **argv)
{
    static const struct option options[] = {{"equation", required_argument, NULL, 'e'},
                                            {"prime", required_argument, NULL, 'p'},
                                            {"variables", required_argument, NULL, 'V'},
                                            {"json", no_argument, NULL, 'J'},
                                            {"format", required_argument, NULL, 'F'},
                                            {"plot", required_argument, NULL, 'L'},
                                            {"parametrisation", no_argument, NULL, 'W'},
                                            {"parametrization", no_argument, NULL, 'W'},
                                            {"precision", required_argument, NULL, 'P'},
                                            {"certify", no_argument, NULL, 'C'},
                                            {"method", required_argument, NULL, 'M'},
                                            {"seed", required_argument, NULL, 'S'},
                                            {"threads", required_argument, NULL, 'T'},
                                            {"timings", no_argument, NULL, 'I'},
                                            {0}};
    request asked = {.reading = TRI_READING_INIT, .solver = TRI_OPTIONS_INIT};
    const char *header_option = NULL;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        asked.whole |= option == 'W';
        asked.solver.certify |= option == 'C';
        asked.timings |= option == 'I';
        asked.solver.seeded |= option == 'S';
        if (option == 'p' || option == 'V')
            header_option = option == 'p' ? "-p" : "--variables";
        if (option == 'p')
            asked.reading.characteristic = prime_option();
        else if (option == 'V')
            asked.reading.variables = optarg;
        else if (option == 'e')
            add_equation(&asked, optarg);
        else if (option == 'J')
            set_format(&asked, AS_JSON);
        else if (option == 'F')
            set_format(&asked, (answer_format)option_choice("format", optarg, "text json msolve"));
        else if (option == 'L')
            asked.plot = optarg;
        else if (option == 'P')
            asked.solver.precision = precision_option();
        else if (option == 'M')
            asked.solver.method =
                (tri_solve_method)option_choice("method", optarg, "auto crt lift");
        else if (option == 'S')
            asked.solver.seed = option_integer("seed", 0, UINT64_MAX);
        else if (option == 'T')
            asked.threads = (unsigned)option_integer("threads", 1, TRI_MAX_THREADS);
    }
    if (argc - optind != (asked.equations ? 0 : 1))
        die(EXIT_BAD_INPUT, "solve takes one file, or else an -e before each equation; "
                            "see 'trikern solve --help'");
    if (asked.plot && !strcmp(asked.plot, "-") && asked.format)
        die(EXIT_BAD_INPUT, "--plot - prints the picture in place of the answer; name a file");
    asked.path = argv[optind];
    if (asked.path && header_option)
        die(EXIT_BAD_INPUT,
            "%s goes with -e; a file starts with a line of variables and one with the prime",
            header_option);
    asked.reading.to_solve = 1;
    asked.reading.no_header = !asked.path;
    return asked;
}

static void require_plane(const tri_system *system)
{
    if (tri_system_characteristic(system))
        die(EXIT_UNSUPPORTED, "--plot draws real curves, and this system is over F_%" PRIu64,
            tri_system_characteristic(system));
    if (tri_system_variables(system) != 2)
        die(EXIT_UNSUPPORTED, "--plot needs two variables; name both on the first line of a file, "
                              "or with --variables");
}

/* Over Q, the other ranks start on the system too. */
static tri_system *read_equations(tri_ctx *ctx, const request *asked, tri_options options)
{
    const source_text text = asked->path ? source_load(asked->path)
                                         : (source_text){"-e", asked->equations, asked->length};
    tri_system *system = input_read(ctx, text, asked->reading);
    if (asked->plot)
        require_plane(system);
    if (!tri_system_characteristic(system))
        ranks_invite(ctx, text.bytes,
                     (ranks_order){text.size, asked->reading, options, asked->threads});
    free(text.bytes);
    return system;
}

/* Short work shows nothing, and long work ten lines a second at most. */
static int show_progress(void *listener, const tri_progress *now)
{
    stages_follow_library(NULL, now);
    clock_t *due = listener;
    if (clock() < *due)
        return 0;
    *due = clock() + CLOCKS_PER_SEC / 10;
    if (now->total)
        progress("%s: %zu of %zu", now->unit, now->done, now->total);
    else if (now->done)
        progress("%s: %zu", now->unit, now->done);
    else
        progress("%s", now->unit);
    return 0;
}

/* The real solutions come apart from the rest, once the other ranks have left us their cores. */
static tri_answer *solve(tri_ctx *ctx, const tri_system *system, tri_options options,
                         const request *asked)
{
    const clock_t patience = CLOCKS_PER_SEC / 4;
    clock_t due = patience;
    options.progress = show_progress;
    options.progress_data = &due;
    tri_answer *answer = NULL;
    const tri_status status = tri_system_solve(&answer, system, &options);
    if (status != TRI_NO_MEMORY)
        ranks_leave(ctx);
    require_ok(ctx, status);
    require_ok(ctx, tri_ctx_set_threads(ctx, asked->threads));

    const bool modular = tri_system_characteristic(system);
    if (asked->format == AS_JSON || (asked->format == AS_MSOLVE && modular && answer->form)) {
        require_ok(ctx, tri_answer_find_degree(answer, &options));
        progress_clear();
        if (options.certify && answer->proved && answer->degree >= 0 && !answer->degree_proved)
            warning("the solutions are proved, but their multiplicities are too large to prove the "
                    "degree");
    }
    if (!modular && answer->distinct) {
        stages_enter(STAGE_SOLVER + TRI_STAGE_REAL);
        if (clock() > patience || asked->solver.precision * answer->distinct > MOST_BITS / 16)
            progress("seeking the real ones among %zu solutions", answer->distinct);
        require_ok(ctx, tri_answer_find_real(answer, &asked->solver));
    }
    progress_clear();
    return answer;
}

static void explain_missing_proof(const tri_answer *answer)
{
    if (answer->distinct)
        fputs("trikern: the points are proved to be distinct solutions; their number and "
              "multiplicities are not proved\n",
              stderr);
    else
        fputs("trikern: the dimension is not proved; it is what two random primes show\n", stderr);
}

static void print_answer(const solve_report *r, const request *asked)
{
    if (asked->format == AS_JSON) {
        json_t *report = report_json(r);
        print_report(report, true);
        json_decref(report);
    } else if (asked->format == AS_MSOLVE) {
        report_msolve(r);
    } else {
        report_print(r, asked->whole);
    }
    flush_standard_output();
}

int solve_command(int argc, char **argv)
{
    ranks_join();
    const request asked = read_request(argc, argv);
    output *picture = asked.plot ? output_open(asked.plot) : NULL;
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    require_ok(ctx, tri_ctx_set_threads(ctx, asked.threads));
    stages_start();

    tri_options options = asked.solver;
    options.precision = 0;
    tri_system *system = read_equations(ctx, &asked, options);
    tri_system *reversed = asked.format == AS_MSOLVE && is_solved_in_reverse(system)
                               ? reverse_variables(ctx, system)
                               : NULL;
    tri_answer *answer = solve(ctx, reversed ? reversed : system, options, &asked);

    if (options.certify && !answer->proved)
        explain_missing_proof(answer);

    stages_enter(STAGE_WRITING);
    const solve_report report = {ctx, system, answer};
    if (!picture || picture->descriptor != STDOUT_FILENO)
        print_answer(&report, &asked);
    if (picture) {
        plot_draw(picture->stream, &report);
        output_commit(picture);
    }
    tri_answer_free(answer);
    tri_system_free(reversed);
    tri_system_free(system);
    if (asked.timings)
        stages_print(stages_stop());
    tri_ctx_free(ctx);
    return EXIT_DONE;
}
