/* The variants that decompose, change-order and quasi-inverse share. */

#ifndef HARNESS_OPERATIONS_DECOMPOSE_VARIANTS_H
#define HARNESS_OPERATIONS_DECOMPOSE_VARIANTS_H

#include "harness/operation.h"

extern const variant set_variants[];

#endif
