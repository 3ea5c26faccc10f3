/* The values modulo prime i start at i extent.length. A transform needs extent.room words, and so
 * runs over into the place of the next prime: hence forward transforms go up, and inverse ones go
 * down and put their results elsewhere. */

#include "transform/spectrum.h"

#include "transform/crt.h"

static const tri_transform_kernels *kernels(const tri_plan *plan)
{
    return tri_transform_table[plan->prime[0]->backend];
}

static void *values(const tri_plan *plan, const tri_spectrum *spectrum, unsigned i)
{
    return tri_at(plan->prime[0], (const tri_coeff *)spectrum, i * plan->extent.length);
}

static void forward(const tri_plan *plan, unsigned i, void *out, const tri_coeff *a, size_t na)
{
    kernels(plan)->forward(plan->prime[i], out, &plan->extent, plan->F, a, na);
}

static void mul(const tri_plan *plan, unsigned i, void *out, const void *a, const void *b)
{
    kernels(plan)->mul(plan->prime[i], out, a, b, plan->extent.length);
}

static void inverse(const tri_plan *plan, unsigned i, void *out, size_t from, size_t count,
                    void *products)
{
    kernels(plan)->inverse(plan->prime[i], out, from, count, products, &plan->extent,
                           tri_ceil_log2(plan->extent.size));
}

tri_spectrum *tri_spectrum_new(tri_arena *home, const tri_plan *plan)
{
    size_t words = (plan->primes - 1) * plan->extent.length + plan->extent.room;
    return (tri_spectrum *)tri_coeffs(home, plan->prime[0], words);
}

void tri_forward(const tri_plan *plan, tri_spectrum *out, const tri_coeff *a, size_t na)
{
    TRI_ASSERT(tri_reduced(plan->F, a, na));
    for (unsigned i = 0; i < plan->primes; i++)
        forward(plan, i, values(plan, out, i), a, na);
}

tri_spectrum *tri_spectrum_of(tri_arena *home, const tri_plan *plan, const tri_coeff *a, size_t na)
{
    tri_spectrum *spectrum = tri_spectrum_new(home, plan);
    tri_forward(plan, spectrum, a, na);
    return spectrum;
}

void tri_spectrum_restrict(const tri_plan *plan, tri_spectrum *out, const tri_plan *longer,
                           const tri_spectrum *a)
{
    TRI_ASSERT(plan->primes <= longer->primes && plan->extent.length <= longer->extent.length);
    for (unsigned i = 0; i < plan->primes; i++)
        memcpy(values(plan, out, i), values(longer, a, i),
               plan->extent.length << plan->prime[i]->word_log);
}

void tri_spectrum_mul(const tri_plan *plan, tri_spectrum *out, const tri_spectrum *a,
                      const tri_spectrum *b)
{
    for (unsigned i = 0; i < plan->primes; i++)
        mul(plan, i, values(plan, out, i), values(plan, a, i), values(plan, b, i));
}

void tri_spectrum_addmul(const tri_plan *plan, tri_spectrum *out, const tri_spectrum *a,
                         const tri_spectrum *b)
{
    for (unsigned i = 0; i < plan->primes; i++)
        kernels(plan)->addmul(plan->prime[i], values(plan, out, i), values(plan, a, i),
                              values(plan, b, i), plan->extent.length);
}

void tri_inverse(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                 tri_spectrum *products)
{
    TRI_ASSERT(from + count <= plan->extent.length);
    if (tri_plan_is_direct(plan)) {
        inverse(plan, 0, out, from, count, products);
        return;
    }
    TRI_SCOPE(plan->F->ctx);
    uint64_t *residues = TRI_NEW(&plan->F->ctx->scratch, uint64_t, plan->primes * count);
    for (unsigned i = plan->primes; i--;)
        inverse(plan, i, residues + i * count, from, count, values(plan, products, i));
    tri_crt_combine(plan->F, out, residues, count, plan->primes, count);
}

/* The residues of a product modulo the narrow prime, in wide words. `out` has extent.length of
 * those, and its upper half holds the narrow ones first. */
static void convolve_narrow(const tri_plan *plan, uint64_t *out, size_t from, size_t count,
                            const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    const tri_field *F = plan->F, *Q = tri_narrow_prime(F);
    TRI_SCOPE(F->ctx);
    const tri_plan direct = tri_plan_truncated(Q, plan->extent.length, 1);
    const tri_coeff *x = tri_crt_narrow(F, a, na);
    const tri_coeff *y = a == b && na == nb ? x : tri_crt_narrow(F, b, nb);
    tri_coeff *residues = tri_at(Q, (tri_coeff *)out, plan->extent.length);
    tri_convolve(&direct, residues, from, count, x, na, y, nb);
    tri_crt_widen(F, out, residues, count);
}

/* The second factor is `stored`, or else b. Each prime leaves its residues in its own place. */
static void convolve(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                     const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb,
                     const tri_spectrum *stored)
{
    TRI_SCOPE(plan->F->ctx);
    const bool direct = tri_plan_is_direct(plan), square = a == b && na == nb;
    tri_spectrum *work = tri_spectrum_new(&plan->F->ctx->scratch, plan);
    const bool narrow = plan->narrow && !stored;
    if (narrow)
        convolve_narrow(plan, (uint64_t *)work, from, count, a, na, b, nb);
    void *spare = stored || square ? NULL : tri_scratch(plan->prime[0], plan->extent.room);
    for (unsigned i = narrow; i < plan->primes; i++) {
        void *x = values(plan, work, i);
        if (spare)
            forward(plan, i, spare, b, nb);
        forward(plan, i, x, a, na);
        mul(plan, i, x, x, stored ? values(plan, stored, i) : spare ? spare : x);
        inverse(plan, i, direct ? (void *)out : x, from, count, x);
    }
    if (!direct)
        (narrow ? tri_crt_combine_narrow : tri_crt_combine)(
            plan->F, out, (uint64_t *)work, plan->extent.length, plan->primes, count);
}

void tri_convolve(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                  const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(from + count <= plan->extent.length);
    /* The narrow prime takes the coefficients of any other field of 30 bits as they are. */
    TRI_ASSERT(plan->F == plan->F->ctx->narrow_prime ||
               (tri_reduced(plan->F, a, na) && tri_reduced(plan->F, b, nb)));
    if (kernels(plan)->by_blocks && a != b)
        kernels(plan)->by_blocks(plan->F, out, from, count, &plan->extent, a, na, b, nb);
    else
        convolve(plan, out, from, count, a, na, b, nb, NULL);
}

void tri_convolve_stored(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_spectrum *b)
{
    TRI_ASSERT(from + count <= plan->extent.length);
    TRI_ASSERT(tri_reduced(plan->F, a, na));
    convolve(plan, out, from, count, a, na, NULL, 0, b);
}
