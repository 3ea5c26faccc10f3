/* What is known of a text before its polynomials are parsed. The header and the dialects fill it.
 */

#ifndef TRI_TEXT_SOURCE_H
#define TRI_TEXT_SOURCE_H

#include "poly/sparse.h"
#include "text/limits.h"
#include "text/names.h"

typedef struct {
    tri_scanner in;          /* at the first token of what is left to read */
    bool has_header, listed; /* the unknowns are listed by a header; or by anything */
    tri_names unknowns;      /* all of them, or none if the text has no list of them */
    tri_names symbols;       /* names that were declared, and are unknowns if they occur */
    size_t max_variables;
    uint64_t p;
    tri_place characteristic_place;

    /* How to take a word of several letters that nothing declares. */
    enum { TRI_WORDS_UNSURE, TRI_WORDS_ARE_NAMES, TRI_WORDS_ARE_PRODUCTS } words;
    bool short_powers; /* x2y is x^2*y */
    bool called;       /* the system is the argument of a call, or an ideal */

    tri_arena *home; /* of the warnings */
    const char **warnings;
    size_t warning_count;
} tri_source;

/* Adds "FILE:LINE:COLUMN: text" to the warnings, unless there are TRI_MAX_WARNINGS. */
void tri_warn(tri_source *source, tri_place place, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Appends the name to a list of unknowns, where it must be new. */
void tri_declare(tri_names *unknowns, const tri_scanner *in, const char *name, size_t length);

/* Sets the characteristic, which must be 0 or a prime below 2^62. */
void tri_set_characteristic(tri_source *source, tri_place place, uint64_t p);

#endif
