/* Horner's rule in x^k, with a point in each lane. The k coefficients of a block meet the stored
 * powers of x in one sum, which is reduced once. With k near the square root of the length, the
 * powers take as many reductions as the blocks. */

#include "poly/evaluate.h"

#include "field/lanes.h"

enum { LONGEST_BLOCK = 32 };

/* The operands 1, x, ..., x^k. */
TRI_INLINE void powers_of(vec *powers, vec x, size_t k, const modulus *m)
{
    powers[0] = v_operand(v_broadcast(1), m);
    powers[1] = v_operand(x, m);
    for (size_t i = 2; i <= k; i++)
        powers[i] =
            v_operand(acc_finish(acc_mul(acc_zero(), powers[i / 2], powers[i - i / 2]), m), m);
}

/* With one lane, the point is a fixed factor. For few coefficients that is quicker than blocks. */
static void by_fixed_points(const tri_field *F, word *values, const word *points, size_t n,
                            const word *c, size_t length)
{
    const modulus m = modulus_of(F);
    for (size_t i = 0; i < n; i++) {
        const fixed x = v_fixed(fix(F, points[i]));
        vec value = v_lift(v_broadcast(0));
        for (size_t j = length; j--;)
            value = v_add(v_mul_fixed(value, x, &m), v_lift(v_broadcast(c[j])), &m);
        v_store_within(values, i, i + 1, v_finish(v_tighten(value, &m), &m));
    }
}

static void horner(const tri_field *F, tri_coeff *values, const tri_coeff *points, size_t n,
                   tri_span a)
{
    if (LANES == 1 && a.length <= LONGEST_BLOCK) {
        by_fixed_points(F, (word *)values, (const word *)points, n, (const word *)a.at, a.length);
        return;
    }
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const size_t k = tri_min((size_t)1 << tri_bit_length(a.length) / 2, LONGEST_BLOCK);
    const size_t blocks = tri_ceil_div(a.length, k), run = run_length(F) - 1;
    word *c = (word *)tri_scratch(F, a.length + LANES);
    pack_operands(c, (const word *)a.at, a.length, &m);

    for (size_t i = 0; i < n; i += LANES) {
        vec powers[LONGEST_BLOCK + 1], value = v_broadcast(0);
        powers_of(powers, v_load_within((const word *)points, i, n), k, &m);
        for (size_t block = blocks; block--;) {
            const size_t count = tri_min(k, a.length - block * k);
            accumulator sum = acc_zero();
            for (size_t j = 0;; sum = acc_fold(sum, &m)) {
                for (size_t end = tri_min(count, j + run); j < end; j++)
                    sum = acc_mul_broadcast(sum, v_broadcast(c[block * k + j]), powers[j]);
                if (j == count)
                    break;
            }
            /* Each run leaves room for this one further product. */
            value = acc_finish(acc_mul(sum, v_operand(value, &m), powers[k]), &m);
        }
        v_store_within((word *)values, i, n, value);
    }
}

const tri_evaluate_kernels TRI_EXPORT(tri_evaluate_table) = {horner};
