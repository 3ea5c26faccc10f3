/* Arrays of n coefficients, entry by entry. An output may be one of the inputs, but may not
 * overlap it otherwise. Any n will do, 0 included. */

#ifndef TRI_FIELD_VEC_H
#define TRI_FIELD_VEC_H

#include "field/field.h"

typedef struct {
    unsigned lanes, carry_bits, montgomery_bits;
    tri_fixed (*fix)(const tri_field *, uint64_t);
    void (*add)(const tri_field *, tri_coeff *, const tri_coeff *, const tri_coeff *, size_t);
    void (*sub)(const tri_field *, tri_coeff *, const tri_coeff *, const tri_coeff *, size_t);
    void (*neg)(const tri_field *, tri_coeff *, const tri_coeff *, size_t);
    void (*mul)(const tri_field *, tri_coeff *, const tri_coeff *, const tri_coeff *, size_t);
    void (*scale)(const tri_field *, tri_coeff *, const tri_coeff *, uint64_t, size_t);
    void (*addmul)(const tri_field *, tri_coeff *, const tri_coeff *, uint64_t, size_t);
    uint64_t (*dot)(const tri_field *, const tri_coeff *, const tri_coeff *, size_t);
    void (*reverse)(tri_coeff *, const tri_coeff *, size_t);
    void (*fill)(tri_coeff *, uint64_t, size_t);
} tri_vec_kernels;

TRI_DISPATCH(tri_vec_kernels, tri_vec_table);

/* The rule for an input of an operation that goes entry by entry. */
static inline bool tri_entrywise(const tri_field *F, const tri_coeff *out, const tri_coeff *a,
                                 size_t n)
{
    return (out == a || tri_apart(F, out, n, a, n)) && tri_reduced(F, a, n);
}

static inline tri_fixed tri_fix(const tri_field *F, uint64_t factor)
{
    TRI_ASSERT(factor < F->p);
    return tri_vec_table[F->backend]->fix(F, factor);
}

static inline void tri_vec_zero(const tri_field *F, tri_coeff *out, size_t n)
{
    memset(out, 0, n << F->word_log);
}

static inline void tri_vec_fill(const tri_field *F, tri_coeff *out, uint64_t c, size_t n)
{
    tri_vec_table[F->backend]->fill(out, c, n);
}

/* The arrays may overlap. */
static inline void tri_vec_copy(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n)
{
    memmove(out, a, n << F->word_log);
}

/* a, cut or padded with zeros to n coefficients. */
static inline void tri_vec_resize(const tri_field *F, tri_coeff *out, size_t n, const tri_coeff *a,
                                  size_t na)
{
    na = tri_min(n, na);
    tri_vec_copy(F, out, a, na);
    tri_vec_zero(F, tri_at(F, out, na), n - na);
}

static inline bool tri_vec_equal(const tri_field *F, const tri_coeff *a, const tri_coeff *b,
                                 size_t n)
{
    return !memcmp(a, b, n << F->word_log);
}

/* The length without the zeros at the end. */
static inline size_t tri_vec_length(const tri_field *F, const tri_coeff *a, size_t n)
{
    while (n && !tri_get(F, a, n - 1))
        n--;
    return n;
}

static inline void tri_vec_add(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                               const tri_coeff *b, size_t n)
{
    TRI_ASSERT(tri_entrywise(F, out, a, n) && tri_entrywise(F, out, b, n));
    tri_vec_table[F->backend]->add(F, out, a, b, n);
}

static inline void tri_vec_sub(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                               const tri_coeff *b, size_t n)
{
    TRI_ASSERT(tri_entrywise(F, out, a, n) && tri_entrywise(F, out, b, n));
    tri_vec_table[F->backend]->sub(F, out, a, b, n);
}

static inline void tri_vec_neg(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n)
{
    TRI_ASSERT(tri_entrywise(F, out, a, n));
    tri_vec_table[F->backend]->neg(F, out, a, n);
}

static inline void tri_vec_mul(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                               const tri_coeff *b, size_t n)
{
    TRI_ASSERT(tri_entrywise(F, out, a, n) && tri_entrywise(F, out, b, n));
    tri_vec_table[F->backend]->mul(F, out, a, b, n);
}

/* out = c a */
static inline void tri_vec_scale(const tri_field *F, tri_coeff *out, const tri_coeff *a, uint64_t c,
                                 size_t n)
{
    TRI_ASSERT(c < F->p && tri_entrywise(F, out, a, n));
    tri_vec_table[F->backend]->scale(F, out, a, c, n);
}

/* out += c a */
static inline void tri_vec_addmul(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                                  uint64_t c, size_t n)
{
    TRI_ASSERT(c < F->p && tri_entrywise(F, out, a, n) && tri_reduced(F, out, n));
    tri_vec_table[F->backend]->addmul(F, out, a, c, n);
}

static inline uint64_t tri_vec_dot(const tri_field *F, const tri_coeff *a, const tri_coeff *b,
                                   size_t n)
{
    TRI_ASSERT(tri_reduced(F, a, n) && tri_reduced(F, b, n));
    return tri_vec_table[F->backend]->dot(F, a, b, n);
}

/* out[i] = a[n-1-i], for distinct arrays. */
static inline void tri_vec_reverse(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n)
{
    TRI_ASSERT(tri_apart(F, out, n, a, n));
    tri_vec_table[F->backend]->reverse(out, a, n);
}

/* The inverses of n entries that are not zero, for the price of one. The arrays are distinct. */
void tri_vec_inv(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t n);

/* From and to plain words; those read are reduced modulo p. */
void tri_vec_from_words(const tri_field *F, tri_coeff *out, const uint64_t *words, size_t n);
void tri_vec_to_words(const tri_field *F, uint64_t *words, const tri_coeff *a, size_t n);

void tri_vec_random(const tri_field *F, tri_coeff *out, size_t n, tri_random *random);

#endif
