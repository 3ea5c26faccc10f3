/* A real curve as short strokes. */

#ifndef HARNESS_SOLVE_PLOT_TRACE_H
#define HARNESS_SOLVE_PLOT_TRACE_H

#include <stdio.h>

#include "cli/solve/plot/window.h"

/* Prints the data of an SVG path, for a window from (0, 0) at the top left to (side, side). */
void trace_curve(FILE *svg, tri_ctx *ctx, const tri_ring *R, const tri_sparse *curve,
                 const plot_window *window, double side);

#endif
