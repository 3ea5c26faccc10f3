/* What `trikern tune` writes: the rules measured on this CPU, in this run or an earlier one. */

#ifndef HARNESS_TUNE_STORE_H
#define HARNESS_TUNE_STORE_H

#include "core/cutoff_file.h"
#include "harness/tune/describe.h"

typedef struct {
    tri_rule *rules[TRI_ISA_END]; /* by tri_rule_slot; those without bands are not stored */
    json_t *entries;              /* the report's `rules` */
    json_t *comments;             /* of the file (comments.h) */
} rule_store;

rule_store store_new(void);
void store_free(rule_store *store);

/* Starts from the rules and comments of an earlier file. Returns NULL, or why it cannot: the file
 * is damaged, newer, or from another CPU. That is valid until the context is next used. */
const char *store_read_rules(rule_store *store, tri_ctx *ctx, const char *path);

/* Takes over those entries of an earlier report, if there is one, that fit the stored rules. */
void store_read_report(rule_store *store, const char *path);

/* Puts the stored rules in force, and the built-in ones where there are none. */
void store_apply(const rule_store *store, tri_ctx *ctx);

/* Keeps the outcome of a search, and puts its rule in force. Returns the report's entry. */
const json_t *store_record(rule_store *store, const tuning *t, const rule_place *place);

void store_write_rules(const rule_store *store, FILE *stream);
void store_write_report(const rule_store *store, FILE *stream);

#endif
