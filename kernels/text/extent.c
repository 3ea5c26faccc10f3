#include "text/extent.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "core/bits.h"

/* What FLINT takes at least. */
enum { BITS_PER_TERM = 128, BITS_PER_EXPONENT = 8 };

static uint64_t saturate(tri_u128 x)
{
    return x > UINT64_MAX ? UINT64_MAX : (uint64_t)x;
}

/* C(a + b, a), the monomials of degree at most a in b variables; or some number past the limit. */
static double monomials(double a, double b)
{
    double count = 1;
    for (size_t i = 1; (double)i <= fmin(a, b) && count <= TRI_MAX_TERMS; i++)
        count = count * (fmax(a, b) + (double)i) / (double)i;
    return count;
}

/* Counts no more terms than the degrees have room for. */
static void tighten(const tri_ring *R, tri_extent *a)
{
    double box = 1, present = 0;
    for (size_t i = 0; i < R->variables; i++) {
        box *= (double)a->degrees[i] + 1;
        present += a->degrees[i] > 0;
    }
    a->terms = fmin(a->terms, fmin(box, monomials((double)a->total_degree, present)));
    a->all_bits = fmin(a->all_bits, a->terms * a->bits);
}

tri_extent tri_extent_make(tri_arena *home, const tri_ring *R)
{
    tri_extent a = {.degrees = TRI_NEW(home, uint64_t, R->variables)};
    tri_extent_reset(R, &a, 0);
    return a;
}

void tri_extent_reset(const tri_ring *R, tri_extent *a, double terms)
{
    memset(a->degrees, 0, R->variables * sizeof *a->degrees);
    *a = (tri_extent){.degrees = a->degrees, .variables = R->variables, .terms = terms};
}

void tri_extent_add(const tri_ring *R, tri_extent *a, const tri_extent *b)
{
    for (size_t i = 0; i < R->variables; i++)
        a->degrees[i] = tri_max(a->degrees[i], b->degrees[i]);
    a->total_degree = tri_max(a->total_degree, b->total_degree);
    a->terms += b->terms;
    a->bits = fmax(a->bits, b->bits);
    a->all_bits += b->all_bits;
}

void tri_extent_close_sum(const tri_ring *R, tri_extent *a)
{
    double written = a->terms;
    tighten(R, a);
    a->bits += R->p ? 0 : log2(written / a->terms); /* the carries of like terms */
}

void tri_extent_correct(const tri_ring *R, tri_extent *a, const tri_sparse *expanded)
{
    if (R->p)
        return;
    const fmpq *content = expanded->rational->content;
    double lengths = (double)(fmpz_bits(fmpq_numref(content)) + fmpz_bits(fmpq_denref(content))) +
                     fabs((double)fmpz_mpoly_max_bits(expanded->rational->zpoly));
    a->bits = fmax(a->bits, lengths - 3); /* each of the three lengths is rounded up */
}

void tri_extent_mul(const tri_ring *R, tri_extent *a, const tri_extent *b)
{
    for (size_t i = 0; i < R->variables; i++)
        a->degrees[i] = saturate((tri_u128)a->degrees[i] + b->degrees[i]);
    a->total_degree = saturate((tri_u128)a->total_degree + b->total_degree);
    double carries = R->p ? 0 : log2(fmin(a->terms, b->terms));
    a->bits += b->bits + carries;
    a->all_bits = a->all_bits * b->terms + b->all_bits * a->terms + carries * a->terms * b->terms;
    a->terms *= b->terms;
    tighten(R, a);
}

void tri_extent_pow(const tri_ring *R, tri_extent *a, uint64_t exponent)
{
    if (exponent == 1)
        return;
    for (size_t i = 0; i < R->variables; i++)
        a->degrees[i] = saturate((tri_u128)a->degrees[i] * exponent);
    a->total_degree = saturate((tri_u128)a->total_degree * exponent);
    a->bits = R->p ? 0 : (double)exponent * (a->bits + log2(a->terms));
    a->terms = monomials((double)exponent, a->terms - 1);
    a->all_bits = a->terms * a->bits;
    tighten(R, a);
}

void tri_extent_mul_variable(tri_extent *a, size_t variable, uint64_t exponent)
{
    a->degrees[variable] = saturate((tri_u128)a->degrees[variable] + exponent);
    a->total_degree = saturate((tri_u128)a->total_degree + exponent);
}

double tri_extent_size(const tri_extent *a)
{
    return a->all_bits + fmax(BITS_PER_TERM, BITS_PER_EXPONENT * (double)a->variables) * a->terms;
}

void tri_check_coefficient(tri_ctx *ctx, tri_place place, double bits)
{
    if (bits >= TRI_MAX_COEFFICIENT_BITS) /* 2^k has k + 1 bits */
        tri_throw_at(ctx, TRI_TOO_LARGE, place,
                     "a coefficient would pass the limit of %" PRIu64 " bits",
                     TRI_MAX_COEFFICIENT_BITS);
}

void tri_check_size(tri_ctx *ctx, tri_place place, double bits)
{
    if (bits > TRI_MAX_EXPANDED_BITS)
        tri_throw_at(ctx, TRI_TOO_LARGE, place,
                     "once expanded, the input would pass the limit of %" PRIu64 " GiB",
                     TRI_MAX_EXPANDED_BITS >> 33);
}

void tri_check_denominator(tri_ctx *ctx, tri_place place, const fmpz_t common, double terms)
{
    tri_check_coefficient(ctx, place, (double)fmpz_bits(common));
    tri_check_size(ctx, place, (double)fmpz_bits(common) * terms);
}

void tri_check_extent(tri_ctx *ctx, tri_place place, const tri_extent *a, uint64_t max_degree)
{
    if (a->total_degree > max_degree)
        tri_throw_at(ctx, TRI_TOO_LARGE, place, "the degree passes the limit of %" PRIu64,
                     max_degree);
    if (a->terms > TRI_MAX_TERMS)
        tri_throw_at(ctx, TRI_TOO_LARGE, place, "the expansion could pass the limit of %zu terms",
                     TRI_MAX_TERMS);
    tri_check_coefficient(ctx, place, a->bits);
    tri_check_size(ctx, place, tri_extent_size(a));
}
