/* What the adapters for FLINT share. */

#ifndef HARNESS_PEERS_FLINT_WORDS_H
#define HARNESS_PEERS_FLINT_WORDS_H

#include "core/flint_compat.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>

#include <stdint.h>

/* The word_arithmetic.mullow of FLINT, which takes the factors in any order; `mod` is an nmod_t. */
void flint_mullow(void *mod, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                  const uint64_t *b, size_t nb);

#endif
