/* Polynomials as values, for algorithms whose degrees are not known in advance.
 *
 * A span points at coefficients that it does not own, and its top coefficient is not zero. Each
 * function here puts its result in the scratch memory, where it lasts until the end of the
 * caller's TRI_SCOPE. */

#ifndef TRI_POLY_SPAN_H
#define TRI_POLY_SPAN_H

#include "field/vec.h"

typedef struct {
    const tri_coeff *at;
    size_t length; /* the degree plus one; 0 for zero */
} tri_span;

static inline tri_span tri_span_of(const tri_field *F, const tri_coeff *a, size_t n)
{
    return (tri_span){a, tri_vec_length(F, a, n)};
}

static inline uint64_t tri_span_lead(const tri_field *F, tri_span a)
{
    return a.length ? tri_get(F, a.at, a.length - 1) : 0;
}

/* The rule for a span, to be asserted. */
static inline bool tri_span_is_normal(const tri_field *F, tri_span a)
{
    return !a.length || tri_span_lead(F, a);
}

static inline bool tri_span_equal(const tri_field *F, tri_span a, tri_span b)
{
    TRI_ASSERT(tri_span_is_normal(F, a) && tri_span_is_normal(F, b));
    return a.length == b.length && tri_vec_equal(F, a.at, b.at, a.length);
}

/* A copy that lasts as long as `home`. */
tri_span tri_span_keep(tri_arena *home, const tri_field *F, tri_span a);

/* c x^k */
tri_span tri_span_monomial(const tri_field *F, uint64_t c, size_t k);

tri_span tri_span_add(const tri_field *F, tri_span a, tri_span b);
tri_span tri_span_sub(const tri_field *F, tri_span a, tri_span b);
tri_span tri_span_scale(const tri_field *F, tri_span a, uint64_t c);
tri_span tri_span_mul(const tri_field *F, tri_span a, tri_span b);
tri_span tri_span_pow(const tri_field *F, tri_span a, size_t exponent);
tri_span tri_span_derivative(const tri_field *F, tri_span a);

/* Zero stays zero. */
tri_span tri_span_monic(const tri_field *F, tri_span a);

/* b is not zero. */
tri_span tri_span_quotient(const tri_field *F, tri_span a, tri_span b);
tri_span tri_span_remainder(const tri_field *F, tri_span a, tri_span b);

uint64_t tri_span_evaluate(const tri_field *F, tri_span a, uint64_t x);

/* The n >= 1 terms c, c x, c x^2, ...; their dot product with a is c a(x). */
tri_coeff *tri_progression(const tri_field *F, uint64_t c, uint64_t x, size_t n);

#endif
