/* The hooks of `flint` and `ntl` for composition, projection and characteristic polynomials. */

#ifndef HARNESS_PEERS_COMPOSE_H
#define HARNESS_PEERS_COMPOSE_H

#include "harness/operation.h"

void flint_prepare_compose(job *j);
void flint_prepare_project(job *j);
void flint_prepare_charpoly(job *j);

void ntl_prepare_compose(job *j);
void ntl_prepare_project(job *j);
void ntl_prepare_charpoly(job *j);

/* NULL for a single composition or projection; the next two also want one variable. */
const char *batch_obstacle(const problem *q);
const char *flint_project_obstacle(const problem *q);
const char *ntl_powers_obstacle(const problem *q);

const char *flint_charpoly_obstacle(const problem *q);
const char *ntl_charpoly_obstacle(const problem *q);

#endif
