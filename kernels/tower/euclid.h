/* The remainder sequence over a tower R, which the GCD and the inverse share.
 *
 * An inverse in R costs dozens of products. So, unlike in the paper, a step that lowers the degree
 * by one takes a pseudo-remainder, and only notes the divisor's leading coefficient. While those
 * are units, the remainders are Euclid's up to units. Whatever they are, the remainders and the
 * cofactors keep their linear relations. */

#ifndef TRI_TOWER_EUCLID_H
#define TRI_TOWER_EUCLID_H

#include "tower/gcd.h"

/* A monic factor of the polynomial that defines one level of a tower, other than 1 and itself. */
typedef struct {
    const tri_tower *level;
    tri_coeff *at; /* the caller's room for an element of the whole tower */
    size_t length;
} tri_tower_factor;

/* For a != 0: gives 1/a, or else returns false with a factor, be a a unit or not. A factor at the
 * level T itself divides a. */
bool tri_tower_invert_or_factor(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                                tri_gcd_method method, tri_tower_factor *factor);

/* The same ring and layout, without the variables of degree 1 on top. */
static inline const tri_tower *tri_tower_essential(const tri_tower *T)
{
    while (T->below && T->degree == 1)
        T = T->below;
    return T;
}

/* A tri_span that is changed in place. */
typedef struct {
    tri_coeff *at;
    size_t length;
} tri_euclid_poly;

/* Two consecutive remainders, or their cofactors. A step makes `lower` the new `upper`. */
typedef struct {
    tri_euclid_poly upper, lower;
} tri_euclid_pair;

enum { TRI_EUCLID_PAIRS = 3 };

/* The remainders, of which the upper is not the shorter; then up to two pairs of cofactors. */
typedef struct {
    size_t count;
    tri_euclid_pair pair[TRI_EUCLID_PAIRS];
} tri_euclid_state;

typedef struct {
    const tri_tower *R;
    tri_gcd_method method;
    tri_tower_factor *factor; /* if not NULL, the first factor that an inverse meets ends the run */
    tri_coeff *leads;         /* of the divisors so far, less those known to be units */
    size_t lead_count;
    const tri_coeff *obstacle; /* after a failure: the element of `leads` that was not inverted */
} tri_euclid;

/* For a first divisor of this length. */
tri_euclid tri_euclid_make(const tri_tower *R, size_t length, tri_gcd_method method,
                           tri_tower_factor *factor);

/* Copies a and b to the scratch memory, each with room for `room` elements. */
tri_euclid_pair tri_euclid_pair_of(const tri_tower *R, size_t room, tri_span a, tri_span b);

/* The cofactors with which the upper or the lower remainder starts: (1, 0) or (0, 1). */
tri_euclid_pair tri_euclid_unit_pair(const tri_tower *R, size_t room, bool upper);

/* Sets the polynomial to n elements, less the zeros on top. */
void tri_euclid_assign(const tri_tower *R, tri_euclid_poly *poly, const tri_coeff *a, size_t n);

/* Divide until the lower remainder has at most `bound` elements: step by step, or by E->method.
 * False if a leading coefficient had to be inverted, and was not. */
bool tri_euclid_steps(tri_euclid *E, tri_euclid_state *S, size_t bound);
bool tri_euclid_run(tri_euclid *E, tri_euclid_state *S, size_t bound);

/* Makes the last remainder monic, if its leading coefficient and all of E->leads are units. */
bool tri_euclid_finish(tri_euclid *E, tri_euclid_poly *last);

/* The n lowest elements of c_2 a + (c_0 Y + c_1) b, for three elements c. `padded_b` is a zero
 * element followed by b. The output may be a. */
void tri_euclid_combine(const tri_tower *R, tri_coeff *out, const tri_coeff *c, const tri_coeff *a,
                        const tri_coeff *padded_b, size_t n);

#endif
