/* The variants `flint` and `ntl` of `factor` and `roots`. Their answers are sorted outside the
 * timed part. */

#ifndef HARNESS_PEERS_FACTORS_H
#define HARNESS_PEERS_FACTORS_H

#include "harness/inputs/factors.h"
#include "harness/operation.h"
#include "harness/oracle/flint_words.h"

void flint_prepare_factor(job *j);
void flint_prepare_roots(job *j);
void ntl_prepare_factor(job *j);
void ntl_prepare_roots(job *j);
const char *ntl_factor_obstacle(const problem *q);

/* An empty list of FLINT's, which is cleared with this point of the arena. */
nmod_poly_factor_struct *flint_factor_list(tri_arena *home);

word_powers word_powers_of_flint(tri_arena *home, const nmod_poly_factor_t list);

#endif
