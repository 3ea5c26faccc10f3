/* Descartes' rule of signs on truncated expansions (solve/local.h), with Newton steps for clusters
 * (after Sagraloff and Mehlhorn 2016).
 *
 * On [0, 1] a polynomial lies between its Bernstein coefficients, whose signs are those that the
 * rule counts. If they have no variation and stay clear of the error, f has no root there. If those
 * of the derivative do, f is monotonic, and its signs at the ends decide. Otherwise the interval is
 * split. Both tests need only a bound on the error, which lets the degree be truncated too. */

#include "solve/descartes.h"

enum {
    FIRST_PRECISION = 128,
    LEAST_ACCURACY = 12,  /* beyond the factor deg f of the derivative's error */
    FRESH_ACCURACY = 48,  /* the same, of a new expansion */
    SHORTEST_JUMP = 8,    /* bits that a Newton step must gain */
    EXPANSION_DEGREE = 64 /* an interval is halved unseen while more terms than this would vary */
};

typedef struct {
    tri_arena *home, *scratch;
    const fmpz_poly_struct *f;
    slong degree_bits;
    tri_found *found;
} search;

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

typedef enum { NO_ROOT, MONOTONIC, UNDECIDED } verdict;

static verdict examine(const search *S, const tri_local *local)
{
    TRI_SCOPE(S->scratch->ctx);
    const slong n = local->g->length;
    fmpz *b = bernstein(S->scratch, local->g), *margin = tri_integers(S->scratch, 1);
    fmpz_set_ui(margin, local->error + 1);
    if (common_sign(b, n, margin))
        return NO_ROOT;
    if (n < 2)
        return UNDECIDED;

    /* The derivative has n - 1 times their differences. */
    for (slong i = 0; i < n - 1; i++)
        fmpz_sub(b + i, b + i + 1, b + i);
    fmpz_mul_ui(margin, margin, (ulong)S->f->length);
    fmpz_cdiv_q_ui(margin, margin, (ulong)n - 1);
    fmpz_add_ui(margin, margin, 2);
    return common_sign(b, n - 1, margin) ? MONOTONIC : UNDECIDED;
}

static int sign_at_end(const search *S, tri_interval I, const tri_local *local, bool upper,
                       slong precision)
{
    TRI_SCOPE(S->scratch->ctx);
    fmpz *value = tri_integers(S->scratch, 2), *other = value + 1;
    _fmpz_vec_sum(value, local->g->coeffs, upper ? local->g->length : 1);
    fmpz_set_ui(other, local->error);
    if (fmpz_cmpabs(value, other) > 0)
        return fmpz_sgn(value);
    fmpz_set(other, I.low);
    fmpz_addmul_ui(other, I.width, upper);
    tri_local exact = tri_local_make(S->scratch);
    return tri_local_value(&exact, S->f, other, I.scale, 1, &precision);
}

/* Intervals come from left to right. A root on the border of two makes both monotonic: it is given
 * the first, which the second then extends. */
static void record(search *S, tri_interval I, const tri_local *local, slong precision)
{
    const int low = sign_at_end(S, I, local, false, precision);
    if (!low) {
        tri_interval *last = &S->found->interval;
        const slong scale = FLINT_MAX(last->scale, I.scale);
        fmpz_mul_2exp(last->low, last->low, (ulong)(scale - last->scale));
        fmpz_add(last->width, I.low, I.width);
        fmpz_mul_2exp(last->width, last->width, (ulong)(scale - I.scale));
        fmpz_sub(last->width, last->width, last->low);
        last->scale = scale;
    } else if (low != sign_at_end(S, I, local, true, precision)) {
        tri_found *found = TRI_NEW(S->home, tri_found, 1);
        *found = (tri_found){tri_interval_make(S->home), S->found};
        fmpz_set(found->interval.low, I.low);
        fmpz_set(found->interval.width, I.width);
        found->interval.scale = I.scale;
        S->found = found;
    }
}

/* The cells [from, to) of the interval cut in 2^bits. */
static tri_interval part(const search *S, tri_interval I, const fmpz_t from, const fmpz_t to,
                         slong bits)
{
    tri_interval out = tri_interval_make(S->scratch);
    fmpz_mul_2exp(out.low, I.low, (ulong)bits);
    fmpz_addmul(out.low, I.width, from);
    fmpz_sub(out.width, to, from);
    fmpz_mul(out.width, out.width, I.width);
    out.scale = I.scale + bits;
    return out;
}

/* Newton's step on g / g', whose roots are simple, from u = 0 or 1: u - g g' / (g'^2 - g g''), in
 * units of 2^-bits. Returns g'^2 / (g'^2 - g g''), which estimates the size of the cluster. */
static slong aim(const search *S, fmpz_t target, const fmpz_poly_t g, ulong u, slong bits)
{
    TRI_SCOPE(S->scratch->ctx);
    fmpz *d = tri_integers(S->scratch, 5), *square = d + 3, *divisor = d + 4;
    for (ulong j = 0; j < (ulong)g->length; j++) {
        const ulong falling[3] = {1, j, j * (j - 1)};
        for (ulong order = 0; order < 3; order++)
            if (u || j == order)
                fmpz_addmul_ui(d + order, g->coeffs + j, falling[order]);
    }
    fmpz_mul(square, d + 1, d + 1);
    fmpz_set(divisor, square);
    fmpz_submul(divisor, d, d + 2);
    if (fmpz_sgn(divisor) <= 0)
        return 0;
    fmpz_mul_ui(target, divisor, u);
    fmpz_submul(target, d, d + 1);
    fmpz_mul_2exp(target, target, (ulong)bits);
    fmpz_fdiv_q(target, target, divisor);
    fmpz_mul_2exp(square, square, 1);
    fmpz_fdiv_q(square, square, divisor);
    return fmpz_cmp_si(square, 2 * S->f->length) < 0 ? (fmpz_get_si(square) + 1) / 2 : 0;
}

static void explore(search *S, tri_interval I, const tri_local *inherited, slong precision,
                    bool may_jump);

/* If the steps from both ends agree to many bits, cuts out that place. Nothing rests on the guess:
 * the rest is explored too, and is halved before it may jump in turn. */
static bool jump(search *S, tri_interval I, const tri_local *local, slong precision)
{
    TRI_SCOPE(S->scratch->ctx);
    const slong most = FLINT_MIN(tri_local_accuracy(local), 2 * I.scale + 32);
    fmpz *cut = tri_integers(S->scratch, 4);
    const slong size = aim(S, cut + 1, local->g, 0, most);
    const slong other_size = size ? aim(S, cut + 2, local->g, 1, most) : 0;
    fmpz_sub(cut + 2, cut + 2, cut + 1);
    const slong bits = most - (slong)fmpz_bits(cut + 2) - 2;
    if (!other_size || FLINT_MAX(size, other_size) < 2 || bits < SHORTEST_JUMP)
        return false;

    fmpz_fdiv_q_2exp(cut + 1, cut + 1, (ulong)(most - bits));
    fmpz_add_ui(cut + 2, cut + 1, 2);
    fmpz_sub_ui(cut + 1, cut + 1, 1);
    fmpz_setbit(cut + 3, (ulong)bits);
    if (fmpz_sgn(cut + 2) <= 0 || fmpz_cmp(cut + 1, cut + 3) >= 0)
        return false;
    if (fmpz_sgn(cut + 1) < 0)
        fmpz_zero(cut + 1);
    if (fmpz_cmp(cut + 2, cut + 3) > 0)
        fmpz_set(cut + 2, cut + 3);

    /* Near the cluster f is smaller by 2^(size bits), and the next step wants twice the bits. */
    precision += FLINT_MAX(0, (FLINT_MAX(size, other_size) + 2) * bits + FRESH_ACCURACY +
                                  S->degree_bits - tri_local_accuracy(local));
    for (slong i = 0; i < 3; i++)
        if (!fmpz_equal(cut + i, cut + i + 1))
            explore(S, part(S, I, cut + i, cut + i + 1, bits), NULL, precision, i == 1);
    return true;
}

/* Returns false, for an interval that should be halved first. */
static bool expand(const search *S, tri_local *local, tri_interval I, slong *precision)
{
    for (;;) {
        const slong relative_bits = (slong)fmpz_bits(I.low) - (slong)fmpz_bits(I.width);
        const slong varying =
            tri_local_terms(S->f, I, *precision) >> FLINT_MIN(FLINT_MAX(relative_bits, 0), 62);
        if (varying > FLINT_MAX(EXPANSION_DEGREE, *precision / 2))
            return false;
        tri_local_expand(local, S->f, I, *precision);
        const slong lacking = FRESH_ACCURACY + S->degree_bits - tri_local_accuracy(local);
        if (lacking <= 0)
            return true;
        *precision += lacking + *precision / 2;
    }
}

static void explore(search *S, tri_interval I, const tri_local *inherited, slong precision,
                    bool may_jump)
{
    TRI_SCOPE(S->scratch->ctx);
    tri_local fresh = tri_local_make(S->scratch), half = tri_local_make(S->scratch);
    const tri_local *local = inherited;
    if (!local || tri_local_accuracy(local) < LEAST_ACCURACY + S->degree_bits)
        local = expand(S, &fresh, I, &precision) ? &fresh : NULL;

    const verdict outcome = local ? examine(S, local) : UNDECIDED;
    if (outcome == MONOTONIC)
        record(S, I, local, precision);
    if (outcome != UNDECIDED || (local && may_jump && jump(S, I, local, precision)))
        return;
    const fmpz cut[3] = {0, 1, 2};
    for (int upper = 0; upper < 2; upper++) {
        if (local)
            tri_local_half(&half, local, upper);
        explore(S, part(S, I, cut + upper, cut + upper + 1, 1), local ? &half : NULL, precision,
                true);
    }
}

/* At 2^-e, one term may be at least 4^|i-j| times each other, hence more than their sum. Returns
 * the last e up to which that lasts, which is WORD_MAX for the constant term; or else e itself. */
static slong without_roots_until(const fmpz_poly_t f, slong e)
{
    slong top = 0, top_bits = (slong)fmpz_bits(f->coeffs), last = WORD_MAX;
    for (slong j = 1; j < f->length; j++) {
        const slong bits = (slong)fmpz_bits(f->coeffs + j);
        if (bits && bits - e * j > top_bits - e * top)
            top = j, top_bits = bits;
    }
    for (slong j = 0; j < f->length; j++) {
        const slong bits = (slong)fmpz_bits(f->coeffs + j), lead = top_bits - 1 - bits;
        if (j == top || !bits)
            continue;
        if (lead - e * (top - j) < 2 * FLINT_ABS(top - j))
            return e;
        if (j < top)
            last = FLINT_MIN(last, lead / (top - j) - 2);
    }
    return last;
}

/* [1, 2] 2^-scale */
typedef struct octave {
    slong scale;
    const struct octave *above;
} octave;

tri_found *tri_descartes(tri_arena *home, const fmpz_poly_t f)
{
    TRI_SCOPE(home->ctx);
    search S = {home, &home->ctx->scratch, f, (slong)tri_bit_length((uint64_t)f->length), NULL};
    const octave *lowest = NULL;
    for (slong e = without_roots_until(f, 0); e < WORD_MAX; e = without_roots_until(f, e + 1)) {
        octave *next = TRI_NEW(S.scratch, octave, 1);
        *next = (octave){e + 1, lowest};
        lowest = next;
    }
    fmpz one = 1;
    for (; lowest; lowest = lowest->above)
        explore(&S, (tri_interval){&one, &one, lowest->scale}, NULL, FIRST_PRECISION, true);
    return S.found;
}
