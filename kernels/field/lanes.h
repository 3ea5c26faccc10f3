/* The vector layer: LANES residues modulo p side by side. Each NAME.simd.c is written once on it.
 *
 * A `vec` is *stored* when it holds words in [0, p), as arrays do. Arithmetic works on a form of
 * the back end's choosing, and reduces lazily:
 *
 *                 tight         loose
 *     integers    [0, 2p)       [0, 4p)
 *     doubles     |x| <= 2^50   |x| <= 2^52
 *
 * A back end, in field/lanes/, defines the types word, vec, fixed, modulus and accumulator; the
 * constants LANES, TILE (accumulators worth keeping in registers), RUN and CARRY_BITS,
 * MONTGOMERY_BITS; and these functions, of which the arithmetic ones also take the modulus:
 *
 *     v_load, v_store, v_broadcast, v_load_part, v_store_part, v_reverse     move words
 *     v_add_stored, v_sub_stored     stored, stored -> stored
 *     v_lift                         stored -> tight
 *     v_finish                       a result of v_tighten or of a product -> stored
 *     v_add, v_sub                   tight, tight -> loose
 *     v_tighten                      loose -> tight
 *     v_ease                         v_tighten, except that doubles skip it: they have room for
 *                                    the sum of four tight values
 *     v_mul_fixed                    loose, fixed -> tight, by Shoup's stored quotient
 *     v_mul                          loose, loose -> tight: a b / 2^MONTGOMERY_BITS, for odd p
 *     fix, v_fixed, v_fixed_spread   prepare a factor; put it in all lanes; give lane i the entry
 *                                    i / distance of a table
 *     v_exchange                     swaps the lanes of a that have the bit `distance` with those
 *                                    of b that lack it
 *     v_operand                      stored -> what acc_mul takes; nothing, if OPERANDS_ARE_STORED
 *     acc_zero, acc_mul, acc_fold, acc_finish
 *                                    sums of products; fold after at most RUN; finish -> stored
 *     acc_operand                    a sum of at most three products -> operand, divided by
 *                                    2^MONTGOMERY_BITS, for odd p; an operand is also tight
 *     v_negate_operand, v_zero_lanes operand -> operand; -> a mask of the lanes that are zero
 *
 * Back ends of 64 bits also have v_load_narrow and v_store_narrow, for words of 32 bits, and
 * v_low_half and v_high_half; and for words below 2^50 that are not residues,
 *
 *     v_offset_operand               what acc_mul takes for the word less OPERAND_OFFSET
 *     exact_mul, exact_settle, exact_lane
 *                                    an exact_sum over Z, of under 4096 products of lifted words.
 *                                    It starts as zero bytes, and is settled before it is read
 *
 * In a back end that defines HAS_WORD_SUMS, acc_mul also takes loose values, and there are
 *
 *     exact_add, exact_divide        an exact_sum plus words; its quotient and remainder by p
 *
 * A back end that defines BLOCK_PRODUCTS has
 *
 *     v_block_product                stored words -> tight: lane i is the sum over j < LANES of
 *                                    window[LANES + i - j] b[j] / 2^MONTGOMERY_BITS
 *
 * A checking build (core/check.h) asserts the ranges in the first lane. */

#ifndef TRI_FIELD_LANES_H
#define TRI_FIELD_LANES_H

#include "field/field.h"

#define TRI_INLINE static inline __attribute__((always_inline))

/* For short loops over registers, whose bounds are constants after inlining. A checking build
 * leaves them rolled, since instrumented copies take minutes to compile. */
#if TRI_CHECKING
#define TRI_UNROLL
#elif defined(__clang__)
#define TRI_UNROLL _Pragma("unroll")
#else
#define TRI_UNROLL _Pragma("GCC unroll 16")
#endif

#include TRI_LANES_HEADER

/* For an `a` whose lanes are all equal; a back end may have a quicker way. */
#ifndef HAS_ACC_MUL_BROADCAST
#define acc_mul_broadcast acc_mul
#endif

/* Winograd's inner product takes one multiplication for two terms, of stored words:
 *
 *     a_0 b_0 + a_1 b_1 = (a_0 + b_1) (a_1 + b_0) - a_0 a_1 - b_0 b_1.
 *
 * This adds the first product; the other two each serve a whole row or column. It may be used where
 * WINOGRAD is set: there an addition is cheaper than a product, which takes factors below 2p. */
enum { WINOGRAD = CARRY_BITS == 52 };

TRI_INLINE accumulator acc_mul_pair(accumulator sum, word a0, word a1, vec b0, vec b1,
                                    const modulus *m)
{
    return acc_mul(sum, v_add(v_broadcast(a0), b1, m), v_add(v_broadcast(a1), b0, m));
}

/* How many products may go between two folds. Where the high word of a sum is held below 2p, each
 * bit that p falls short of its limit doubles that. */
TRI_INLINE size_t run_length(const tri_field *F)
{
    const unsigned spare_bits = CARRY_BITS == WORD_BITS ? F->shift - (64 - WORD_BITS) - 2 : 0;
    return (size_t)RUN << tri_min(spare_bits, 16);
}

/* The words a[i..], with zeros from a[n] on. */
TRI_INLINE vec v_load_within(const word *a, size_t i, size_t n)
{
    if (i + LANES <= n)
        return v_load(a + i);
    return i < n ? v_load_part(a + i, n - i) : v_broadcast(0);
}

/* Stores at out[i..], short of out[n]. */
TRI_INLINE void v_store_within(word *out, size_t i, size_t n, vec x)
{
    if (i + LANES <= n)
        v_store(out + i, x);
    else if (i < n)
        v_store_part(out + i, x, n - i);
}

/* Lane j of block[i] changes places with lane i of block[j]. */
TRI_INLINE void v_transpose(vec block[LANES])
{
    TRI_UNROLL
    for (unsigned distance = LANES / 2; distance; distance /= 2) {
        TRI_UNROLL
        for (unsigned i = 0; i < LANES; i++)
            if (!(i & distance))
                v_exchange(&block[i], &block[i + distance], distance);
    }
}

/* The operands of acc_mul for a[0..n), padded with zeros to whole vectors. */
TRI_INLINE void pack_operands(word *out, const word *a, size_t n, const modulus *m)
{
    for (size_t i = 0; i < n; i += LANES)
        v_store(out + i, v_operand(v_load_within(a, i, n), m));
}

#endif
