/* The small form by p-adic lifting (Lebreton, Mehrabi and Schost 2013, section 5.2).
 *
 * A prime is dropped as unlucky when a random one shows a better shape, when Newton's step fails,
 * or when the precision passes the bound on the true form. The generic shape is finished, and
 * proved, at a precision known in advance (bivariate/generic_shape.h). Any shape is finished as
 * soon as it has small fractions that pass the check. */

#include <math.h>

#include "adic/newton.h"
#include "adic/padic.h"
#include "multimod/reconstruct.h"
#include "nonsingular/direct.h"
#include "nonsingular/nonsingular.h"

typedef struct {
    const tri_curves *curves;
    const tri_field *F;
    tri_shape shape;
    tri_adic_bipoly digits[2];
    tri_newton newton;
} lifting;

/* Whether a random prime shows more solutions, or more values of x. */
static bool is_shown_unlucky(tri_ctx *ctx, const tri_curves *curves, tri_shape shape)
{
    if (tri_is_generic(shape, tri_curves_bezout(curves)))
        return false;
    TRI_SCOPE(ctx);
    tri_primes primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, &ctx->random);
    const tri_problem problem = tri_small_form_problem(ctx, curves);
    tri_image image;
    return tri_image_modulo(&image, ctx, &problem, tri_primes_next(&primes), shape) &&
           !tri_shape_equal(image.shape, shape);
}

/* Step 1, in the scratch memory; false if p is found to be unlucky. */
static bool start(lifting *L, tri_ctx *ctx, const tri_curves *curves, uint64_t p)
{
    tri_arena *scratch = &ctx->scratch;
    const tri_field *F = tri_field_make(scratch, p);
    const tri_bisets sets = tri_nonsingular_direct(F, tri_integer_bipoly_mod(F, curves->f),
                                                   tri_integer_bipoly_mod(F, curves->g));
    *L = (lifting){curves,
                   F,
                   tri_shape_of(scratch, sets),
                   {tri_padic_bipoly(F, curves->f), tri_padic_bipoly(F, curves->g)},
                   tri_newton_start(scratch, tri_padic_make(scratch, F, 1), sets)};
    return !is_shown_unlucky(ctx, curves, L->shape);
}

static size_t precision_of(const lifting *L)
{
    return L->newton.R->precision;
}

static bool step_towards(lifting *L, size_t wanted)
{
    const size_t bits = tri_bit_length(L->F->p);
    tri_report_progress(L->F->ctx, "bits", precision_of(L) * bits, wanted * bits);
    return tri_newton_step(&L->newton, L->digits, tri_newton_next_precision(&L->newton, wanted));
}

static void current_modulus(const lifting *L, fmpz_t modulus)
{
    fmpz_set_ui(modulus, L->F->p);
    fmpz_pow_ui(modulus, modulus, precision_of(L));
}

/* Step 4. */
static void current_entries(const lifting *L, fmpz *entries)
{
    TRI_SCOPE(L->F->ctx);
    tri_padic_to_integers(L->F, entries, tri_newton_small_form(&L->newton));
}

/* Step 5. We first try a few coefficients of U. While those have no small fractions, the others
 * need not be converted to integers. */
static bool reconstructs(const lifting *L, const tri_candidate *out)
{
    enum { PROBES = 4 };
    tri_ctx *ctx = L->F->ctx;
    TRI_SCOPE(ctx);
    fmpz *residues = tri_integers(&ctx->scratch, out->shape.entries);
    current_modulus(L, out->modulus);
    for (size_t i = 0; i < L->newton.count; i++) {
        const tri_digits probes = tri_digits_slice(L->newton.set[i].u, 0, PROBES);
        tri_padic_to_integers(L->F, residues, probes);
        if (!tri_reconstruct(ctx, tri_fractions_make(&ctx->scratch, probes.length), residues, NULL,
                             out->modulus))
            return false;
    }
    current_entries(L, residues);
    for (size_t i = 0; i < out->shape.count; residues += out->block[i++].n)
        if (!tri_reconstruct(ctx, out->block[i], residues, NULL, out->modulus))
            return false;
    return true;
}

static void finish_generic(const lifting *L, tri_candidate *form)
{
    const tri_fractions out = *form->block;
    current_modulus(L, form->modulus);
    current_entries(L, out.numerators);
    tri_generic_denominator(L->F->ctx, out.denominator, L->curves);
    _fmpz_vec_scalar_mul_fmpz(out.numerators, out.numerators, (slong)out.n, out.denominator);
    _fmpz_vec_scalar_smod_fmpz(out.numerators, out.numerators, (slong)out.n, form->modulus);
    form->proved = true;
}

/* Steps 3 to 5; false if the prime is found to be unlucky. */
static bool lift_to_rationals(lifting *L, tri_driver *driver, tri_candidate *form)
{
    tri_ctx *ctx = L->F->ctx;
    const tri_problem problem = tri_small_form_problem(ctx, L->curves);
    if (!L->shape.count)
        return tri_confirm(driver, &problem, form) == TRI_CONFIRMED;

    /* Other shapes are first lifted far enough for fractions of the generic height. */
    const bool generic = tri_is_generic(L->shape, tri_curves_bezout(L->curves));
    const size_t height = tri_generic_height(ctx, L->curves),
                 margin = TRI_RECONSTRUCTION_MARGIN + 2;
    const size_t limit = tri_padic_precision(L->F, 2 * tri_small_form_height(L->curves) + margin);
    size_t wanted = tri_padic_precision(L->F, generic ? height + 1 : 2 * height + margin);
    for (;;) {
        if (generic && precision_of(L) == wanted) {
            finish_generic(L, form);
            return true;
        }
        if (reconstructs(L, form)) {
            const tri_verdict verdict = tri_confirm(driver, &problem, form);
            if (verdict != TRI_REFUTED)
                return verdict == TRI_CONFIRMED;
        }
        if (precision_of(L) == wanted)
            wanted = tri_min(2 * wanted, limit);
        if (precision_of(L) >= wanted || !step_towards(L, wanted))
            return false;
    }
}

/* The forced primes, and then fixed ones: the modulus of an answer does not depend on a seed. */
static tri_primes candidates(const tri_curves *curves, const uint64_t *first, size_t count)
{
    tri_primes primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL);
    tri_primes_force(&primes, first, count);
    return primes;
}

tri_small_form tri_nonsingular_lift(tri_arena *home, const tri_curves *curves,
                                    const uint64_t *first, size_t count)
{
    tri_driver driver = tri_driver_make(home->ctx);
    for (tri_primes primes = candidates(curves, first, count);;) {
        TRI_SCOPE_BESIDE(home);
        lifting L;
        if (!start(&L, home->ctx, curves, tri_primes_next(&primes)))
            continue;
        tri_candidate form = tri_candidate_make(&home->ctx->scratch, L.shape);
        if (lift_to_rationals(&L, &driver, &form))
            return tri_small_form_of_candidate(home, &form);
    }
}

tri_small_form tri_modular_lift(tri_arena *home, const tri_curves *curves, uint64_t p,
                                size_t precision)
{
    for (tri_primes primes = candidates(curves, &p, 1);;) {
        TRI_SCOPE_BESIDE(home);
        lifting L;
        bool lucky = start(&L, home->ctx, curves, tri_primes_next(&primes));
        const size_t wanted =
            L.F->p == p
                ? precision
                : tri_padic_precision(L.F, (size_t)((double)precision * log2((double)p)) + 1);
        while (lucky && precision_of(&L) < wanted)
            lucky = step_towards(&L, wanted);
        if (!lucky)
            continue;
        const tri_small_form form = {tri_shape_keep(home, L.shape),
                                     tri_fractions_make(home, L.shape.entries), true,
                                     tri_integers(home, 1)};
        current_modulus(&L, form.modulus);
        current_entries(&L, form.entries.numerators);
        return form;
    }
}
