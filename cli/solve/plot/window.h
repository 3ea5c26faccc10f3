/* The part of the plane that a picture shows. It is exact, so coordinates may have any size. */

#ifndef HARNESS_SOLVE_PLOT_WINDOW_H
#define HARNESS_SOLVE_PLOT_WINDOW_H

#include "cli/solve/report.h"

/* From `first` to `first + units`, in units of 10^exponent; there are 30 to 300 of them. */
typedef struct {
    fmpz *first;
    slong units, exponent;
    fmpq *low, *length; /* the same, as numbers */
} plot_axis;

typedef struct {
    plot_axis axis[2];
} plot_window;

plot_window window_choose(const solve_report *r, const tri_sparse *equations, size_t count);

/* Where x lies: 0 at the start of the axis, and 1 at its end. Far places are clamped to +-2. */
double axis_place(const plot_axis *axis, const fmpq_t x);

void power_of_ten(fmpq_t power, slong exponent);

#endif
