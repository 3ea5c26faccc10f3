/* A list of distinct names in plain text, with a hash table to find them. */

#ifndef TRI_TEXT_NAMES_H
#define TRI_TEXT_NAMES_H

#include "text/scan.h"

typedef struct {
    const char *text; /* ends with a zero byte */
    size_t length;
    tri_place place; /* where it was first met */
    void *value;     /* for the owner of the list; NULL at first */
} tri_name;

/* All zeros make an empty list. */
typedef struct {
    size_t count, room;
    tri_name *at;
    uint32_t *slots; /* 2 room of them, each 0 or an index plus 1 */
} tri_names;

/* NULL if it is not listed. */
tri_name *tri_find_name(const tri_names *names, const char *text, size_t length);

static inline tri_name *tri_find_word(const tri_names *names, const tri_scanner *in)
{
    return in->token == TRI_WORD ? tri_find_name(names, in->start, tri_token_length(in)) : NULL;
}

/* Finds the name, or appends a copy with the scanner's place. The list grows in scratch memory, and
 * its entries move as it does. */
tri_name *tri_add_name(tri_names *names, const tri_scanner *in, const char *text, size_t length);

static inline tri_name *tri_add_word(tri_names *names, const tri_scanner *in)
{
    return tri_add_name(names, in, in->start, tri_token_length(in));
}

/* Puts the names from `first` on in natural order: x, x2, x10, y. */
void tri_sort_names(tri_names *names, size_t first);

/* The length of a name without its index: 1 for x1, x_1, x(1) and x[1,2]. */
size_t tri_stem_length(const char *text, size_t length);

#endif
