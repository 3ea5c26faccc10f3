/* Case strings and patterns, with the limits and obstacles of every operation. */

#include "ci/fuzz/target.h"

#include "core/flint_compat.h"
#include "harness/pattern.h"

static void require_cause(const case_error *error)
{
    REQUIRE(error->status == TRI_BAD_INPUT || error->status == TRI_TOO_LARGE ||
            error->status == TRI_UNSUPPORTED);
    REQUIRE(error->cause[0]);
}

static void require_within_limits(const spec *s)
{
    for (size_t i = 0; i < key_count(s->operation); i++) {
        const case_key *key = &s->operation->keys[i];
        const case_value *value = &s->values[i];
        const uint64_t number = value->number;
        if (!value->given)
            continue;
        if (key->type == KEY_PRIME)
            REQUIRE(number ? !(number >> 62) && n_is_prime(number) : key->zero);
        else if (key->type == KEY_WORD)
            REQUIRE(number < word_count(key->words));
        else
            REQUIRE(key->least <= number && number <= key->most);
        REQUIRE(value->count <= key_most_variables(key));
        uint64_t room = key->most;
        for (size_t k = 0; k < value->count; room /= value->degrees[k++])
            REQUIRE(key->least <= value->degrees[k] && value->degrees[k] <= room);
    }
}

static void require_round_trip(const spec *s, const variant *v)
{
    spec again;
    const variant *w;
    case_error error;
    REQUIRE(case_parse(&again, &w, spec_name(s, v->name).text, &error));
    REQUIRE(again.operation == s->operation && w == v);
    for (const case_value *a = s->values, *b = again.values; a < s->values + MAX_KEYS; a++, b++)
        REQUIRE(a->given == b->given && a->number == b->number && a->count == b->count &&
                !memcmp(a->degrees, b->degrees, sizeof a->degrees));
}

static void examine(tri_ctx *ctx, const uint8_t *bytes, size_t size, const char *text)
{
    (void)ctx, (void)bytes, (void)size;
    selection_list list = {0};
    case_error error = {0};
    if (!pattern_match(&list, text, &error))
        require_cause(&error);
    for (size_t i = 0; i < list.count; i++) {
        REQUIRE(list.at[i].variants);
        require_within_limits(&list.at[i].spec);
    }

    spec s;
    const variant *v;
    error = (case_error){0};
    if (case_parse(&s, &v, text, &error)) {
        require_within_limits(&s);
        require_round_trip(&s, v);
        /* As a pattern, a case selects itself alone. */
        REQUIRE(list.count == 1 && list.at->spec.operation == s.operation);
        REQUIRE(list.at->variants == (uint64_t)1 << (v - s.operation->variants));
    } else {
        require_cause(&error);
    }
    free(list.at);
}
