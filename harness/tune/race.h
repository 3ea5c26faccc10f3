/* Timing a cut-off's probe under several rules, in paired rounds. */

#ifndef HARNESS_TUNE_RACE_H
#define HARNESS_TUNE_RACE_H

#include "harness/operation.h"
#include "harness/tune/search.h"

enum { MAX_ROUNDS = 31 };

/* The prime that stands for each kind of field. It is a usual one, where `verify` takes the
 * largest. */
extern const uint64_t kind_primes[TRI_KINDS];

/* One rule of one context. */
typedef struct {
    tri_ctx *ctx;
    const tri_cutoff *cutoff;
    tri_kind kind;
} rule_place;

/* The cut-off's probe, with the sizes filled in and the prime added. */
case_name probe_of_kind(const tri_cutoff *cutoff, tri_kind kind, uint32_t x, uint32_t y);

/* Times the variant under each of the race's rules, and puts the old rule back. Dies on a wrong
 * answer. */
void race_on(race *r, const rule_place *place, problem *q, const variant *v);

/* race_on for the probe. The track is a rule_place. */
race_runner run_race;

/* Each contestant's time, from its ratios to the leader within the rounds, so that drift cancels.
 * Of a round only `seconds` is read. */
timings compare_rounds(const timings *rounds, int count);

/* Seconds on a monotonic clock. */
double clock_seconds(void);

#endif
