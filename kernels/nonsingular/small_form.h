/* The non-singular solutions of two curves over Z, in the small form: for each set (U, V) of their
 * equiprojectable decomposition, U and N = U' V mod U (Lebreton, Mehrabi and Schost 2013, section
 * 1).
 *
 * A form is a shape and a vector. For each set in turn, of bidegree (m, n), the vector has n + 1
 * rows of m entries: U without its leading 1, then the coefficients of y^0, ..., y^(n-1) in N. That
 * of y^n is U', and is left out.
 *
 * By Hensel's lemma, the non-singular solutions modulo p are images of those over Q. So no prime
 * shows more of them, nor, if it shows all, more values of x. A prime is lucky if it shows as many
 * of both as there are over Q; the form modulo p is then the image of that over Q. */

#ifndef TRI_NONSINGULAR_SMALL_FORM_H
#define TRI_NONSINGULAR_SMALL_FORM_H

#include "bivariate/curves.h"
#include "bivariate/regular.h"

typedef struct {
    size_t m, n;
} tri_bidegree;

typedef struct {
    size_t count;
    const tri_bidegree *set; /* by rising n */
    size_t entries;          /* the sum of the m (n + 1) */
} tri_shape;

tri_shape tri_shape_of(tri_arena *home, tri_bisets sets);

/* A copy that lasts as long as `home`. */
tri_shape tri_shape_keep(tri_arena *home, tri_shape shape);

/* Positive if a prime that shows `a` proves one that shows `b` unlucky; negative for the converse.
 * Zero if the shapes are equal. Unequal ones that are both unlucky get some fixed order. */
int tri_shape_compare(tri_shape a, tri_shape b);

/* Whether the shape has as many values of x as Bezout's theorem allows: the generic case. */
bool tri_shape_is_generic(tri_shape shape, const tri_curves *curves);

typedef struct {
    tri_shape shape;
    tri_coeff *entries;
} tri_prime_form;

/* The form modulo a prime, in the scratch memory. `shown` is a shape that some prime has shown, or
 * empty. If it is generic, the test for multiple roots is spared; so an unlucky prime may pass, but
 * only with the true image of the form over Q. */
tri_prime_form tri_small_form_modulo(const tri_field *F, const tri_curves *curves, tri_shape shown);

/* The same, of curves that are reduced already. `generic` is the number of solutions of the generic
 * shape, if that has been shown, and otherwise 0. */
tri_prime_form tri_small_form_of(const tri_field *F, tri_bipoly f, tri_bipoly g, size_t generic);

typedef struct {
    tri_shape shape;
    tri_fractions entries; /* over the least denominator */
    bool proved;           /* or else confirmed by tri_small_form_check */
} tri_small_form;

/* A form modulo an integer. */
typedef struct {
    tri_shape shape;
    fmpz *entries; /* of any sign, and smaller than the modulus in size */
    fmpz *modulus;
} tri_modular_form;

typedef enum {
    TRI_FORM_CONFIRMED,
    TRI_FORM_DIFFERS, /* go on to a higher precision */
    TRI_FORM_UNLUCKY, /* a prime has a better shape: start again */
} tri_form_verdict;

/* Compares a candidate, whose shape some prime has shown, with the direct algorithm modulo fresh
 * random primes: as many as confirm a wrong one with a chance below 2^-50. */
tri_form_verdict tri_small_form_check(tri_ctx *ctx, const tri_curves *curves,
                                      const tri_small_form *candidate);

/* A bound on the bit length of the numerators and the denominator of the true form. */
size_t tri_small_form_height(const tri_curves *curves);

#endif
