/* The right products in one variable, and their slices. */

#ifndef HARNESS_CHECKS_PRODUCTS_H
#define HARNESS_CHECKS_PRODUCTS_H

#include "harness/inputs/products.h"

bool product_reference(problem *q, answer *right);
const char *product_check(problem *q, const answer *a);

bool slice_reference(problem *q, answer *right);

#endif
