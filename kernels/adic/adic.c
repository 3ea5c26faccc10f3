#include "adic/adic.h"

enum { LINE = 8 }; /* words of a cache line */

tri_digits tri_digits_new(tri_arena *home, size_t length, size_t digits)
{
    /* An odd number of lines, so that the digits of a coefficient spread over the cache. */
    const size_t stride = tri_round_up(length, LINE) | LINE;
    return (tri_digits){tri_alloc(home, digits, stride * sizeof(uint64_t)), length, digits, stride};
}

tri_digits tri_digits_zero(tri_arena *home, size_t length, size_t digits)
{
    const tri_digits a = tri_digits_new(home, length, digits);
    memset(a.at, 0, digits * a.stride * sizeof *a.at);
    return a;
}

tri_digits tri_digits_trim(tri_digits a)
{
    for (; a.digits; a.digits--)
        for (size_t i = 0; i < a.length; i++)
            if (a.at[(a.digits - 1) * a.stride + i])
                return a;
    return a;
}

void tri_digits_set(tri_digits out, tri_digits a)
{
    for (size_t j = 0; j < out.digits; j++) {
        uint64_t *row = out.at + j * out.stride;
        const size_t kept = j < a.digits ? tri_min(out.length, a.length) : 0;
        if (kept)
            memcpy(row, a.at + j * a.stride, kept * sizeof *row);
        memset(row + kept, 0, (out.length - kept) * sizeof *row);
    }
}

void tri_digits_set_rows(tri_digits out, size_t out_width, tri_digits a, size_t width)
{
    for (size_t row = 0; row * out_width < out.length; row++)
        tri_digits_set(tri_digits_slice(out, row * out_width, out_width),
                       tri_digits_slice(a, row * width, width));
}

tri_digits tri_digits_reversed(tri_arena *home, tri_digits a, size_t width)
{
    const tri_digits out = tri_digits_new(home, a.length, a.digits);
    for (size_t j = 0; j < a.digits; j++)
        for (size_t start = 0; start < a.length; start += width)
            for (size_t i = 0; i < width; i++)
                out.at[j * out.stride + start + i] =
                    a.at[j * a.stride + a.length - width - start + i];
    return out;
}

tri_adic_spectrum tri_adic_spectrum_of(tri_arena *home, const tri_adic_plan *plan, tri_digits a)
{
    const tri_adic_spectrum out = plan->R->methods->spectrum(home, plan, a.digits);
    plan->R->methods->forward(plan, out, a, tri_digits_slice(a, 0, 0));
    return out;
}

void tri_adic_mul_stored(const tri_adic_plan *plan, tri_digits out, size_t from, tri_digits a,
                         tri_adic_spectrum b)
{
    const tri_adic_methods *methods = plan->R->methods;
    TRI_SCOPE(plan->R->F->ctx);
    const tri_adic_spectrum product = tri_adic_products(plan);
    methods->forward(plan, product, a, tri_digits_slice(a, 0, 0));
    tri_adic_multiply(plan, product, product, b, false);
    methods->inverse(plan, out, from, product);
}

void tri_adic_mul(const tri_adic *R, tri_digits out, size_t from, tri_digits a, tri_digits b)
{
    TRI_SCOPE(R->F->ctx);
    /* What wraps around falls below `from`. */
    const size_t length = a.length + b.length - 1;
    const size_t cyclic = tri_ceil_pow2(tri_max(from + out.length, length - from));
    const tri_adic_plan plan = R->methods->plan(R, tri_min(length, cyclic));
    tri_adic_mul_stored(&plan, out, from, a, tri_adic_spectrum_of(tri_adic_scratch(R), &plan, b));
}

tri_digits tri_adic_monic(const tri_adic *R, tri_digits tail, size_t width)
{
    const tri_digits monic = tri_adic_temporary(R, tail.length + width);
    tri_digits_set(monic, tail);
    monic.at[tail.length] = 1;
    return monic;
}

void tri_adic_negate(const tri_adic *R, tri_digits a)
{
    TRI_SCOPE(R->F->ctx);
    const tri_digits negated = tri_digits_zero(tri_adic_scratch(R), a.length, R->precision);
    R->methods->sub(R, negated, a);
    tri_digits_set(tri_digits_window(a, 0, R->precision), negated);
}
