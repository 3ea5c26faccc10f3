/* An answer that is too large for the reference is substituted into the curves, in its own modulus;
 * one over Q, modulo a random prime. That it lacks no solution is seen modulo one prime: it has as
 * many distinct ones as Bezout's theorem allows, or else it is the reference's. */

#include "harness/checks/forms.h"

#include <flint/fmpq_vec.h>

#include "harness/oracle/flint_words.h"
#include "reference/nonsingular.h"

static stated_form form_of_sets(tri_arena *home, ref_sets sets)
{
    tri_shape shape = tri_shape_make(home, sets.count);
    for (size_t n = 1; n < sets.count; n++) {
        const size_t m = (size_t)fmpq_poly_degree(sets.set[n].U);
        if (m)
            tri_shape_add_set(&shape, (tri_bidegree){m, n});
    }
    fmpq *entries = tri_rationals(home, shape.entries), *next = entries;
    for (size_t i = 0; i < shape.count; i++) {
        const tri_bidegree set = tri_bidegree_of(shape, i);
        const ref_set *S = sets.set + set.n;
        for (size_t j = 0; j <= set.n; j++)
            for (size_t k = 0; k < set.m; k++)
                fmpq_poly_get_coeff_fmpq(next++, j ? S->N.row + j - 1 : S->U, (slong)k);
    }
    const tri_fractions out = tri_fractions_make(home, shape.entries);
    _fmpq_vec_get_fmpz_vec_fmpz(out.numerators, out.denominator, entries, (slong)out.n);
    return (stated_form){shape, out.numerators, out.denominator};
}

static stated_form by_reference(const problem *q, uint64_t p, bool monic)
{
    const tri_curves *curves = problem_curves(q);
    const ref_curve f = ref_curve_of(curves->f.at, curves->f.nx, curves->f.ny);
    const ref_curve g = ref_curve_of(curves->g.at, curves->g.nx, curves->g.ny);
    const ref_sets sets = ref_nonsingular(p, f, g);
    for (size_t n = 1; monic && n < sets.count; n++)
        if (!fmpq_poly_is_one(sets.set[n].U))
            ref_curve_make_monic(p, sets.set[n].N, sets.set[n].U);
    const stated_form form = form_of_sets(&q->home->ctx->scratch, sets);
    ref_sets_free(sets);
    ref_curve_free(f);
    ref_curve_free(g);
    return form;
}

bool form_reference(problem *q, answer *right)
{
    const form_kind kind = problem_form_kind(q);
    const size_t d = tri_curves_degree(problem_curves(q));
    const size_t bits = tri_curves_bits(problem_curves(q));
    if (kind == TO_A_PRECISION ||
        (kind == OVER_RATIONALS ? d * d * d * d * (bits + d) > 10000 : d > 8))
        return false;
    answer_add_form(right, by_reference(q, q->p, kind == OVER_PRIME_FIELD));
    return true;
}

/* U, then the rows of V or N, modulo p. */
static nmod_poly_struct *set_modulo(tri_ctx *ctx, uint64_t p, const fmpz *entries, tri_bidegree set)
{
    nmod_poly_struct *rows = flint_polys(&ctx->scratch, p, set.n + 1);
    nmod_poly_set_coeff_ui(rows, (slong)set.m, 1);
    for (size_t k = 0; k < set.m * (set.n + 1); k++)
        nmod_poly_set_coeff_ui(rows + k / set.m, (slong)(k % set.m), fmpz_fdiv_ui(entries + k, p));
    return rows;
}

/* From V to N. */
static void shrink(tri_ctx *ctx, uint64_t p, stated_form form)
{
    fmpz *entries = form.entries;
    nmod_poly_struct *derivative = flint_polys(&ctx->scratch, p, 1);
    for (size_t i = 0; i < form.shape.count; i++) {
        const tri_bidegree set = tri_bidegree_of(form.shape, i);
        nmod_poly_struct *rows = set_modulo(ctx, p, entries, set);
        nmod_poly_derivative(derivative, rows);
        entries += set.m;
        for (size_t j = 1; j <= set.n; j++) {
            nmod_poly_mulmod(rows + j, rows + j, derivative, rows);
            for (size_t k = 0; k < set.m; k++)
                fmpz_set_ui(entries++, nmod_poly_get_coeff_ui(rows + j, (slong)k));
        }
    }
    fmpz_set_ui(form.last, p);
}

/* From fractions to their images. */
static uint64_t reduce_at_random(problem *q, stated_form form)
{
    tri_primes primes = tri_curves_primes(problem_curves(q), TRI_WIDE_PRIMES, &q->random);
    uint64_t p;
    do
        p = tri_primes_next(&primes);
    while (!fmpz_fdiv_ui(form.last, p));
    const uint64_t inverse = ref_inv(p, fmpz_fdiv_ui(form.last, p));
    for (fmpz *entry = form.entries; entry < form.entries + form.shape.entries; entry++)
        fmpz_set_ui(entry, ref_mul(p, fmpz_fdiv_ui(entry, p), inverse));
    fmpz_set_ui(form.last, p);
    return p;
}

/* The primes of a modulus, sought among p and the start of a stream; none if there are
 * others. */
static word_array primes_of(const problem *q, const fmpz_t modulus, unsigned bits)
{
    tri_arena *scratch = &q->home->ctx->scratch;
    const size_t most = fmpz_bits(modulus) / (bits - 1) + 64;
    word_array primes = {TRI_NEW(scratch, uint64_t, most), 0};
    tri_primes stream = tri_curves_primes(problem_curves(q), bits, NULL);
    tri_primes_force(&stream, &q->p, 1);
    fmpz *rest = tri_integers(scratch, 2), *prime = rest + 1;
    fmpz_set(rest, modulus);
    for (size_t i = 0; i < most && !fmpz_is_one(rest); i++) {
        fmpz_set_ui(prime, tri_primes_next(&stream));
        if (fmpz_remove(rest, rest, prime))
            primes.at[primes.length++] = fmpz_get_ui(prime);
    }
    return fmpz_is_one(rest) ? primes : (word_array){0};
}

static bool is_complete(const problem *q, stated_form form, uint64_t p)
{
    if (tri_is_generic(form.shape, tri_curves_bezout(problem_curves(q))) &&
        nmod_poly_is_squarefree(
            set_modulo(q->home->ctx, p, form.entries, tri_bidegree_of(form.shape, 0))))
        return true;
    const stated_form right = by_reference(q, p, false);
    bool equal = !tri_shape_compare(form.shape, right.shape);
    for (size_t i = 0; equal && i < form.shape.entries; i++)
        equal = fmpz_fdiv_ui(form.entries + i, p) == fmpz_get_ui(right.entries + i);
    return equal;
}

const char *form_check(problem *q, const answer *a)
{
    tri_ctx *ctx = q->home->ctx;
    TRI_SCOPE(ctx);
    const stated_form form = answer_form(&ctx->scratch, a);
    uint64_t p = q->p;
    word_array primes = {&p, 1};
    if (problem_form_kind(q) == OVER_RATIONALS) {
        p = reduce_at_random(q, form);
    } else if (problem_form_kind(q) == OVER_PRIME_FIELD) {
        shrink(ctx, p, form);
    } else {
        if (fmpz_cmp(form.last, problem_modulus(q, ctx)) < 0)
            return "the modulus is too small";
        primes = primes_of(q, form.last, TRI_WIDE_PRIMES);
        if (!primes.length)
            primes = primes_of(q, form.last, TRI_NARROW_PRIMES);
        if (!primes.length)
            return "the modulus has a prime that was not to be used";
        if (primes.at[0] != p &&
            tri_shape_compare(form.shape, by_reference(q, p, false).shape) <= 0)
            return "p was left out, though it is not unlucky";
    }
    if (!is_complete(q, form, primes.at[0]))
        return "modulo a prime, these are not the non-singular solutions";
    return form_substitutes(ctx, problem_curves(q), form, primes)
               ? NULL
               : "a curve does not vanish on the answer";
}
