#include "harness/plugin/call.h"

#include "harness/inputs/spans.h"
#include "harness/inputs/towers.h"
#include "harness/plugin/registry.h"
#include "harness/support/interrupt.h"

enum { WORD_LOG = 3 };

static const plain_form *form_of(const hosted_call *c)
{
    return &c->spec->operation->plain;
}

void call_start(hosted_call *c, const char *file, const spec *s, const char *variant_name)
{
    *c = (hosted_call){.call = {spec_prime(s), .set = {.dim = 1}, .in = c->in, .out = c->out,
                                .host = &plugin_host},
                       .spec = s,
                       .name = spec_name(s, variant_name),
                       .suspect = {file, .status = EXIT_FAILED, .name = &c->name}};
    const char *sizes = form_of(c)->sizes;
    for (size_t k = 0; k < key_count(s->operation); k++) {
        const char *key = s->operation->keys[k].name;
        const int place = sizes ? tri_word_place(sizes, (tri_word){key, strlen(key)}) : -1;
        if (place >= 0)
            c->posed.size[place] = s->values[k].number;
    }
}

uint64_t call_size(const tri_call *call, const char *name)
{
    const hosted_call *c = (const hosted_call *)call;
    const char *sizes = form_of(c)->sizes ? form_of(c)->sizes : "";
    const int place = tri_word_place(sizes, (tri_word){name, strlen(name)});
    if (place >= 0)
        return c->posed.size[place];
    case_name misdeed = {""};
    text_append(&misdeed, "asks for the size '%.40s'; %s has %s", name, c->spec->operation->name,
                *sizes ? sizes : "none but the lengths of its arrays");
    watch_fail(misdeed.text);
}

void call_pose(hosted_call *c, const problem *q, tri_arena *home)
{
    const plain_form *form = form_of(c);
    c->q = q;
    if (form->modulo_set) {
        const ref_tower T = problem_tower(q);
        c->call.set = (tri_call_set){T.variables, ref_tower_dim(T), T.degrees, T.tails};
    }

    /* The arrays of a plug-in's own operation have no names. */
    c->call.inputs = c->inputs = form->inputs ? word_count(form->inputs) : q->inputs;
    c->call.outputs = c->outputs = *form->outputs ? word_count(form->outputs) : q->outputs;
    c->posed.home = home;
    for (size_t i = 0; q->inputs && i < c->inputs; i++)
        c->posed.in[i] = q->in[tri_min(c->call.set.variables + i, q->inputs - 1)];
    memcpy(c->posed.out_length, q->out_length, q->outputs * sizeof *q->out_length);
    if (form->pose)
        form->pose(q, &c->posed);

    for (size_t i = 0; i < c->inputs; i++)
        c->in[i] = (tri_call_input){c->posed.in[i].at, c->posed.in[i].length};
    for (size_t i = 0; i < c->outputs; i++)
        c->out[i] = (tri_call_output){NULL, c->posed.out_length[i]};
}

static zoned_array copy_of(tri_arena *home, word_array words, size_t offset)
{
    const zoned_array copy = zoned_new(home, ZONED_INPUT, words.length, WORD_LOG, offset);
    if (words.length)
        memcpy(copy.at, words.at, words.length * sizeof *words.at);
    return copy;
}

void call_copy_arrays(hosted_call *c, tri_arena *home, size_t offset)
{
    for (size_t i = 0; i < c->call.set.variables; i++) {
        c->zoned_tails[i] = copy_of(home, c->q->in[i], offset);
        c->tails[i] = c->zoned_tails[i].at;
    }
    c->call.set.tails = c->tails;

    /* The two factors of a square stay one array. */
    const word_array *in = c->posed.in;
    for (size_t i = 0; i < c->inputs; i++) {
        const bool repeated = i && in[i].at == in[i - 1].at && in[i].length == in[i - 1].length;
        c->zoned_in[i] = repeated ? c->zoned_in[i - 1] : copy_of(home, in[i], offset * (2 * i + 3));
        c->in[i].at = c->zoned_in[i].at;
    }
    for (size_t i = 0; i < c->outputs; i++)
        c->zoned_out[i] =
            zoned_new(home, ZONED_OUTPUT, c->posed.out_length[i], WORD_LOG, offset * (i + 1));
    call_poison(c);
}

void call_poison(hosted_call *c)
{
    for (size_t i = 0; i < c->outputs; i++)
        zoned_poison(c->zoned_out[i]);
}

void call_hook(hosted_call *c, void (*hook)(tri_call *), const char *deed)
{
    for (size_t i = 0; i < c->outputs; i++)
        c->out[i] = (tri_call_output){c->zoned_out[i].at, c->zoned_out[i].length};
    c->call.no_answer = false;
    c->suspect.deed = deed;
    watch_begin(&c->suspect);
    hook(&c->call);
    watch_end();
}

const char *call_ask(hosted_call *c, const char *(*hook)(const tri_call *), const char *deed)
{
    static case_name copy;
    c->suspect.deed = deed;
    watch_begin(&c->suspect);
    const char *reply = hook(&c->call);
    copy = (case_name){""};
    text_append(&copy, "%s", reply && *reply ? reply : "it gives no reason");
    watch_end();
    mask_controls(copy.text);
    return reply ? copy.text : NULL;
}

/* Such as "output 1 (remainder)". */
static case_name array_name(const char *kind, size_t index, const char *names)
{
    case_name name = {""};
    text_append(&name, "%s %zu", kind, index);
    if (index < word_count(names))
        text_append(&name, " (%s)", word_at(names, index).text);
    return name;
}

static case_name output_name(const hosted_call *c, size_t index)
{
    return array_name("output", index, form_of(c)->outputs);
}

static const char *stray_write(const hosted_call *c)
{
    const char *fault = NULL;
    for (size_t i = 0; !fault && i < TRI_MAX_VARIABLES && c->tails[i]; i++)
        fault =
            zoned_input_fault(c->zoned_tails[i], c->q->in[i].at, array_name("tail", i, "").text);
    for (size_t i = 0; !fault && i < c->inputs; i++)
        fault = zoned_input_fault(c->zoned_in[i], c->posed.in[i].at,
                                  array_name("input", i, form_of(c)->inputs).text);
    for (size_t i = 0; !fault && i < c->outputs; i++)
        fault = zoned_output_fault(c->zoned_out[i], c->out[i].length, output_name(c, i).text);
    return fault;
}

typedef struct {
    plain_outputs outputs; /* first, so that its functions find the rest */
    const hosted_call *c;
    const char *fault; /* the first */
} reader;

static word_array take_output(plain_outputs *outputs, size_t index, uint64_t largest)
{
    reader *r = (reader *)outputs;
    const zoned_array array = r->c->zoned_out[index];
    const size_t length = r->c->out[index].length;
    if (!r->fault)
        r->fault = zoned_entry_fault(array, length, largest, output_name(r->c, index).text);
    return (word_array){array.at, r->fault ? 0 : length};
}

static word_array take_residues(plain_outputs *outputs, size_t index)
{
    return take_output(outputs, index, outputs->q->p - 1);
}

static word_array take_counts(plain_outputs *outputs, size_t index)
{
    return take_output(outputs, index, UINT64_MAX);
}

const char *call_answer(const hosted_call *c, answer *a)
{
    const plain_form *form = form_of(c);
    reader r = {{c->q, take_residues, take_counts}, c, stray_write(c)};
    if (r.fault)
        return r.fault;
    if (c->call.no_answer) {
        a->status = TRI_NOT_INVERTIBLE;
        return form->may_not_exist ? NULL : "set no_answer, though every problem has one";
    }
    if (form->read) {
        const char *misfit = form->read(&r.outputs, a);
        return r.fault ? r.fault : misfit;
    }
    for (size_t i = 0; i < c->outputs; i++) {
        const word_array words = take_residues(&r.outputs, i);
        answer_add_padded(a, words, form->trimmed ? trimmed(words).length : c->zoned_out[i].length);
    }
    return r.fault;
}
