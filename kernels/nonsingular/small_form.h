/* The non-singular solutions of two curves over Z, in the small form: for each set (U, V) of their
 * equiprojectable decomposition, U and N = U' V mod U (Lebreton, Mehrabi and Schost 2013, section
 * 1).
 *
 * A form is a shape and a vector. For each set in turn, of bidegree (m, n), the vector has n + 1
 * rows of m entries: U without its leading 1, then the coefficients of y^0, ..., y^(n-1) in N. That
 * of y^n is U', and is left out.
 *
 * Reduction modulo p can lose non-singular solutions or merge their x-coordinates. By Hensel's
 * lemma, it never adds any. So we keep the primes with the most solutions and, among those, the
 * most values of x. A prime that shows as many of both as Q does is lucky: the form modulo p is
 * then the image of that over Q. */

#ifndef TRI_NONSINGULAR_SMALL_FORM_H
#define TRI_NONSINGULAR_SMALL_FORM_H

#include "bivariate/generic_shape.h"
#include "bivariate/regular.h"
#include "multimod/driver.h"

typedef struct {
    size_t m, n;
} tri_bidegree;

/* Each set is a block of the shape, by rising n. */
static inline void tri_shape_add_set(tri_shape *shape, tri_bidegree set)
{
    tri_shape_append(shape, (tri_block){set.m, set.n + 1, 0});
}

static inline tri_bidegree tri_bidegree_of(tri_shape shape, size_t i)
{
    return (tri_bidegree){shape.block[i].degree, shape.block[i].rows - 1};
}

tri_shape tri_shape_of(tri_arena *home, tri_bisets sets);

/* Positive if a prime that shows `a` proves one that shows `b` unlucky; negative for the converse.
 * Zero if the shapes are equal. Unequal ones that are both unlucky get some fixed order. */
int tri_shape_compare(tri_shape a, tri_shape b);

/* The form of sets over a field K, in the scratch memory. Each entry is an element of K. */
tri_image tri_small_form_of(const tri_tower *K, tri_bisets sets);

/* A bound on the bit length of the numerators and the denominator of the true form. */
size_t tri_small_form_height(const tri_curves *curves);

/* The form over Q as a problem for the driver, with its count of misleading primes. */
tri_problem tri_small_form_problem(tri_ctx *ctx, const tri_curves *curves);

typedef struct {
    tri_shape shape;
    tri_fractions entries; /* over the least denominator */
    bool proved;           /* otherwise wrong with a chance below 2^-40 */

    /* NULL over Q. Otherwise the entries are residues of either sign, smaller than this in size. */
    fmpz *modulus;
} tri_small_form;

/* Moves the entries to `home`, and brings them over one denominator. */
tri_small_form tri_small_form_of_candidate(tri_arena *home, const tri_candidate *candidate);

#endif
