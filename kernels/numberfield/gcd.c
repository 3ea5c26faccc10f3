/* The modular GCD over a tower of number fields (van Hoeij and Monagan 2002).
 *
 * A prime is bad if it divides a denominator or a leading coefficient. Modulo any other, Euclid's
 * algorithm gives a GCD or meets a zero divisor. The degree of such a GCD is never too low. So a
 * higher one marks an unlucky prime, and a candidate that divides both polynomials is the GCD.
 *
 * A zero divisor leads to a monic factor of some T_i. For all but finitely many primes, that is the
 * image of one factor over Q. It is reconstructed in the same way, and tested by dividing T_i. Here
 * an unlucky prime may show the right degree, so these images are marked as doubtful. */

#include "numberfield/gcd.h"

#include "field/vec.h"
#include "multimod/driver.h"
#include "tower/euclid.h"

tri_primes tri_number_primes(const tri_number_field *K, size_t length)
{
    enum { FEWEST_ROOTS_LOG = 16, MOST_ROOTS_LOG = 22 };
    const size_t roots_log = tri_max(tri_ceil_log2(2 * length * K->unreduced), FEWEST_ROOTS_LOG);
    return tri_primes_make(TRI_NARROW_PRIMES, (unsigned)tri_min(roots_log, MOST_ROOTS_LOG), NULL);
}

typedef struct {
    const tri_number_field *K;
    const fmpq_poly_struct *inputs[2];
    const tri_primes *primes;
    fmpq_poly_struct *out;
} search;

/* An image is a monic polynomial without its leading 1. Its label is 0 for the GCD. For a factor of
 * T_i, it is the number of variables from X_i on. */
static void set_image(tri_image *image, const tri_tower *T, tri_span monic, size_t label)
{
    image->shape = tri_shape_make(&T->F->ctx->scratch, 1);
    tri_shape_append(&image->shape, (tri_block){monic.length - 1, T->dim, label});
    image->entries = monic.at;
    image->doubtful = label;
}

/* False if the prime is bad for this polynomial. */
static bool reduce(const tri_tower *T, tri_span *image, const fmpq_poly_t a)
{
    const size_t length = tri_ceil_div((size_t)a->length, T->dim);
    *image = (tri_span){tri_number_mod(T->F, a, length * T->dim), length};
    return image->at && tri_tower_span_of(T, image->at, length).length == length;
}

static bool gcd_image(tri_image *image, const void *data)
{
    const search *S = data;
    const tri_field *F = image->F;
    const tri_tower *T = tri_number_field_mod(F, S->K);
    tri_span a, b;
    if (!T || !reduce(T, &a, S->inputs[0]) || !reduce(T, &b, S->inputs[1]))
        return false;
    const tri_tower_gcd_result result = tri_tower_gcd(T, a, b, TRI_GCD_AUTO);
    if (!result.zero_divisor) {
        set_image(image, T, result.gcd, 0);
        return true;
    }
    tri_tower_factor factor = {.at = tri_scratch(F, T->dim)};
    tri_tower_invert_or_factor(T, tri_scratch(F, T->dim), result.zero_divisor, TRI_GCD_AUTO,
                               &factor);
    set_image(image, factor.level->below, (tri_span){factor.at, factor.length},
              T->variables - factor.level->variables + 1);
    return true;
}

/* Leaves the candidate in S->out. */
static bool divides(const tri_candidate *candidate, const void *data)
{
    const search *S = data;
    const tri_fractions tail = *candidate->block;
    tri_set_quotient(S->out, tail.numerators, tail.n, tail.denominator);
    fmpq_poly_set_coeff_ui(S->out, (slong)tail.n, 1);
    tri_primes primes = *S->primes;
    if (!candidate->shape.block->label)
        return tri_number_divides(S->K, S->out, S->inputs, 2, &primes);

    const tri_number_field *level = S->K;
    for (size_t i = 1; i < candidate->shape.block->label; i++)
        level = level->below;
    TRI_SCOPE(level->ctx);
    fmpq_poly_struct *modulus = tri_rational_polys(&level->ctx->scratch, 1);
    fmpq_poly_set(modulus, level->tail);
    fmpq_poly_set_coeff_ui(modulus, (slong)level->dim, 1);
    return tri_number_divides(level->below, S->out, (const fmpq_poly_struct *[]){modulus}, 1,
                              &primes);
}

bool tri_number_gcd_modular(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                            const fmpq_poly_t b, tri_primes *primes)
{
    fmpq_poly_zero(out);
    if (!a->length && !b->length)
        return true;
    TRI_SCOPE(K->ctx);
    const search S = {K, {a, b}, primes, out};
    const tri_problem problem = {&S, "primes", (size_t)FLINT_MIN(a->length, b->length), gcd_image,
                                 .prove = divides};
    tri_driver driver = tri_driver_make(K->ctx);
    tri_candidate found;
    tri_multimod(&found, &driver, &problem, primes, NULL);
    return !found.shape.block->label;
}
