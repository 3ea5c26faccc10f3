/* Streams of primes, and the way from Q to them and back. */

#include "multimod/images.h"

#include "core/test/unit.h"
#include "field/primes.h"
#include "multimod/reconstruct.h"

/* There are 137 primes of 11 bits. */
static void a_stream_gives_each_prime_once(void **state)
{
    (void)state;
    static const uint64_t forced[] = {1031, 2039};
    tri_random random = {1};
    tri_primes primes = tri_primes_make(11, 6, &random);
    tri_primes_force(&primes, forced, COUNT(forced));
    bool seen[2048] = {0};
    for (size_t i = 0; i < 137; i++) {
        const uint64_t p = tri_primes_next(&primes);
        assert_true(n_is_prime(p) && tri_bit_length(p) == 11 && !seen[p]);
        assert_true(i < 2 ? p == forced[i] : i > 5 || p % 64 == 1);
        seen[p] = true;
    }
    assert_int_equal(tri_bit_length(tri_primes_next(&primes)), 12);
}

static void round_trip(tri_ctx *ctx, unsigned prime_bits, size_t words, bool integral)
{
    enum { N = 40 };
    TRI_SCOPE(ctx);
    tri_arena *home = &ctx->scratch;
    tri_fractions a = tri_fractions_make(home, N), found = tri_fractions_make(home, N);
    for (size_t k = 0; k < words; k++) {
        for (size_t i = 1; i < N; i++) {
            fmpz_mul_2exp(a.numerators + i, a.numerators + i, 64);
            fmpz_add_si(a.numerators + i, a.numerators + i, (slong)tri_random_word(&ctx->random));
        }
        fmpz_mul_ui(a.denominator, a.denominator, integral ? 1 : 614889782588491410); /* 47# */
    }
    tri_fractions_cancel(a);

    tri_primes primes = tri_primes_make(prime_bits, 16, NULL);
    tri_images *images = tri_images_make(home, N);
    do {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(home, tri_primes_next(&primes));
        tri_coeff *image = tri_scratch(F, N);
        assert_true(tri_fractions_mod(F, image, a));
        tri_images_add(images, F, image);
        assert_in_range(fmpz_bits(images->modulus), 0, (integral ? 72 : 140) * words + 100);
    } while (!tri_images_reconstruct(images, found));
    assert_true(fmpz_equal(found.denominator, a.denominator));
    assert_true(_fmpz_vec_equal(found.numerators, a.numerators, N));

    const tri_field *F = tri_field_make(home, 47);
    assert_int_equal(tri_fractions_mod(F, tri_scratch(F, N), a), integral || !words);
}

TEST_ON_EACH_ISA(fractions_come_back)
{
    for (size_t words = 0; words < 30; words = 3 * words + 1)
        for (int integral = 0; integral < 2; integral++) {
            round_trip(ctx, TRI_NARROW_PRIMES, words, integral);
            round_trip(ctx, TRI_WIDE_PRIMES, words, integral);
        }
}

/* Runs of 1, 1/2, ..., 1/5. Threads scale entries ahead, by the denominator so far. */
TEST_ON_EACH_ISA(threads_go_back_when_the_denominator_grows)
{
    enum { N = 40 };
    assert_int_equal(tri_ctx_set_threads(ctx, 3), TRI_OK);
    ctx->grain = 0;
    fmpz *residues = tri_integers(&ctx->scratch, N + 1), *modulus = residues + N;
    fmpz_set_ui(modulus, 101);
    fmpz_pow_ui(modulus, modulus, 30);
    for (slong i = 0; i < N; i++)
        fmpz_invmod(residues + i, &(fmpz){1 + i / 8}, modulus);
    const tri_fractions found = tri_fractions_make(&ctx->scratch, N);
    assert_true(tri_reconstruct(ctx, found, residues, modulus));
    assert_true(fmpz_equal_si(found.denominator, 60));
    for (slong i = 0; i < N; i++)
        assert_true(fmpz_equal_si(found.numerators + i, 60 / (1 + i / 8)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stream_gives_each_prime_once), cmocka_unit_test(fractions_come_back),
        cmocka_unit_test(threads_go_back_when_the_denominator_grows)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
