/* An a for which x + a y separates the solutions of two curves over Q, and their number (Bouzidi,
 * Lazard, Pouget and Rouillier 2013; docs/algorithms/separating-forms.md). */

#ifndef TRI_SEPARATE_SEPARATING_FORM_H
#define TRI_SEPARATE_SEPARATING_FORM_H

#include "separate/generic_resultant.h"

/* tri_separate, on two equations of total degree at most TRI_SOLVE_MAX_DEGREE. */
tri_status tri_separating_form(tri_separation *found, tri_ctx *ctx, const tri_ring *R,
                               const tri_sparse pair[2], tri_separation_method method,
                               uint64_t seed);

/* The methods, for coprime equations that are not constant. */

tri_separation tri_separate_at_random(tri_ctx *ctx, const tri_ring *R, const tri_sparse pair[2],
                                      uint64_t seed);

/* Section 2. */
tri_separation tri_separate_classically(tri_ctx *ctx, const tri_generic_resultant *G);

/* Algorithm 4. */
tri_separation tri_separate_deterministically(tri_ctx *ctx, const tri_generic_resultant *G);

#endif
