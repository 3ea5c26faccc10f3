/* Greatest common divisors and resultants in one variable. Results that are spans lie in the
 * scratch memory, as in poly/span.h. */

#ifndef TRI_POLY_GCD_H
#define TRI_POLY_GCD_H

#include "poly/span.h"

typedef enum {
    TRI_GCD_AUTO,
    TRI_GCD_EUCLID,
    TRI_GCD_HALF, /* the half-GCD recursion, down to a small fixed size */
} tri_gcd_method;

/* Monic, or zero when both are. */
tri_span tri_gcd(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method);

/* gcd = s a + t b, with the cofactors of Euclid's algorithm: deg s < deg b - deg gcd and
 * deg t < deg a - deg gcd, unless one of a and b divides the other. If b divides a, then s = 0;
 * otherwise, if a divides b, then t = 0. */
typedef struct {
    tri_span gcd, s, t;
} tri_bezout;

tri_bezout tri_xgcd(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method);

/* Returns the monic gcd of a and m, for deg m >= 1. If that is 1, `inverse` gets the deg m
 * coefficients of 1/a mod m; it may overlap a. */
tri_span tri_invmod(const tri_field *F, tri_coeff *inverse, tri_span a, tri_span m,
                    tri_gcd_method method);

/* a / b mod U, if b is a unit there. */
bool tri_divide_modulo(tri_span *quotient, const tri_field *F, tri_span a, tri_span b, tri_span U);

/* The two consecutive remainders of Euclid's algorithm on a and b, for deg a >= deg b, with
 * upper.length > bound >= lower.length; bound < a.length. They are not made monic. This serves
 * rational reconstruction and subresultants.
 *
 * lower = cofactor b mod a, if that is asked for. With R_0 = a and R_1 = b, `steps` divisions have
 * been made, so that upper = R_steps, and R_i has the degree degrees[i] and the leading coefficient
 * leads[i], for i <= steps. */
typedef struct {
    tri_span upper, lower, cofactor;
    size_t steps;
    const size_t *degrees;
    const uint64_t *leads;
} tri_remainders;

tri_remainders tri_remainders_at(const tri_field *F, tri_span a, tri_span b, size_t bound,
                                 bool with_cofactor, tri_gcd_method method);

/* Sylvester's determinant for the true degrees; 0 if either is zero. */
uint64_t tri_resultant(const tri_field *F, tri_span a, tri_span b, tri_gcd_method method);

#endif
