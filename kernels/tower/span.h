/* Polynomials as values, over a field K that is given as a tower: F_p itself, or F_p[t] / m for an
 * irreducible m. Each function is that of poly/span.h or poly/gcd.h, and calls it if K is F_p. So
 * an algorithm above is written once for both. Results lie in the scratch memory. */

#ifndef TRI_TOWER_SPAN_H
#define TRI_TOWER_SPAN_H

#include "poly/squarefree.h"
#include "tower/gcd.h"

/* K[x] / U, for a monic U that is not constant. */
const tri_tower *tri_ring_above(const tri_tower *K, tri_span U);

/* The class of a in such a ring. */
void tri_ring_element(const tri_tower *T, tri_coeff *out, tri_span a);

tri_span tri_tower_span_one(const tri_tower *K);
tri_span tri_tower_span_mul(const tri_tower *K, tri_span a, tri_span b);
tri_span tri_tower_span_derivative(const tri_tower *K, tri_span a);

/* b is monic. */
tri_span tri_tower_span_quotient(const tri_tower *K, tri_span a, tri_span b);

static inline tri_span tri_tower_span_gcd(const tri_tower *K, tri_span a, tri_span b)
{
    return tri_tower_gcd(K, a, b, TRI_GCD_AUTO).gcd;
}

static inline tri_span tri_tower_span_monic(const tri_tower *K, tri_span a)
{
    return tri_tower_span_gcd(K, a, (tri_span){a.at, 0});
}

/* As tri_invmod, for a monic U. */
tri_span tri_tower_span_invmod(const tri_tower *K, tri_coeff *inverse, tri_span a, tri_span U);

/* The simple roots of a, which is not zero, with the multiplicity 1; and the others with 2. Either
 * factor may be constant. */
tri_factors_by_multiplicity tri_simple_and_multiple_roots(const tri_tower *K, tri_span a);

#endif
