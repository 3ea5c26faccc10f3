/* A straight-line program for n polynomials in n variables and for their Jacobian matrix, which is
 * run in (Z / p^N)[t] / U.
 *
 * Values are numbered: 0 is the constant 1, then come the variables, and then the result of each
 * instruction. An instruction is a sum of products, which is reduced modulo U once, plus a linear
 * combination. Either part may be empty. */

#ifndef TRI_ADIC_SYSTEM_PROGRAM_H
#define TRI_ADIC_SYSTEM_PROGRAM_H

#include "adic/modulus.h"
#include "adic/system/combination.h"

/* In place of the number of a value, for a polynomial that is zero. */
#define TRI_ZERO_VALUE UINT32_MAX

/* Of the two factors, `right` is the one that more products share. */
typedef struct {
    uint32_t left, right;
} tri_value_pair;

typedef struct {
    size_t products;
    const tri_value_pair *product;
    tri_combination linear;
} tri_instruction;

typedef struct {
    size_t variables, length;
    const tri_instruction *instruction;
    size_t equations_length; /* the first so many instructions give the equations */

    /* The values of the n equations, and then those of the Jacobian matrix, by rows. */
    const uint32_t *output;
} tri_program;

static inline size_t tri_program_values(const tri_program *P)
{
    return 1 + P->variables + P->length;
}

/* Runs the instructions from, ..., to - 1, after the earlier ones have run at this precision or a
 * higher one. The results lie in the scratch memory. Only the outputs are kept, and the values that
 * later instructions read. */
void tri_program_run(const tri_program *P, size_t from, size_t to, const tri_adic_modulus *U,
                     tri_digits *values);

/* What those instructions cost, in transforms of a polynomial modulo U. */
double tri_program_cost(tri_ctx *ctx, const tri_program *P, size_t from, size_t to);

#endif
