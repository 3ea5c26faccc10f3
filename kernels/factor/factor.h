/* Factors and roots of a polynomial over F_p, for any p. Results lie in the scratch memory, as in
 * poly/span.h. Random choices change only the time: each split is a true division. */

#ifndef TRI_FACTOR_FACTOR_H
#define TRI_FACTOR_FACTOR_H

#include "poly/span.h"

/* A power of a monic irreducible polynomial. */
typedef struct {
    tri_span base;
    size_t multiplicity;
} tri_prime_power;

typedef struct {
    size_t count;
    tri_prime_power *at;
} tri_prime_powers;

/* How factors of different degrees are told apart. */
typedef enum {
    TRI_DEGREES_AUTO,
    TRI_DEGREES_PLAIN,          /* one GCD for each degree */
    TRI_DEGREES_KALTOFEN_SHOUP, /* baby steps and giant steps */
} tri_degree_method;

/* The factors of a polynomial that is not zero: by rising degree, and then by their coefficients
 * from the top. */
tri_prime_powers tri_factor(const tri_field *F, tri_span a, tri_degree_method method);

/* How the roots of a product of linear factors are found. */
typedef enum {
    TRI_LINEAR_AUTO,
    TRI_LINEAR_SPLIT,   /* by GCDs with powers of x + c */
    TRI_LINEAR_GRAEFFE, /* by tangent Graeffe transforms, for as long as the prime suits them */
} tri_linear_method;

/* The factors x - r alone, by rising r. */
tri_prime_powers tri_linear_factors(const tri_field *F, tri_span a, tri_linear_method method);

static inline uint64_t tri_root_of_linear(const tri_field *F, tri_span linear)
{
    return tri_neg(F, tri_get(F, linear.at, 0));
}

/* Whether tangent Graeffe transforms can find the roots of a polynomial of this degree. */
bool tri_graeffe_suits(uint64_t p, size_t degree);

/* False for a constant. */
bool tri_is_irreducible(const tri_field *F, tri_span a);

#endif
