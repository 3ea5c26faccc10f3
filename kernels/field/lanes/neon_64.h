/* NEON: two doubles, for p < 2^50. */

#include <arm_neon.h>

typedef uint64_t word;
typedef uint64x2_t vec;
typedef float64x2_t doubles;
#define WORD_BITS 64

#include "field/lanes/neon.h"

TRI_INLINE vec v_reverse(vec a)
{
    return vextq_u64(a, a, 1);
}

TRI_INLINE vec v_load_narrow(const uint32_t *a)
{
    return vmovl_u32(vld1_u32(a));
}

TRI_INLINE void v_store_narrow(uint32_t *out, vec a)
{
    vst1_u32(out, vmovn_u64(a));
}

TRI_INLINE vec v_high_half(vec a)
{
    return vshrq_n_u64(a, 32);
}

TRI_INLINE vec v_by_sign(vec a, vec negative, vec other)
{
    return vbslq_u64(vcltzq_s64((int64x2_t)a), negative, other);
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return (unsigned)vaddvq_u64(vceqzq_f64((doubles)a) & (vec){1, 2});
}

TRI_INLINE doubles d_broadcast(double a)
{
    return vdupq_n_f64(a);
}

TRI_INLINE doubles d_add_product(doubles a, doubles b, doubles c)
{
    return vfmaq_f64(c, a, b);
}

TRI_INLINE doubles d_sub_product(doubles a, doubles b, doubles c)
{
    return vfmsq_f64(c, a, b);
}

TRI_INLINE doubles d_round(doubles a)
{
    return vrndnq_f64(a);
}

#include "field/lanes/doubles.h"
