/* Splits a triangular set in n variables, each of degree d, by the zeros of an element, and inverts
 * that on the rest. */

#include "harness/checks/sets.h"
#include "harness/inputs/sets.h"
#include "harness/operations/decompose/plain.h"
#include "harness/operations/decompose/variants.h"

const operation quasi_inverse_operation = {
    .name = "quasi-inverse",
    .summary = "the inverse of an element, wherever on a triangular set it is not zero",
    .keys = {SET_KEYS("reversed same random", "dense rational algebraic")},
    .variants = set_variants,
    .bench_sizes = "n:3/d:4 n:3/d:4/order:same",
    .verify_sizes = "p:53/n:2/d:7/shape:rational/order:same p:17/n:4/d:2/shape:algebraic "
                    "p:31/n:3/d:3/order:same p:2147483659/n:2/d:12/order:same "
                    "p:2147483659/n:2/d:13",
    .draws = 100,
    .plain = SETS_PLAIN_FORM,
    .generate = set_and_element_generate,
    .reference = sets_reference,
    .check = sets_check,
    .obstacle = one_set_obstacle,
};
