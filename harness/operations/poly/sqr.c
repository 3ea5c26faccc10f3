/* The square of a polynomial of length n: one array is passed as both factors. */

#include "harness/checks/products.h"
#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"
#include "poly/mul.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n");
    problem_input(q, n);
    problem_output(q, tri_product_length(n, n));
}

const operation sqr_operation = {
    .name = "sqr",
    .summary = "the square of a polynomial in one variable",
    .keys = {{"p", .type = KEY_PRIME}, {"n", .most = LONGEST_FACTOR, .tested = 1100}},
    .variants = product_variants,
    .bench_sizes = "n:16 n:256 n:1025 n:20000",
    .verify_sizes = "n:4097",
    .draws = 100,
    .plain = {.inputs = "a", .outputs = "square"},
    .generate = generate,
    .reference = product_reference,
    .check = product_check,
};
