/* Resultants against FLINT's, in one to four variables and in each monomial order. */

#include "api/test/objects.h"

enum { TRIALS = 120 };

/* Fewer variables get larger degrees. A bound of 1 leaves a variable out. */
static void draw_pair(nmod_ring *R, tri_random *random)
{
    static const size_t largest[] = {0, 12, 7, 4, 3};
    const size_t n = (size_t)R->ctx->minfo->nvars;
    for (size_t i = 0; i < 2; i++) {
        size_t bounds[COUNT(names)];
        for (size_t v = 0; v < n; v++)
            bounds[v] = 1 + tri_random_below(random, largest[n]);
        nmod_draw(R, i, tri_random_below(random, 16), bounds, random);
    }
}

TEST_ON_EACH_ISA(modulo_a_prime)
{
    for (size_t trial = 0; trial < 3 * TRIALS; trial++) {
        TRI_SCOPE(ctx);
        const tri_field *F = field_of(ctx, primes[trial % COUNT(primes)]);
        const slong n = 1 + (slong)trial % 4, var = (slong)tri_random_below(&ctx->random, n);
        nmod_ring *R = nmod_ring_of(F, n, orders[trial % 3]);
        nmod_mpoly_struct *f = R->at, *out = f + tri_random_below(&ctx->random, 3);
        draw_pair(R, &ctx->random);
        assert_true(nmod_mpoly_resultant(f + 3, f, f + 1, var, R->ctx));
        OK(tri_nmod_mpoly_resultant(out, f, f + 1, var, R->ctx, F));
        assert_true(nmod_mpoly_is_canonical(out, R->ctx) && nmod_mpoly_equal(out, f + 3, R->ctx));
    }
}

TEST_ON_EACH_ISA(over_the_integers)
{
    const tri_field *F = field_of(ctx, primes[4]);
    for (size_t trial = 0; trial < TRIALS; trial++) {
        TRI_SCOPE(ctx);
        const slong n = 1 + (slong)trial % 4, var = (slong)tri_random_below(&ctx->random, n);
        nmod_ring *words = nmod_ring_of(F, n, orders[trial % 3]);
        fmpz_ring *R = fmpz_ring_of(F, n, orders[trial % 3]);
        fmpz_mpoly_struct *f = R->at, *out = f + tri_random_below(&ctx->random, 3);
        draw_pair(words, &ctx->random);
        for (size_t i = 0; i < 2; i++) {
            for (slong term = 0; term < words->at[i].length; term++) {
                ulong exponents[COUNT(names)];
                nmod_mpoly_get_term_exp_ui(exponents, words->at + i, term, words->ctx);
                const slong c = (slong)words->at[i].coeffs[term] - (slong)F->p / 2;
                fmpz_mpoly_set_coeff_si_ui(f + i, trial % 5 ? c % 9 : c, exponents, R->ctx);
            }
            fmpz_mpoly_scalar_mul_si(f + i, f + i, trial % 7 ? 1 : WORD_MAX, R->ctx);
        }
        assert_true(fmpz_mpoly_resultant(f + 3, f, f + 1, var, R->ctx));
        OK(tri_fmpz_mpoly_resultant(out, f, f + 1, var, R->ctx, ctx));
        assert_true(fmpz_mpoly_is_canonical(out, R->ctx) && fmpz_mpoly_equal(out, f + 3, R->ctx));
    }
}

TEST_ON_EACH_ISA(refusals)
{
    const tri_field *F = field_of(ctx, 7);
    fmpz_ring *R = fmpz_ring_of(F, 3, ORD_LEX);
    fmpz_mpoly_struct *f = fmpz_parse(R, 0, "x*y+1");
    assert_int_equal(tri_fmpz_mpoly_resultant(f, f, f, 3, R->ctx, ctx), TRI_BAD_INPUT);
    assert_int_equal(tri_fmpz_mpoly_resultant(f, f, f, -1, R->ctx, ctx), TRI_BAD_INPUT);
    static const char *const large[] = {"x^1180591620717411303424", "y^268435456",
                                        "x^20000*y^20000", "(x*y*z)^100", "2^100000*(x*y)^300"};
    for (size_t i = 0; i < COUNT(large); i++) {
        const fmpz_mpoly_struct *g = fmpz_parse(R, 1, large[i]);
        assert_int_equal(tri_fmpz_mpoly_resultant(f, g, g, 1, R->ctx, ctx), TRI_TOO_LARGE);
    }
    assert_int_equal(f->length, 2);

    /* A small polynomial may keep the wide exponents of a large one. */
    fmpz_mpoly_add(f + 1, f, fmpz_parse(R, 2, large[0]), R->ctx);
    fmpz_mpoly_sub(f + 1, f + 1, f + 2, R->ctx);
    OK(tri_fmpz_mpoly_resultant(f, f + 1, fmpz_parse(R, 2, "y-z"), 1, R->ctx, ctx));
    assert_true(fmpz_mpoly_equal(f, fmpz_parse(R, 2, "-x*z-1"), R->ctx));

    nmod_ring *S = nmod_ring_of(field_of(ctx, 5), 2, ORD_LEX);
    assert_int_equal(tri_nmod_mpoly_resultant(S->at, S->at, S->at, 0, S->ctx, F), TRI_BAD_INPUT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(modulo_a_prime),
        cmocka_unit_test(over_the_integers),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
