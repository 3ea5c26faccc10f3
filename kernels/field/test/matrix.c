/* The tiled matrix product against the plain one, where its sums are longest and largest; and the
 * inverse of an element, where its shifts are. */

#include "core/test/unit.h"

#include "field/matrix.h"
#include "field/vec.h"

static const uint64_t primes[] = {
    2, 3, 1073741789, 1073741827, 1125899906842597, 4611686018427387847};

TEST_ON_EACH_ISA(long_sums_of_large_entries)
{
    enum { ROWS = 9, COLUMNS = 19 };
    const size_t lengths[] = {1, 15, 16, 17, 64, 2047, 2048, 2051, 9001};
    for (size_t i = 0; i < 2 * COUNT(primes); i++)
        for (size_t k = 0; k < COUNT(lengths); k++) {
            TRI_SCOPE(ctx);
            const tri_field *F = tri_field_make(tri_arena_within(&ctx->scratch), primes[i / 2]);
            const size_t inner = lengths[k], size = inner * (ROWS + COLUMNS),
                         count = (size_t)ROWS * COLUMNS;
            tri_coeff *entries = tri_scratch(F, size);
            tri_coeff *tiled = tri_scratch(F, count), *plain = tri_scratch(F, count);
            if (i % 2)
                tri_vec_fill(F, entries, F->p - 1, size);
            else
                tri_vec_random(F, entries, size, &ctx->random);
            const tri_matrix a = {entries, ROWS, inner, inner};
            const tri_matrix b = {tri_at(F, entries, ROWS * inner), inner, COLUMNS, COLUMNS};
            tri_matrix_mul(F, tiled, COLUMNS, a, b);
            tri_matrix_mul_plain(F, plain, COLUMNS, a, b);
            assert_true(tri_vec_equal(F, tiled, plain, count));
        }
}

TEST_ON_EACH_ISA(inverses_near_powers_of_two)
{
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i]);
        for (uint64_t power = 1; power < F->p; power *= 2) {
            const uint64_t units[] = {power, F->p - power,
                                      1 + tri_random_below(&ctx->random, power)};
            for (size_t k = 0; k < COUNT(units); k++) {
                assert_true(tri_inv(F, units[k]) < F->p);
                assert_int_equal(tri_mul(F, units[k], tri_inv(F, units[k])), 1);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_sums_of_large_entries),
        cmocka_unit_test(inverses_near_powers_of_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
