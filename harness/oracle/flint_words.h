/* Between arrays of words and FLINT's polynomials, for its adapters and for the checks. */

#ifndef HARNESS_ORACLE_FLINT_WORDS_H
#define HARNESS_ORACLE_FLINT_WORDS_H

#include "core/flint_compat.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>

#include "core/arena.h"

/* The word_arithmetic.mullow of FLINT, which takes the factors in any order; `mod` is an nmod_t. */
void flint_mullow(void *mod, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                  const uint64_t *b, size_t nb);

/* Zero polynomials, which are cleared with this point of the arena. */
void flint_poly_hold(tri_arena *home, nmod_poly_t poly, uint64_t p);
nmod_poly_struct *flint_polys(tri_arena *home, uint64_t p, size_t count);
void flint_poly_set(nmod_poly_t poly, const uint64_t *words, size_t length);
void flint_poly_set_monic(nmod_poly_t poly, const uint64_t *tail, size_t degree);

/* The lowest coefficients, be they past the degree. */
void flint_poly_get(uint64_t *words, size_t length, const nmod_poly_t poly);

#endif
