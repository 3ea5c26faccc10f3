/* Descartes' rule of signs on truncated expansions (roots/local.h), with Newton steps for clusters
 * (after Sagraloff and Mehlhorn 2016).
 *
 * Where little cancels, the expansions are made in doubles. Elsewhere one is made with as many bits
 * as f loses to cancellation on its interval. It is halved until its leading bits suffice, in
 * doubles (roots/descartes_cells.h), and made anew if its accuracy runs out before. */

#include "roots/descartes.h"

#include <stdlib.h>

#include "core/parallel.h"
#include "roots/descartes_cells.h"

enum {
    DOUBLE_BITS = 53,
    FIRST_PRECISION = 80,
    AT_ONCE_DEGREE = 200,  /* up to here, all of (0, 1) is tried in doubles first */
    LEAST_ACCURACY = 20,   /* beyond the factor deg f of the derivative's error */
    FRESH_ACCURACY = 40,   /* the same, of a new expansion */
    SHORTEST_JUMP = 8,     /* bits that a Newton step must gain */
    EXPANSION_DEGREE = 64, /* an interval is halved unseen while more terms than this would vary */
    CLUSTER_BITS = 24, /* an interval with longer ends keeps its precision, and uses all of it */
    PROBED_DEGREE = 32 /* from here on, the precision is found before expanding */
};

typedef struct {
    tri_arena *scratch;
    const fmpz_poly_struct *f;
    slong degree_bits;
    tri_root_list *found; /* shared among the threads */
} search;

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

/* The same, for small numbers. */
static tri_interval small_part(const search *S, tri_interval I, slong from, slong to, slong bits)
{
    const fmpz ends[2] = {from, to};
    return part(S, I, ends, ends + 1, bits);
}

/* A root on the border of two cells is recorded by the upper one. */
static void record(const search *S, tri_interval whole, const tri_cell *cell, slong precision)
{
    tri_ctx *ctx = S->scratch->ctx;
    TRI_SCOPE(ctx);
    const tri_interval I = small_part(S, whole, cell->from, cell->to, cell->bits);
    fmpz *high = tri_integers(S->scratch, 1);
    fmpz_add(high, I.low, I.width);
    int sign[2] = {cell->sign[0], cell->sign[1]};
    tri_local value = tri_local_make(S->scratch);
    for (int side = 0; side < 2; side++)
        if (!sign[side])
            sign[side] = tri_local_value(ctx, &value, S->f, side ? high : I.low, I.scale, 1,
                                         &(slong){precision});
    if (sign[0] && sign[0] * sign[1] >= 0)
        return;
    tri_root *root = S->found->at + __atomic_fetch_add(&S->found->count, 1, __ATOMIC_RELAXED);
    fmpz_set(root->low, I.low);
    fmpz_set(root->high, sign[0] ? high : I.low);
    root->exponent = -I.scale;
    root->reach = FLINT_MAX(2, cell->gained - 3);
    root->precision = precision;
}

static bool is_near_cluster(tri_interval I)
{
    return fmpz_bits(I.low) >= CLUSTER_BITS;
}

/* Returns whether all roots in the interval were found, and none in a cell that starts at 0. */
static bool settle(const search *S, tri_interval I, const tri_local *local, slong precision)
{
    TRI_SCOPE(S->scratch->ctx);
    const tri_cell *cell;
    tri_ctx *ctx = S->scratch->ctx;
    const slong degree = S->f->length - 1;
    if (!tri_descartes_cells(ctx, &cell, local, degree) &&
        !(is_near_cluster(I) && tri_descartes_exact(ctx, &cell, local, degree)))
        return false;
    if (cell && !cell->from && fmpz_is_zero(I.low))
        return false;
    for (; cell; cell = cell->next)
        record(S, I, cell, precision);
    return true;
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

/* How an interval came about: the last two by a Newton step, to it or past it. */
typedef enum { HALVED, JUMPED, PASSED } arrival;

static void explore(const search *S, tri_interval I, const tri_local *inherited, slong precision,
                    arrival how);

/* If the steps from both ends agree to many bits, cuts out that place. Nothing rests on the guess:
 * the rest is explored too, and is halved before it may jump in turn. */
static bool jump(const search *S, tri_interval I, const tri_local *local, slong precision)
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
            explore(S, part(S, I, cut + i, cut + i + 1, bits), NULL, precision,
                    i == 1 ? JUMPED : PASSED);
    return true;
}

/* Evaluates f near one of the ends or the middle, away from short fractions. Returns a unit at
 * which that value is as accurate as a new expansion should be. */
static slong probe(const search *S, tri_interval I, int place, slong *precision)
{
    TRI_SCOPE(S->scratch->ctx);
    const slong at = 11 + 116 * place;
    const tri_interval x = small_part(S, I, at, at, 8);
    tri_local value = tri_local_make(S->scratch);
    if (!tri_local_value(S->scratch->ctx, &value, S->f, x.low, x.scale, 1, precision))
        return WORD_MAX;
    const slong size = tri_local_size(&value), wanted = FRESH_ACCURACY + 2 * S->degree_bits + 8;
    *precision += wanted - (size - value.unit);
    return size - wanted;
}

static bool is_too_wide(const search *S, tri_interval I, slong precision)
{
    const slong relative_bits = (slong)fmpz_bits(I.low) - (slong)fmpz_bits(I.width);
    const slong varying =
        tri_local_terms(S->f, I, precision).count >> FLINT_MIN(FLINT_MAX(relative_bits, 0), 62);
    return varying > FLINT_MAX(EXPANSION_DEGREE, precision / 2);
}

/* Returns false, for an interval that should be halved first. */
static bool expand(const search *S, tri_local *local, tri_interval I, slong *precision, arrival how)
{
    if (S->f->length > PROBED_DEGREE && how == HALVED && !is_near_cluster(I)) {
        slong unit = probe(S, I, 1, precision);
        if (is_too_wide(S, I, *precision))
            return false;
        for (int place = 0; place < 3; place += 2) {
            const slong other = probe(S, I, place, &(slong){*precision});
            unit = FLINT_MIN(unit, other);
        }
        if (unit < WORD_MAX)
            *precision = tri_local_terms(S->f, I, 0).unit - unit;
    }
    for (;;) {
        tri_local_expand(S->scratch->ctx, local, S->f, I, *precision);
        const slong lacking = FRESH_ACCURACY + S->degree_bits - tri_local_accuracy(local);
        if (lacking <= 0)
            return true;
        *precision += lacking + *precision / 2;
    }
}

static void explore(const search *S, tri_interval I, const tri_local *inherited, slong precision,
                    arrival how)
{
    TRI_SCOPE(S->scratch->ctx);
    tri_local fresh = tri_local_make(S->scratch), half = tri_local_make(S->scratch);
    const tri_local *local = inherited;
    if (!local || tri_local_accuracy(local) < LEAST_ACCURACY + S->degree_bits)
        local = expand(S, &fresh, I, &precision, how) ? &fresh : NULL;
    if (local &&
        (settle(S, I, local, precision) || (how != PASSED && jump(S, I, local, precision))))
        return;
    for (int upper = 0; upper < 2; upper++) {
        if (local)
            tri_local_half(S->scratch->ctx, &half, local, upper);
        explore(S, small_part(S, I, upper, upper + 1, 1), local ? &half : NULL, precision, HALVED);
    }
}

/* Whether few bits cancel near the middle. */
static bool is_tame(const search *S, tri_interval I)
{
    TRI_SCOPE(S->scratch->ctx);
    tri_local value = tri_local_make(S->scratch);
    tri_local_expand(S->scratch->ctx, &value, S->f, small_part(S, I, 127, 127, 8), DOUBLE_BITS);
    return tri_local_accuracy(&value) > LEAST_ACCURACY - S->degree_bits;
}

/* By expansions in doubles, wherever those suffice. */
static void explore_tame(const search *S, tri_interval I)
{
    TRI_SCOPE(S->scratch->ctx);
    const tri_cell *cells;
    const tri_cells_outcome outcome = tri_descartes_cells_on(S->scratch->ctx, &cells, S->f, I);
    if (outcome == TRI_CELLS_FOUND)
        for (; cells; cells = cells->next)
            record(S, I, cells, FIRST_PRECISION);
    else if (outcome == TRI_CELLS_TOO_COARSE)
        explore(S, I, NULL, FIRST_PRECISION, HALVED);
    else
        for (int upper = 0; upper < 2; upper++)
            explore_tame(S, small_part(S, I, upper, upper + 1, 1));
}

/* One of the polynomials, and whether its search is over. */
typedef struct {
    const fmpz_poly_struct *f;
    tri_root_list *found;
    bool settled;
    slong *bits; /* of each coefficient, unless it is settled */
} subject;

/* At 2^-e, one term may be at least 4^|i-j| times each other, hence more than their sum. Returns
 * the last e up to which that lasts, which is WORD_MAX for the constant term; or else e itself. */
static slong without_roots_until(const subject *T, slong e)
{
    slong top = 0, top_bits = T->bits[0], last = WORD_MAX;
    for (slong j = 1; j < T->f->length; j++) {
        const slong bits = T->bits[j];
        if (bits && bits - e * j > top_bits - e * top)
            top = j, top_bits = bits;
    }
    for (slong j = 0; j < T->f->length; j++) {
        const slong bits = T->bits[j], lead = top_bits - 1 - bits;
        if (j == top || !bits)
            continue;
        if (lead - e * (top - j) < 2 * FLINT_ABS(top - j))
            return e;
        if (j < top)
            last = FLINT_MIN(last, lead / (top - j) - 2);
    }
    return last;
}

static search search_make(tri_ctx *worker, const subject *T)
{
    return (search){&worker->scratch, T->f, (slong)tri_bit_length((uint64_t)T->f->length),
                    T->found};
}

/* On [0, 1], f is its own expansion. If little cancels, no other is needed. */
static void search_at_once(tri_ctx *worker, size_t index, void *subjects)
{
    subject *T = (subject *)subjects + index;
    const search S = search_make(worker, T);
    const tri_local whole = {(fmpz_poly_struct *)T->f, 0, 0};
    T->settled = settle(&S, (tri_interval){&(fmpz){0}, &(fmpz){1}, 0}, &whole, FIRST_PRECISION);
}

/* [low, low + 1] 2^-scale */
typedef struct {
    const subject *of;
    fmpz low;
    slong scale;
} piece;

/* The octaves that may hold roots; the first, where most terms matter, in halves if f is long.
 * With out = NULL they are only counted. */
static size_t list_pieces(piece *out, const subject *T)
{
    size_t count = 0;
    for (slong e = T->settled ? WORD_MAX : without_roots_until(T, 0); e < WORD_MAX;
         e = without_roots_until(T, e + 1)) {
        const slong halved = !e && T->f->length > EXPANSION_DEGREE;
        for (slong low = 1 + halved; low < 2 << halved; low++, count++)
            if (out)
                out[count] = (piece){T, low, e + 1 + halved};
    }
    return count;
}

static int dearest_first(const void *first, const void *second)
{
    const piece *a = first, *b = second;
    return a->low != b->low ? (int)(b->low - a->low)
                            : (a->scale > b->scale) - (a->scale < b->scale);
}

static void search_piece(tri_ctx *worker, size_t index, void *pieces)
{
    piece *P = (piece *)pieces + index;
    const search S = search_make(worker, P->of);
    const tri_interval I = {&P->low, &(fmpz){1}, P->scale};
    if (is_tame(&S, I))
        explore_tame(&S, I);
    else
        explore(&S, I, NULL, FIRST_PRECISION, HALVED);
}

void tri_descartes(tri_ctx *ctx, tri_root_list *const *found, const fmpz_poly_struct *f, size_t n)
{
    TRI_SCOPE(ctx);
    const size_t length = (size_t)f->length;
    subject *subjects = TRI_NEW(&ctx->scratch, subject, n);
    for (size_t i = 0; i < n; i++)
        subjects[i] = (subject){f + i, found[i], false, TRI_NEW(&ctx->scratch, slong, length)};
    if (length <= AT_ONCE_DEGREE + 1)
        tri_parallel_for_work(ctx, n, n * length * length * 20, search_at_once, subjects);

    size_t count = 0;
    for (subject *T = subjects; T < subjects + n; T++) {
        for (size_t j = 0; j < length && !T->settled; j++)
            T->bits[j] = (slong)fmpz_bits(T->f->coeffs + j);
        count += list_pieces(NULL, T);
    }
    piece *pieces = TRI_NEW(&ctx->scratch, piece, count), *end = pieces;
    for (size_t i = 0; i < n; i++)
        end += list_pieces(end, subjects + i);
    qsort(pieces, count, sizeof *pieces, dearest_first);
    tri_parallel_for_work(ctx, count, count * length * 2000, search_piece, pieces);
}
