/* The product of two polynomials in one variable, of lengths n and m; m is n unless given. */

#include "poly/mul.h"
#include "harness/checks/products.h"
#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n"), m = number_or(&q->spec, "m", n);
    problem_input(q, n);
    problem_input(q, m);
    problem_output(q, tri_product_length(n, m));
}

const operation mul_operation = {
    .name = "mul",
    .summary = "a product of polynomials in one variable",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = LONGEST_FACTOR, .tested = 1100},
             {"m", .most = LONGEST_FACTOR, .tested = 1100, .optional = true}},
    .variants = product_variants,
    .bench_sizes = "n:16 n:100 n:256 n:1025 n:4096 n:20000",
    .verify_sizes = "n:4097 n:20000/m:3 n:70/m:9000 n:11000/m:6000",
    .plain = {.inputs = "a b", .outputs = "product"},
    .generate = generate,
    .reference = product_reference,
    .check = product_check,
};
