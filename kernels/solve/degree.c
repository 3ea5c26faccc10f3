/* From the local dimensions modulo primes to those over Q.
 *
 * Let L bound the dimension at each point, and m be its maximal ideal. The dimension is the corank
 * of Macaulay's matrix of the equations modulo m^(L+1). A prime can only lower a rank. So no prime
 * shows too little, and the least that we see is right as soon as one prime has kept the ranks. */

#include "solve/degree.h"

#include <math.h>

#include "bivariate/reduction.h"
#include "multimod/driver.h"

/* An upper bound on log2 of the sum of the absolute values. */
static double norm_bits(const fmpz *a, slong length)
{
    return (double)(tri_integers_bits(a, (size_t)length) + tri_bit_length((size_t)length));
}

/* How many primes of 50 bits may be refused, or lower a rank.
 *
 * The matrix has s = (L + 1)(L + 2) / 2 columns. Its entries are Taylor coefficients at N / D, of
 * equations of degree at most d. Times D^d, they are polynomials in t of degree at most d e, with a
 * 1-norm below |f| (2 |N, D|)^d. At the roots of each irreducible factor of U, take a largest minor
 * that is not zero. A prime that lowers the rank divides its resultant with that factor. The
 * product of these resultants is at most |minor|^n |U|^(s d e), where n is the degree of U.
 *
 * A prime is also refused if it divides the resultant of U with U' or with D. */
static double misleading_primes(const tri_solved_plane *system, size_t largest)
{
    double d = 0, equation_bits = 0, bits = 0;
    for (const tri_sparse *f = system->equations; f < system->equations + system->count; f++) {
        const fmpz_mpoly_struct *primitive = f->rational->zpoly;
        d = fmax(d, (double)tri_total_degree(system->ring, f));
        equation_bits = fmax(equation_bits, norm_bits(primitive->coeffs, primitive->length));
    }
    const double s = ((double)largest + 1) * ((double)largest + 2) / 2;
    for (size_t k = 0; k < system->points.count; k++) {
        const tri_integer_points P = system->points.at[k];
        const fmpz_poly_struct *point[] = {P.D, P.N, P.N + 1};
        double e = 0, point_bits = 0;
        for (size_t i = 0; i < 3; i++) {
            e = fmax(e, (double)fmpz_poly_degree(point[i]));
            point_bits = fmax(point_bits, norm_bits(point[i]->coeffs, point[i]->length));
        }
        const double n = (double)fmpz_poly_degree(P.U),
                     U_bits = norm_bits(P.U->coeffs, P.U->length);
        const double minor_bits = s * (log2(s) + equation_bits + d * (1 + point_bits));
        bits += n * minor_bits + s * d * e * U_bits;
        bits += 2 * n * (U_bits + log2(n)) + n * point_bits + e * U_bits;
    }
    return floor(bits / (TRI_WIDE_PRIMES - 1));
}

typedef struct {
    size_t sum, largest; /* 0 until a prime is accepted */
} least_seen;

static void try_prime(least_seen *least, const tri_solved_plane *system, uint64_t p)
{
    tri_ctx *ctx = system->ring->ctx;
    TRI_SCOPE(ctx);
    size_t largest;
    const size_t sum = tri_local_dimensions(&largest, tri_field_make(&ctx->scratch, p), system);
    if (sum && (!least->sum || sum < least->sum))
        *least = (least_seen){sum, largest};
}

size_t tri_plane_degree(bool *proved, const tri_solved_plane *system, size_t proof_primes)
{
    enum { CERTAINTY_BITS = 43, MOST_REFUSALS = 64 };
    tri_ctx *ctx = system->ring->ctx;
    least_seen least = {0};
    if (system->ring->p)
        try_prime(&least, system, system->ring->p);
    for (size_t i = 0; !system->ring->p && !least.sum && i < MOST_REFUSALS; i++)
        try_prime(&least, system, tri_random_prime(&ctx->random));
    if (!least.sum)
        tri_throw(ctx, tri_fail(ctx, TRI_UNSUPPORTED, "no prime shows the points as solutions"));
    if (system->ring->p || least.largest == 1)
        return least.sum;

    /* A proof takes more distinct primes than can mislead. */
    const double misleading = misleading_primes(system, least.largest);
    const double gain = TRI_PRIME_POOL_BITS - log2(misleading + 1);
    const bool proves = misleading < (double)proof_primes;
    if (gain < 1)
        tri_throw(ctx, tri_fail(ctx, TRI_TOO_LARGE,
                                "a multiplicity of %zu is too large to be confirmed at primes",
                                least.largest));
    const size_t count = 1 + (size_t)(proves ? misleading : CERTAINTY_BITS / gain);
    tri_primes distinct = tri_primes_make(TRI_WIDE_PRIMES, TRI_WIDE_PRIMES / 2, NULL);
    for (size_t i = 0; i < count; i++) {
        tri_report_progress(ctx, "primes for the degree", i, count);
        try_prime(&least, system,
                  proves ? tri_primes_next(&distinct) : tri_random_prime(&ctx->random));
    }
    *proved &= proves;
    return least.sum;
}
