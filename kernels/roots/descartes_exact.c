/* The tests of descartes_cells.c at the full precision of an expansion, and without subdivision.
 * Right beside a cluster the values of f span more bits than doubles can tell apart. */

#include "roots/descartes_cells.h"

/* The sign that all have, each past the margin; or 0. */
static int common_sign(const fmpz *a, slong n, const fmpz_t margin)
{
    const int sign = n ? fmpz_sgn(a) : 0;
    for (slong i = 0; i < n; i++)
        if (fmpz_sgn(a + i) != sign || fmpz_cmpabs(a + i, margin) <= 0)
            return 0;
    return sign;
}

/* Each is off by less than one. (1 + v)^m g(1 / (1 + v)) has the coefficients binomial(m, i)
 * b_(m-i). */
static fmpz *bernstein(tri_arena *home, const fmpz_poly_t g)
{
    const slong n = g->length;
    const fmpz one = 1;
    fmpz *b = tri_integers(home, (size_t)n + 1), *binomial = b + n;
    _fmpz_poly_reverse(b, g->coeffs, n, n);
    _fmpz_poly_taylor_shift(b, &one, n);
    _fmpz_poly_reverse(b, b, n, n);
    fmpz_one(binomial);
    for (slong i = 1; i < n; i++) {
        fmpz_mul_ui(binomial, binomial, (ulong)(n - i));
        fmpz_divexact_ui(binomial, binomial, (ulong)i);
        fmpz_tdiv_q(b + i, b + i, binomial);
    }
    return b;
}

bool tri_descartes_exact(tri_ctx *ctx, const tri_cell **cells, const tri_local *local, slong degree)
{
    const slong n = local->g->length;
    if (n < 2)
        return false;
    fmpz *b = bernstein(&ctx->scratch, local->g), *margin = tri_integers(&ctx->scratch, 1);
    fmpz_set_ui(margin, local->error + 1);
    *cells = NULL;
    if (common_sign(b, n, margin))
        return true;
    tri_cell *cell = TRI_NEW(&ctx->scratch, tri_cell, 1);
    *cell =
        (tri_cell){.to = 1, .sign = {common_sign(b, 1, margin), common_sign(b + n - 1, 1, margin)}};
    *cells = cell;

    /* The derivative has n - 1 times their differences. */
    for (slong i = 0; i < n - 1; i++)
        fmpz_sub(b + i, b + i + 1, b + i);
    fmpz_mul_ui(margin, margin, (ulong)degree);
    fmpz_cdiv_q_ui(margin, margin, (ulong)n - 1);
    fmpz_add_ui(margin, margin, 2);
    return common_sign(b, n - 1, margin);
}
