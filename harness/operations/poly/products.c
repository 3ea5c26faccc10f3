#include "harness/operations/poly/products.h"

#include "harness/inputs/products.h"
#include "harness/peers/peers.h"
#include "poly/short.h"

enum { AUTO, PLAIN, FFT, TFT, TRANSFORM, PACKED };

const char *short_obstacle(size_t length)
{
    return length > TRI_SHORT ? "it takes only short polynomials" : NULL;
}

const char *short_inputs_obstacle(const problem *q)
{
    return short_obstacle(tri_max(q->in[0].length, q->in[q->inputs - 1].length));
}

/* Whole products. */

static void multiply(job *j)
{
    static tri_multiplier *const kernels[] = {
        [AUTO] = tri_mul_auto, [PLAIN] = tri_mul_plain, [FFT] = tri_mul_fft, [TFT] = tri_mul_tft};
    size_t b = j->problem->inputs - 1;
    kernels[j->variant->method](j->F, j->out[0], j->in[0], j->in_length[0], j->in[b],
                                j->in_length[b]);
}

static void multiply_packed(job *j)
{
    size_t b = j->problem->inputs - 1;
    tri_mul_slice_packed(j->F, j->out[0], 0, j->out_length[0], j->in[0], j->in_length[0], j->in[b],
                         j->in_length[b]);
}

static const char *too_long_for_plain(const problem *q)
{
    return too_many_products(q->out_length[0], tri_min(q->in[0].length, second_factor(q).length));
}

#define FLINT_VARIANT                                                                              \
    {                                                                                              \
        "flint", .prepare = flint_prepare_slice, .obstacle = flint_slice_obstacle, .peer = true    \
    }
#define NTL_VARIANT                                                                                \
    {                                                                                              \
        "ntl", .prepare = ntl_prepare_mullow, .obstacle = ntl_poly_obstacle, .peer = true          \
    }

const variant product_variants[] = {
    {"auto", multiply, .method = AUTO},
    {"plain", multiply, PLAIN, .obstacle = too_long_for_plain},
    {"fft", multiply, .method = FFT},
    {"tft", multiply, .method = TFT},
    {"packed", multiply_packed, .obstacle = short_inputs_obstacle},
    FLINT_VARIANT,
    NTL_VARIANT,
    {0},
};

/* Slices. */

static void slice(job *j)
{
    static tri_slicer *const kernels[] = {[AUTO] = tri_mul_slice,
                                          [PLAIN] = tri_mul_slice_plain,
                                          [TRANSFORM] = tri_mul_slice_transform,
                                          [PACKED] = tri_mul_slice_packed};
    size_t b = j->problem->inputs - 1;
    kernels[j->variant->method](j->F, j->out[0], slice_start(j->problem), j->out_length[0],
                                j->in[0], j->in_length[0], j->in[b], j->in_length[b]);
}

#define SLICE_VARIANTS                                                                             \
    {"auto", slice, .method = AUTO}, {"plain", slice, PLAIN, .obstacle = too_long_for_plain},      \
        {"transform", slice, .method = TRANSFORM},                                                 \
        {"packed", slice, PACKED, .obstacle = short_inputs_obstacle}, FLINT_VARIANT

/* Of all slices, NTL has the low product only. */
const variant slice_variants[] = {SLICE_VARIANTS, {0}};
const variant mullow_variants[] = {SLICE_VARIANTS, NTL_VARIANT, {0}};
