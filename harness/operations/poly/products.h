/* The variants that the products in one variable share. */

#ifndef HARNESS_OPERATIONS_POLY_PRODUCTS_H
#define HARNESS_OPERATIONS_POLY_PRODUCTS_H

#include "harness/operation.h"

extern const variant product_variants[], slice_variants[], mullow_variants[];

#endif
