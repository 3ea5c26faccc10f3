/* A tri_call, with all that the harness keeps beside it. */

#ifndef HARNESS_PLUGIN_CALL_H
#define HARNESS_PLUGIN_CALL_H

#include "harness/operation.h"
#include "harness/plugin/watch.h"
#include "harness/zones.h"
#include "trikern_plugin.h"

typedef struct {
    tri_call call; /* first, so that the plug-in's pointer leads back here */
    const spec *spec;
    const problem *q;   /* NULL while there is only a case */
    problem *generated; /* the same, but only within a generator */
    case_name name;
    suspect suspect;

    plain_problem posed;
    size_t inputs, outputs; /* the plug-in may overwrite those of the call */
    tri_call_input in[MAX_PLAIN_ARRAYS];
    tri_call_output out[MAX_PLAIN_ARRAYS];

    /* After call_copy_arrays. */
    zoned_array zoned_in[MAX_PLAIN_ARRAYS], zoned_out[MAX_PLAIN_ARRAYS];
    zoned_array zoned_tails[TRI_MAX_VARIABLES];
    const uint64_t *tails[TRI_MAX_VARIABLES];
} hosted_call;

/* A call with p and the sizes only. `file` is the plug-in's; `variant_name` may be "*". */
void call_start(hosted_call *c, const char *file, const spec *s, const char *variant_name);

/* Adds the set, the inputs and the lengths of the outputs. It points into the problem. */
void call_pose(hosted_call *c, const problem *q, tri_arena *home);

/* Gives it arrays of its own between guard zones, `offset` words or so past a cache line. */
void call_copy_arrays(hosted_call *c, tri_arena *home, size_t offset);
void call_poison(hosted_call *c);

/* These call a hook of the plug-in under watch. `deed` names the hook in a report. The text that
 * the second returns is valid until its next call. */
void call_hook(hosted_call *c, void (*hook)(tri_call *), const char *deed);
const char *call_ask(hosted_call *c, const char *(*hook)(const tri_call *), const char *deed);

/* After a call: makes the answer of the outputs. Returns NULL, or what the kernel did wrong. */
const char *call_answer(const hosted_call *c, answer *a);

/* tri_call_size */
uint64_t call_size(const tri_call *call, const char *name);

#endif
