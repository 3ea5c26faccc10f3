/* Linear combinations with integer coefficients, of polynomials over Z / p^N. They work on the
 * digits, and need no transform. */

#ifndef TRI_ADIC_SYSTEM_COMBINATION_H
#define TRI_ADIC_SYSTEM_COMBINATION_H

#include "adic/adic.h"
#include "integer/integers.h"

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

/* Sets `out` to the sum, or with `add` adds that to it. The values are as long as `out`, and do not
 * overlap it. */
void tri_combine(const tri_adic *R, tri_digits out, tri_combination sum, const tri_digits *values,
                 bool add);

#endif
