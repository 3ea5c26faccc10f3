/* Derivatives: diff(f, x), diff(f, x, y), and diff(f, x, 2) in the ways that programs write it. */

#ifndef TRI_TEXT_DERIVATIVE_H
#define TRI_TEXT_DERIVATIVE_H

#include "text/expression.h"

/* Whether "diff(" follows, and diff is not the name of a variable. */
bool tri_at_derivative(const tri_parser *parser);

/* Reads from the comma after f up to the closing parenthesis. Differentiates f unless it is NULL.
 */
void tri_parse_derivatives(tri_parser *parser, tri_extent *extent, tri_sparse *f);

#endif
