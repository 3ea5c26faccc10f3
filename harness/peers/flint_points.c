/* Evaluation and interpolation by the truncated transforms of FLINT's fft_small. Like
 * flint_divisor.c, this file is compiled for AVX2. */

#include "harness/oracle/flint_words.h"
#include "harness/peers/resultant.h"

#if TRI_FLINT_HAS_FFT_SMALL && TRI_FLINT_HAS_GEOMETRIC

#include <flint/fft_small.h>

typedef struct {
    sd_fft_ctx_t Q;
    double *data;
    size_t depth, count;
} transform;

static void load(const transform *T, const uint64_t *words, size_t n)
{
    for (size_t i = 0; i < n; i++)
        T->data[i] = (double)(int64_t)words[i];
}

static void store(const transform *T, uint64_t *words)
{
    const vec4d p = vec4d_set_d(T->Q->p), inverse = vec4d_set_d(T->Q->pinv);
    for (size_t i = 0; i < T->count; i += 4)
        vec4n_store_unaligned(words + i, vec4d_convert_limited_vec4n(vec4d_reduce_to_0n(
                                             vec4d_load(T->data + i), p, inverse)));
}

static void evaluate(void *state, uint64_t *values, const uint64_t *a, size_t length)
{
    transform *T = state;
    load(T, a, length);
    sd_fft_trunc(T->Q, T->data, T->depth, length, T->count);
    store(T, values);
}

static void interpolate(void *state, uint64_t *out, const uint64_t *values)
{
    transform *T = state;
    const nmod_t mod = T->Q->mod;
    load(T, values, T->count);
    sd_ifft_trunc(T->Q, T->data, T->depth, T->count);
    store(T, out);
    _nmod_vec_scalar_mul_nmod(out, out, (slong)T->count, nmod_inv(n_pow2(T->depth), mod), mod);
}

static void clear(void *Q)
{
    sd_fft_ctx_clear(Q);
}

peer_points flint_transform_points(tri_arena *home, uint64_t p, size_t n)
{
    const size_t count = tri_round_up(n, BLK_SZ), depth = tri_ceil_log2(count);
    if (p >> 50 || (p - 1) % n_pow2(depth) || !fft_small_mulmod_satisfies_bounds(p))
        return (peer_points){0};
    transform *T = TRI_NEW(home, transform, 1);
    *T = (transform){.data = TRI_NEW(home, double, n_pow2(depth)), .depth = depth, .count = count};
    sd_fft_ctx_init_prime(T->Q, p);
    tri_defer(home, clear, T->Q);
    sd_fft_ctx_fit_depth(T->Q, depth);
    return (peer_points){count, T, evaluate, interpolate};
}

#else

peer_points flint_transform_points(tri_arena *home, uint64_t p, size_t n)
{
    (void)home, (void)p, (void)n;
    return (peer_points){0};
}

#endif
