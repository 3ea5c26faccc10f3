/* The schoolbook product. A few vectors of the output stay in registers while the shorter factor
 * goes by, one coefficient at a time, against a sliding window on the longer. Each sum is reduced
 * once. */

#include "poly/mul.h"

#include "field/lanes.h"

/* Vectors of the output at a time: enough to hide the latency of acc_mul. More would add to the
 * work on zeros, at the two ends of the window. */
enum { WIDTH = LANES > 1 && WORD_BITS == 64 ? 4 : 2, SPAN = WIDTH * LANES };

static void slice(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                  const tri_coeff *longer, size_t na, const tri_coeff *shorter, size_t nb)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const size_t padded = tri_round_up(na, LANES), run = run_length(F);
    word *a =
        (word *)tri_scratch(F, SPAN + padded + SPAN + (OPERANDS_ARE_STORED ? 0 : nb + LANES)) +
        SPAN;
    TRI_UNROLL
    for (size_t i = 0; i < SPAN; i += LANES) {
        v_store(a - SPAN + i, v_broadcast(0));
        v_store(a + padded + i, v_broadcast(0));
    }
    pack_operands(a, (const word *)longer, na, &m);
    const word *b = (const word *)shorter;
    if (!OPERANDS_ARE_STORED) {
        pack_operands(a + padded + SPAN, b, nb, &m);
        b = a + padded + SPAN;
    }

    for (size_t done = 0; done < count; done += SPAN) {
        const size_t k = from + done, last = tri_min(nb, k + SPAN);
        accumulator sum[WIDTH];
        TRI_UNROLL
        for (size_t v = 0; v < WIDTH; v++)
            sum[v] = acc_zero();
        for (size_t j = k < na ? 0 : k - na + 1;;) {
#pragma GCC unroll 2
            for (size_t end = tri_min(last, j + run); j < end; j++) {
                const vec factor = v_broadcast(b[j]);
                TRI_UNROLL
                for (size_t v = 0; v < WIDTH; v++)
                    sum[v] = acc_mul_broadcast(sum[v], factor, v_load(a + k - j + v * LANES));
            }
            if (j >= last)
                break;
            TRI_UNROLL
            for (size_t v = 0; v < WIDTH; v++)
                sum[v] = acc_fold(sum[v], &m);
        }
        TRI_UNROLL
        for (size_t v = 0; v < WIDTH; v++)
            v_store_within((word *)out, done + v * LANES, count, acc_finish(sum[v], &m));
    }
}

const tri_mul_kernels TRI_EXPORT(tri_mul_table) = {slice};
