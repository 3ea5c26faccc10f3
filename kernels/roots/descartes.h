/* Isolating the roots in a part of (0, 1), by subdivision and Descartes' rule of signs.
 *
 * f is squarefree, and not zero at 0 or 1. Its roots are appended to `found` in any order, in
 * disjoint intervals with low > 0. Several threads may append to one list. */

#ifndef TRI_ROOTS_DESCARTES_H
#define TRI_ROOTS_DESCARTES_H

#include "roots/real_roots.h"

/* The roots in [low, low + 1) 2^-scale, for a small low > 0. */
void tri_descartes(tri_ctx *ctx, tri_root_list *found, const fmpz_poly_t f, slong low, slong scale);

/* Tries all of (0, 1) at once, in doubles. False, with nothing appended, if too many bits cancel.
 */
bool tri_descartes_at_once(tri_ctx *ctx, tri_root_list *found, const fmpz_poly_t f);

#endif
