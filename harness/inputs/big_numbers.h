/* Integers of any size, in inputs and in answers. */

#ifndef HARNESS_INPUTS_BIG_NUMBERS_H
#define HARNESS_INPUTS_BIG_NUMBERS_H

#include "harness/operation.h"
#include "integer/integers.h"

/* Not zero, of either sign, and below 2^bits in absolute value. */
void draw_integer(fmpz_t a, tri_random *random, size_t bits);

/* Each appends one part or several. */
void answer_add_word(answer *a, uint64_t word);
void answer_add_integer(answer *a, const fmpz_t x); /* one part */
void answer_add_integer_poly(answer *a, const fmpz_poly_t f);
void answer_add_rational(answer *a, const fmpq_t x);

/* These read the same back, and move on past it. */
uint64_t take_word(const word_array **part);
void take_integer(fmpz_t x, const word_array **part);
void take_integer_poly(fmpz_poly_t f, const word_array **part);
void take_rational(fmpq_t x, const word_array **part);

/* Whether low <= high, and they differ by at most 2^-bits times the smaller absolute value. */
bool is_narrow(const fmpq_t low, const fmpq_t high, size_t bits);

#endif
