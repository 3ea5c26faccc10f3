/* Two plane curves from a file, for the operations that have CURVE_KEYS. */

#ifndef HARNESS_RUN_CURVES_H
#define HARNESS_RUN_CURVES_H

#include "harness/run/runner.h"

/* Takes F and G from a file in two variables, sets the keys d and xdegree, and ends with
 * run_check_case. Over F_p it makes them the problem's inputs (operations/common/curves.h). */
void read_curves(run *r, const tri_sparse *curves[2]);

#endif
