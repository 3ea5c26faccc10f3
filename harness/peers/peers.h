/* The hooks of the variants `flint` and `ntl`. Each `prepare` converts the input, does the peer's
 * precomputation, and sets the job's `run` and `collect`. */

#ifndef HARNESS_PEERS_PEERS_H
#define HARNESS_PEERS_PEERS_H

#include "harness/operation.h"

/* FLINT. */

void flint_prepare_slice(job *j); /* whole products too */
void flint_prepare_inv_series(job *j);
void flint_prepare_divrem(job *j);
void flint_prepare_gcd(job *j); /* with cofactors, if the problem has three outputs */
void flint_prepare_matmul(job *j);
void flint_prepare_tower_inv(job *j);
void flint_prepare_tower_gcd(job *j);
void flint_prepare_tower_mul(job *j);
void flint_prepare_tower_mul_kronecker(job *j);
const char *flint_slice_obstacle(const problem *q);

/* NTL. */

void ntl_prepare_mullow(job *j); /* whole products too */
void ntl_prepare_inv_series(job *j);
void ntl_prepare_divrem(job *j);
void ntl_prepare_gcd(job *j);
void ntl_prepare_matmul(job *j);
void ntl_prepare_tower_inv(job *j);
void ntl_prepare_tower_gcd(job *j);
void ntl_prepare_tower_mul(job *j);
const char *ntl_poly_obstacle(const problem *q);
const char *ntl_tower_obstacle(const problem *q);

#endif
