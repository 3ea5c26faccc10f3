/* The reader of polynomial systems: msolve's format, and what people type (docs/guide/input.md). */

#ifndef TRI_TEXT_READ_H
#define TRI_TEXT_READ_H

#include <stdbool.h>

#include "poly/sparse.h"
#include "text/limits.h"
#include "text/place.h"

/* A limit that is 0 stands for the reader's own. */
typedef struct {
    uint64_t max_degree;  /* total */
    size_t max_variables; /* TRI_MAX_VARIABLES for 0; it may be up to TRI_MAX_RING_VARIABLES */
    bool no_header;       /* the text is polynomials alone, even if it starts like a header */
    uint64_t max_univariate_degree; /* if not 0, it replaces max_degree in one variable */

    /* These stand in for a header: a list such as "x,y,z" or NULL, and a prime or 0. */
    const char *variables;
    uint64_t characteristic;
} tri_read_options;

struct tri_system {
    const tri_ring *ring;
    size_t count; /* at least 1 */
    tri_sparse *polys;
    tri_place *places; /* where each starts */
    bool has_header;
    tri_place variables_place, characteristic_place, end_place;

    /* Where the text can mean two things: "FILE:LINE:COLUMN: what was read, and how to get the
     * other". */
    size_t warning_count;
    const char *const *warnings;
};

/* Reads the bytes of a file, whose name is kept for messages and not copied. All syntax and the
 * limits are checked before any polynomial is expanded. Fails with TRI_BAD_INPUT or TRI_TOO_LARGE
 * and "FILE:LINE:COLUMN: cause"; what was built until then goes with `home`. */
tri_status tri_read(tri_system *system, tri_arena *home, const char *file, const void *bytes,
                    size_t size, tri_read_options options);

#endif
