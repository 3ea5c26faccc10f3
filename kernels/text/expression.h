/* One polynomial or equation.
 *
 *   equation = sum [ "=" sum ]
 *   sum      = term { ("+" | "-") term }
 *   term     = factor { ["*" | "/"] factor }
 *   factor   = { "+" | "-" } (number | word | "(" sum ")") [ "^" exponent | superscript ]
 *   exponent = { "+" | "-" } (number | "(" sum ")" | "{" sum "}")
 *
 * The same walk either only bounds the polynomial, or expands it too. */

#ifndef TRI_TEXT_EXPRESSION_H
#define TRI_TEXT_EXPRESSION_H

#include "text/extent.h"
#include "text/scan.h"

typedef struct {
    tri_scanner in;
    const tri_ring *ring;
    const tri_ring *exponents; /* over Q, whatever the ring's characteristic */
    uint64_t max_degree;
    bool lines_separate; /* the file has no commas, so a polynomial ends with its line */
    size_t depth;        /* of the open parentheses */
} tri_parser;

/* `out` is zero, or NULL for the extent alone. An equation gives its left side less its right. */
void tri_parse_equation(tri_parser *parser, tri_extent *extent, tri_sparse *out);

#endif
