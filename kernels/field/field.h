/* Prime fields below 2^62, and how their elements are stored.
 *
 * A single element is a uint64_t in [0, p). An array is a `tri_coeff *`: words of 32 bits when
 * p < 2^30 and of 64 otherwise, each in [0, p), with no alignment beyond the word's. */

#ifndef TRI_FIELD_FIELD_H
#define TRI_FIELD_FIELD_H

#include <string.h>

#include "core/bits.h"
#include "core/context.h"
#include "field/backend.h"

typedef struct tri_coeff tri_coeff;

/* A factor with its quotient by p, as the field's back end multiplies by it (field/lanes.h). */
typedef struct {
    uint64_t value, quotient;
} tri_fixed;

struct tri_field {
    tri_ctx *ctx;
    uint64_t p;
    unsigned word_log;               /* a stored coefficient has 2^word_log bytes */
    unsigned lanes, montgomery_bits; /* of the back end */
    tri_kind kind;
    tri_backend backend;
    bool composite; /* from tri_residue_ring_make */

    unsigned shift;             /* p << shift has its top bit set */
    uint64_t reciprocal;        /* floor((2^128 - 1) / (p << shift)) - 2^64 */
    uint64_t montgomery;        /* 1/p mod 2^64, for odd p */
    tri_fixed one, half, carry; /* `carry` is the weight of an accumulator's high part */

    tri_arena *tables;       /* the home of what is computed on first use */
    struct tri_roots *roots; /* transform/roots.h */
    struct tri_crt *crt;     /* transform/crt.h */
    tri_arena *owner;        /* the arena of a field from tri_field_new */
};

/* F_p for a p that is known to be a prime below 2^62. */
tri_field *tri_field_make(tri_arena *home, uint64_t p);

/* The same, in words of 64 bits however small p is. */
tri_field *tri_field_make_wide(tri_arena *home, uint64_t p);

/* Z/qZ, for a prime power q below 2^50, or an odd one below 2^62. It serves the algorithms that
 * invert only units; its products are made over Z. */
tri_field *tri_residue_ring_make(tri_arena *home, uint64_t q);

/* Which variant the cut-off chooses at the size x, or the sizes x and y. */
static inline int tri_choose(const tri_field *F, const tri_cutoff *cutoff, size_t x, size_t y)
{
    return tri_rule_choice(tri_ctx_rule(F->ctx, cutoff, F->kind), x, y);
}

/* Single elements. */

/* Divides x < 2^64 p by p (Moeller and Granlund); returns the quotient. */
static inline uint64_t tri_divide_wide(const tri_field *F, tri_u128 x, uint64_t *remainder)
{
    TRI_ASSERT(x >> 64 < F->p);
    uint64_t divisor = F->p << F->shift;
    x <<= F->shift & 63;
    tri_u128 estimate = (tri_u128)F->reciprocal * (uint64_t)(x >> 64) + x;
    uint64_t q = (uint64_t)(estimate >> 64) + 1, r = (uint64_t)x - q * divisor;
    uint64_t too_large = -(uint64_t)(r > (uint64_t)estimate);
    q += too_large;
    r += too_large & divisor;
    if (__builtin_expect(r >= divisor, 0)) {
        q++;
        r -= divisor;
    }
    *remainder = r >> F->shift;
    return q;
}

/* x mod p, for x < 2^64 p. */
static inline uint64_t tri_reduce(const tri_field *F, tri_u128 x)
{
    uint64_t remainder;
    tri_divide_wide(F, x, &remainder);
    return remainder;
}

static inline uint64_t tri_add(const tri_field *F, uint64_t a, uint64_t b)
{
    TRI_ASSERT(a < F->p && b < F->p);
    return tri_min(a + b, a + b - F->p);
}

static inline uint64_t tri_sub(const tri_field *F, uint64_t a, uint64_t b)
{
    TRI_ASSERT(a < F->p && b < F->p);
    return tri_min(a - b, a - b + F->p);
}

static inline uint64_t tri_neg(const tri_field *F, uint64_t a)
{
    return tri_sub(F, 0, a);
}

static inline uint64_t tri_mul(const tri_field *F, uint64_t a, uint64_t b)
{
    return tri_reduce(F, (tri_u128)a * b);
}

uint64_t tri_pow(const tri_field *F, uint64_t a, uint64_t exponent);

/* a is not zero. */
uint64_t tri_inv(const tri_field *F, uint64_t a);

/* Arrays. */

static inline tri_coeff *tri_at(const tri_field *F, const tri_coeff *a, size_t i)
{
    return (tri_coeff *)((const char *)a + (i << F->word_log));
}

static inline uint64_t tri_get(const tri_field *F, const tri_coeff *a, size_t i)
{
    return F->word_log == 2 ? ((const uint32_t *)a)[i] : ((const uint64_t *)a)[i];
}

static inline void tri_set(const tri_field *F, tri_coeff *a, size_t i, uint64_t value)
{
    if (F->word_log == 2)
        ((uint32_t *)a)[i] = (uint32_t)value;
    else
        ((uint64_t *)a)[i] = value;
}

/* For assertions (core/check.h): whether the n coefficients lie in [0, p), and whether two arrays
 * have no coefficient in common. */
bool tri_reduced(const tri_field *F, const tri_coeff *a, size_t n);

static inline bool tri_apart(const tri_field *F, const tri_coeff *a, size_t na, const tri_coeff *b,
                             size_t nb)
{
    return tri_bytes_apart(a, na << F->word_log, b, nb << F->word_log);
}

static inline tri_coeff *tri_coeffs(tri_arena *home, const tri_field *F, size_t n)
{
    return (tri_coeff *)tri_alloc(home, n, (size_t)1 << F->word_log);
}

/* n coefficients that last until the end of the enclosing TRI_SCOPE. */
static inline tri_coeff *tri_scratch(const tri_field *F, size_t n)
{
    return tri_coeffs(&F->ctx->scratch, F, n);
}

#endif
