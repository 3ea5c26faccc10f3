/* Any `count` coefficients of a product, starting at that of x^from, be they past its degree. The
 * factors have the lengths n and m; without m, the product is a square. */

#include "harness/checks/products.h"
#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"

static void generate(problem *q)
{
    const spec *s = &q->spec;
    problem_input(q, spec_number(s, "n"));
    if (spec_value(s, "m")->given)
        problem_input(q, spec_number(s, "m"));
    problem_slice(q, spec_number(s, "from"), number_or(s, "count", spec_number(s, "n")));
}

const operation mul_slice_operation = {
    .name = "mul-slice",
    .summary = "a range of coefficients of a product",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = LONGEST_FACTOR, .tested = 600},
             {"m", .most = LONGEST_FACTOR, .tested = 600, .optional = true},
             {"from", .most = 4 * LONGEST_FACTOR, .tested = 600, .optional = true},
             {"count", .most = 2 * LONGEST_FACTOR, .tested = 1100, .optional = true}},
    .variants = slice_variants,
    .bench_sizes = "n:1000/m:1000/from:1000",
    .verify_sizes = "n:3000/m:2000/from:4000/count:1500 n:3000/from:2500/count:1100",
    .draws = 500,
    .plain = {.inputs = "a b", .outputs = "slice", .sizes = "from"},
    .generate = generate,
    .reference = slice_reference,
};
