/* Our variants of tower-gcd for p = 0. */

#ifndef HARNESS_OPERATIONS_TOWER_NUMBER_GCD_H
#define HARNESS_OPERATIONS_TOWER_NUMBER_GCD_H

#include "harness/operation.h"

void number_gcd_prepare_modular(job *j);
void number_gcd_prepare_euclid(job *j);

#endif
