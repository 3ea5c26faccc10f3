/* `solve --plot`: the real curves of a system over Q in two variables, and its real solutions. */

#ifndef CLI_SOLVE_PLOT_PLOT_H
#define CLI_SOLVE_PLOT_PLOT_H

#include <stdio.h>

#include "cli/solve/report.h"

/* Prints the picture as SVG. */
void plot_draw(FILE *svg, const solve_report *r);

#endif
