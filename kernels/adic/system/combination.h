/* Linear combinations with integer coefficients, of polynomials over Z / p^N. They work on the
 * digits, and need no transform. */

#ifndef TRI_ADIC_SYSTEM_COMBINATION_H
#define TRI_ADIC_SYSTEM_COMBINATION_H

#include "adic/adic.h"
#include "integer/integers.h"

enum {
    TRI_COMBINATION_BITS = 50,  /* p is below 2^50, so that a digit fits a lane */
    TRI_COMBINATION_TERMS = 256 /* so many terms are added up at once; their carry fits a word */
};

/* One digit of a coefficient: the term is weight p^shift times a value, and |weight| < p. */
typedef struct {
    uint32_t value, shift;
    int64_t weight;
} tri_scaled_value;

typedef struct {
    size_t count;
    tri_scaled_value *term;
} tri_combination;

/* At most so many terms come from the coefficient c. */
size_t tri_combination_room(const tri_field *F, const fmpz_t c);

/* Adds c times a value; there must be room. */
void tri_combination_append(const tri_field *F, tri_combination *sum, uint32_t value,
                            const fmpz_t c);

/* `out` is set to the sum, or with `add` that is added to it. */
typedef struct {
    tri_digits out;
    tri_combination sum;
    bool add;
} tri_assignment;

/* Makes count >= 1 assignments together, so that each value is fetched from memory once. Values and
 * outputs all have the same length. An output is no value of its own or of an earlier sum. */
void tri_combine(const tri_adic *R, const tri_assignment *assignments, size_t count,
                 const tri_digits *values);

typedef struct {
    /* Digit j of the coefficients from, ..., to - 1, for at most TRI_COMBINATION_TERMS terms. Each
     * has a word in `carries`, which is zero for j = 0. */
    void (*combine_digit)(const tri_adic *R, const tri_assignment *A, const tri_digits *values,
                          size_t j, uint64_t *carries, size_t from, size_t to);
} tri_combination_kernels;

#endif
