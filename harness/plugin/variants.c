#include "harness/plugin/variants.h"

#include <stdlib.h>

#include "harness/plugin/registry.h"

typedef struct {
    guest_variant guest; /* first, so that variant->guest leads here */
    tri_variant hooks;
    const char *operation_name, *name;
} plugin_variant;

static const tri_variant *hooks_of(const variant *v)
{
    return &((const plugin_variant *)v->guest)->hooks;
}

static bool has_empty_array(const hosted_call *c)
{
    bool found = false;
    for (size_t i = 0; i < c->inputs; i++)
        found |= !c->in[i].length;
    for (size_t i = 0; i < c->outputs; i++)
        found |= !c->out[i].length;
    return found;
}

static const char *obstacle(const variant *v, const problem *q)
{
    const plain_form *form = &q->spec.operation->plain;
    if (!q->p)
        return "a plug-in works modulo a prime";
    const char *found = form->obstacle ? form->obstacle(q) : NULL;
    if (found)
        return found;

    TRI_SCOPE(q->home->ctx);
    hosted_call c;
    call_start(&c, v->guest->file, &q->spec, v->name);
    call_pose(&c, q, &q->home->ctx->scratch);
    const tri_variant *hooks = c.call.variant = hooks_of(v);
    if (hooks->needs_entries && has_empty_array(&c))
        return "it takes no empty array";
    return hooks->declines ? call_ask(&c, hooks->declines, "its hook `declines`") : NULL;
}

typedef struct {
    hosted_call c;
    const tri_variant *hooks;
    const job *job;
} job_state;

static const job *current_job;

const job *plugin_current_job(void)
{
    return current_job;
}

static void call_for_job(job_state *s, void (*hook)(tri_call *), const char *deed)
{
    current_job = s->job;
    call_hook(&s->c, hook, deed);
}

static void run(job *j)
{
    job_state *s = j->state;
    call_for_job(s, s->hooks->run, "it");
}

static void poison(job *j)
{
    call_poison(&((job_state *)j->state)->c);
}

static void collect(job *j, answer *a)
{
    j->fault = call_answer(&((job_state *)j->state)->c, a);
}

static void release(void *state)
{
    job_state *s = state;
    if (s->hooks->release)
        call_for_job(s, s->hooks->release, "its hook `release`");
    current_job = NULL;
}

void plugin_prepare_as(job *j, const variant *v)
{
    job_state *s = j->state = TRI_NEW(j->home, job_state, 1);
    s->hooks = hooks_of(v);
    s->job = j;
    call_start(&s->c, v->guest->file, &j->problem->spec, j->variant->name);
    call_pose(&s->c, j->problem, j->home);
    call_copy_arrays(&s->c, j->home, j->offset);
    s->c.call.variant = s->hooks;
    if (s->hooks->prepare)
        call_for_job(s, s->hooks->prepare, "its hook `prepare`");
    tri_defer(j->home, release, s);

    /* What `prepare` wrote there must not pass for the work of `run`. */
    call_poison(&s->c);
    j->run = run;
    j->poison = poison;
    j->collect = collect;
}

static void prepare(job *j)
{
    plugin_prepare_as(j, j->variant);
}

static void require_kernel(void *object)
{
    const plugin_variant *v = object;
    if (!v->hooks.run)
        registry_refuse("%s/%s has NULL for its function", v->operation_name, v->name);
}

tri_variant *plugin_add_variant(const char *operation_name, const char *name,
                                void (*run_hook)(tri_call *))
{
    plugin_variant *v = allocated(malloc(sizeof *v));
    *v = (plugin_variant){{registry_file(), obstacle}, {.run = run_hook}, operation_name, name};
    registry_add_variant(operation_name, (variant){name, .prepare = prepare, .guest = &v->guest});
    registry_check_later(require_kernel, v);
    return &v->hooks;
}
