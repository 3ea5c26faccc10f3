/* What the adapters for FLINT share. */

#ifndef HARNESS_PEERS_FLINT_WORDS_H
#define HARNESS_PEERS_FLINT_WORDS_H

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
nmod_poly_struct *flint_polys(tri_arena *home, uint64_t p, size_t count);
void flint_poly_set(nmod_poly_t poly, const uint64_t *words, size_t length);

#endif
