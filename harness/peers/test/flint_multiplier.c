/* Which entry point wins depends on the clock, so each is checked here by itself. */

#include "core/test/unit.h"

#include "harness/peers/fastest.h"
#include "harness/peers/flint_multiplier.h"

enum { LONGEST = 700 };

static unsigned check_slice(flint_multiplier *M, nmod_t mod, word_slice s)
{
    uint64_t right[2 * LONGEST], out[2 * LONGEST];
    _nmod_poly_mul_classical(right, s.a, (slong)s.na, s.b, (slong)s.nb, mod);
    const unsigned entries = flint_entries(M, &s);
    for (flint_entry entry = 0; entry < FLINT_ENTRIES; entry++) {
        if (!(entries >> entry & 1))
            continue;
        memset(out, 0xff, sizeof out);
        flint_multiply_by(M, entry, out, &s);
        assert_memory_equal(out, right + s.from, (s.to - s.from) * sizeof *out);
        assert_int_equal(out[s.to - s.from], UINT64_MAX);
    }
    return entries;
}

static void check_entries(tri_ctx *ctx)
{
    static const uint64_t primes[] = {2, 257, 7681, 962592769, 1108307720798209, (1UL << 61) - 1};
    static const size_t lengths[] = {1, 2, 17, 128, 129, 257, 513, LONGEST};
    unsigned seen = 0;
    for (size_t k = 0; k < COUNT(primes); k++) {
        nmod_t mod;
        nmod_init(&mod, primes[k]);
        flint_multiplier *M = flint_multiplier_new(&ctx->scratch, mod.n);
        uint64_t a[LONGEST], b[LONGEST];
        for (size_t i = 0; i < LONGEST; i++) {
            a[i] = tri_random_below(&ctx->random, mod.n);
            b[i] = mod.n - 1;
        }
        for (size_t i = 0; i < COUNT(lengths); i++) {
            const size_t na = lengths[i];
            seen |= check_slice(M, mod, (word_slice){a, a, na, na, 0, 2 * na - 1});
            for (const size_t *nb = lengths; nb <= lengths + i; nb++) {
                seen |= check_slice(M, mod, (word_slice){a, b, na, *nb, 0, na + *nb - 1});
                seen |= check_slice(M, mod, (word_slice){a, b, na, *nb, 0, na});
                if (TRI_FLINT_HAS_MULMID)
                    seen |= check_slice(M, mod, (word_slice){a, b, na, *nb, *nb - 1, na});
            }
        }
    }
    const flint_entry end = !fft_small()                     ? FLINT_FFT_SMALL
                            : TRI_FLINT_HAS_PLAIN_TRANSFORMS ? FLINT_ENTRIES
                                                             : FLINT_KEPT_ROOTS;
    assert_int_equal(seen, (1U << end) - 1);
}

static void every_entry_point_gives_the_product(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_SCALAR), TRI_OK);
    assert_int_equal(run_entered(ctx, check_entries), TRI_OK);
    tri_ctx_free(ctx);
}

static void count_call(void *calls, unsigned way)
{
    ((size_t *)calls)[way]++;
}

static void the_ways_that_are_offered_get_equal_turns(void **state)
{
    (void)state;
    size_t calls[4] = {0};
    assert_int_equal(fastest_way(1 << 2, 10, count_call, calls), 2);
    assert_int_equal(fastest_way(1 << 1 | 1 << 3, 10, count_call, calls) % 2, 1);
    assert_true(!calls[0] && !calls[2] && calls[1] && calls[1] == calls[3]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_entry_point_gives_the_product),
                                       cmocka_unit_test(the_ways_that_are_offered_get_equal_turns)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
