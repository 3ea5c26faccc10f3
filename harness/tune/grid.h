/* The sizes at which a rule is measured, and what each choice loses there.
 *
 * The grid also has cells that are never measured: below and above the declared ranges, where they
 * ask for the declaration's fallback. So a quadratic variant that wins at every measured size is
 * still given up beyond them. */

#ifndef HARNESS_TUNE_GRID_H
#define HARNESS_TUNE_GRID_H

#include "core/cutoff.h"

enum { MAX_CHOICES = 8, MAX_COLUMNS = 48 };

/* The times of some contestants at one size. */
typedef struct {
    double seconds[MAX_CHOICES + 1]; /* INFINITY for one that did not run */
    double noise[MAX_CHOICES + 1];   /* a relative gap below this may be chance */
} timings;

typedef struct {
    double loss[MAX_CHOICES]; /* the time over the best, less 1 and the noise */
    bool measured;

    /* Once measured: */
    timings times;
    int best;
    bool separated; /* the best is ahead of all others by more than the noise */
} cell;

typedef struct {
    uint32_t size[MAX_COLUMNS]; /* rising */
    uint32_t from[MAX_COLUMNS]; /* size[i] stands for the sizes from from[i] on; from[0] is 0 */
    int count;
    int begin, end; /* the part that lies in the declared range */
} axis;

typedef struct {
    int choices;
    tri_rule fallback;
    tri_rule prior; /* the rule before tuning: it settles ties, and what time did not allow */
    axis x, y;
    cell cells[TRI_MAX_BANDS][MAX_COLUMNS];
} grid;

/* The cut-off has at most MAX_CHOICES choices, and a valid fallback. */
void grid_init(grid *g, const tri_cutoff *cutoff, const tri_rule *prior);

/* Drops all that was recorded. */
void grid_forget(grid *g);

/* Record each row from left to right. */
void grid_record(grid *g, int row, int column, const timings *times);

/* Where a choice takes over, between a column and the one before it, when no times tell. */
uint32_t grid_expected_crossing(const grid *g, int row, int column, int choice);

/* The choice that the declaration makes for the largest x. */
int grid_final_choice(const grid *g, int row);

/* The fastest of the first `count` contestants. */
int fastest(const timings *times, int count);

#endif
