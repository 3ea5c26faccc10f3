/* Garner's algorithm, on pieces that stay in the first-level cache. */

#include "transform/crt.h"

#include "field/lanes.h"

#if WORD_BITS == 64

enum { PIECE = 512 };

static void narrow(const tri_field *F, uint32_t *out, const uint64_t *a, size_t n)
{
    const tri_field *Q = F->crt[1].prime[0];
    const modulus m = modulus_of(Q);
    const fixed one = v_fixed(Q->one),
                high_weight = v_fixed(fix(Q, ((word)1 << 32) % TRI_NARROW_PRIME));
    const bool in_halves = F->p >> 50;
    for (size_t k = 0; k < n; k += LANES) {
        vec x = v_load_within(a, k, n);
        if (in_halves)
            x = v_add(v_mul_fixed(v_lift(v_high_half(x)), high_weight, &m),
                      v_mul_fixed(v_lift(v_low_half(x)), one, &m), &m);
        else
            x = v_mul_fixed(v_lift(x), one, &m);
        v_store_narrow(out + k, v_finish(in_halves ? v_tighten(x, &m) : x, &m));
    }
}

static void widen(uint64_t *out, const uint32_t *a, size_t n)
{
    for (size_t k = 0; k < n; k += LANES)
        v_store(out + k, v_load_narrow(a + k));
}

/* Digit i is (...((residue_i - digit_0) / q_0 - digit_1) / q_1 ...) modulo q_i. */
static void make_digits(const tri_crt *crt, word *x, size_t stride, unsigned primes, size_t n)
{
    for (unsigned i = 1; i < primes; i++) {
        const modulus m = modulus_of(crt->prime[i]);
        for (unsigned j = 0; j < i; j++) {
            const fixed inverse = v_fixed(crt->inverse[i][j]);
            word *residue = x + i * stride, *digit = x + j * stride;
            for (size_t k = 0; k < n; k += LANES) {
                vec rest = v_sub(v_lift(v_load_within(residue, k, n)),
                                 v_lift(v_load_within(digit, k, n)), &m);
                v_store_within(residue, k, n, v_finish(v_mul_fixed(rest, inverse, &m), &m));
            }
        }
    }
}

/* The weighted sum of the digits in vectors, for p < 2^50. */
static void sum_digits(const tri_field *F, const tri_crt *crt, tri_coeff *out, word *x,
                       size_t stride, unsigned primes, size_t n)
{
    const modulus m = modulus_of(crt->target);
    const bool is_narrow = F->word_log == 2;
    for (size_t k = 0; k < n; k += LANES) {
        vec sum = v_mul_fixed(v_lift(v_load_within(x, k, n)), v_fixed(crt->weight[0]), &m);
        for (unsigned i = 1; i < primes; i++) {
            vec term = v_mul_fixed(v_lift(v_load_within(x + i * stride, k, n)),
                                   v_fixed(crt->weight[i]), &m);
            sum = v_ease(v_add(sum, term, &m), &m);
        }
        sum = v_finish(v_tighten(sum, &m), &m);
        if (!is_narrow) {
            v_store_within((word *)out, k, n, sum);
        } else if (k + LANES <= n) {
            v_store_narrow((uint32_t *)out + k, sum);
        } else {
            uint32_t rest[LANES];
            v_store_narrow(rest, sum);
            memcpy((uint32_t *)out + k, rest, (n - k) * sizeof *rest);
        }
    }
}

/* For a larger p, by one Montgomery reduction: the sum is below 2^52 p. */
TRI_INLINE void sum_digits_wide(const tri_field *F, const tri_crt *crt, uint64_t *restrict out,
                                const word *x, size_t stride, unsigned primes, size_t n)
{
    const uint64_t p = F->p, montgomery = F->montgomery;
    const tri_fixed *weight = crt->weight;
    for (size_t k = 0; k < n; k++) {
        tri_u128 sum = 0;
        TRI_UNROLL
        for (unsigned i = 0; i < primes; i++)
            sum += (tri_u128)x[i * stride + k] * weight[i].value;
        uint64_t q = (uint64_t)sum * montgomery;
        uint64_t difference = (uint64_t)(sum >> 64) - (uint64_t)((tri_u128)q * p >> 64);
        out[k] = tri_min(difference, difference + p);
    }
}

static void combine(const tri_field *F, const tri_crt *crt, tri_coeff *out, uint64_t *residues,
                    size_t stride, unsigned primes, size_t n)
{
    for (size_t start = 0; start < n; start += PIECE) {
        const size_t count = tri_min(PIECE, n - start);
        word *x = residues + start;
        make_digits(crt, x, stride, primes, count);
        if (crt->target)
            sum_digits(F, crt, tri_at(F, out, start), x, stride, primes, count);
        else if (primes == 3)
            sum_digits_wide(F, crt, (uint64_t *)out + start, x, stride, 3, count);
        else
            sum_digits_wide(F, crt, (uint64_t *)out + start, x, stride, 4, count);
    }
}

const tri_crt_kernels TRI_EXPORT(tri_crt_table) = {narrow, widen, combine};

#else /* no transform prime is this small */

const tri_crt_kernels TRI_EXPORT(tri_crt_table) = {0};

#endif
