/* One polynomial or equation.
 *
 *   equation = sum [ "=" sum ]
 *   sum      = term { ("+" | "-") term }
 *   term     = factor { ["*" | "/"] factor }
 *   factor   = { "+" | "-" } base [ "^" exponent | superscript ]
 *   base     = number | word | "(" sum ")" | "diff" "(" sum "," variables ")"
 *   exponent = { "+" | "-" } (number | "(" sum ")" | "{" sum "}")
 *
 * The same walk either only bounds the polynomial, or expands it too. */

#ifndef TRI_TEXT_EXPRESSION_H
#define TRI_TEXT_EXPRESSION_H

#include "text/extent.h"
#include "text/source.h"

typedef struct {
    tri_scanner in;
    const tri_source *source;
    const tri_ring *ring;
    const tri_ring *constants; /* over Q, whatever the ring's characteristic */
    uint64_t max_degree;
    bool lines_separate;          /* the file has no commas, so a polynomial ends with its line */
    size_t depth, exponent_depth; /* of the open parentheses */
} tri_parser;

/* A parser in scratch memory. It can read constants; for equations, give it a ring. */
tri_parser tri_parser_make(const tri_source *source, tri_scanner in);

/* Returns a bound on the bits that the polynomial takes. `out` is zero, or NULL for the bound
 * alone. An equation gives its left side less its right. */
double tri_parse_equation(tri_parser *parser, tri_sparse *out);

/* A sum without variables, over Q. */
void tri_parse_constant(tri_parser *parser, fmpq_t value);

/* These pass the two ends of a parenthesis. */
void tri_parse_opening(tri_parser *parser);
void tri_parse_closing(tri_parser *parser, int closing, tri_place opened);

#endif
