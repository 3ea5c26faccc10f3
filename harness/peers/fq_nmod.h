/* The hooks of the variant `fq-nmod` of tower-mul. */

#ifndef HARNESS_PEERS_FQ_NMOD_H
#define HARNESS_PEERS_FQ_NMOD_H

#include "harness/operation.h"

void fq_nmod_prepare_tower_mul(job *j);
const char *fq_nmod_obstacle(const problem *q);

#endif
