/* Reading, building and describing systems. */

#include "api/test/texts.h"

TEST_ON_EACH_ISA(what_was_read)
{
    const tri_system *S = system_of(ctx, "b,a\n7\n(a+b)^2 = 1,\n  8*a^3");
    assert_int_equal(tri_system_characteristic(S), 7);
    assert_int_equal(tri_system_variables(S), 2);
    assert_string_equal(tri_system_name(S, 0), "b");
    assert_null(tri_system_name(S, 2));
    ASSERT_HOLDS(S, "a^2+2*b*a+b^2+6", "a^3");
    uint64_t degrees[2];
    tri_system_degrees(degrees, S, 1);
    assert_true(degrees[0] == 0 && degrees[1] == 3 && tri_system_degree(S, 0) == 2);

    tri_place variables, characteristic;
    assert_true(tri_system_header(&variables, &characteristic, S) && characteristic.line == 2);
    assert_true(tri_system_place(S, 1).line == 4 && tri_system_place(S, 1).column == 3);
    assert_null(tri_system_warning(S, 0));
    assert_non_null(strstr(tri_system_warning(system_of(ctx, "x2-5, y3-7"), 0), "x2"));
    char *text = NULL;
    assert_int_equal(tri_system_text(&text, S, 2), TRI_BAD_INPUT);
}

TEST_ON_EACH_ISA(the_place_of_a_fault)
{
    tri_system *S = NULL;
    tri_reading reading = TRI_READING_INIT;
    reading.name = "mine";
    size_t line = 0, column = 0;
    assert_int_equal(tri_system_read(&S, ctx, "x,\ny+)", 6, &reading), TRI_BAD_INPUT);
    assert_true(!S && tri_ctx_error_place(&line, &column, ctx) && line == 2 && column == 3);
    assert_memory_equal(tri_ctx_error(ctx), "mine:2:3: ", 10);

    assert_int_equal(tri_system_new(&S, ctx, 15, 1, NULL), TRI_BAD_INPUT);
    assert_false(tri_ctx_error_place(&line, &column, ctx));
    assert_int_equal(tri_system_read(&S, ctx, NULL, 0, NULL), TRI_BAD_INPUT);
    reading.to_solve = 1;
    assert_int_equal(tri_system_read(&S, ctx, "(x+y)^9999", 10, &reading), TRI_TOO_LARGE);
}

TEST_ON_EACH_ISA(a_header_from_the_options)
{
    tri_system *S = NULL;
    const tri_reading reading = {sizeof reading, .variables = "y,x,z", .characteristic = 5};
    OK(tri_system_read(&S, ctx, "x/2 + y", 7, &reading));
    assert_int_equal(tri_system_variables(held(ctx, S)), 3);
    ASSERT_HOLDS(S, "3*x+y");
}

/* Variable i of the ring is variable i of the system, under any order. */
TEST_ON_EACH_ISA(to_and_from_flint)
{
    static const char *names[] = {"u", "v", "w"};
    for (size_t k = 0; k < COUNT(orders); k++) {
        fmpq_mpoly_ctx_t ring;
        fmpq_mpoly_t f, back;
        fmpq_mpoly_ctx_init(ring, 3, orders[k]);
        fmpq_mpoly_init(f, ring);
        fmpq_mpoly_init(back, ring);
        tri_system *S = NULL;
        OK(tri_system_new(&S, ctx, 0, 3, names));
        held(ctx, S);
        fmpq_mpoly_set_str_pretty(f, "-2/3*u^3 + 4*w*v - 1/5", names, ring);
        for (size_t i = 0; i < 20; i++) {
            OK(tri_system_append_fmpq_mpoly(S, f, ring));
            OK(tri_system_get_fmpq_mpoly(back, S, i / 2, ring));
            assert_true(fmpq_mpoly_equal(back, f, ring) && fmpq_mpoly_is_canonical(back, ring));
        }
        ASSERT_TEXT(tri_system_text(&text, S, 0), "4*v*w-2/3*u^3-1/5");
        assert_int_equal(tri_system_append_fmpq_mpoly(system_of(ctx, "x+1, y"), f, ring),
                         TRI_BAD_INPUT);
        assert_int_equal(tri_system_get_fmpq_mpoly(f, system_of(ctx, "x,y,z\n7\nx"), 0, ring),
                         TRI_BAD_INPUT);
        fmpq_mpoly_clear(f, ring);
        fmpq_mpoly_clear(back, ring);
        fmpq_mpoly_ctx_clear(ring);
    }
}

TEST_ON_EACH_ISA(to_and_from_words)
{
    tri_system *S = system_of(ctx, "x,y\n7\n3*x*y + x - 1");
    uint64_t words[6];
    OK(tri_system_get_words(words, S, 0, (size_t[]){3, 2}));
    assert_memory_equal(words, ((uint64_t[]){6, 1, 0, 0, 3, 0}), sizeof words);
    assert_int_equal(tri_system_get_words(words, S, 0, (size_t[]){6, 1}), TRI_BAD_INPUT);
    OK(tri_system_append_words(S, (uint64_t[]){7, 8, 0, 0, 2}, 5, (size_t[]){2}));
    ASSERT_HOLDS(S, "3*x*y+x+6", "2*y^2+x");
    assert_int_equal(tri_system_append_words(S, words, 1, (size_t[]){0}), TRI_BAD_INPUT);
    assert_int_equal(tri_system_append_words(system_of(ctx, "x"), words, 1, NULL), TRI_BAD_INPUT);
}

TEST_ON_EACH_ISA(new_systems)
{
    tri_system *S = NULL;
    assert_int_equal(tri_system_new(&S, ctx, 0, 0, NULL), TRI_BAD_INPUT);
    assert_int_equal(tri_system_new(&S, ctx, 0, TRI_MAX_UNKNOWNS + 1, NULL), TRI_TOO_LARGE);
    assert_int_equal(tri_system_new(&S, ctx, UINT64_MAX, 1, NULL), TRI_TOO_LARGE);
    assert_int_equal(tri_system_new(&S, ctx, 0, 2, (const char *[]){"a", "a"}), TRI_BAD_INPUT);
    assert_null(S);
    OK(tri_system_new(&S, ctx, 0, TRI_MAX_UNKNOWNS, NULL));
    assert_string_equal(tri_system_name(held(ctx, S), 11), "x12");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_was_read),     cmocka_unit_test(the_place_of_a_fault),
        cmocka_unit_test(to_and_from_flint), cmocka_unit_test(a_header_from_the_options),
        cmocka_unit_test(to_and_from_words), cmocka_unit_test(new_systems),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
