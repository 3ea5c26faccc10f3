/* Two sets of measurements, judged case by case. */

#ifndef HARNESS_COMPARE_COMPARISON_H
#define HARNESS_COMPARE_COMPARISON_H

#include <stdbool.h>

#include "harness/compare/measurements.h"

enum { FEWEST_REPETITIONS = 3 };

/* In the order in which they are shown. */
typedef enum {
    CASE_SLOWER,
    CASE_FASTER,
    CASE_NOISY, /* past the threshold, but not significant */
    CASE_THIN,
    CASE_UNTIMED, /* an error or a skip, in either file */
    CASE_MISSING,
    CASE_NEW,
    CASE_UNCHANGED,
    VERDICTS
} verdict;

typedef struct {
    const char *name;
    const series *before, *after; /* NULL where the file lacks the case */
    verdict verdict;
    size_t pairs; /* 0 if the repetitions are not matched */
    double ratio; /* after / before; NaN without both */
    double p;     /* two-sided, corrected for the number of cases; NaN if not tested */
} finding;

typedef struct {
    double threshold; /* in percent */
    double alpha;
    bool paired; /* the i-th repetitions of a case were taken side by side */
} criteria;

typedef struct {
    criteria criteria;
    finding *at;
    size_t count, tally[VERDICTS];
    json_t *warnings; /* strings: how the two machines or builds differ */
} comparison;

comparison comparison_make(const measurements *before, const measurements *after, criteria rules);
void comparison_free(comparison *c);

/* On standard output; but the warnings go to standard error, unless it is Markdown. */
void comparison_print(const comparison *c, bool markdown);

#endif
