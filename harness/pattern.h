/* Patterns: OPERATION/VARIANT/key:value/..., where the names may hold the shell's wildcards, a
 * value may be `*`, a list or a range (ranges.h), and trailing parts may be left off. */

#ifndef HARNESS_PATTERN_H
#define HARNESS_PATTERN_H

#include "harness/operation.h"

enum { MAX_VARIANTS = 64 };

/* What a pattern names of one operation. */
typedef struct {
    spec spec;            /* some keys may be open */
    uint64_t variants;    /* bit i stands for the operation's variant i */
    uint64_t unless_slow; /* those of them that `bench` leaves out where they are slow */
} selection;

typedef struct {
    selection *at; /* the caller frees it */
    size_t count;
} selection_list;

static inline bool selects(const selection *chosen, const variant *v)
{
    return chosen->variants >> (v - chosen->spec.operation->variants) & 1;
}

void selection_append(selection_list *list, const selection *chosen);

/* Appends a selection for each operation that the pattern fits, at each of its sizes; false if
 * there is none. */
bool pattern_match(selection_list *list, const char *pattern, case_error *error);

/* The same, or death. `place`, such as "FILE:3:1: " or "", starts the message. */
void pattern_select(selection_list *list, const char *pattern, const char *place);

/* These say that there is no such operation or variant, and return false. */
bool refuse_operation(const char *name, case_error *error);
bool refuse_variant(const operation *op, const char *name, case_error *error);

/* Whether the spec names one piece of work, but perhaps for the prime. */
bool spec_is_sized(const spec *s);

/* The spec that "key:value/..." names, except where `fixed` gives a key. Dies if the text is
 * wrong, so it is for the program's own lists. */
spec spec_overlay(const spec *fixed, const char *keys);

#endif
