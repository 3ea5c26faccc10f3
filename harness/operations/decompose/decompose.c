/* The equiprojectable decomposition of a union of triangular sets in n variables, less another. By
 * default they are the C(n+d-1, n) points of a staircase; otherwise a few of degrees up to d. */

#include "harness/checks/sets.h"
#include "harness/inputs/sets.h"
#include "harness/operations/decompose/plain.h"
#include "harness/operations/decompose/variants.h"

const operation decompose_operation = {
    .name = "decompose",
    .summary = "the equiprojectable decomposition of a union of triangular sets",
    .keys = {SET_KEYS("same reversed random", "staircase rational algebraic")},
    .variants = set_variants,
    .bench_sizes = "n:3/d:6 n:4/d:6 n:5/d:5",
    .verify_sizes = "p:37/n:3/d:5 p:17/n:2/d:5/order:reversed n:6/d:3/order:random "
                    "p:47/n:2/d:4/shape:rational p:29/n:2/d:3/shape:algebraic/order:reversed "
                    "n:4/d:3/shape:rational/order:random",
    .draws = 120,
    .plain = SETS_PLAIN_FORM,
    .generate = union_generate,
    .reference = sets_reference,
    .obstacle = union_obstacle,
};
