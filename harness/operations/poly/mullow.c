/* A product modulo x^n, of factors of lengths n and m; m is n unless given. */

#include "harness/checks/products.h"
#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n");
    problem_input(q, n);
    problem_input(q, number_or(&q->spec, "m", n));
    problem_slice(q, 0, n);
}

const operation mullow_operation = {
    .name = "mullow",
    .summary = "a product of power series",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = LONGEST_FACTOR, .tested = 600},
             {"m", .most = LONGEST_FACTOR, .tested = 600, .optional = true}},
    .variants = mullow_variants,
    .bench_sizes = "n:16 n:100 n:1025 n:20000",
    .verify_sizes = "n:4097",
    .plain = {.inputs = "a b", .outputs = "product"},
    .generate = generate,
    .reference = slice_reference,
};
