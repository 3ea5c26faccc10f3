/* The rules at the top of trikern.h on aliasing, fields and failures, for every call. */

#include "test/calls.h"

static const uint64_t primes[] = {2, 962592769, 1108307720798209, 2305843009213693951};

/* Zero, a constant, an element of a tower of degrees 3 and 4, and more than that. */
static const size_t sizes[] = {0, 1, 12, 29};

/* Digit i of `code` to the base `base`. */
static size_t digit(size_t code, size_t base, size_t i)
{
    return i ? digit(code / base, base, i - 1) : code % base;
}

static size_t power(size_t base, size_t exponent)
{
    return exponent ? base * power(base, exponent - 1) : 1;
}

/* Each output becomes the input that its digit of `code` names, or stays apart. False if two would
 * be one. */
static bool alias(scene *s, const call *c, size_t code)
{
    const size_t inputs = c->arguments - c->outputs;
    for (size_t i = 0; i < c->outputs; i++) {
        if (digit(code, inputs + 1, i))
            s->x[i] = s->x[c->outputs + digit(code, inputs + 1, i) - 1];
        for (size_t j = 0; j < i; j++)
            if (s->x[i] == s->x[j])
                return false;
    }
    return true;
}

/* With `twins`, all inputs have one value, and then are one object too. */
static tri_status compare_aliasings(scene apart, const call *c, const size_t *lengths, bool twins)
{
    TRI_SCOPE(apart.ctx);
    scene s = apart, before = apart;
    set_arguments(&apart, c, lengths, !twins);
    const tri_status status = c->run(&apart);
    for (size_t code = 0; code < power(c->arguments - c->outputs + 1, c->outputs); code++) {
        set_arguments(&s, c, lengths, !twins);
        set_arguments(&before, c, lengths, !twins);
        for (size_t i = c->outputs; twins && i < c->arguments; i++)
            s.x[i] = s.x[c->outputs];
        if (!alias(&s, c, code) || !alias(&before, c, code))
            continue;
        s.ctx->message[0] = 0;
        expect(c, c->run(&s) == status);
        expect(c, !status || *tri_ctx_error(s.ctx));
        for (size_t i = 0; i < c->arguments; i++) {
            const tri_poly *right = before.x[i];
            for (size_t j = 0; !status && j < c->outputs; j++)
                right = s.x[i] == s.x[j] ? apart.x[j] : right;
            expect(c, tri_poly_equal(s.x[i], right));
        }
    }
    return status;
}

TEST_ON_EACH_ISA(any_output_may_be_any_input_and_a_failure_changes_nothing)
{
    for (const call *c = calls; c < calls + COUNT(calls); c++) {
        const size_t inputs = c->arguments - c->outputs;
        size_t successes = 0;
        for (size_t k = 0; k < COUNT(primes); k++) {
            TRI_SCOPE(ctx);
            const scene s = scene_make(ctx, primes[k], 3, 4);
            for (size_t code = 0; code < power(COUNT(sizes), inputs); code++) {
                size_t lengths[MOST_ARGUMENTS] = {2, 2, 2};
                bool equal = true;
                for (size_t i = 0; i < inputs; i++) {
                    lengths[c->outputs + i] = sizes[digit(code, COUNT(sizes), i)];
                    equal &= lengths[c->outputs + i] == lengths[c->outputs];
                }
                successes += !compare_aliasings(s, c, lengths, false);
                if (equal)
                    compare_aliasings(s, c, lengths, true);
            }
        }
        expect(c, successes);
    }
}

/* The stranger's field has the same prime, but other tables. */
TEST_ON_EACH_ISA(an_argument_of_another_field_is_refused)
{
    static const size_t lengths[MOST_ARGUMENTS] = {12, 12, 12, 12, 12};
    scene s = scene_make(ctx, primes[1], 3, 4), before = s;
    tri_field *other = field_of(ctx, primes[1]);
    for (const call *c = calls; c < calls + COUNT(calls); c++) {
        for (size_t stranger = c->shared; stranger < c->arguments; stranger++) {
            set_arguments(&s, c, lengths, 1);
            set_arguments(&before, c, lengths, 1);
            s.x[stranger] = random_poly(other, 12, 10 + stranger);
            expect(c, !tri_poly_equal(s.x[stranger], before.x[stranger]));
            expect(c, c->run(&s) == TRI_BAD_INPUT);
            for (size_t i = 0; i < c->arguments; i++)
                expect(c, same_words(s.x[i], before.x[i]));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_output_may_be_any_input_and_a_failure_changes_nothing),
        cmocka_unit_test(an_argument_of_another_field_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
