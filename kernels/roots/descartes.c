/* The search of Sagraloff and Mehlhorn (2016), on truncated expansions (roots/local.h).
 *
 * An interval is done when Descartes' rule has split it into cells with at most one root each
 * (roots/descartes_cells.h). Otherwise it is cut: around a cluster if the Newton test finds one,
 * and else in the middle.
 *
 * Where little cancels among the terms of f, each expansion is made in doubles. Elsewhere one is
 * made in integers, with as many bits as cancel. The halves inherit it, until its leading 53 bits
 * decide or its accuracy runs out. */

#include "roots/descartes.h"

#include <math.h>

#include "roots/cluster.h"
#include "roots/descartes_cells.h"
#include "roots/pellet.h"

/* An accuracy here counts the bits beyond log2 deg f, which a derivative loses. */
enum {
    DOUBLE_BITS = 53,
    FIRST_PRECISION = 80,  /* the bits of a double, and a margin for what cancels */
    LEAST_ACCURACY = 20,   /* with less, the signs of an expansion decide too little */
    FRESH_ACCURACY = 40,   /* of a new expansion, so that it lasts for some halvings */
    EXPANSION_DEGREE = 64, /* an interval is halved unseen while more terms than this would vary */
    CLUSTER_BITS = 24,     /* only a cluster leads to ends as long as this */
    SAMPLED_DEGREE = 32, /* from here on, three values cost less than one expansion made in vain */
    TRUST_LOSS = 3       /* refinement starts with this many bits fewer than Newton's method won */
};

/* The places in an interval, in units of 2^-SAMPLE_BITS, at which f shows how much cancels. They
 * are odd, since roots like to lie at short fractions. */
enum { SAMPLE_BITS = 8, NEAR_LOW = 11, NEAR_MIDDLE = 127, NEAR_HIGH = 243 };

typedef struct {
    tri_ctx *ctx;
    const fmpz_poly_struct *f;
    slong degree, degree_bits;
    tri_root_list *found;
    bool sparse; /* at least half of the coefficients are zero */
} search;

/* The part [from, to] 2^-bits of an interval, in the scratch memory. */
static tri_interval part(const search *S, tri_interval I, const fmpz_t from, const fmpz_t to,
                         slong bits)
{
    tri_interval out = tri_interval_make(&S->ctx->scratch);
    fmpz_mul_2exp(out.low, I.low, (ulong)bits);
    fmpz_addmul(out.low, I.width, from);
    fmpz_sub(out.width, to, from);
    fmpz_mul(out.width, out.width, I.width);
    out.scale = I.scale + bits;
    return out;
}

static tri_interval small_part(const search *S, tri_interval I, fmpz from, fmpz to, slong bits)
{
    return part(S, I, &from, &to, bits);
}

static bool is_near_cluster(tri_interval I)
{
    return fmpz_bits(I.low) >= CLUSTER_BITS;
}

/* For an interval with short ends. Within an octave of a dense polynomial, the test seldom pays. */
static bool has_dominant_term(const search *S, tri_interval I)
{
    if (!S->sparse)
        return false;
    const double low = fmpz_get_d(I.low), high = low + fmpz_get_d(I.width);
    return tri_pellet_excludes(S->f, log2(low) - (double)I.scale, log2(high) - (double)I.scale);
}

/* f is monotonic on the cell, so the signs at its ends tell whether it holds a root. A root on the
 * border of two cells is recorded by the upper one. */
static void record_root(const search *S, tri_interval whole, const tri_cell *cell, slong precision)
{
    TRI_SCOPE(S->ctx);
    const tri_interval I = small_part(S, whole, cell->from, cell->to, cell->bits);
    fmpz *high = tri_integers(&S->ctx->scratch, 1);
    fmpz_add(high, I.low, I.width);
    int sign[2] = {cell->sign[0], cell->sign[1]};
    tri_local value = tri_local_make(&S->ctx->scratch);
    for (int side = 0; side < 2; side++)
        if (!sign[side])
            sign[side] = tri_local_value(S->ctx, &value, S->f, side ? high : I.low, I.scale, 1,
                                         &(slong){precision});
    if (sign[0] && sign[0] * sign[1] >= 0)
        return;
    tri_root *root = S->found->at + __atomic_fetch_add(&S->found->count, 1, __ATOMIC_RELAXED);
    fmpz_set(root->low, I.low);
    fmpz_set(root->high, sign[0] ? high : I.low);
    root->exponent = -I.scale;
    root->refinement_bits = FLINT_MAX(2, cell->gained - TRUST_LOSS);
    root->precision = precision;
}

/* Records all roots of the interval and returns true, or records none. A cell that starts at 0 is
 * refused, since the ends of a root's interval must have one sign. */
static bool descartes_test(const search *S, tri_interval I, const tri_local *local, slong precision)
{
    TRI_SCOPE(S->ctx);
    const tri_cell *cell;
    if (!tri_descartes_cells(S->ctx, &cell, local, S->degree) &&
        !(is_near_cluster(I) && tri_descartes_exact(S->ctx, &cell, local, S->degree)))
        return false;
    if (cell && !cell->from && fmpz_is_zero(I.low))
        return false;
    for (; cell; cell = cell->next)
        record_root(S, I, cell, precision);
    return true;
}

/* Evaluates f at one place, and sets the precision to what an expansion would need there. Returns
 * the unit of such an expansion, or WORD_MAX at a root. */
static slong sample_unit(const search *S, tri_interval I, fmpz place, slong *precision)
{
    enum { ROUNDING_BITS = 8 }; /* with degree_bits, for the error bound of the expansion itself */
    TRI_SCOPE(S->ctx);
    const tri_interval x = small_part(S, I, place, place, SAMPLE_BITS);
    tri_local value = tri_local_make(&S->ctx->scratch);
    if (!tri_local_value(S->ctx, &value, S->f, x.low, x.scale, 1, precision))
        return WORD_MAX;
    const slong size = tri_local_size(&value);
    const slong wanted = FRESH_ACCURACY + 2 * S->degree_bits + ROUNDING_BITS;
    *precision += wanted - (size - value.unit);
    return size - wanted;
}

/* The term x^j changes by about j width / low of itself, so the expansion has about that many
 * coefficients for the last j that matters. */
static bool is_too_wide(const search *S, tri_interval I, slong precision)
{
    const slong relative_bits = (slong)fmpz_bits(I.low) - (slong)fmpz_bits(I.width);
    const slong varying = tri_local_terms(S->f, I, precision).count >>
                          FLINT_MIN(FLINT_MAX(relative_bits, 0), FLINT_BITS - 2);
    return varying > FLINT_MAX(EXPANSION_DEGREE, precision / 2);
}

/* Sets the precision from three values of f. False for an interval that should be halved first. */
static bool estimate_precision(const search *S, tri_interval I, slong *precision)
{
    const slong middle = sample_unit(S, I, NEAR_MIDDLE, precision);
    if (is_too_wide(S, I, *precision))
        return false;
    const slong low = sample_unit(S, I, NEAR_LOW, &(slong){*precision});
    const slong high = sample_unit(S, I, NEAR_HIGH, &(slong){*precision});
    const slong unit = FLINT_MIN(middle, FLINT_MIN(low, high));
    if (unit < WORD_MAX)
        *precision = tri_local_terms(S->f, I, 0).unit - unit;
    return true;
}

/* Raises the precision until the expansion has the accuracy of a new one. */
static void expand(const search *S, tri_local *local, tri_interval I, slong *precision)
{
    for (;;) {
        tri_local_expand(S->ctx, local, S->f, I, *precision);
        const slong lacking = FRESH_ACCURACY + S->degree_bits - tri_local_accuracy(local);
        if (lacking <= 0)
            return;
        *precision += lacking + *precision / 2;
    }
}

/* How an interval was cut from its parent. */
typedef enum { HALF, AT_CLUSTER, BESIDE_CLUSTER } origin;

static void subdivide(const search *S, tri_interval I, const tri_local *inherited, slong precision,
                      origin how);

/* Nothing rests on the Newton test's guess, since the two sides are searched too. */
static bool cut_out_cluster(const search *S, tri_interval I, const tri_local *local,
                            slong precision)
{
    TRI_SCOPE(S->ctx);
    tri_cluster C;
    if (!tri_newton_test(S->ctx, &C, local, I.scale, S->degree))
        return false;

    /* Near the cluster f is smaller by 2^(size bits), and the next step gains twice the bits. */
    const slong needed = (C.size + 2) * C.bits + FRESH_ACCURACY + S->degree_bits;
    precision += FLINT_MAX(0, needed - tri_local_accuracy(local));
    for (slong i = 0; i < 3; i++)
        if (!fmpz_equal(C.cut + i, C.cut + i + 1))
            subdivide(S, part(S, I, C.cut + i, C.cut + i + 1, C.bits), NULL, precision,
                      i == 1 ? AT_CLUSTER : BESIDE_CLUSTER);
    return true;
}

/* An interval beside a cluster is halved before its own Newton test. So every second cut at least
 * halves the width, whatever the guesses are. */
static void subdivide(const search *S, tri_interval I, const tri_local *inherited, slong precision,
                      origin how)
{
    TRI_SCOPE(S->ctx);
    tri_local fresh = tri_local_make(&S->ctx->scratch), half = tri_local_make(&S->ctx->scratch);
    const tri_local *local = inherited;
    if (!local || tri_local_accuracy(local) < LEAST_ACCURACY + S->degree_bits) {
        const bool sampled = S->degree >= SAMPLED_DEGREE && how == HALF && !is_near_cluster(I);
        if (sampled && has_dominant_term(S, I))
            return;
        local = !sampled || estimate_precision(S, I, &precision) ? &fresh : NULL;
        if (local)
            expand(S, &fresh, I, &precision);
    }
    if (local && (descartes_test(S, I, local, precision) ||
                  (how != BESIDE_CLUSTER && cut_out_cluster(S, I, local, precision))))
        return;
    for (int upper = 0; upper < 2; upper++) {
        if (local)
            tri_local_half(S->ctx, &half, local, upper);
        subdivide(S, small_part(S, I, upper, upper + 1, 1), local ? &half : NULL, precision, HALF);
    }
}

static void subdivide_in_doubles(const search *S, tri_interval I)
{
    TRI_SCOPE(S->ctx);
    const tri_cell *cells;
    const tri_cells_outcome outcome = tri_descartes_cells_on(S->ctx, &cells, S->f, I);
    if (outcome == TRI_CELLS_FOUND)
        for (; cells; cells = cells->next)
            record_root(S, I, cells, FIRST_PRECISION);
    else if (outcome == TRI_CELLS_TOO_COARSE)
        subdivide(S, I, NULL, FIRST_PRECISION, HALF);
    else
        for (int upper = 0; upper < 2; upper++) {
            const tri_interval half = small_part(S, I, upper, upper + 1, 1);
            if (!has_dominant_term(S, half))
                subdivide_in_doubles(S, half);
        }
}

static search search_make(tri_ctx *ctx, tri_root_list *found, const fmpz_poly_t f)
{
    slong terms = 0;
    for (slong j = 0; j < f->length; j++)
        terms += !fmpz_is_zero(f->coeffs + j);
    const slong degree_bits = (slong)tri_bit_length((uint64_t)f->length);
    return (search){ctx, f, f->length - 1, degree_bits, found, 2 * terms <= f->length};
}

/* Doubles are tried first if a value near the middle keeps enough of their bits. */
void tri_descartes(tri_ctx *ctx, tri_root_list *found, const fmpz_poly_t f, slong low, slong scale)
{
    TRI_SCOPE(ctx);
    const search S = search_make(ctx, found, f);
    const tri_interval I = {&(fmpz){low}, &(fmpz){1}, scale};
    tri_local value = tri_local_make(&ctx->scratch);
    tri_local_expand(ctx, &value, f, small_part(&S, I, NEAR_MIDDLE, NEAR_MIDDLE, SAMPLE_BITS),
                     DOUBLE_BITS);
    if (tri_local_accuracy(&value) > LEAST_ACCURACY - S.degree_bits)
        subdivide_in_doubles(&S, I);
    else
        subdivide(&S, I, NULL, FIRST_PRECISION, HALF);
}

/* On [0, 1], f is its own expansion. */
bool tri_descartes_at_once(tri_ctx *ctx, tri_root_list *found, const fmpz_poly_t f)
{
    const search S = search_make(ctx, found, f);
    const tri_local whole = {(fmpz_poly_struct *)f, 0, 0};
    return descartes_test(&S, (tri_interval){&(fmpz){0}, &(fmpz){1}, 0}, &whole, FIRST_PRECISION);
}
