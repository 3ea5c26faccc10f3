/* The half-GCD over a tower, which Li, Moreno Maza and Schost left undone.
 *
 * The steps whose divisors have a degree of at least deg a - h depend only on the 2h + 1 top
 * coefficients of a, and those of b beside them. They make a 2 x 2 matrix of degree at most h,
 * which is then applied to the rest. The proof needs only upper bounds on the degrees of the
 * cofactors, so it holds for pseudo-remainders, and over a ring with zero divisors. */

#include "tower/euclid.h"
#include "tower/spectrum.h"

enum { EUCLID, HALF };
TRI_CUTOFF(half_rule, .name = "tower-gcd", .choices = "euclid half-gcd", .range = {8, 256},
           .bands = {4, 64},
           .fallback = "[0] euclid 96 half-gcd [24] euclid 48 half-gcd [48] euclid 24 half-gcd",
           .probe = "tower-inv/auto/d:{y}x{x}", .stage = 7,
           .summary = "a GCD or an inverse over a tower, by the degree and the tower's dimension");

/* Below this degree the recursion would not shrink its problem. */
enum { LEAST_DEGREE = 8 };

static bool wants_steps(const tri_euclid *E, size_t degree)
{
    if (degree < LEAST_DEGREE || E->method == TRI_GCD_EUCLID)
        return true;
    return E->method == TRI_GCD_AUTO &&
           tri_choose(E->R->F, &half_rule, degree, E->R->dim) == EUCLID;
}

static size_t longer(const tri_euclid_pair *pair)
{
    return tri_max(pair->upper.length, pair->lower.length);
}

typedef struct {
    tri_spectrum *upper, *lower;
} pair_spectra;

static pair_spectra spectra_of(const tri_tower *R, const tri_plan *plan,
                               const tri_euclid_pair *pair)
{
    tri_arena *scratch = &R->F->ctx->scratch;
    return (pair_spectra){
        tri_tower_spectrum_of(scratch, plan, R, pair->upper.at, pair->upper.length),
        tri_tower_spectrum_of(scratch, plan, R, pair->lower.at, pair->lower.length)};
}

/* out = s x.upper + t x.lower, which has at most n elements. */
static void row_times_pair(const tri_tower *R, const tri_plan *plan, tri_euclid_poly *out, size_t n,
                           const tri_spectrum *s, const tri_spectrum *t, pair_spectra x)
{
    TRI_SCOPE(R->F->ctx);
    tri_spectrum *sum = tri_spectrum_new(&R->F->ctx->scratch, plan);
    tri_spectrum_mul(plan, sum, s, x.upper);
    tri_spectrum_addmul(plan, sum, t, x.lower);
    tri_tower_backward(R, plan, out->at, 0, n, sum);
    out->length = tri_tower_span_of(R, out->at, n).length;
}

/* Multiplies each pair by the matrix of two columns, which is transformed once. */
static void apply(const tri_tower *R, const tri_euclid_pair *columns, tri_euclid_state *S)
{
    TRI_SCOPE(R->F->ctx);
    const size_t entries = tri_max(longer(&columns[0]), longer(&columns[1]));
    size_t longest = 0;
    for (size_t k = 0; k < S->count; k++)
        longest = tri_max(longest, longer(&S->pair[k]));
    if (!longest)
        return;
    const tri_plan plan = tri_plan_truncated(R->F, (entries + longest - 1) * R->unreduced,
                                             2 * tri_min(entries, longest) * R->dim);
    const pair_spectra s = spectra_of(R, &plan, &columns[0]), t = spectra_of(R, &plan, &columns[1]);
    for (tri_euclid_pair *pair = S->pair; pair < S->pair + S->count; pair++) {
        if (!longer(pair))
            continue;
        const size_t n = entries + longer(pair) - 1;
        const pair_spectra x = spectra_of(R, &plan, pair);
        row_times_pair(R, &plan, &pair->upper, n, s.upper, t.upper, x);
        row_times_pair(R, &plan, &pair->lower, n, s.lower, t.lower, x);
    }
}

/* Cuts a down to a mod Y^shift, and returns the quotient, which is still in its room. */
static tri_span cut(const tri_tower *R, tri_euclid_poly *a, size_t shift)
{
    const size_t low = tri_min(a->length, shift);
    const tri_span high = {tri_tower_at(R, a->at, low), a->length - low};
    a->length = low;
    return high;
}

/* a += Y^shift high */
static void rejoin(const tri_tower *R, tri_euclid_poly *a, size_t shift, tri_euclid_poly high)
{
    const size_t n = tri_max(a->length, shift + high.length);
    tri_coeff *top = tri_tower_at(R, a->at, shift);
    tri_vec_zero(R->F, tri_tower_at(R, a->at, a->length), (n - a->length) * R->dim);
    tri_vec_add(R->F, top, top, high.at, high.length * R->dim);
    a->length = tri_tower_span_of(R, a->at, n).length;
}

static bool by_halves(tri_euclid *E, tri_euclid_state *S, size_t bound, bool fresh);

/* The steps for a drop of h, from the top coefficients. If the state is `fresh`, its cofactors
 * are still the identity matrix. */
static bool steps_from_top(tri_euclid *E, tri_euclid_state *S, size_t h, bool fresh)
{
    const tri_tower *R = E->R;
    TRI_SCOPE(R->F->ctx);
    tri_euclid_pair *remainders = S->pair;
    const size_t degree = remainders->upper.length - 1, shift = degree - tri_min(degree, 2 * h);
    const size_t bound = degree - h - shift;
    tri_euclid_state top = {
        TRI_EUCLID_PAIRS,
        {tri_euclid_pair_of(R, degree - shift + 1, cut(R, &remainders->upper, shift),
                            cut(R, &remainders->lower, shift)),
         tri_euclid_unit_pair(R, h + 1, true), tri_euclid_unit_pair(R, h + 1, false)}};
    if (!(wants_steps(E, 2 * h) ? tri_euclid_steps(E, &top, bound)
                                : by_halves(E, &top, bound, true)))
        return false;

    const size_t count = S->count;
    S->count = fresh ? 1 : count;
    apply(R, top.pair + 1, S);
    for (; S->count < count; S->count++) {
        tri_euclid_pair *to = &S->pair[S->count], *from = &top.pair[S->count];
        tri_euclid_assign(R, &to->upper, from->upper.at, from->upper.length);
        tri_euclid_assign(R, &to->lower, from->lower.at, from->lower.length);
    }
    rejoin(R, &remainders->upper, shift, top.pair->upper);
    rejoin(R, &remainders->lower, shift, top.pair->lower);
    return true;
}

/* A drop of half the degree takes two jumps: a quarter of it, then a third of what is left. */
static bool by_halves(tri_euclid *E, tri_euclid_state *S, size_t bound, bool fresh)
{
    for (; S->pair->lower.length > bound; fresh = false) {
        const size_t degree = S->pair->upper.length - 1, divisor = S->pair->lower.length - 1;
        size_t h = degree - bound;
        if (h > degree / 3 + 1 && !wants_steps(E, 2 * h))
            h = tri_min(h / 2, degree / 3);
        if (!(divisor + h < degree ? tri_euclid_steps(E, S, divisor)
                                   : steps_from_top(E, S, h, fresh)))
            return false;
    }
    return true;
}

bool tri_euclid_run(tri_euclid *E, tri_euclid_state *S, size_t bound)
{
    return wants_steps(E, S->pair->lower.length) ? tri_euclid_steps(E, S, bound)
                                                 : by_halves(E, S, bound, false);
}
