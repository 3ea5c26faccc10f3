/* The shape of a Groebner basis: its monomials, which many primes share, without coefficients.
 *
 * An element is a rewriting rule, lead = tail. The coefficients of all tails lie in one array for
 * each prime, the *pool*, after those of the equations. The monomials of a tail rise, and are the
 * first ones of a *support* that several elements may share; so a coefficient may be zero.
 * One more entry follows the tail of an element, for the kernels: see tri_winograd_term. */

#ifndef TRI_GROEBNER_BASIS_H
#define TRI_GROEBNER_BASIS_H

#include "groebner/monomials.h"

/* The pool starts with the constant 1, and room for the coefficients of a linear form. Their
 * supports have these numbers too. */
enum { TRI_POOL_ONE, TRI_POOL_FORM };

typedef struct {
    const uint64_t *monomials;
    uint32_t length, number; /* no two supports have one number */
} tri_support;

typedef struct {
    tri_support support;
    uint32_t length, offset; /* the tail has these many coefficients, from here in the pool */
} tri_tail;

typedef struct {
    tri_tail tail;
    const uint64_t *lead;
    uint64_t mask; /* of the lead */
} tri_element;

typedef struct {
    tri_arena *home;
    size_t variables, words;
    size_t count, capacity;
    tri_element *element;
    size_t supports, pool_length;

    /* The elements whose lead no other lead divides, shortest first, and their masks again. */
    size_t minimal_count, minimal_capacity, masks_capacity;
    uint32_t *minimal;
    uint64_t *masks;
} tri_basis;

/* Appends an element whose lead no earlier lead divides. The lead is copied. */
void tri_basis_append(tri_basis *B, const uint64_t *lead, tri_tail tail);

/* The shortest element whose lead divides the monomial, or NULL. */
const tri_element *tri_basis_divisor(const tri_basis *B, const uint64_t *monomial);

static inline bool tri_basis_holds_one(const tri_basis *B)
{
    return B->count && !tri_monomial_degree(B->element[B->count - 1].lead);
}

/* Whether each variable has a power among the leads, so that the staircase is finite. */
bool tri_basis_is_finite(const tri_basis *B);

/* The dimension of the variety of the leads; -1 if it is empty. */
int tri_basis_dimension(const tri_basis *B);

enum { TRI_GROEBNER_MAX_SOLUTIONS = 1 << 20 }; /* with multiplicity */

/* The monomials that no lead divides, rising. */
typedef struct {
    const uint64_t *monomials;
    size_t count;
} tri_staircase;

/* For a basis of dimension 0. If there are more than `limit`, only the count is set, to limit + 1.
 * `home` is not the scratch. */
tri_staircase tri_basis_staircase(tri_arena *home, const tri_basis *B, size_t limit);

#endif
