#include "roots/cluster.h"

enum {
    LEAST_GAIN = 8, /* bits; bisection gains fewer at a lower cost */
    FIRST_GAIN = 32 /* bits that a step may gain beyond doubling those that are known */
};

/* Schröder's iteration is Newton's on g / g', whose roots are simple. From u = 0 or 1 it leads to
 * u - g g' / (g'^2 - g g''), which is stored in units of 2^-bits. Returns g'^2 / (g'^2 - g g''),
 * rounded, which estimates the number of roots there; or 0 if that is absurd. */
static slong schroeder_step(tri_ctx *ctx, fmpz_t target, const fmpz_poly_t g, ulong u, slong bits,
                            slong degree)
{
    TRI_SCOPE(ctx);
    fmpz *derivative = tri_integers(&ctx->scratch, 5); /* of the orders 0, 1 and 2, at u */
    fmpz *square = derivative + 3, *divisor = derivative + 4;
    for (ulong j = 0; j < (ulong)g->length; j++) {
        const ulong falling[3] = {1, j, j * (j - 1)};
        for (ulong order = 0; order < 3; order++)
            if (u || j == order)
                fmpz_addmul_ui(derivative + order, g->coeffs + j, falling[order]);
    }
    fmpz_mul(square, derivative + 1, derivative + 1);
    fmpz_set(divisor, square);
    fmpz_submul(divisor, derivative, derivative + 2);
    if (fmpz_sgn(divisor) <= 0)
        return 0;
    fmpz_mul_ui(target, divisor, u);
    fmpz_submul(target, derivative, derivative + 1);
    fmpz_mul_2exp(target, target, (ulong)bits);
    fmpz_fdiv_q(target, target, divisor);
    fmpz_mul_2exp(square, square, 1);
    fmpz_fdiv_q(square, square, divisor);
    return fmpz_cmp_si(square, 2 * (degree + 1)) < 0 ? (fmpz_get_si(square) + 1) / 2 : 0;
}

/* The steps from the two ends have to agree. Their distance is then at most a quarter of a cell of
 * width 2^-bits, and that cell is cut out together with its two neighbours. */
bool tri_newton_test(tri_ctx *ctx, tri_cluster *cluster, const tri_local *local, slong scale,
                     slong degree)
{
    const slong most = FLINT_MIN(tri_local_accuracy(local), 2 * scale + FIRST_GAIN);
    fmpz *cut = tri_integers(&ctx->scratch, 4);
    const slong from_low = schroeder_step(ctx, cut + 1, local->g, 0, most, degree);
    const slong from_high = from_low ? schroeder_step(ctx, cut + 2, local->g, 1, most, degree) : 0;
    fmpz_sub(cut + 2, cut + 2, cut + 1);
    const slong bits = most - (slong)fmpz_bits(cut + 2) - 2;
    *cluster = (tri_cluster){cut, bits, FLINT_MAX(from_low, from_high)};
    if (!from_high || cluster->size < 2 || bits < LEAST_GAIN)
        return false;

    fmpz_fdiv_q_2exp(cut + 1, cut + 1, (ulong)(most - bits));
    fmpz_add_ui(cut + 2, cut + 1, 2);
    fmpz_sub_ui(cut + 1, cut + 1, 1);
    fmpz_setbit(cut + 3, (ulong)bits);
    if (fmpz_sgn(cut + 1) < 0)
        fmpz_zero(cut + 1);
    if (fmpz_cmp(cut + 2, cut + 3) > 0)
        fmpz_set(cut + 2, cut + 3);
    return fmpz_cmp(cut + 1, cut + 2) < 0;
}
