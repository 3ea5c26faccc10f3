/* Planted denominators, on both sides of the modulus that they need. */

#include "core/test/unit.h"

#include "multimod/reconstruct.h"
#include "multimod/simultaneous.h"

static void draw(fmpz_t out, tri_random *random, size_t bits)
{
    fmpz_one(out);
    for (size_t i = 1; i < bits; i++) {
        fmpz_mul_2exp(out, out, 1);
        fmpz_add_ui(out, out, tri_random_word(random) & 1);
    }
}

/* Whether m fractions of so many bits show their denominator modulo a power of 3. */
static bool is_found(tri_ctx *ctx, size_t m, size_t bits, size_t modulus_bits)
{
    TRI_SCOPE(ctx);
    fmpz *residues = tri_integers(&ctx->scratch, m + 4), *modulus = residues + m;
    fmpz *planted = modulus + 1, *inverse = modulus + 2, *found = modulus + 3;
    for (fmpz_one(modulus); fmpz_bits(modulus) < modulus_bits;)
        fmpz_mul_ui(modulus, modulus, 3);
    do
        draw(planted, &ctx->random, bits);
    while (!fmpz_invmod(inverse, planted, modulus));
    for (size_t i = 0; i < m; i++) {
        draw(residues + i, &ctx->random, bits);
        if (!i)
            fmpz_sub_ui(residues, planted, 1); /* keeps the fractions in lowest terms */
        fmpz_mul_si(residues + i, residues + i, i % 2 ? -1 : 1);
        fmpz_mul(residues + i, residues + i, inverse);
    }
    if (!tri_common_denominator(ctx, found, residues, m, modulus))
        return false;
    assert_true(fmpz_equal(found, planted));
    return true;
}

TEST_ON_EACH_ISA(more_fractions_need_a_shorter_modulus)
{
    enum { BITS = 600 };
    for (size_t m = 1; m <= 5; m++) {
        const size_t needed = BITS + BITS / m;
        assert_true(is_found(ctx, m, BITS, needed + 2 * TRI_RECONSTRUCTION_MARGIN));
        assert_false(is_found(ctx, m, BITS, needed - 2 * TRI_RECONSTRUCTION_MARGIN));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(more_fractions_need_a_shorter_modulus)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
