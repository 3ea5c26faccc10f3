/* Streams of primes, and rational reconstruction. */

#include "multimod/reconstruct.h"
#include "core/test/unit.h"
#include "field/primes.h"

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

/* Runs of 1/5, ..., 1/2, 1. Threads scale entries ahead, by the denominator so far. */
TEST_ON_EACH_ISA(threads_go_back_when_the_denominator_grows)
{
    enum { N = 40 };
    assert_int_equal(tri_ctx_set_threads(ctx, 3), TRI_OK);
    ctx->grain = 0;
    fmpz *residues = tri_integers(&ctx->scratch, N + 1), *modulus = residues + N;
    fmpz_set_ui(modulus, 101);
    fmpz_pow_ui(modulus, modulus, 30);
    for (slong i = 0; i < N; i++)
        fmpz_invmod(residues + i, &(fmpz){5 - i / 8}, modulus);
    const tri_fractions found = tri_fractions_make(&ctx->scratch, N);
    assert_true(tri_reconstruct(ctx, found, residues, NULL, modulus));
    assert_true(fmpz_equal_si(found.denominator, 60));
    for (slong i = 0; i < N; i++)
        assert_true(fmpz_equal_si(found.numerators + i, 60 / (5 - i / 8)));
}

/* The modulus has 203 bits, and the common denominator five factors of 60 bits. */
TEST_ON_EACH_ISA(each_row_needs_room_for_its_own_denominator_only)
{
    enum { ROWS = 4, LENGTH = 3, N = (ROWS + 1) * LENGTH };
    fmpz *residues = tri_integers(&ctx->scratch, 2 * N + 1), *denominators = residues + N;
    fmpz *modulus = denominators + N;
    fmpz_set_ui(modulus, 127);
    fmpz_pow_ui(modulus, modulus, 29);
    ulong factor = UWORD(1) << 59;
    for (size_t i = N; i--;) {
        factor = i % LENGTH == LENGTH - 1 ? n_nextprime(factor, 1) : factor;
        fmpz_set_ui(denominators + i, factor);
        if (i < N - LENGTH)
            fmpz_mul(denominators + i, denominators + i, denominators + N - 1);
        fmpz_invmod(residues + i, denominators + i, modulus);
    }
    const tri_fractions found = tri_fractions_make(&ctx->scratch, N);
    assert_true(tri_reconstruct_rows(ctx, found, residues, NULL, modulus, ROWS, LENGTH));
    assert_true(fmpz_bits(found.denominator) > fmpz_bits(modulus));
    for (size_t i = 0; i < N; i++) {
        fmpz_mul(found.numerators + i, found.numerators + i, denominators + i);
        assert_true(fmpz_equal(found.numerators + i, found.denominator));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stream_gives_each_prime_once),
        cmocka_unit_test(each_row_needs_room_for_its_own_denominator_only),
        cmocka_unit_test(threads_go_back_when_the_denominator_grows)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
