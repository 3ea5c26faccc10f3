/* The driver, on a planted vector of fractions. */

#include "core/test/unit.h"

#include "core/ranks.h"
#include "multimod/driver.h"

/* The flags make a quarter of the primes be refused, and a quarter show another shape. The liar
 * shows the true shape with wrong entries. */
typedef struct {
    tri_fractions truth;
    bool refuses, strays;
    uint64_t liar;
    size_t bound;
} planted;

static bool planted_image(tri_image *image, const void *data)
{
    const planted *P = data;
    const tri_field *F = image->F;
    tri_coeff *entries = tri_scratch(F, P->truth.n);
    if ((P->refuses && F->p % 5 == 1) || !tri_fractions_mod(F, entries, P->truth))
        return false;
    const bool stray = P->strays && F->p % 5 == 2;
    if (stray || F->p == P->liar)
        tri_vec_random(F, entries, P->truth.n, &(tri_random){F->p});
    image->shape = tri_shape_make(&F->ctx->scratch, 1);
    tri_shape_append(&image->shape, (tri_block){P->truth.n, 1, stray});
    image->entries = entries;
    image->doubtful = P->liar;
    return true;
}

static double planted_bound(fmpz_t denominator, tri_shape shape, const void *data)
{
    const planted *P = data;
    fmpz_set(denominator, P->truth.denominator);
    return shape.block->label ? 0 : (double)P->bound;
}

static const void *shorten(tri_ctx *ctx, const fmpz_t modulus, const void *data)
{
    planted *P = TRI_NEW(&ctx->scratch, planted, 1);
    *P = *(const planted *)data;
    const tri_fractions whole = P->truth;
    P->truth = tri_fractions_make(&ctx->scratch, whole.n);
    _fmpz_vec_scalar_mod_fmpz(P->truth.numerators, whole.numerators, (slong)whole.n, modulus);
    fmpz_mod(P->truth.denominator, whole.denominator, modulus);
    return P;
}

static tri_fractions random_fractions(tri_ctx *ctx, size_t n, size_t words, bool integral)
{
    const tri_fractions a = tri_fractions_make(&ctx->scratch, n);
    for (size_t k = 0; k < words; k++) {
        for (size_t i = 1; i < n; i++) {
            fmpz_mul_2exp(a.numerators + i, a.numerators + i, 64);
            fmpz_add_si(a.numerators + i, a.numerators + i, (slong)tri_random_word(&ctx->random));
        }
        fmpz_mul_ui(a.denominator, a.denominator, integral ? 1 : 614889782588491410); /* 47# */
    }
    tri_fractions_cancel(a);
    return a;
}

/* The answer is the planted one. */
static tri_candidate recover(tri_ctx *ctx, const planted *P, tri_primes *primes, bool graded)
{
    tri_driver driver = {.ctx = ctx};
    const tri_problem problem = {P,
                                 "primes",
                                 1,
                                 planted_image,
                                 planted_bound,
                                 .shorten = shorten,
                                 .misleading = {1000, 1},
                                 .graded = graded};
    tri_candidate found;
    assert_true(tri_multimod(&found, &driver, &problem, primes, NULL));
    tri_fractions_cancel(*found.block);
    assert_true(fmpz_equal(found.block->denominator, P->truth.denominator));
    assert_true(_fmpz_vec_equal(found.block->numerators, P->truth.numerators, (slong)P->truth.n));
    assert_int_equal(found.proved, P->bound != 0);
    assert_int_equal(driver.probable, !found.proved);
    return found;
}

TEST_ON_EACH_ISA(the_primes_follow_the_size_of_the_answer)
{
    for (size_t words = 0; words < 30; words = 3 * words + 1)
        for (int k = 0; k < 8; k++) {
            const planted P = {.truth = random_fractions(ctx, 40, words, k & 1)};
            tri_primes primes =
                tri_primes_make(k & 2 ? TRI_WIDE_PRIMES : TRI_NARROW_PRIMES, 16, NULL);
            assert_in_range(fmpz_bits(recover(ctx, &P, &primes, k & 4).modulus), 0,
                            (k & 1 ? 72 : 140) * words + 100);
        }
}

/* The product of the 3^30 t - 3^30 i - 1 has a denominator that grows with each coefficient. */
TEST_ON_EACH_ISA(graded_primes_barely_pass_the_height)
{
    enum { DEGREE = 60 };
    fmpq_poly_struct *U = tri_rational_polys(&ctx->scratch, 2), *factor = U + 1;
    fmpq_poly_one(U);
    assert_int_equal(fmpq_poly_set_str(factor, "2  -1/205891132094649 1"), 0);
    for (int i = 0; i < DEGREE; i++) {
        fmpq_poly_mul(U, U, factor);
        fmpq_poly_sub_si(factor, factor, 1);
    }
    const planted P = {.truth = {U->coeffs, U->den, DEGREE}};
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, 8, NULL);
    assert_true(fmpz_bits(recover(ctx, &P, &primes, true).modulus) <
                tri_integers_bits(U->coeffs, DEGREE) * 5 / 4);
}

/* The long answer needs more primes than one leaf of the tree holds. */
TEST_ON_EACH_ISA(unlucky_primes_and_threads_change_nothing)
{
    ctx->grain = 0;
    for (size_t k = 0; k < 4; k++) {
        const size_t words = k & 1 ? 300 : 10;
        const planted P = {random_fractions(ctx, 3, words, false), true, k != 3,
                           .bound = k & 2 ? 64 * words + 2 : 0};
        fmpz *modulus = NULL;
        uint64_t next = 0;
        for (unsigned threads = 1; threads <= 3; threads++) {
            assert_int_equal(tri_ctx_set_threads(ctx, threads), TRI_OK);
            tri_primes primes = tri_primes_make(TRI_NARROW_PRIMES, 8, NULL);
            const tri_candidate found = recover(ctx, &P, &primes, false);
            const uint64_t after = tri_primes_next(&primes);
            assert_true(!modulus || (fmpz_equal(modulus, found.modulus) && after == next));
            modulus = found.modulus;
            next = after;
        }
    }
}

TEST_ON_EACH_ISA(a_doubtful_image_is_dropped_in_time)
{
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, 8, NULL), copy = primes;
    const planted P = {random_fractions(ctx, 5, 9, false), .liar = tri_primes_next(&copy)};
    assert_int_not_equal(fmpz_fdiv_ui(recover(ctx, &P, &primes, false).modulus, P.liar), 0);
}

TEST_ON_EACH_ISA(the_driver_gives_up_where_it_may)
{
    const planted P = {.truth = random_fractions(ctx, 5, 9, false)};
    const tri_problem problem = {&P, "primes", 1, planted_image, .most_primes = 10};
    tri_driver driver = tri_driver_make(ctx);
    tri_primes primes = tri_driver_primes(&driver, 1);
    assert_false(tri_multimod(&(tri_candidate){0}, &driver, &problem, &primes, NULL));
}

enum { RANKS = 3, FOREIGN = 1000 };
static unsigned own_rank;

static void gather(void *unused, uint64_t *blocks, size_t words)
{
    (void)unused;
    for (size_t i = 0; i < RANKS * words; i++)
        if (i / words != own_rank)
            blocks[i] = FOREIGN;
}

static void write_index(tri_ctx *worker, uint64_t *record, size_t index, const void *data)
{
    (void)data;
    *record = index + worker->ranks.count;
}

TEST_ON_EACH_ISA(each_turn_falls_to_one_rank)
{
    for (size_t count = 1; count < 8; count++) {
        unsigned takers[8] = {0};
        for (own_rank = 0; own_rank < RANKS; own_rank++) {
            ctx->ranks = (tri_ranks){own_rank, RANKS, gather, NULL};
            const uint64_t *records =
                tri_distribute(&ctx->scratch, count, 1, TRI_GRAIN, write_index, NULL);
            for (size_t i = 0; i < count; i++)
                takers[i] += records[i] == i;
            assert_int_equal(ctx->ranks.count, RANKS);
        }
        for (size_t i = 0; i < count; i++)
            assert_int_equal(takers[i], 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_primes_follow_the_size_of_the_answer),
        cmocka_unit_test(graded_primes_barely_pass_the_height),
        cmocka_unit_test(unlucky_primes_and_threads_change_nothing),
        cmocka_unit_test(a_doubtful_image_is_dropped_in_time),
        cmocka_unit_test(the_driver_gives_up_where_it_may),
        cmocka_unit_test(each_turn_falls_to_one_rank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
