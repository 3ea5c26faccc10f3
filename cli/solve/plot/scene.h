/* What a picture is drawn from, as FLINT's polynomials. */

#ifndef CLI_SOLVE_PLOT_SCENE_H
#define CLI_SOLVE_PLOT_SCENE_H

#include "cli/solve/report.h"

typedef struct {
    const solve_report *report;
    fmpq_mpoly_ctx_t ring;
    size_t count;
    fmpq_mpoly_struct *equations; /* and after them the common curve, or zero */
} plot_scene;

/* Declares a fraction, which starts at zero and is cleared at the end of its block. */
#define FRACTION(name) fmpq_t name __attribute__((cleanup(clear_fraction))) = {{0, 1}}

static inline void clear_fraction(fmpq_t *x)
{
    fmpq_clear(*x);
}

#endif
