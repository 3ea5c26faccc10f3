/* Verifying: which trials an operation gets, and how they went. */

#ifndef HARNESS_VERIFY_VERIFY_H
#define HARNESS_VERIFY_VERIFY_H

#include <stdio.h>

#include "harness/pattern.h"
#include "harness/verify/trial.h"

typedef struct {
    uint64_t seed;
    double effort; /* scales the number of trials */
    bool fill_given, setting_given;
    fill_kind fill;
    int setting;
    double limit; /* as in a trial */
    bool verbose; /* say why variants were skipped */
    FILE *out;    /* for failures and skipped variants */
} verify_options;

/* Each variant counts once for each trial and instruction set. */
typedef struct {
    size_t passed, failed;
} tally;

/* Runs on every instruction set of the CPU, or on the one that TRIKERN_ISA forces. */
tally verify_selection(const selection *chosen, const verify_options *options);

#endif
