/* Two plane curves from a file. */

#ifndef CLI_RUN_CURVES_H
#define CLI_RUN_CURVES_H

#include "bivariate/curves.h"
#include "cli/run/runner.h"

/* For the operations that have CURVE_KEYS: takes F and G, sets the keys d and xdegree, and ends
 * with run_check_case. Over F_p it makes them the problem's inputs (operations/common/curves.h). */
void read_curves(run *r, const tri_sparse *curves[2]);

/* In the box of its own degrees; over Q, its primitive part. */
tri_integer_bipoly integer_curve(run *r, const tri_sparse *f);

#endif
