/* The converse reduction (Poteaux and Schost 2013, section 5): composition and power projection by
 * equiprojectable decomposition.
 *
 * The arguments are those of compose/compose.h. The answer is TRI_UNSUPPORTED unless T is radical,
 * p > T->dim, and T leaves room for TRI_CONVERSE_VARIABLES more. */

#ifndef TRI_DECOMPOSE_CONVERSE_H
#define TRI_DECOMPOSE_CONVERSE_H

#include "compose/compose.h"

enum { TRI_CONVERSE_VARIABLES = 3 };

tri_status tri_compose_by_decomposition(const tri_tower *T, tri_coeff *out,
                                        const tri_coeff *polynomial, tri_powers powers);

tri_status tri_project_by_decomposition(const tri_tower *T, tri_coeff *out, const tri_coeff *form,
                                        tri_powers powers);

#endif
