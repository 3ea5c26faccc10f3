/* Numbers, signs and exponents: the parts of the grammar (expression.h) that hold no variable. */

#ifndef TRI_TEXT_EXPONENT_H
#define TRI_TEXT_EXPONENT_H

#include "text/expression.h"

/* Whether the signs make a minus. */
bool tri_parse_signs(tri_scanner *in);

void tri_parse_number(tri_parser *parser, const tri_ring *R, fmpq_t c);

/* The exponent of the factor just read; 1 if there is none. It overwrites `value`. */
int64_t tri_parse_exponent(tri_parser *parser, fmpq_t value);

#endif
