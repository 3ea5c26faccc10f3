/* A triangular set in n variables, each of degree d, for another order of the variables. */

#include "harness/checks/sets.h"
#include "harness/inputs/sets.h"
#include "harness/operations/decompose/plain.h"
#include "harness/operations/decompose/variants.h"

const operation change_order_operation = {
    .name = "change-order",
    .summary = "a triangular set for another order of its variables",
    .keys = {SET_KEYS("reversed same random", "dense rational algebraic")},
    .variants = set_variants,
    .bench_sizes = "n:3/d:6 n:4/d:4",
    .verify_sizes = "p:67/n:2/d:8/shape:rational p:29/n:3/d:3/shape:algebraic p:37/n:5/d:2 "
                    "n:4/d:3/shape:rational/order:random p:2147483659/n:2/d:12",
    .draws = 100,
    .plain = SETS_PLAIN_FORM,
    .generate = one_set_generate,
    .reference = sets_reference,
    .check = sets_check,
    .obstacle = one_set_obstacle,
};
