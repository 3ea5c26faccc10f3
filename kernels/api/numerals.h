/* Numbers and polynomials over Z as text, which lasts as long as the arena. */

#ifndef TRI_API_NUMERALS_H
#define TRI_API_NUMERALS_H

#include "integer/integers.h"

const char *tri_fraction_text(tri_arena *home, const fmpq_t x);
const char *tri_polynomial_text(tri_arena *home, const fmpz_poly_t f, const char *variable);

/* Hands the caller a copy, for tri_text_free. */
tri_status tri_give_text(char **copy, tri_ctx *ctx, const char *text);

#endif
