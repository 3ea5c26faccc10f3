/* Where a curve over Q meets a line parallel to an axis. */

#ifndef HARNESS_SOLVE_PLOT_SECTION_H
#define HARNESS_SOLVE_PLOT_SECTION_H

#include "poly/sparse.h"
#include "roots/real_roots.h"

typedef struct {
    const fmpz_poly_struct *f; /* the squarefree part of the curve's equation on the line */
    tri_root_list *roots;      /* none if the line lies in the curve */
} section;

/* On the line, variable `along` runs and the other one is `at`. */
section section_make(tri_arena *home, const tri_ring *R, const tri_sparse *curve, size_t along,
                     const fmpq_t at);

void root_end(fmpq_t x, const tri_root *root, bool upper);

#endif
