/* The part of the plane that a picture shows. It is exact, so coordinates may have any size. */

#ifndef CLI_SOLVE_PLOT_WINDOW_H
#define CLI_SOLVE_PLOT_WINDOW_H

#include "cli/solve/plot/scene.h"

/* From `first` to `first + units`, in units of 10^exponent; there are 30 to 300 of them. */
typedef struct {
    fmpz_t first;
    slong units, exponent;
    fmpq_t low, length; /* the same, as numbers */
} plot_axis;

typedef struct {
    plot_axis axis[2];
} plot_window;

plot_window window_choose(const plot_scene *scene);
void window_clear(plot_window *window);

/* Where x lies: 0 at the start of the axis, and 1 at its end. Far places are clamped to +-2. */
double axis_place(const plot_axis *axis, const fmpq_t x);

void power_of_ten(fmpq_t power, slong exponent);

#endif
