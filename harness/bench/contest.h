/* A contest: the variants of one operation, checked and then timed in turn on one input. */

#ifndef HARNESS_BENCH_CONTEST_H
#define HARNESS_BENCH_CONTEST_H

#include "harness/pattern.h"
#include "harness/support/stages.h"
#include "harness/timing.h"

typedef struct {
    uint64_t seed;
    unsigned threads; /* for our variants */
    size_t rounds;
    double min_time; /* seconds that a variant runs in each round */
    double budget;   /* a variant gets fewer rounds if one call in each would take longer */
    double limit;    /* a peer is stopped after this many seconds */
    double cap;      /* unless 0, a longer first call of ours ends the program */
    enum { COUNT_BY_ANY, COUNT_BY_CALLGRIND, COUNT_BY_STEPS } counter; /* for contest_count */
} contest_rules;

typedef struct {
    const variant *variant;
    case_name name;
    unsigned threads;
    enum { TIMED, SKIPPED, STOPPED } outcome;
    case_name reason; /* why it was not timed */
    sample *samples;  /* one for each round that it took part in */
    size_t count;
    size_t scratch_bytes;
    size_t memory_bytes; /* these two are of the first call */
    stage_times stages;

    job *job;
    uint64_t calls; /* in one sample */
    size_t rounds;
} contestant;

/* Peers and plug-ins take their memory where we do not see it. */
static inline bool has_memory_figures(const contestant *c)
{
    return !c->variant->peer && !c->variant->guest;
}

typedef struct {
    contestant *entry;
    size_t count;
} contest;

/* The spec is complete. Dies if a variant is wrong. */
contest contest_run(const selection *chosen, const contest_rules *rules);
void contest_free(contest *c);

/* Warms each variant up, and then makes one checked call from within bench_counted_call, for an
 * instruction counter to watch. Prints the names of the cases so called, in order.
 *
 * COUNT_BY_CALLGRIND leaves the check out, since a reference may need code that valgrind cannot
 * run. COUNT_BY_STEPS counts the instructions itself, and prints them after each name. */
void contest_count(const selection *chosen, const contest_rules *rules);

#endif
