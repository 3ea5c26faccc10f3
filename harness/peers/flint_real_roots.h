/* The peer of real-roots: arb_fmpz_poly_real_roots, or before FLINT 3.6, which brought it, the real
 * ones among arb_fmpz_poly_complex_roots. */

#ifndef HARNESS_PEERS_FLINT_REAL_ROOTS_H
#define HARNESS_PEERS_FLINT_REAL_ROOTS_H

#include "harness/operation.h"

void flint_prepare_real_roots(job *j);
bool flint_real_roots_is_slow(const problem *q);

#endif
