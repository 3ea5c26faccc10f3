/* What contests found: as a table for people, as Google Benchmark's JSON, and as CSV. */

#ifndef HARNESS_BENCH_RESULTS_H
#define HARNESS_BENCH_RESULTS_H

#include <jansson.h>

#include "harness/bench/contest.h"

typedef struct {
    int name_width;
    double limit;
    bool verbose; /* give the reason for each skipped variant */
} table_style;

void table_print_header(const table_style *style);
void table_print_contest(const table_style *style, const contest *all);

/* A report with its `context`, and no rows yet. */
json_t *report_new(tri_isa isa, const contest_rules *rules);
void report_add_contest(json_t *report, const contest *all, const contest_rules *rules);

/* One line for each case of the report, with the median of its rounds. */
void report_print_csv(const json_t *report, FILE *stream);

#endif
