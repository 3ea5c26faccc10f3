/* Descartes' rule of signs on a local expansion, mostly in hardware doubles. */

#ifndef TRI_ROOTS_DESCARTES_CELLS_H
#define TRI_ROOTS_DESCARTES_CELLS_H

#include "roots/local.h"

/* f is strictly monotonic for u in [from, to] 2^-bits. */
typedef struct tri_cell {
    slong from, to, bits;
    int sign[2];  /* of f at the two ends; 0 if it is not known */
    slong gained; /* bits by which the cell was narrowed around its root */
    struct tri_cell *next;
} tri_cell;

/* Rising cells that hold all roots for u in [0, 1] of the expanded f, which has this degree. They
 * lie in the scratch. Returns false if doubles, or the expansion, are too coarse to tell. */
bool tri_descartes_cells(tri_ctx *ctx, const tri_cell **cells, const tri_local *local,
                         slong degree);

/* The same in integers; it succeeds only if the whole interval has no root, or is one cell. */
bool tri_descartes_exact(tri_ctx *ctx, const tri_cell **cells, const tri_local *local,
                         slong degree);

typedef enum { TRI_CELLS_FOUND, TRI_CELLS_TOO_COARSE, TRI_CELLS_TOO_WIDE } tri_cells_outcome;

/* The same, with the expansion itself made in doubles; for f not zero, and 0 < low, width < 2^53.
 */
tri_cells_outcome tri_descartes_cells_on(tri_ctx *ctx, const tri_cell **cells, const fmpz_poly_t f,
                                         tri_interval I);

#endif
