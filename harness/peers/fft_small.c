#include "harness/peers/fft_small.h"

#if TRI_FLINT_HAS_FFT_SMALL

#include <flint/fft_small.h>

static void product(uint64_t *out, const word_slice *s, nmod_t mod)
{
    _nmod_poly_mul_mid_default_mpn_ctx(out, (slong)s->from, (slong)s->to, s->a, (slong)s->na, s->b,
                                       (slong)s->nb, mod);
}

#if TRI_FLINT_HAS_PLAIN_TRANSFORMS

struct kept_roots {
    sd_fft_ctx_t Q;
    double *data; /* room for two transforms */
    size_t room;
    uint64_t scale[FLINT_BITS]; /* 1 / 2^depth */
    size_t depth, count;        /* of points_with */
};

static void clear_roots(void *object)
{
    kept_roots *R = object;
    sd_fft_ctx_clear(R->Q);
    flint_aligned_free(R->data);
}

static kept_roots *keep_roots(tri_arena *home, uint64_t p)
{
    if (p >> 50 || !fft_small_has_roots(p, 1) || !fft_small_mulmod_satisfies_bounds(p))
        return NULL;
    kept_roots *R = TRI_NEW(home, kept_roots, 1);
    *R = (kept_roots){.scale = {1}};
    sd_fft_ctx_init_prime(R->Q, p);
    tri_defer(home, clear_roots, R);
    for (size_t depth = 1; depth < FLINT_BITS; depth++)
        R->scale[depth] = nmod_mul(R->scale[depth - 1], (p + 1) / 2, R->Q->mod);
    return R;
}

/* FLINT multiplies all 2^depth values, so those that a truncated transform skips must be numbers.
 */
static void reserve(kept_roots *R, size_t depth)
{
    enum { PAGE = 4096 };
    if (R->room >= n_pow2(depth))
        return;
    sd_fft_ctx_fit_depth(R->Q, depth);
    flint_aligned_free(R->data);
    R->room = n_pow2(depth);
    R->data = flint_aligned_alloc(PAGE, 2 * R->room * sizeof *R->data);
    memset(R->data, 0, 2 * R->room * sizeof *R->data);
}

/* The values of n words at the first `count` of 2^depth points. */
static void transform(kept_roots *R, double *data, size_t depth, size_t count,
                      const uint64_t *words, size_t n)
{
    const size_t padded = tri_round_up(n, BLK_SZ);
    size_t i = 0;
    for (; i + 4 <= n; i += 4)
        vec4d_store(data + i, vec4n_convert_limited_vec4d(vec4n_load_unaligned(words + i)));
    for (; i < n; i++)
        data[i] = (double)(int64_t)words[i];
    memset(data + n, 0, (padded - n) * sizeof *data);
    sd_fft_trunc(R->Q, data, depth, padded, count);
}

static void store(const kept_roots *R, uint64_t *words, const double *data, size_t n)
{
    const vec4d p = vec4d_set_d(R->Q->p), inverse = vec4d_set_d(R->Q->pinv);
    size_t i = 0;
    for (; i + 4 <= n; i += 4)
        vec4n_store_unaligned(words + i, vec4d_convert_limited_vec4n(vec4d_reduce_to_0n(
                                             vec4d_load_unaligned(data + i), p, inverse)));
    for (; i < n; i++)
        words[i] = (uint64_t)vec1d_reduce_to_0n(data[i], R->Q->p, R->Q->pinv);
}

static void product_with(kept_roots *R, uint64_t *out, const word_slice *s)
{
    /* A cyclic product of half the size serves if what wraps around falls below the slice. */
    const size_t length = s->na + s->nb - 1;
    size_t count = tri_round_up(length, BLK_SZ);
    const size_t half = tri_ceil_pow2(count) / 2;
    if (half >= tri_max(tri_max(s->na, s->to), BLK_SZ) && length <= half + s->from)
        count = half;
    const size_t depth = tri_ceil_log2(count);

    reserve(R, depth);
    transform(R, R->data, depth, count, s->a, s->na);
    if (s->a == s->b && s->na == s->nb) {
        sd_fft_ctx_point_sqr(R->Q, R->data, R->scale[depth], depth);
    } else {
        transform(R, R->data + R->room, depth, count, s->b, s->nb);
        sd_fft_ctx_point_mul(R->Q, R->data, R->data + R->room, R->scale[depth], depth);
    }
    sd_ifft_trunc(R->Q, R->data, depth, count);
    store(R, out, R->data + s->from, s->to - s->from);
}

static void evaluate(void *state, uint64_t *values, const uint64_t *a, size_t length)
{
    kept_roots *R = state;
    transform(R, R->data, R->depth, R->count, a, length);
    store(R, values, R->data, R->count);
}

static void interpolate(void *state, uint64_t *out, const uint64_t *values)
{
    kept_roots *R = state;
    for (size_t i = 0; i < R->count; i++)
        R->data[i] = (double)(int64_t)values[i];
    sd_ifft_trunc(R->Q, R->data, R->depth, R->count);
    store(R, out, R->data, R->count);
    _nmod_vec_scalar_mul_nmod(out, out, (slong)R->count, R->scale[R->depth], R->Q->mod);
}

static peer_points points_with(kept_roots *R, size_t n)
{
    R->count = tri_round_up(n, BLK_SZ);
    R->depth = tri_ceil_log2(R->count);
    reserve(R, R->depth);
    return (peer_points){R->count, R, evaluate, interpolate};
}

#else

static kept_roots *keep_roots(tri_arena *home, uint64_t p)
{
    (void)home, (void)p;
    return NULL;
}

#endif

struct stored_divisor {
    nmod_poly_divrem_precomp_struct stored;
    nmod_t mod;
    ulong degree;
};

static void clear_divisor(void *b)
{
    _nmod_poly_divrem_precomp_clear(&((stored_divisor *)b)->stored);
}

static stored_divisor *store_divisor(tri_arena *home, const nmod_poly_t b)
{
    if (nmod_poly_degree(b) < FFT_SMALL_LEAST_POINTS / 4)
        return NULL;
    stored_divisor *made = TRI_NEW(home, stored_divisor, 1);
    made->mod = b->mod;
    made->degree = (ulong)nmod_poly_degree(b);
    _nmod_poly_divrem_precomp_init(&made->stored, b->coeffs, made->degree + 1, made->degree - 1,
                                   b->mod, get_default_mpn_ctx());
    tri_defer(home, clear_divisor, made);
    return made;
}

static bool divide(stored_divisor *b, uint64_t *quotient, uint64_t *rest, const uint64_t *a)
{
    return _nmod_poly_divrem_precomp(quotient, rest, a, 2 * b->degree - 1, &b->stored, b->mod,
                                     get_default_mpn_ctx());
}

const fft_small_functions fft_small_table = {
    .product = product,
    .keep_roots = keep_roots,
#if TRI_FLINT_HAS_PLAIN_TRANSFORMS
    .product_with = product_with,
    .points_with = points_with,
#endif
    .store_divisor = store_divisor,
    .divide = divide,
};

#endif
