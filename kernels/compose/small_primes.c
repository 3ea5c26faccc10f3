/* Chinese remaindering straight into F_p, one prime at a time.
 *
 * With M the product of the primes and y_q = x / (M/q) mod q, the sum of the y_q / q is k + x / M
 * for an integer k, and x is the sum of the y_q M/q, less k M. As 0 <= x <= M / 2, that sum in
 * floating point tells k with a margin of 1/4. So no long integer is ever formed. */

#include "compose/small_primes.h"

#include <math.h>

#include "core/flint_compat.h"
#include "field/vec.h"

tri_prime_run tri_prime_run_for(uint64_t least, double bits)
{
    tri_prime_run run = {n_nextprime(least - 1, 1), least - 1, 0};
    double covered = 0;
    do {
        run.last = n_nextprime(run.last, 1);
        run.count++;
        covered += log2((double)run.last);
    } while (covered < bits + 1);
    return run;
}

uint64_t tri_product_but(const tri_field *F, const uint64_t *primes, size_t count, size_t skipped)
{
    uint64_t product = 1;
    for (size_t i = 0; i < count; i++)
        if (i != skipped)
            product = tri_mul(F, product, primes[i]);
    return product;
}

/* In scratch: the entries of a, read as integers, in another field. */
static tri_coeff *reduced(const tri_field *to, const tri_field *from, const tri_coeff *a, size_t n)
{
    const tri_field source = *from, target = *to; /* copies, which no store can change */
    tri_coeff *out = tri_scratch(to, n);
    for (size_t i = 0; i < n; i++) {
        const uint64_t x = tri_get(&source, a, i);
        tri_set(&target, out, i, source.p <= target.p ? x : tri_reduce(&target, x));
    }
    return out;
}

void tri_through_primes(const tri_field *F, tri_coeff *out, const tri_coeff *in,
                        tri_integer_map map, tri_prime_run primes)
{
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t n = map.outputs, count = primes.count;
    uint64_t *list = TRI_NEW(scratch, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        list[i] = i ? n_nextprime(list[i - 1], 1) : primes.first;
    double *wraps = TRI_NEW(scratch, double, n);
    memset(wraps, 0, n * sizeof *wraps);
    tri_vec_zero(F, out, n);

    /* The largest prime comes first, so that its memory serves the others. */
    for (size_t i = count; i--;) {
        const tri_mark mark = tri_arena_mark(scratch);
        const tri_field *Q = tri_field_make(scratch, list[i]);
        tri_coeff *y = tri_scratch(Q, n);
        map.apply(Q, y, reduced(Q, F, in, map.inputs), map.data);
        tri_vec_scale(Q, y, y, tri_inv(Q, tri_product_but(Q, list, count, i)), n);
        tri_vec_addmul(F, out, reduced(F, Q, y, n), tri_product_but(F, list, count, i), n);
        const double reciprocal = 1 / (double)Q->p;
        for (size_t j = 0; j < n; j++)
            wraps[j] += (double)(int64_t)tri_get(Q, y, j) * reciprocal;
        tri_arena_release(&mark);
    }

    const uint64_t M = tri_product_but(F, list, count, count);
    for (size_t j = 0; j < n; j++) {
        const uint64_t k = (uint64_t)(wraps[j] + 0.25);
        tri_set(F, out, j, tri_sub(F, tri_get(F, out, j), tri_mul(F, M, k)));
    }
}
