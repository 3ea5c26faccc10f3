/* The middle product of factors of lengths n + m - 1 and n: the m coefficients to which all of the
 * shorter factor contributes. m is n unless given. */

#include "harness/checks/products.h"
#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n"), m = number_or(&q->spec, "m", n);
    problem_input(q, n + m - 1);
    problem_input(q, n);
    problem_slice(q, n - 1, m);
}

const operation mulmid_operation = {
    .name = "mulmid",
    .summary = "a middle product",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .least = 1, .most = LONGEST_FACTOR, .tested = 600},
             {"m", .most = LONGEST_FACTOR, .tested = 600, .optional = true}},
    .variants = slice_variants,
    .bench_sizes = "n:16 n:100 n:1025 n:20000",
    .verify_sizes = "n:2049 n:40/m:9000 n:9000/m:40",
    .plain = {.inputs = "a b", .outputs = "middle"},
    .generate = generate,
    .reference = slice_reference,
};
