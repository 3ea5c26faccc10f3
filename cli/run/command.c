/* `trikern run OPERATION FILE`. */

#include <string.h>

#include "cli/print.h"
#include "cli/run/runner.h"
#include "harness/commands.h"
#include "harness/support/options.h"
#include "harness/support/progress.h"
#include "harness/support/suggest.h"

const char run_help[] =
    "  --variant V   one that 'trikern list OPERATION' names; auto by default\n"
    "  --json        the answer as JSON\n"
    "  --order y,x   decompose, change-order, quasi-inverse: the answer's variables, lowest first\n"
    "  --minus FILE  decompose: removes the points of the sets in FILE\n"
    "  --seed N      repeat the random choices of another run\n\n"
    "FILE, or - for standard input, holds a line of variables (lowest first), a line with\n"
    "the prime, and polynomials separated by commas. See docs/guide/run.md.\n";

static const runner *const runners[] = {&change_order_runner,
                                        &charpoly_runner,
                                        &compose_runner,
                                        &decompose_runner,
                                        &factor_runner,
                                        &mul_runner,
                                        &nonsingular_runner,
                                        &project_runner,
                                        &quasi_inverse_runner,
                                        &resultant_runner,
                                        &roots_runner,
                                        &separate_runner,
                                        &signatures_runner,
                                        &tower_gcd_runner,
                                        &tower_inv_runner,
                                        &tower_mul_runner,
                                        NULL};

static const runner *find_runner(const char *name)
{
    case_name known = {""};
    suggestion near = {.typed = name};
    for (const runner *const *each = runners; *each; each++) {
        if (!strcmp((*each)->name, name))
            return *each;
        text_append(&known, "%s%s", *known.text ? ", " : "", (*each)->name);
        suggest(&near, (*each)->name);
    }
    const bool exists = given_knows(name);
    die(exists ? EXIT_UNSUPPORTED : EXIT_BAD_INPUT, "run has no operation '%s'%s; it has %s", name,
        exists ? "" : near.text, known.text);
}

static void check_ring(const run *r, const runner *op)
{
    tri_place variables, characteristic;
    const bool has_header = tri_system_header(&variables, &characteristic, r->in.system);
    if (!r->p && !op->rational)
        die_at(EXIT_BAD_INPUT, characteristic, "%s needs a prime%s", op->name,
               has_header ? " characteristic, not 0"
                          : ": start with a line of variables, and a line with the characteristic");
    if (op->variables && r->variables != op->variables)
        die_at(EXIT_BAD_INPUT, variables, "%s takes %zu variable%s, not %zu", op->name,
               op->variables, op->variables > 1 ? "s" : "", r->variables);
}

typedef struct {
    run run;
    const runner *op;
    const char *path;
    bool as_json;
} request;

static request read_request(int argc, char **argv)
{
    static const struct option options[] = {
        {"variant", required_argument, NULL, 'V'}, {"json", no_argument, NULL, 'J'},
        {"order", required_argument, NULL, 'O'},   {"minus", required_argument, NULL, 'M'},
        {"seed", required_argument, NULL, 'S'},    {0}};
    request asked = {.run = {.options = TRI_OPTIONS_INIT, .variant = "auto"}};
    run *r = &asked.run;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        asked.as_json |= option == 'J';
        r->options.seeded |= option == 'S';
        if (option == 'V')
            r->variant = optarg;
        else if (option == 'O')
            r->order = optarg;
        else if (option == 'M' && r->minus)
            die(EXIT_BAD_INPUT, "--minus is given twice; put all the sets to remove in one file");
        else if (option == 'M')
            r->minus = optarg;
        else if (option == 'S')
            r->options.seed = option_integer("seed", 0, UINT64_MAX);
    }
    if (argc - optind != 2)
        die(EXIT_BAD_INPUT, "run takes an operation and a file; see 'trikern run --help'");
    const runner *op = asked.op = find_runner(argv[optind]);
    asked.path = argv[optind + 1];
    given_require_variant(op->name, r->variant);
    if (r->order && !op->takes_order)
        die(EXIT_BAD_INPUT, "%s takes no --order", op->name);
    if (r->minus && !op->takes_minus)
        die(EXIT_BAD_INPUT, "%s takes no --minus", op->name);

    /* The harness and the library get the same seed. */
    if (!r->options.seeded)
        r->options.seed = unforeseen_seed();
    r->options.seeded = 1;
    return asked;
}

static void perform(given *problem, void *data)
{
    request *asked = data;
    asked->run.problem = problem;
    asked->op->perform(&asked->run);
}

int run_file_command(int argc, char **argv)
{
    request asked = read_request(argc, argv);
    run *r = &asked.run;
    r->ctx = context_new(TRI_ISA_AUTO);
    r->in = source_read(r->ctx, asked.path, asked.op->contents, asked.op->max_degree);
    r->p = tri_system_characteristic(r->in.system);
    r->variables = tri_system_variables(r->in.system);
    check_ring(r, asked.op);

    r->report = json_object();
    given_use(r->ctx, (given_request){asked.op->name, r->variant, r->p, r->options.seed}, perform,
              &asked);
    progress_clear();
    print_report(r->report, asked.as_json);
    require_standard_output();
    json_decref(r->report);
    tri_system_free(r->in.system);
    tri_ctx_free(r->ctx);
    return EXIT_DONE;
}
