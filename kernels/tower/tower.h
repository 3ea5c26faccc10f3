/* Arithmetic modulo a monic triangular set (Li, Moreno Maza and Schost 2009, section 2.2).
 *
 * A tower is L_n = L_(n-1)[X_n] / T_n, on top of the tower below it; L_0 is the field. An element
 * has `dim` coefficients, in the box (d_1, ..., d_n) with X_1 running fastest. An unreduced
 * element, such as a product, has `unreduced` ones, in the box (2 d_1 - 1, ..., 2 d_n - 1). A
 * polynomial over the tower is a row of elements, and its length counts elements. */

#ifndef TRI_TOWER_TOWER_H
#define TRI_TOWER_TOWER_H

#include "poly/stored.h"

/* How one level is reduced. */
typedef enum {
    TRI_REM_AUTO,  /* as the cut-offs choose, with stored transforms or matrices */
    TRI_REM_PLAIN, /* the paper's Euclidean division; nothing is precomputed */
    TRI_REM_FAST,  /* the paper's Rem; the series inverse S is precomputed */
} tri_rem_strategy;

typedef struct tri_deformation tri_deformation;     /* tower/split.h */
typedef struct tri_montgomery tri_montgomery;       /* tower/montgomery.h */
typedef struct tri_product_table tri_product_table; /* tower/table.h */

struct tri_tower {
    const tri_field *F;
    const tri_tower *below; /* NULL for the field */
    size_t variables;
    size_t degree; /* d_n */
    size_t dim, unreduced;
    const tri_coeff *tail; /* T_n - X_n^d_n, an element; the leading 1 of T_n follows it */

    /* An element is rows of `row` coefficients; where each starts in an unreduced element. */
    size_t row;
    const uint32_t *row_starts;

    /* The way to reduce, and what was precomputed for it. */
    void (*rem)(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count);
    const void *stored;

    /* If one of these is not NULL, it is the quicker way to tri_tower_mulmod. */
    const tri_product_table *table;
    const tri_deformation *split;
    const tri_montgomery *montgomery;

    tri_arena *owner; /* the arena of a tower from tri_tower_new */
};

/* Whether these degrees are within the limits of tri_tower_new. */
tri_status tri_tower_check_degrees(tri_ctx *ctx, size_t variables, const size_t *degrees);

/* The tower without variables. */
const tri_tower *tri_tower_ground(tri_arena *home, const tri_field *F);

/* below[X] / (X^degree + tail), for degree >= 1. The tail is copied. Throws TRI_TOO_LARGE past
 * the limits of tri_tower_new. */
const tri_tower *tri_tower_extend(tri_arena *home, const tri_tower *below, size_t degree,
                                  const tri_coeff *tail, tri_rem_strategy strategy);

/* All levels at once; tails[i] has degrees[0] ... degrees[i] coefficients. */
const tri_tower *tri_tower_make(tri_arena *home, const tri_field *F, size_t variables,
                                const size_t *degrees, const tri_coeff *const *tails,
                                tri_rem_strategy strategy);

/* Rem: the normal forms of `count` unreduced elements. The arrays do not overlap. */
static inline void tri_tower_rem(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                                 size_t count)
{
    TRI_ASSERT(tri_apart(T->F, out, count * T->dim, a, count * T->unreduced));
    T->rem(T, out, a, count);
}

/* Writes `count` elements as unreduced ones. This is Kronecker's substitution: as polynomials in
 * one variable, of tri_tower_spread_length coefficients, two such multiply to unreduced elements.
 */
void tri_tower_spread(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count);

static inline size_t tri_tower_spread_length(const tri_tower *T, size_t count)
{
    return count ? count * T->unreduced - T->unreduced / 2 : 0;
}

/* Element i of a row of elements. */
static inline tri_coeff *tri_tower_at(const tri_tower *T, const tri_coeff *a, size_t i)
{
    return tri_at(T->F, a, i * T->dim);
}

/* Rev: n elements in the opposite order. The arrays do not overlap. */
void tri_tower_reverse(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t n);

/* a b mod T. The output may be an input. */
void tri_tower_mulmod(const tri_tower *T, tri_coeff *out, const tri_coeff *a, const tri_coeff *b);

/* The coefficients from, ..., from + count - 1 of a product of polynomials over T, be they past
 * its degree. The output may overlap the inputs. */
void tri_tower_mul_slice(const tri_tower *T, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb);

/* The same before Rem, so that sums of products are reduced once. The output overlaps no input. */
void tri_tower_expand_slice(const tri_tower *T, tri_coeff *out, size_t from, size_t count,
                            const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb);

/* Prepares b for tri_tower_expand_slice with polynomials of length na: tri_mul_stored takes them
 * spread. The slice lies within the product. */
tri_stored_factor tri_tower_store_factor(tri_arena *home, const tri_tower *T, size_t from,
                                         size_t count, size_t na, const tri_coeff *b, size_t nb);

/* MulTrunc: a b mod Y^n, for polynomials of length n over T. */
static inline void tri_tower_multrunc(const tri_tower *T, tri_coeff *out, const tri_coeff *a,
                                      const tri_coeff *b, size_t n)
{
    tri_tower_mul_slice(T, out, 0, n, a, n, b, n);
}

/* 1/a mod Y^n, for a polynomial over T with a(0) = 1. The arrays do not overlap. */
void tri_tower_inv_series(const tri_tower *T, tri_coeff *out, size_t n, const tri_coeff *a,
                          size_t na);

/* S_n = 1 / Rev(T_n) mod X_n^precision, a polynomial over T->below. */
tri_coeff *tri_tower_modulus_inverse(tri_arena *home, const tri_tower *T, size_t precision);

#endif
