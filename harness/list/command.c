/* `trikern list` and `trikern machine`: what there is to run, and where it runs. */

#include <inttypes.h>
#include <stdlib.h>

#include "harness/commands.h"
#include "harness/pattern.h"
#include "harness/plugin/plugin.h"
#include "harness/support/fail.h"
#include "harness/support/machine.h"
#include "harness/support/options.h"

const char list_help[] =
    "  --plugin FILE   also list what this plug-in adds\n"
    "  -v, --verbose   describe each operation, its keys, and the arrays that a plug-in gets\n";

static void describe_key(const case_key *key)
{
    printf("#   %s: ", key->name);
    switch (key->type) {
    case KEY_NUMBER:
        printf("from %" PRIu64 " to %" PRIu64, key->least, key->most);
        break;
    case KEY_PRIME:
        printf("a prime below 2^62%s", key->zero ? ", or 0" : "");
        break;
    case KEY_DEGREES:
        printf("%zu to %zu degrees, with a product of at most %" PRIu64,
               tri_max(key->variables[0], 1), key_most_variables(key), key->most);
        break;
    case KEY_WORD:
        printf("one of: %s", key->words);
        break;
    }
    puts(key->optional ? " (optional)" : "");
}

static void describe_operation(const operation *op)
{
    printf("# %s: %s\n", op->name, op->summary);
    for (size_t i = 0; i < key_count(op); i++)
        describe_key(&op->keys[i]);
    const plain_form *form = &op->plain;
    if (form->inputs)
        printf("#   for a plug-in: %sinputs: %s; outputs: %s%s%s\n",
               form->modulo_set ? "a set; " : "", *form->inputs ? form->inputs : "none",
               form->outputs, form->sizes ? "; sizes: " : "", form->sizes ? form->sizes : "");
}

int list_command(int argc, char **argv)
{
    static const struct option options[] = {
        {"verbose", no_argument, NULL, 'v'}, PLUGIN_LONG_OPTION, {0}};
    bool verbose = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == PLUGIN_OPTION)
            plugin_load(optarg);
        verbose |= option == 'v';
    }
    if (argc - optind > 1)
        die(EXIT_BAD_INPUT, "list takes one pattern; quote its wildcards");

    selection_list list = {0};
    pattern_select(&list, optind < argc ? argv[optind] : "*", "");
    for (const selection *chosen = list.at; chosen < list.at + list.count; chosen++) {
        const operation *op = chosen->spec.operation;
        if (chosen > list.at && chosen[-1].spec.operation == op)
            continue; /* the same at another size */
        if (verbose)
            describe_operation(op);
        for (const variant *v = op->variants; v->name; v++)
            if (selects(chosen, v))
                printf("%s/%s\n", op->name, v->name);
    }
    free(list.at);
    return EXIT_DONE;
}

int machine_command(int argc, char **argv)
{
    static const struct option options[] = {{"json", no_argument, NULL, 'J'}, {0}};
    bool as_json = false;
    while (next_option(argc, argv, options) != -1)
        as_json = true;
    if (optind < argc)
        die(EXIT_BAD_INPUT, "machine takes no argument, but got '%s'", argv[optind]);

    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    json_t *machine = machine_describe(tri_ctx_isa(ctx));
    if (as_json) {
        json_object_set_new(machine, "format", json_integer(1));
        json_dumpf(machine, stdout, JSON_INDENT(2));
        putchar('\n');
    } else {
        const char *name;
        json_t *value;
        json_object_foreach(machine, name, value)
        {
            const char *truth = json_is_true(value) ? "yes" : "no";
            printf("%-16s %s\n", name, json_is_string(value) ? json_string_value(value) : truth);
        }
    }
    json_decref(machine);
    tri_ctx_free(ctx);
    return EXIT_DONE;
}
