#include "harness/plugin/own_operations.h"

#include <stdlib.h>

#include "harness/plugin/registry.h"

typedef struct own_operation {
    tri_plugin_operation hooks; /* first, so that the plug-in's pointer leads here */
    const char *file;
    operation *op;
    case_name keys; /* their names, but for p */
    struct own_operation *next;
} own_operation;

static own_operation *own_operations;

/* NULL for an operation of ours. */
static const own_operation *own(const operation *op)
{
    const own_operation *o = own_operations;
    while (o && o->op != op)
        o = o->next;
    return o;
}

static const tri_plugin_operation *start(hosted_call *c, const spec *s)
{
    const own_operation *o = own(s->operation);
    call_start(c, o->file, s, "*");
    return &o->hooks;
}

static const char *obstacle(const spec *s)
{
    hosted_call c;
    const tri_plugin_operation *hooks = start(&c, s);
    return hooks->declines ? call_ask(&c, hooks->declines, "its hook `declines`") : NULL;
}

/* The generator. */

static problem *generated(tri_call *call)
{
    problem *q = ((hosted_call *)call)->generated;
    if (!q)
        watch_fail("calls a function that only a generator may call");
    return q;
}

static void require_room(size_t arrays, size_t length)
{
    if (arrays == MAX_PLAIN_ARRAYS)
        watch_fail("adds more than 8 inputs, or more than 8 outputs");
    if (length > TRI_MAX_LENGTH)
        watch_fail("adds an array of more than 2^28 words");
}

uint64_t *generator_add_input(tri_call *call, size_t length)
{
    problem *q = generated(call);
    require_room(q->inputs, length);
    return problem_input(q, length);
}

void generator_add_output(tri_call *call, size_t length)
{
    problem *q = generated(call);
    require_room(q->outputs, length);
    problem_output(q, length);
}

uint64_t generator_draw(tri_call *call, uint64_t bound)
{
    return tri_random_below(&generated(call)->random, bound);
}

static void generate(problem *q)
{
    hosted_call c;
    const tri_plugin_operation *hooks = start(&c, &q->spec);
    c.generated = q;
    call_hook(&c, hooks->generate, "its generator");
    if (!q->outputs)
        die(EXIT_FAILED, "%s: %s: its generator adds no output", c.suspect.file, c.name.text);
}

/* Answers. An output may hold any words, such as an index, so none counts as unreduced. */

static const char *read_outputs(plain_outputs *outputs, answer *a)
{
    for (size_t i = 0; i < outputs->q->outputs; i++)
        answer_add_padded(a, outputs->counts(outputs, i), outputs->q->out_length[i]);
    return NULL;
}

/* The reference is held to the same rules as a variant. */
static bool reference(problem *q, answer *right)
{
    hosted_call c;
    const tri_plugin_operation *hooks = start(&c, &q->spec);
    if (!hooks->reference)
        return false;
    call_pose(&c, q, q->home);
    call_copy_arrays(&c, q->home, 0);
    call_hook(&c, hooks->reference, "its reference");
    const char *fault = call_answer(&c, right);
    if (fault) {
        watch_begin(&c.suspect);
        watch_fail(fault);
    }
    return true;
}

static const char *check(problem *q, const answer *a)
{
    hosted_call c;
    const tri_plugin_operation *hooks = start(&c, &q->spec);
    call_pose(&c, q, q->home);
    call_copy_arrays(&c, q->home, 0);
    c.call.no_answer = a->status;
    for (size_t i = 0; i < c.outputs; i++)
        c.out[i].at = a->status ? c.zoned_out[i].at : a->part[i].at;
    return call_ask(&c, hooks->check, "its check");
}

/* Registration. */

static void complete(void *object)
{
    own_operation *o = object;
    const char *name = o->op->name, *sizes = o->op->bench_sizes = o->hooks.bench_sizes;
    if (!o->hooks.generate)
        registry_refuse("%s has no generator", name);
    if (!o->hooks.reference == !o->hooks.check)
        registry_refuse("%s needs a reference or a check, and has %s", name,
                        o->hooks.check ? "both" : "neither");
    for (size_t i = 0; i < word_count(sizes); i++) {
        spec s = {.operation = o->op};
        case_error error;
        if (!spec_assign(&s, word_at(sizes, i).text, &error))
            registry_refuse("%s has %s in bench_sizes: %s", name, word_at(sizes, i).text,
                            error.cause);
    }
}

tri_plugin_operation *plugin_add_operation(const char *name, const char *summary,
                                           void (*generator)(tri_call *),
                                           void (*solver)(tri_call *))
{
    registry_require_name("an operation", name);
    const operation *taken = operation_named(name);
    if (taken && own(taken) && own(taken)->file == registry_file())
        registry_refuse("it registers the operation %s twice", name);
    if (taken)
        registry_refuse("the operation %s is already registered by %s", name,
                        own(taken) ? own(taken)->file : "trikern");

    own_operation *o = allocated(malloc(sizeof *o));
    *o = (own_operation){
        {.generate = generator, .reference = solver}, registry_file(), .next = own_operations};
    own_operations = o;
    const operation blank = {
        .name = name,
        .summary = summary ? summary : "",
        .keys = {{"p", .type = KEY_PRIME}},
        .variants = (const variant[]){{0}},
        .generate = generate,
        .reference = reference,
        .check = check,
        .obstacle = obstacle,
        .plain = {.outputs = "",
                  .sizes = o->keys.text,
                  .may_not_exist = true,
                  .read = read_outputs},
    };
    o->op = registry_add_operation(&blank);
    registry_check_later(complete, o);
    return &o->hooks;
}

void plugin_add_key(tri_plugin_operation *hooks, const char *name, uint64_t least, uint64_t tested)
{
    own_operation *o = (own_operation *)hooks;
    const size_t count = key_count(o->op);
    registry_require_name("a key", name);
    for (size_t i = 0; i < count; i++)
        if (!strcmp(o->op->keys[i].name, name))
            registry_refuse("%s already has the key %s", o->op->name, name);
    if (count == MAX_KEYS)
        registry_refuse("%s: an operation has at most %d keys beside p", o->op->name, MAX_KEYS - 1);
    if (least > tested || tested > TRI_MAX_LENGTH)
        registry_refuse("%s: the key %s needs least <= tested <= 2^28", o->op->name, name);
    o->op->keys[count] = (case_key){name, .least = least, .most = TRI_MAX_LENGTH, .tested = tested};
    text_append(&o->keys, "%s%s", count > 1 ? " " : "", name);
}
