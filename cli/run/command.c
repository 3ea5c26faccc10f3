/* `trikern run OPERATION FILE`. */

#include "cli/print.h"
#include "cli/run/runner.h"
#include "harness/commands.h"
#include "harness/pattern.h"
#include "harness/support/fail.h"
#include "harness/support/options.h"
#include "harness/support/progress.h"
#include "harness/support/suggest.h"

const char run_help[] =
    "  --variant V   one that 'trikern list OPERATION' names; auto by default\n"
    "  --json        the answer as JSON\n"
    "  --order y,x   decompose, change-order, quasi-inverse: the answer's variables, lowest first\n"
    "  --minus FILE  decompose: removes the points of the sets in FILE\n\n"
    "FILE, or - for standard input, holds a line of variables (lowest first), a line with\n"
    "the prime, and polynomials separated by commas. See docs/guide/input.md.\n";

static const operation *find_operation(const char *name)
{
    const operation *op = operation_named(name);
    if (op && op->runner)
        return op;
    case_name known = {""};
    suggestion near = {.typed = name};
    for (const operation *const *each = operations; *each; each++)
        if ((*each)->runner) {
            text_append(&known, "%s%s", *known.text ? ", " : "", (*each)->name);
            suggest(&near, (*each)->name);
        }
    die(op ? EXIT_UNSUPPORTED : EXIT_BAD_INPUT, "run has no operation '%s'%s; it has %s", name,
        op ? "" : near.text, known.text);
}

static void check_ring(const run *r, const operation *op)
{
    const tri_system *system = &r->in.system;
    tri_ctx *ctx = r->in.home->ctx;
    if (!r->ring->p && !op->runner->rational)
        tri_throw_at(ctx, TRI_BAD_INPUT, system->characteristic_place, "%s needs a prime%s",
                     op->name,
                     system->has_header
                         ? " characteristic, not 0"
                         : ": start with a line of variables, and a line with the characteristic");
    size_t variables = op->runner->variables;
    if (variables && r->ring->variables != variables)
        tri_throw_at(ctx, TRI_BAD_INPUT, system->variables_place,
                     "%s takes %zu variable%s, not %zu", op->name, variables,
                     variables > 1 ? "s" : "", r->ring->variables);
}

static void free_job(void *j)
{
    job_free(j);
}

static tri_status run_file(tri_ctx *ctx, const operation *op, const variant *v, const char *path,
                           run_options options, json_t *report)
{
    TRI_ENTER(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    run r = {source_read(home, path, op->runner->contents, op->runner->limits), .report = report,
             .options = options};
    r.ring = r.in.system.ring;
    check_ring(&r, op);

    problem *q = r.problem = TRI_NEW(home, problem, 1);
    *q = (problem){.spec = {.operation = op}, .p = r.ring->p, .home = home};
    q->F = q->p ? tri_field_make(home, q->p) : NULL;
    for (size_t i = 0; i < key_count(op); i++)
        if (op->keys[i].type == KEY_PRIME)
            q->spec.values[i] = (case_value){.given = true, .number = q->p};
    op->runner->read(&r);

    const char *obstacle = variant_obstacle(v, q);
    if (obstacle)
        return tri_fail(ctx, TRI_UNSUPPORTED, "%s does not apply: %s",
                        spec_name(&q->spec, v->name).text, obstacle);
    job *j = job_new(q, v, ctx, 0);
    tri_defer(home, free_job, j);
    job_run(j, 1);
    progress_clear();
    answer a = job_answer(j);
    if (a.status == TRI_NOT_INVERTIBLE && op->runner->explain)
        return tri_fail(ctx, a.status, "%s", op->runner->explain(&r, &a));
    if (!a.status)
        op->runner->write(&r, &a);
    return a.status;
}

int run_file_command(int argc, char **argv)
{
    static const struct option options[] = {{"variant", required_argument, NULL, 'V'},
                                            {"json", no_argument, NULL, 'J'},
                                            {"order", required_argument, NULL, 'O'},
                                            {"minus", required_argument, NULL, 'M'},
                                            {0}};
    const char *variant_name = "auto";
    bool as_json = false;
    run_options given = {0};
    for (int option; (option = next_option(argc, argv, options)) != -1;)
        if (option == 'V')
            variant_name = optarg;
        else if (option == 'O')
            given.order = optarg;
        else if (option == 'M' && given.minus)
            die(EXIT_BAD_INPUT, "--minus is given twice; put all the sets to remove in one file");
        else if (option == 'M')
            given.minus = optarg;
        else
            as_json = true;
    if (argc - optind != 2)
        die(EXIT_BAD_INPUT, "run takes an operation and a file; see 'trikern run --help'");
    const operation *op = find_operation(argv[optind]);
    const variant *v = variant_named(op, variant_name);
    if (!v) {
        case_error error;
        refuse_variant(op, variant_name, &error);
        die(EXIT_BAD_INPUT, "%s", error.cause);
    }
    if (given.order && !op->runner->takes_order)
        die(EXIT_BAD_INPUT, "%s takes no --order", op->name);
    if (given.minus && !op->runner->takes_minus)
        die(EXIT_BAD_INPUT, "%s takes no --minus", op->name);

    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    json_t *report = json_object();
    require_ok(ctx, run_file(ctx, op, v, argv[optind + 1], given, report));
    print_report(report, as_json);
    require_standard_output();
    json_decref(report);
    tri_ctx_free(ctx);
    return EXIT_DONE;
}
