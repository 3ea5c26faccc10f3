/* The variants that the products in one variable share. */

#ifndef HARNESS_OPERATIONS_POLY_PRODUCTS_H
#define HARNESS_OPERATIONS_POLY_PRODUCTS_H

#include "harness/operation.h"

extern const variant product_variants[], slice_variants[], mullow_variants[];

/* The obstacle of the kernels of poly/short.h. */
const char *short_obstacle(size_t length);

/* That for the longest input. */
const char *short_inputs_obstacle(const problem *q);

#endif
