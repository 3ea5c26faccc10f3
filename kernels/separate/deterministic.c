/* The deterministic separating form (Bouzidi et al., Algorithm 4): the least a >= 0 that separates
 * the solutions modulo a lucky prime, and at which L_P L_Q L_R does not vanish there. It is below
 * 2 d^4 (Theorem 18), and separates them over Q too (Proposition 7).
 *
 * The paper raises a between computing N_a and testing it. Here both tests are on the same a. */

#include "poly/squarefree.h"
#include "separate/lucky_prime.h"
#include "separate/separating_form.h"

/* N_a, the degree of the squarefree part of R(T, a), which is not zero. */
static size_t distinct_roots(const tri_field *F, tri_bipoly R, uint64_t a)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *at_a = tri_scratch(F, R.nx);
    tri_vec_zero(F, at_a, R.nx);
    uint64_t power = 1;
    for (size_t j = 0; j < R.ny; j++, power = tri_mul(F, power, a))
        tri_vec_addmul(F, at_a, tri_at(F, R.at, R.nx * j), power, R.nx);
    return tri_squarefree_part(F, tri_span_of(F, at_a, R.nx)).length - 1;
}

tri_separation tri_separate_deterministically(tri_ctx *ctx, const tri_generic_resultant *G)
{
    TRI_SCOPE(ctx);
    const tri_lucky_prime lucky = tri_find_lucky_prime(ctx, G);
    const tri_field *F = tri_field_make(&ctx->scratch, lucky.mu);
    const tri_bipoly R = tri_integer_bipoly_mod(F, G->R);
    uint64_t a = 0;
    while (!fmpz_poly_evaluate_mod(G->leads, a, lucky.mu) ||
           distinct_roots(F, R, a) != lucky.distinct)
        tri_report_progress(ctx, "forms", ++a, 0);
    return (tri_separation){(int64_t)a, lucky.distinct, lucky.primes};
}
