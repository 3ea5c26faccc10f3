/* Vectors over F_p[t] and over F_p(t). Each entry is a row of a tri_bipoly, with t in the place of
 * x. A vector of fractions has one more row, its denominator. Results lie in the scratch memory. */

#ifndef TRI_NONSINGULAR_FUNCTIONS_H
#define TRI_NONSINGULAR_FUNCTIONS_H

#include "bivariate/bipoly.h"

static inline tri_span tri_functions_denominator(const tri_field *F, tri_bipoly fractions)
{
    return tri_bipoly_row(F, fractions, fractions.ny - 1);
}

/* Writes a row of a vector that the caller has made; the polynomial fits. */
static inline void tri_functions_set(const tri_field *F, tri_bipoly a, size_t row, tri_span value)
{
    tri_vec_resize(F, tri_at(F, a.at, row * a.nx), a.nx, value.at, value.length);
}

/* The entries times `factor`, modulo a short monic m. Each is a row of deg m coefficients, and the
 * rows lie `stride` apart. */
void tri_functions_scale(const tri_field *F, tri_coeff *out, size_t stride, tri_bipoly a,
                         tri_span factor, tri_span m);

/* The entries modulo a short monic m. */
tri_bipoly tri_functions_mod(const tri_field *F, tri_bipoly a, tri_span m);

/* The entries at t + c. */
tri_bipoly tri_functions_shift(const tri_field *F, tri_bipoly a, uint64_t c);

/* The fractions over their least monic denominator, in rows that are no longer than need be. They
 * are kept in `home`. */
tri_bipoly tri_functions_cancel(tri_arena *home, const tri_field *F, tri_bipoly fractions);

/* The degree of a modulus from which fractions of these degrees are reconstructed. It has a margin,
 * so that an entry is wrong about once in 2^16. */
size_t tri_functions_precision(const tri_field *F, size_t height);

/* Rational function reconstruction, for residues in rows of deg M coefficients. It gives up at the
 * first entry that has no small fraction. What it finds is a candidate, for the caller to check. */
bool tri_functions_reconstruct(const tri_field *F, tri_bipoly *fractions, tri_bipoly residues,
                               tri_span M);

#endif
