/* GCDs and inverses modulo a triangular set (Li, Moreno Maza and Schost 2009, section 4). */

#ifndef TRI_TOWER_GCD_H
#define TRI_TOWER_GCD_H

#include "poly/gcd.h"
#include "tower/tower.h"

/* A polynomial over a tower is a tri_span whose length counts elements, of which the last is not
 * zero. Those that are returned lie in the scratch memory, as in poly/span.h. */
static inline tri_span tri_tower_span_of(const tri_tower *T, const tri_coeff *a, size_t n)
{
    return (tri_span){a, (tri_vec_length(T->F, a, n * T->dim) + T->dim - 1) / T->dim};
}

/* Whether a is a unit; if so, `out` gets its inverse, and otherwise stays as it was. This holds
 * for every tower, radical or not. The method is that of the top level. The output may be a. */
bool tri_tower_invert(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                      tri_gcd_method method);

/* Euclid's algorithm over T succeeds if the leading coefficient of each divisor is a unit. Then
 * zero_divisor is NULL, and gcd is the monic generator of the ideal (a, b), or zero if both are.
 * Otherwise zero_divisor is an element of T that is neither zero nor a unit. */
typedef struct {
    tri_span gcd;
    const tri_coeff *zero_divisor;
} tri_tower_gcd_result;

tri_tower_gcd_result tri_tower_gcd(const tri_tower *T, tri_span a, tri_span b,
                                   tri_gcd_method method);

/* a = quotient b + remainder, for a monic b. */
typedef struct {
    tri_span quotient, remainder;
} tri_tower_division;

tri_tower_division tri_tower_divide(const tri_tower *T, tri_span a, tri_span b);

#endif
