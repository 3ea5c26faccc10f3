/* Where a curve over Q meets a line parallel to an axis. */

#ifndef CLI_SOLVE_PLOT_SECTION_H
#define CLI_SOLVE_PLOT_SECTION_H

#include "cli/solve/plot/scene.h"

/* On the line, variable `along` runs and the other one is `at`. There is no root if the line lies
 * in the curve. The caller frees the answer. */
tri_intervals *section_roots(tri_ctx *ctx, const fmpq_mpoly_t curve, size_t along, const fmpq_t at,
                             const fmpq_mpoly_ctx_t ring);

#endif
