/* The small form by Chinese remaindering.
 *
 * Only the images of the best shape so far are kept. The generic shape is finished, and proved,
 * once the modulus passes a bound (bivariate/generic_shape.h). Any shape is finished as soon as the
 * images have small fractions that pass the check. */

#include "bivariate/generic_shape.h"
#include "multimod/images.h"
#include "multimod/supply.h"
#include "nonsingular/nonsingular.h"

typedef struct {
    tri_arena *home;
    const tri_curves *curves;
    tri_primes primes;
    tri_shape shape;
    tri_images *images; /* NULL before the first prime */
    tri_supply supply;  /* of images of that shape */

    bool rational;      /* the answer over Q is wanted, and may show early */
    size_t enough_bits; /* of the modulus; 0 while no bound is known */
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

static const tri_coeff *image_of_same_shape(const tri_field *F, const void *data)
{
    const harvest *H = data;
    const tri_prime_form form = tri_small_form_modulo(F, H->curves, H->shape);
    return tri_shape_compare(form.shape, H->shape) ? NULL : form.entries;
}

static void start_again(harvest *H, tri_shape shape)
{
    H->shape = tri_shape_keep(H->home, shape);
    H->images = tri_images_make(H->home, shape.entries);
    H->supply = tri_supply_make(H->home, &H->primes, shape.entries, tri_curves_bezout(H->curves),
                                image_of_same_shape, H);
    if (H->rational && tri_shape_is_generic(shape, H->curves))
        H->enough_bits = tri_generic_height(H->home->ctx, H->curves) + 2;
}

/* An answer of the generic shape seldom shows before its bound. */
static const tri_coeff *next_image(harvest *H, const tri_field **F)
{
    if (!H->enough_bits)
        return tri_supply_next(&H->supply, F, 1, SIZE_MAX);
    const size_t left = tri_supply_needs(&H->supply, fmpz_bits(H->images->modulus), H->enough_bits);
    return tri_supply_next(&H->supply, F, H->rational ? H->images->count / 2 : left, left);
}

/* Takes primes until one is not known to be unlucky. Returns the bit length of the modulus. */
static size_t add_image(harvest *H)
{
    tri_ctx *ctx = H->home->ctx;
    for (;;) {
        TRI_SCOPE(ctx);
        const tri_field *F =
            H->images ? NULL : tri_field_make(&ctx->scratch, tri_primes_next(&H->primes));
        const tri_coeff *image = H->images ? next_image(H, &F) : NULL;
        if (!image) {
            const tri_prime_form form = tri_small_form_modulo(F, H->curves, H->shape);
            if (H->images && tri_shape_compare(form.shape, H->shape) < 0)
                continue;
            start_again(H, form.shape);
            image = form.entries;
        }
        tri_images_add(H->images, F, image);
        return fmpz_bits(H->images->modulus);
    }
}

/* Fills in the candidate, and says whether it is the answer. */
static bool finishes(harvest *H, tri_small_form *form, size_t bits)
{
    if (H->enough_bits && bits >= H->enough_bits) {
        tri_generic_denominator(H->home->ctx, form->entries.denominator, H->curves);
        tri_images_combine_times(H->images, form->entries.numerators, form->entries.denominator);
        tri_fractions_cancel(form->entries);
        form->proved = true;
        return true;
    }

    /* A check takes a few primes: not worth it when as many more give a proof. */
    enum { CHECK_BITS = 4 * TRI_WIDE_PRIMES };
    if (H->enough_bits && bits + CHECK_BITS >= H->enough_bits)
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
    H.enough_bits = fmpz_bits(modulus);
    do
        tri_report_progress(home->ctx, "bits", add_image(&H), H.enough_bits);
    while (fmpz_cmp(H.images->modulus, modulus) < 0);

    const tri_modular_form form = {tri_shape_keep(home, H.shape),
                                   tri_integers(home, H.shape.entries), modulus};
    tri_images_combine(H.images, form.entries);
    fmpz_set(modulus, H.images->modulus);
    return form;
}
