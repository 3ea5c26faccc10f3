/* Rules and their tuning as text and as JSON (docs/guide/tuning.md). */

#ifndef HARNESS_TUNE_DESCRIBE_H
#define HARNESS_TUNE_DESCRIBE_H

#include <jansson.h>

#include "harness/tune/race.h"

enum { TUNING_FORMAT = 1 };

typedef struct {
    char text[4096];
} rule_text;

/* What tri_rule_parse reads. */
rule_text describe_rule(const tri_rule *rule, const tri_cutoff *cutoff);

const char *verdict_name(rule_verdict verdict);

static inline case_name kind_name(tri_kind kind)
{
    return word_at(TRI_KIND_NAMES, kind);
}

/* Sets the members `kind`, `rule` and `bands`. */
void add_rule(json_t *object, const rule_place *place);

/* One entry of the report's `rules`. The tuned rule is in force. */
json_t *describe_tuning(const tuning *t, const rule_place *place);

/* The `count`, `geomean` and `worst` of all the validations in these entries. */
json_t *overall_validation(const json_t *entries);

/* The member's text; "" if it is none. */
const char *member_text(const json_t *object, const char *key);

void print_json(FILE *stream, const json_t *document);

/* All declarations by stage, then by name; the list ends with NULL, and the caller frees it. */
const tri_cutoff **cutoffs_in_order(void);

#endif
