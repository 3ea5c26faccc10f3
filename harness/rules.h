/* The cut-offs that the harness verifies and tunes: those of the library, and after them the
 * guests, which plug-ins declare. A context of the harness has rules for both. */

#ifndef HARNESS_RULES_H
#define HARNESS_RULES_H

#include "core/cutoff_file.h"

/* A guest's kernels may call the library, so it is tuned last. */
enum { MAX_GUEST_CUTOFFS = 64, GUEST_STAGE = 99 };

/* Returns the lasting copy, or NULL if there are too many. Call it before any context is made. The
 * name has a '/', by which the library knows to pass over its rules in a file. */
const tri_cutoff *guest_cutoff_add(const tri_cutoff *declaration);

size_t cutoff_count(void);

/* NULL past the last. */
const tri_cutoff *cutoff_at(size_t index);

/* As tri_cutoff_named, tri_rule_slot and tri_ctx_rule, for the guests too. */
const tri_cutoff *cutoff_named(tri_word name);
size_t rule_slot(const tri_cutoff *cutoff, tri_kind kind);
tri_rule *rule_in_force(const tri_ctx *ctx, const tri_cutoff *cutoff, tri_kind kind);

/* A file that is ready to be read, with the guests' rules too. */
tri_cutoff_file cutoff_file_with_guests(void);

#endif
