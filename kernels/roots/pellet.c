#include "roots/pellet.h"

#include <math.h>

/* Terms that are this many bits below the largest cannot add up to much, however many they are. */
enum { NEGLIGIBLE_BITS = 64 };

/* The margin below 1 covers those terms, and all roundings. */
static const double MOST_WEIGHT = 0.9;

static double bits_of(const fmpz_t a)
{
    return (double)(COEFF_IS_MPZ(*a) ? fmpz_bits(a) : tri_bit_length((uint64_t)FLINT_ABS(*a)));
}

/* Whether the other terms at |x| = 2^log_x add up to less than the term of degree `top`. */
static bool outweighs(const fmpz_poly_t f, slong top, double log_x)
{
    const double least = bits_of(f->coeffs + top) - 1;
    double weight = 0;
    for (slong j = 0; j < f->length && weight < MOST_WEIGHT; j++) {
        if (j == top || fmpz_is_zero(f->coeffs + j))
            continue;
        const double log_ratio = bits_of(f->coeffs + j) - least + (double)(j - top) * log_x;
        if (log_ratio > -NEGLIGIBLE_BITS)
            weight += exp2(fmin(log_ratio, 0));
    }
    return weight < MOST_WEIGHT;
}

/* The weight of the other terms is a convex function of log |x|, so the two ends decide. */
bool tri_pellet_excludes(const fmpz_poly_t f, double low, double high)
{
    slong top = 0;
    double largest = -INFINITY;
    for (slong j = 0; j < f->length; j++) {
        if (fmpz_is_zero(f->coeffs + j))
            continue;
        const double size = bits_of(f->coeffs + j) + (double)j * low;
        if (size > largest)
            top = j, largest = size;
    }
    return outweighs(f, top, high) && outweighs(f, top, low);
}
