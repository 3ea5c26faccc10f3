#include "core/test/unit.h"

#include "core/ranks.h"
#include "multimod/supply.h"

/* The one entry p / 2, from three primes in four. */
static const tri_coeff *half(const tri_field *F, const void *data)
{
    (void)data;
    tri_coeff *image = tri_scratch(F, 1);
    tri_set(F, image, 0, F->p / 2);
    return F->p % 5 == 1 ? NULL : image;
}

TEST_ON_EACH_ISA(images_come_in_the_order_of_the_stream)
{
    ctx->grain = 0;
    for (unsigned threads = 1; threads <= 3; threads++) {
        assert_int_equal(tri_ctx_set_threads(ctx, threads), TRI_OK);
        tri_primes primes = tri_primes_make(TRI_NARROW_PRIMES, 8, NULL), plain = primes;
        tri_supply supply = tri_supply_make(&ctx->scratch, &primes, 1, 1, half, NULL);
        for (size_t i = 0; i < 40; i++) {
            TRI_SCOPE(ctx);
            if (i == 10)
                tri_supply_restart(&supply, 1);
            const tri_field *F;
            const tri_coeff *image = tri_supply_next(&supply, &F, 7, SIZE_MAX);
            assert_int_equal(F->p, tri_primes_next(&plain));
            assert_int_equal(image ? tri_get(F, image, 0) : 0, F->p % 5 == 1 ? 0 : F->p / 2);
        }
        assert_int_equal(tri_primes_next(&primes), tri_primes_next(&plain));
    }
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
        cmocka_unit_test(images_come_in_the_order_of_the_stream),
        cmocka_unit_test(each_turn_falls_to_one_rank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
