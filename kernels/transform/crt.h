/* Products over a field that lacks the roots of unity: they are made over Z, modulo a few
 * transform primes just below 2^50, and brought back by Chinese remaindering. */

#ifndef TRI_TRANSFORM_CRT_H
#define TRI_TRANSFORM_CRT_H

#include "field/field.h"

/* Transform prime i; they rise with i. */
const tri_field *tri_transform_prime(tri_ctx *ctx, unsigned i);

/* How many of them tell a sum of `terms` products of integers in [0, p). */
unsigned tri_crt_primes(const tri_field *F, size_t terms);

/* The first of them is often larger than it need be. This prime of 30 bits, with twice the lanes,
 * may then stand in for it. */
#define TRI_NARROW_PRIME 998244353

bool tri_crt_narrow_suffices(const tri_field *F, size_t terms);

/* That prime's field, in words of 32 bits. */
const tri_field *tri_narrow_prime(const tri_field *F);

/* Coefficients of F as its transforms may read them: a itself, or a copy in the scratch memory. */
const tri_coeff *tri_crt_narrow(const tri_field *F, const tri_coeff *a, size_t n);

/* The way back to words of 64 bits. Both arrays are padded to whole vectors. */
void tri_crt_widen(const tri_field *F, uint64_t *out, const tri_coeff *a, size_t n);

/* Makes F->crt, in F->tables, if its first use has not done so. */
void tri_crt_reserve(const tri_field *F);

/* The n integers whose residues modulo prime i start at residues[i stride], reduced into F. The
 * residues are lost. */
void tri_crt_combine(const tri_field *F, tri_coeff *out, uint64_t *residues, size_t stride,
                     unsigned primes, size_t n);

/* The same, where the narrow prime stands for the first. */
void tri_crt_combine_narrow(const tri_field *F, tri_coeff *out, uint64_t *residues, size_t stride,
                            unsigned primes, size_t n);

/* The integer is the sum of digit[i] q_0 ... q_(i-1), with digit[i] in [0, q_i) (Garner).
 * F->crt points to two of these; the second starts with the narrow prime, in wide words. */
typedef struct tri_crt {
    const tri_field *prime[TRI_TRANSFORM_PRIMES];
    tri_fixed inverse[TRI_TRANSFORM_PRIMES][TRI_TRANSFORM_PRIMES]; /* [i][j]: 1/q_j mod q_i */
    const tri_field *target;                /* F in 64-bit words, if p < 2^50 */
    tri_fixed weight[TRI_TRANSFORM_PRIMES]; /* q_0 ... q_(i-1) there; else times 2^64, as value */
} tri_crt;

typedef struct {
    void (*narrow)(const tri_field *, uint32_t *, const uint64_t *, size_t);
    void (*widen)(uint64_t *, const uint32_t *, size_t);
    void (*combine)(const tri_field *, const tri_crt *, tri_coeff *, uint64_t *, size_t, unsigned,
                    size_t);
} tri_crt_kernels;

#endif
