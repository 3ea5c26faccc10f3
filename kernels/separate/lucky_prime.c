#include "separate/lucky_prime.h"

#include "bivariate/shear.h"

/* The bit length of a polynomial of this degree and bit length, at a number of sigma bits. */
static size_t value_bits(size_t degree, size_t bits, size_t sigma)
{
    return degree * sigma + bits + tri_ceil_log2(degree + 1) + 1;
}

/* The steps of the proof of Proposition 12, with each logarithm rounded up. Fix an a <= 2 d^4 that
 * separates the solutions, and at which no leading coefficient vanishes. An unlucky prime divides
 * L_P(a), L_Q(a) or L_R(a), or else raises the degree of the GCD of R(T, a) and its derivative, and
 * then divides their first principal subresultant that is not zero. Xi is the sum of bounds on the
 * bit lengths of these four integers. */
size_t tri_unlucky_bound(size_t d, size_t tau)
{
    const size_t n = 2 * d * d, sigma = tri_ceil_log2(d * d * d * d) + 2;
    const size_t sheared = tau + d * tri_ceil_log2(d) + tri_ceil_log2(d + 1) + 1;
    const size_t resultant = 2 * d * (sheared + tri_bit_length(2 * d)) + 2 * tri_bit_length(n + 1);
    const size_t at_a = value_bits(n, resultant, sigma), derivative = at_a + tri_ceil_log2(n) + 1;
    const size_t subresultant = (n + 1) * (2 * derivative + tri_ceil_log2(n + 1)) + 1;
    return 2 * value_bits(d, sheared, sigma) + at_a + subresultant;
}

/* Algorithm 2. The shear that served last is kept in `home`, since few primes need another. One of
 * the first 2d + 1 makes both leading coefficients constant. */
static size_t count_modulo(const tri_field *F, const tri_generic_resultant *G, tri_arena *home,
                           tri_sheared_pair *sheared)
{
    tri_subresultant_sequence sequence;
    for (int64_t b = 0; !tri_pair_subresultants(&sequence, F, sheared); b++)
        *sheared = tri_shear_pair(home, G->ring, G->pair, b);
    return tri_count_solutions(&sequence);
}

/* The paper takes more than Xi primes. We stop before that for either of two proved reasons:
 * - the count has reached deg_T R, which bounds the number of solutions;
 * - the product of the primes has reached 2^Xi, so one of them was lucky. */
tri_lucky_prime tri_find_lucky_prime(tri_ctx *ctx, const tri_generic_resultant *G)
{
    TRI_SCOPE(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    fmpz *content = tri_integers(home, 1);
    fmpz_poly_content(content, G->leads);
    tri_sheared_pair sheared = tri_shear_pair(home, G->ring, G->pair, 0);

    const size_t bound = tri_unlucky_bound(G->d, G->tau), most = G->R.nx - 1;
    tri_lucky_prime best = {0};
    uint64_t mu = 2 * G->d * G->d * G->d * G->d;
    for (size_t bits = 0; bits < bound && !(best.mu && best.distinct == most);) {
        TRI_SCOPE(ctx);
        tri_report_progress(ctx, "bits of primes", bits, bound);
        mu = n_nextprime(mu, 1);
        bits += tri_bit_length(mu) - 1;
        best.primes++;
        if (!fmpz_fdiv_ui(content, mu))
            continue;
        const size_t count = count_modulo(tri_field_make(&ctx->scratch, mu), G, home, &sheared);
        if (!best.mu || count > best.distinct)
            best = (tri_lucky_prime){mu, count, best.primes};
    }
    return best;
}
