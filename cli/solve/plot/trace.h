/* A real curve as short strokes. */

#ifndef CLI_SOLVE_PLOT_TRACE_H
#define CLI_SOLVE_PLOT_TRACE_H

#include <stdio.h>

#include "cli/solve/plot/window.h"

/* Prints the data of an SVG path, for a window from (0, 0) at the top left to (side, side). */
void trace_curve(FILE *svg, const plot_scene *scene, const fmpq_mpoly_t curve,
                 const plot_window *window, double side);

#endif
