/* The modular GCD over a tower of number fields (van Hoeij and Monagan 2002).
 *
 * A prime is bad if it divides a denominator or a leading coefficient. At any other, Euclid's
 * algorithm gives a GCD or meets a zero divisor. The degree of such a GCD is never too low, so a
 * higher one marks an unlucky prime; and a candidate of that degree which divides both is the GCD.
 *
 * A zero divisor leads to a monic factor of some T_i. For all but finitely many primes it is the
 * image of one factor over Q, which is reconstructed in the same way and tried on T_i. Nothing
 * marks an unlucky one among those, so they are collected in runs of doubling length. */

#include "numberfield/gcd.h"

#include "field/vec.h"
#include "multimod/images.h"
#include "tower/euclid.h"

tri_primes tri_number_primes(const tri_number_field *K, size_t length)
{
    enum { FEWEST_ROOTS_LOG = 16, MOST_ROOTS_LOG = 22 };
    const size_t roots_log = tri_max(tri_ceil_log2(2 * length * K->unreduced), FEWEST_ROOTS_LOG);
    return tri_primes_make(TRI_NARROW_PRIMES, (unsigned)tri_min(roots_log, MOST_ROOTS_LOG), NULL);
}

/* The images of a monic polynomial over `ring`. */
typedef struct {
    tri_arena *home;
    const tri_number_field *ring;
    tri_images *images; /* NULL before the first */
} collection;

static void restart(collection *C, const tri_number_field *ring, size_t n)
{
    tri_arena_release(&(tri_mark){.arena = C->home});
    C->ring = ring;
    C->images = tri_images_make(C->home, n);
}

/* Adds an image. True if that gives a candidate. */
static bool collect(const collection *C, const tri_field *F, const tri_coeff *image,
                    fmpq_poly_t candidate)
{
    TRI_SCOPE(F->ctx);
    const tri_fractions found = tri_fractions_make(&F->ctx->scratch, C->images->n);
    tri_images_add(C->images, F, image);
    if (!tri_images_reconstruct(C->images, found))
        return false;
    tri_set_quotient(candidate, found.numerators, found.n, found.denominator);
    fmpq_poly_set_coeff_ui(candidate, (slong)found.n, 1);
    return true;
}

typedef struct {
    const tri_number_field *K;
    const fmpq_poly_struct *inputs[2];
    tri_primes *primes;
    collection gcds, factors;
    size_t longest_run;
} search;

static bool is_gcd_found(search *S, const tri_field *F, tri_tower_span gcd, fmpq_poly_t out)
{
    const size_t n = (gcd.length - 1) * S->K->dim;
    S->factors.images = NULL;
    if (!S->gcds.images || n < S->gcds.images->n)
        restart(&S->gcds, S->K, n);
    return n == S->gcds.images->n && collect(&S->gcds, F, gcd.at, out) &&
           tri_number_divides(S->K, out, S->inputs, 2, S->primes);
}

static bool is_factor_found(search *S, const tri_tower *T, const tri_coeff *zero_divisor,
                            fmpq_poly_t out)
{
    const tri_field *F = T->F;
    tri_tower_factor factor = {.at = tri_scratch(F, T->dim)};
    tri_tower_invert_or_factor(T, tri_scratch(F, T->dim), zero_divisor, TRI_GCD_AUTO, &factor);
    const tri_number_field *level = S->K;
    for (size_t i = factor.level->variables; i < T->variables; i++)
        level = level->below;

    collection *C = &S->factors;
    const size_t n = (factor.length - 1) * level->below->dim;
    const bool run_ended = C->images && C->images->count == S->longest_run;
    if (run_ended)
        S->longest_run *= 2;
    if (!C->images || run_ended || C->ring != level->below || C->images->n != n)
        restart(C, level->below, n);

    /* One prime alone may be unlucky, and still show a true factor. */
    if (!collect(C, F, factor.at, out) || C->images->count < 2)
        return false;
    fmpq_poly_struct *modulus = tri_rational_polys(&F->ctx->scratch, 1);
    fmpq_poly_set(modulus, level->tail);
    fmpq_poly_set_coeff_ui(modulus, (slong)level->dim, 1);
    return tri_number_divides(level->below, out, (const fmpq_poly_struct *[]){modulus}, 1,
                              S->primes);
}

/* False if the prime is bad for this polynomial. */
static bool image_of(const tri_tower *T, tri_tower_span *image, const fmpq_poly_t a)
{
    const size_t length = tri_ceil_div((size_t)a->length, T->dim);
    *image = (tri_tower_span){tri_number_mod(T->F, a, length * T->dim), length};
    return image->at && tri_tower_span_of(T, image->at, length).length == length;
}

bool tri_number_gcd_modular(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                            const fmpq_poly_t b, tri_primes *primes)
{
    fmpq_poly_zero(out);
    if (!a->length && !b->length)
        return true;
    TRI_SCOPE(K->ctx);
    tri_arena *scratch = &K->ctx->scratch;
    search S = {.K = K, .inputs = {a, b}, .primes = primes, .longest_run = 8};
    S.gcds.home = tri_arena_within(scratch);
    S.factors.home = tri_arena_within(scratch);
    for (;;) {
        TRI_SCOPE(K->ctx);
        const tri_field *F = tri_field_make(scratch, tri_primes_next(primes));
        const tri_tower *T = tri_number_field_mod(F, K);
        tri_tower_span x, y;
        if (!T || !image_of(T, &x, a) || !image_of(T, &y, b))
            continue;
        const tri_tower_gcd_result result = tri_tower_gcd(T, x, y, TRI_GCD_AUTO);
        if (result.zero_divisor ? is_factor_found(&S, T, result.zero_divisor, out)
                                : is_gcd_found(&S, F, result.gcd, out))
            return !result.zero_divisor;
    }
}
