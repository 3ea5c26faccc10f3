/* The equations of a system, as F4 takes them: monomials for all primes, and coefficients for each.
 */

#ifndef TRI_GROEBNER_EQUATIONS_H
#define TRI_GROEBNER_EQUATIONS_H

#include "field/field.h"
#include "groebner/basis.h"
#include "poly/sparse.h"

typedef struct {
    const tri_ring *R;
    const tri_sparse *given;
    const int64_t *form; /* or NULL; see tri_equations_adjoin */
    size_t variables, count;
    const tri_tail *equation; /* one that is zero has the length 0 */
    size_t supports, pool_length;
    const uint32_t *term; /* for a place in the pool, FLINT's index of that term */
} tri_equations;

/* The polynomials are not copied. TRI_TOO_LARGE past the limits of groebner/monomials.h. `home` is
 * not the scratch. */
tri_status tri_equations_make(tri_equations *out, tri_arena *home, const tri_ring *R,
                              const tri_sparse *given, size_t count);

/* The same with one more variable t, which is the least, and the equation t = form. The form is not
 * copied. */
tri_equations tri_equations_adjoin(tri_arena *home, const tri_equations *E, const int64_t *form);

/* Over Z, for an equation that is not zero. */
static inline unsigned tri_equation_degree(const tri_equations *E, size_t i)
{
    const tri_tail f = E->equation[i];
    return tri_monomial_degree(f.support.monomials +
                               (f.length - 1) * tri_monomial_words(E->variables));
}

/* Fills the start of a pool. An equation over Q is taken as its primitive part. */
void tri_equations_reduce(const tri_field *F, tri_coeff *pool, const tri_equations *E);

static inline uint64_t tri_residue(const tri_field *F, int64_t a)
{
    return a < 0 ? tri_neg(F, -(uint64_t)a % F->p) : (uint64_t)a % F->p;
}

#endif
