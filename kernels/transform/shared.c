/* Three loops: over the forward transforms, of both factors modulo each prime; over the primes, for
 * the products and their inverse transforms; and over the coefficients, for Chinese remaindering.
 * With one prime the second loop has one turn, whose transform is shared (transform/butterflies.h).
 */

#include "transform/shared.h"

#include "transform/borrow.h"
#include "transform/crt.h"

typedef struct {
    const tri_plan *plan;
    tri_coeff *out;
    size_t from, count;
    size_t factors; /* one for a square */
    const tri_coeff *factor[2];
    size_t length[2];
    tri_spectrum *spectrum[TRI_TRANSFORM_PRIMES][2];
    uint64_t *residues; /* `count` for each prime, unless the plan is direct */
} product;

/* The plan for polynomials modulo its prime i. */
static tri_plan plan_modulo(tri_ctx *worker, const tri_plan *whole, size_t i)
{
    tri_plan plan = *whole;
    plan.primes = 1;
    plan.F = plan.prime[0] = tri_field_borrow(worker, whole->prime[i]);
    return plan;
}

static void transform_factor(tri_ctx *worker, size_t index, void *data)
{
    const product *P = data;
    const size_t i = index / P->factors, k = index % P->factors;
    tri_plan plan = plan_modulo(worker, P->plan, i);
    if (!tri_plan_is_direct(P->plan))
        plan.F = tri_field_borrow(worker, P->plan->F);
    tri_forward(&plan, P->spectrum[i][k], P->factor[k], P->length[k]);
}

static void multiply_back(tri_ctx *worker, size_t i, void *data)
{
    const product *P = data;
    const tri_plan plan = plan_modulo(worker, P->plan, i);
    tri_spectrum *x = P->spectrum[i][0];
    tri_spectrum_mul(&plan, x, x, P->spectrum[i][P->factors - 1]);
    tri_inverse(&plan, P->residues ? (tri_coeff *)(P->residues + i * P->count) : P->out, P->from,
                P->count, x);
}

static void combine(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const product *P = data;
    const tri_field *F = tri_field_borrow(worker, P->plan->F);
    tri_crt_combine(F, tri_at(F, P->out, from), P->residues + from, P->count, P->plan->primes,
                    to - from);
}

// NOLINTNEXTLINE(readability-non-const-parameter): the tasks write to `out`.
void tri_convolve_on_threads(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                             const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    tri_ctx *ctx = plan->F->ctx;
    TRI_SCOPE(ctx);
    product P = {plan, out, from, count, a == b && na == nb ? 1 : 2, {a, b}, .length = {na, nb}};
    const tri_plan single = plan_modulo(ctx, plan, 0);
    for (size_t i = 0; i < plan->primes; i++)
        for (size_t k = 0; k < P.factors; k++)
            P.spectrum[i][k] = tri_spectrum_new(&ctx->scratch, &single);
    if (!tri_plan_is_direct(plan)) {
        tri_crt_reserve(plan->F);
        P.residues = TRI_NEW(&ctx->scratch, uint64_t, plan->primes * count);
    }
    const size_t work = tri_shared_work(plan);
    tri_parallel_for_work(ctx, plan->primes * P.factors, work, transform_factor, &P);
    tri_parallel_for_work(ctx, plan->primes, work, multiply_back, &P);
    if (P.residues)
        tri_parallel_ranges(ctx, count, work, combine, &P);
}
