#include "harness/plugin/registry.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "harness/pattern.h"
#include "harness/plugin/cutoffs.h"
#include "harness/plugin/own_operations.h"
#include "harness/plugin/variants.h"

enum { LONGEST_NAME = 40 };

const tri_plugin_host plugin_host = {
    .add_variant = plugin_add_variant,
    .add_operation = plugin_add_operation,
    .add_key = plugin_add_key,
    .add_cutoff = plugin_add_cutoff,
    .is_above = plugin_is_above,
    .size = call_size,
    .add_input = generator_add_input,
    .add_output = generator_add_output,
    .draw = generator_draw,
};

typedef struct pending_check {
    void (*check)(void *);
    void *object;
    struct pending_check *next;
} pending_check;

static const char *current_file;
static pending_check *pending, **pending_end = &pending;

void registry_enter(const char *file, const tri_plugin_entry *entry)
{
    static tri_registry registry = {&plugin_host};
    const suspect entering = {file, "TRI_PLUGIN", .status = EXIT_FAILED};
    current_file = file;
    watch_begin(&entering);
    entry->enter(&registry);
    watch_end();
    if (!pending)
        registry_refuse("it registers nothing");
    while (pending) {
        pending_check *first = pending;
        first->check(first->object);
        pending = first->next;
        free(first);
    }
    pending_end = &pending;
    current_file = NULL;
}

void registry_check_later(void (*check)(void *), void *object)
{
    *pending_end = allocated(malloc(sizeof *pending));
    **pending_end = (pending_check){check, object, NULL};
    pending_end = &(*pending_end)->next;
}

const char *registry_file(void)
{
    if (!current_file)
        watch_fail("registers something after TRI_PLUGIN has returned");
    return current_file;
}

void registry_refuse(const char *format, ...)
{
    char cause[2 * CASE_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    die(EXIT_BAD_INPUT, "%s: %s", registry_file(), cause);
}

/* Such a name is safe in a pattern, a shell, a file of cut-offs and a figure. */
void registry_require_name(const char *what, const char *name)
{
    if (!name)
        registry_refuse("%s has NULL for its name", what);
    bool good = isalpha((unsigned char)*name) && strlen(name) <= LONGEST_NAME;
    for (const char *c = name; *c; c++)
        good &= isalnum((unsigned char)*c) || strchr("-_", *c);
    if (!good)
        registry_refuse("'%.80s' is no name for %s: use up to %d letters, digits, '-' and '_', "
                        "starting with a letter",
                        name, what, LONGEST_NAME);
}

/* An operation, with room for more variants. */
typedef struct open_operation {
    operation op;
    variant variants[MAX_VARIANTS + 1];
    struct open_operation *next;
} open_operation;

static open_operation *opened;

operation *registry_add_operation(const operation *op)
{
    open_operation *copy = allocated(calloc(1, sizeof *copy));
    copy->op = *op;
    copy->op.variants = copy->variants;
    for (size_t i = 0; op->variants[i].name; i++)
        copy->variants[i] = op->variants[i];
    copy->next = opened;
    opened = copy;
    operations_put(&copy->op);
    return &copy->op;
}

static open_operation *open_copy(const char *name)
{
    registry_require_name("an operation", name);
    const operation *op = operation_named(name);
    if (!op) {
        case_error error;
        refuse_operation(name, &error);
        registry_refuse("%s", error.cause);
    }
    for (open_operation *o = opened; o; o = o->next)
        if (&o->op == op)
            return o;
    registry_add_operation(op);
    return opened;
}

void registry_add_variant(const char *operation_name, variant v)
{
    open_operation *o = open_copy(operation_name);
    if (!o->op.plain.outputs)
        registry_refuse("%s takes no plug-in, since it does not work on arrays of words; "
                        "'trikern list -v' shows those that do",
                        operation_name);
    registry_require_name("a variant", v.name);
    const variant *other = variant_named(&o->op, v.name);
    if (other && other->guest && other->guest->file == registry_file())
        registry_refuse("it registers %s/%s twice", operation_name, v.name);
    if (other)
        registry_refuse("%s/%s is already registered by %s", operation_name, v.name,
                        other->guest ? other->guest->file : "trikern");

    size_t count = 0;
    while (o->variants[count].name)
        count++;
    if (count == MAX_VARIANTS)
        registry_refuse("%s/%s: an operation has at most %d variants", operation_name, v.name,
                        MAX_VARIANTS);
    o->variants[count] = v;
}
