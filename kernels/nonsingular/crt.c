/* The small form by Chinese remaindering. The generic shape is finished, and proved, once the
 * modulus passes its bound. Any shape is finished as soon as its small fractions pass the check. */

#include <math.h>

#include "multimod/images.h"
#include "nonsingular/nonsingular.h"

enum { WIDE, NARROW };
TRI_CUTOFF(primes_rule, .name = "nonsingular-primes", .choices = "wide narrow", .range = {8, 64},
           .fallback = "wide 20 narrow", .probe = "nonsingular/crt/d:{x}/precision:12", .stage = 9,
           .slow = true,
           .summary = "primes of 50 or of 30 bits, by the total degree of the curves");

/* `bits` is about the size of the modulus that will be needed. The primes of 30 bits with 2^k roots
 * of unity have a product of about 2^(30-k) bits. If that is too little, we take primes of
 * 50 bits. */
static tri_primes primes_for(tri_ctx *ctx, const tri_curves *curves, size_t bits,
                             const uint64_t *first, size_t count)
{
    tri_primes primes = tri_curves_primes(curves, TRI_NARROW_PRIMES, NULL);
    if (tri_curves_choose(ctx, &primes_rule, curves, first, count) == WIDE ||
        bits >> (TRI_NARROW_PRIMES - primes.roots_log))
        primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL);
    tri_primes_force(&primes, first, count);
    return primes;
}

tri_small_form tri_nonsingular_crt(tri_arena *home, const tri_curves *curves, const uint64_t *first,
                                   size_t count)
{
    TRI_SCOPE_BESIDE(home);
    const size_t d = tri_curves_degree(curves),
                 usual = 2 * d * (tri_curves_bits(curves) + tri_bit_length(d));
    tri_primes primes = primes_for(home->ctx, curves, usual, first, count);
    tri_driver driver = tri_driver_make(home->ctx);
    const tri_problem problem = tri_small_form_problem(home->ctx, curves);
    tri_candidate found;
    tri_multimod(&found, &driver, &problem, &primes, NULL);
    return tri_small_form_of_candidate(home, &found);
}

tri_small_form tri_modular_crt(tri_arena *home, const tri_curves *curves, uint64_t p,
                               size_t precision)
{
    TRI_SCOPE_BESIDE(home);
    tri_primes primes = primes_for(home->ctx, curves, precision * tri_bit_length(p), &p, 1);
    tri_driver driver = tri_driver_make(home->ctx);
    tri_problem problem = tri_small_form_problem(home->ctx, curves);
    problem.modulus_bits = precision > 1 ? (double)precision * log2((double)p) : tri_prime_bits(p);
    problem.bound = NULL;
    problem.early = false;
    tri_candidate found;
    tri_multimod(&found, &driver, &problem, &primes, NULL);
    tri_small_form form = tri_small_form_of_candidate(home, &found);
    form.modulus = tri_integers(home, 1);
    fmpz_swap(form.modulus, found.modulus);
    return form;
}
