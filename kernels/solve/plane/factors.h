/* A pair over Q, taken apart into pairs of factors.
 *
 * Intersection multiplicities add up over the factors of either curve. The pieces have lower
 * degrees and shorter coefficients, and are often generic where the whole is not.
 * Factoring is only a short cut, so a curve is left whole if that would cost more than the solve.
 */

#ifndef TRI_SOLVE_PLANE_FACTORS_H
#define TRI_SOLVE_PLANE_FACTORS_H

#include "points/integer.h"
#include "poly/sparse.h"

typedef struct {
    tri_sparse pair[2]; /* shallow copies, only to be read */
    size_t weight;      /* the product of their exponents */
} tri_piece;

/* Where two lines meet. */
typedef struct {
    fmpq *x, *y;
    size_t weight;
} tri_crossing;

typedef struct {
    size_t piece_count, crossing_count;
    tri_piece *piece; /* all pairs of factors but those of two lines */
    tri_crossing *crossing;
    bool splits;  /* false if both curves are left whole */
    bool shrinks; /* and the pieces together cost far less than the pair, even modulo a prime */
} tri_factored_pair;

/* For coprime equations that are not constant. `home` is not the scratch. */
tri_factored_pair tri_factor_pair(tri_arena *home, const tri_ring *R, const tri_sparse pair[2]);

/* Whether x + a y separates the crossings. */
bool tri_separates_crossings(tri_ctx *ctx, const tri_factored_pair *factored, int64_t a);

tri_integer_points tri_crossing_component(tri_arena *home, tri_crossing at, int64_t a);

#endif
