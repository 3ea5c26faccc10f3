/* The small form by Chinese remaindering.
 *
 * Only the images of the best shape so far are kept. The generic shape is finished, and proved,
 * once the modulus passes a bound (lift/generic.h). Any shape is finished as soon as the images
 * have small fractions that pass the check. */

#include "field/vec.h"
#include "lift/generic.h"
#include "lift/images.h"
#include "lift/nonsingular.h"

typedef struct {
    tri_arena *home;
    const tri_curves *curves;
    tri_primes primes;
    tri_shape shape;
    tri_images *images; /* NULL before the first prime */

    /* Once the generic shape has shown, if the answer over Q is wanted. */
    bool rational;
    fmpz *denominator;
    tri_images *numerators;
    size_t enough_bits;
} harvest;

enum { WIDE, NARROW };
TRI_CUTOFF(primes_rule, .name = "nonsingular-primes", .choices = "wide narrow", .range = {8, 64},
           .fallback = "wide 20 narrow", .probe = "nonsingular/crt/d:{x}/precision:12", .stage = 9,
           .slow = true,
           .summary = "primes of 50 or of 30 bits, by the total degree of the curves");

/* `bits` is about the size of the modulus. Of the primes of 30 bits with 2^k roots of unity, there
 * are enough for some 2^(30-k) bits. */
static harvest harvest_make(tri_ctx *ctx, const tri_curves *curves, size_t bits,
                            const uint64_t *first, size_t count)
{
    tri_primes primes = tri_curves_primes(curves, TRI_NARROW_PRIMES, NULL);
    if (tri_curves_choose(ctx, &primes_rule, curves, first, count) == WIDE ||
        bits >> (TRI_NARROW_PRIMES - primes.roots_log))
        primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL);
    tri_primes_force(&primes, first, count);
    return (harvest){tri_arena_within(&ctx->scratch), curves, .primes = primes};
}

static void start_again(harvest *H, tri_shape shape)
{
    H->shape = tri_shape_keep(H->home, shape);
    H->images = tri_images_make(H->home, shape.entries);
    if (H->rational && tri_shape_is_generic(shape, H->curves)) {
        H->denominator = tri_integers(H->home, 1);
        tri_generic_denominator(H->home->ctx, H->denominator, H->curves);
        H->numerators = tri_images_make(H->home, shape.entries);
        H->enough_bits = tri_generic_height(H->home->ctx, H->curves) + 2;
    }
}

/* Takes primes until one is not known to be unlucky. Returns the bit length of the modulus. */
static size_t add_image(harvest *H)
{
    tri_ctx *ctx = H->home->ctx;
    for (;;) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&H->primes));
        const tri_prime_form form = tri_small_form_modulo(F, H->curves, H->shape);
        const int order = H->images ? tri_shape_compare(form.shape, H->shape) : 1;
        if (order < 0)
            continue;
        if (order > 0)
            start_again(H, form.shape);
        tri_images_add(H->images, F, form.entries);
        if (H->numerators) {
            tri_vec_scale(F, form.entries, form.entries, tri_integer_mod(F, H->denominator),
                          H->shape.entries);
            tri_images_add(H->numerators, F, form.entries);
        }
        return fmpz_bits(H->images->modulus);
    }
}

/* Fills in the candidate, and says whether it is the answer. */
static bool finishes(harvest *H, tri_small_form *form, size_t bits)
{
    if (H->numerators && bits >= H->enough_bits) {
        tri_images_combine(H->numerators, form->entries.numerators);
        fmpz_set(form->entries.denominator, H->denominator);
        tri_fractions_cancel(form->entries);
        form->proved = true;
        return true;
    }

    /* A check takes a few primes: not worth it when as many more give a proof. */
    enum { CHECK_BITS = 4 * TRI_WIDE_PRIMES };
    if (H->numerators && bits + CHECK_BITS >= H->enough_bits)
        return false;
    return tri_images_reconstruct(H->images, form->entries) &&
           tri_small_form_check(H->home->ctx, H->curves, form) == TRI_FORM_CONFIRMED;
}

tri_small_form tri_nonsingular_crt(tri_arena *home, const tri_curves *curves, const uint64_t *first,
                                   size_t count)
{
    TRI_SCOPE_BESIDE(home);
    const size_t d = tri_curves_degree(curves),
                 usual = 2 * d * (tri_curves_bits(curves) + tri_bit_length(d));
    harvest H = harvest_make(home->ctx, curves, usual, first, count);
    H.rational = true;
    tri_small_form form = {0};
    size_t bits;
    do {
        bits = add_image(&H);
        tri_report_progress(home->ctx, "bits", bits, H.enough_bits);
        if (H.images->count == 1)
            form = (tri_small_form){.shape = tri_shape_keep(home, H.shape),
                                    .entries = tri_fractions_make(home, H.shape.entries)};
    } while (!finishes(&H, &form, bits));
    return form;
}

tri_modular_form tri_modular_crt(tri_arena *home, const tri_curves *curves, uint64_t p,
                                 size_t precision)
{
    TRI_SCOPE_BESIDE(home);
    harvest H = harvest_make(home->ctx, curves, precision * tri_bit_length(p), &p, 1);
    fmpz *modulus = tri_integers(home, 1);
    fmpz_set_ui(modulus, p);
    fmpz_pow_ui(modulus, modulus, precision);
    do
        tri_report_progress(home->ctx, "bits", add_image(&H), fmpz_bits(modulus));
    while (fmpz_cmp(H.images->modulus, modulus) < 0);

    const tri_modular_form form = {tri_shape_keep(home, H.shape),
                                   tri_integers(home, H.shape.entries), modulus};
    tri_images_combine(H.images, form.entries);
    fmpz_set(modulus, H.images->modulus);
    return form;
}
