#include "harness/case.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#include "core/flint_compat.h"
#include "harness/operation.h"
#include "harness/support/fail.h"
#include "harness/support/options.h"
#include "harness/support/suggest.h"

static const uint64_t default_prime = 962592769, prime_limit = (uint64_t)1 << 62;

bool case_refuse(case_error *error, tri_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->cause, sizeof error->cause, format, arguments);
    va_end(arguments);
    error->status = status;
    return false;
}

void text_append(case_name *name, const char *format, ...)
{
    size_t length = strlen(name->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name->text + length, sizeof name->text - length, format, arguments);
    va_end(arguments);
}

size_t key_count(const operation *op)
{
    size_t count = 0;
    while (count < MAX_KEYS && op->keys[count].name)
        count++;
    return count;
}

static int key_index(const operation *op, const char *name)
{
    for (size_t i = 0; i < key_count(op); i++)
        if (!strcmp(op->keys[i].name, name))
            return (int)i;
    return -1;
}

const case_value *spec_value(const spec *s, const char *key)
{
    int i = key_index(s->operation, key);
    if (i < 0)
        die(EXIT_FAILED, "%s reads the key %s, which it does not declare", s->operation->name, key);
    return &s->values[i];
}

bool spec_may_omit(const spec *s, size_t i)
{
    const case_key *key = &s->operation->keys[i];
    return key->optional || (key->unless && spec_value(s, key->unless)->given);
}

uint64_t spec_prime(const spec *s)
{
    for (size_t i = 0; i < key_count(s->operation); i++)
        if (s->operation->keys[i].type == KEY_PRIME)
            return s->values[i].number;
    return 0;
}

case_name word_at(const char *words, size_t index)
{
    tri_word word = tri_word_at(words, (int)index);
    case_name copy = {{0}};
    text_append(&copy, "%.*s", (int)word.length, word.start);
    return copy;
}

size_t word_count(const char *words)
{
    return words ? (size_t)tri_word_count(words) : 0;
}

case_name probe_case(const char *probe, size_t x, size_t y)
{
    case_name name = {{0}};
    while (*probe) {
        if (!strncmp(probe, "{x2}", 4)) {
            for (size_t i = 0; i < x; i++)
                text_append(&name, "x2");
            probe += 4;
            continue;
        }
        if (!strncmp(probe, "{2^x}", 5) || !strncmp(probe, "{2^y}", 5)) {
            text_append(&name, "%zu", (size_t)1 << tri_min(probe[3] == 'x' ? x : y, 62));
            probe += 5;
            continue;
        }
        bool is_size = !strncmp(probe, "{x}", 3) || !strncmp(probe, "{y}", 3);
        if (is_size)
            text_append(&name, "%zu", probe[1] == 'x' ? x : y);
        else
            text_append(&name, "%c", *probe);
        probe += is_size ? 3 : 1;
    }
    return name;
}

case_name spec_name(const spec *s, const char *variant_name)
{
    case_name name = {{0}};
    text_append(&name, "%s/%s", s->operation->name, variant_name);
    for (size_t i = 0; i < key_count(s->operation); i++) {
        const case_key *key = &s->operation->keys[i];
        const case_value *value = &s->values[i];
        if (!value->given)
            continue;
        text_append(&name, "/%s:", key->name);
        if (key->type == KEY_WORD)
            text_append(&name, "%s", word_at(key->words, value->number).text);
        else if (key->type != KEY_DEGREES)
            text_append(&name, "%" PRIu64, value->number);
        for (size_t k = 0; k < value->count; k++)
            text_append(&name, "%s%zu", k ? "x" : "", value->degrees[k]);
    }
    return name;
}

static bool check_range(const case_key *key, uint64_t smallest, uint64_t whole, case_error *error)
{
    if (smallest < key->least)
        return case_refuse(error, TRI_BAD_INPUT, "%s must be at least %" PRIu64, key->name,
                           key->least);
    if (whole > key->most)
        return case_refuse(error, TRI_TOO_LARGE, "%s%s is past the limit of %" PRIu64,
                           key->type == KEY_DEGREES ? "the product of " : "", key->name, key->most);
    return true;
}

static bool check_prime(const case_key *key, uint64_t p, case_error *error)
{
    if (p >= prime_limit)
        return case_refuse(error, TRI_TOO_LARGE, "%s must be below 2^62", key->name);
    if (p ? !n_is_prime(p) : !key->zero)
        return case_refuse(error, TRI_BAD_INPUT, "%" PRIu64 " is not a prime", p);
    return true;
}

size_t key_most_variables(const case_key *key)
{
    return key->variables[1] ? key->variables[1] : TRI_MAX_VARIABLES;
}

/* Also sets value->number to the product. */
static bool check_degrees(const case_key *key, case_value *value, case_error *error)
{
    if (value->count < key->variables[0])
        return case_refuse(error, TRI_BAD_INPUT, "%s needs at least %zu degrees", key->name,
                           key->variables[0]);
    if (value->count > key_most_variables(key))
        return case_refuse(error, TRI_TOO_LARGE, "%s takes at most %zu degrees", key->name,
                           key_most_variables(key));
    uint64_t smallest = UINT64_MAX;
    value->number = 1;
    for (size_t i = 0; i < value->count; i++) {
        smallest = tri_min(smallest, value->degrees[i]);
        if (__builtin_mul_overflow(value->number, value->degrees[i], &value->number))
            value->number = UINT64_MAX;
    }
    return check_range(key, smallest, value->number, error);
}

static bool check_value(const case_key *key, case_value *value, case_error *error)
{
    switch (key->type) {
    case KEY_NUMBER:
        return check_range(key, value->number, value->number, error);
    case KEY_PRIME:
        return check_prime(key, value->number, error);
    case KEY_DEGREES:
        return check_degrees(key, value, error);
    default:
        return true;
    }
}

/* Degrees past the array's end are only counted. */
static bool read_degrees(case_value *value, const char *text)
{
    for (uint64_t degree; read_digits(&text, &degree); text++) {
        if (value->count < TRI_MAX_VARIABLES)
            value->degrees[value->count] = degree;
        value->count++;
        if (*text != 'x')
            return !*text;
    }
    return false;
}

static bool read_value(const case_key *key, case_value *value, const char *text, case_error *error)
{
    *value = (case_value){.given = true};
    if (key->type == KEY_WORD) {
        for (; value->number < word_count(key->words); value->number++)
            if (!strcmp(text, word_at(key->words, value->number).text))
                return true;
        suggestion near = {.typed = text};
        suggest(&near, key->words);
        return case_refuse(error, TRI_BAD_INPUT, "%s must be one of: %s%s", key->name, key->words,
                           near.text);
    }
    if (key->type == KEY_DEGREES)
        return read_degrees(value, text) ||
               case_refuse(error, TRI_BAD_INPUT, "%s must be degrees, such as 4x8x2", key->name);
    return (read_digits(&text, &value->number) && !*text) ||
           case_refuse(error, TRI_BAD_INPUT, "%s must be a whole number", key->name);
}

static bool refuse_key(const operation *op, const char *name, case_error *error)
{
    case_name known = {{0}};
    for (size_t i = 0; i < key_count(op); i++)
        text_append(&known, " %s", op->keys[i].name);
    suggestion near = {.typed = name};
    suggest(&near, known.text);
    return case_refuse(error, TRI_BAD_INPUT, "%s has no key '%.80s'%s; it has:%s", op->name, name,
                       near.text, known.text);
}

bool case_copy(case_name *copy, const char *text, case_error *error)
{
    return (size_t)snprintf(copy->text, sizeof copy->text, "%s", text) < sizeof copy->text ||
           case_refuse(error, TRI_BAD_INPUT, "a case has fewer than %d characters", CASE_LENGTH);
}

bool spec_assign(spec *s, const char *keys, case_error *error)
{
    case_name copy;
    if (!case_copy(&copy, keys, error))
        return false;

    bool seen[MAX_KEYS] = {0};
    for (char *rest = copy.text; rest;) {
        char *text = strsep(&rest, "/");
        if (!*text || !strcmp(text, "*"))
            continue;
        const char *name = strsep(&text, ":");
        if (!text)
            return case_refuse(error, TRI_BAD_INPUT, "'%s' is not of the form key:value", name);
        int i = key_index(s->operation, name);
        if (i < 0)
            return refuse_key(s->operation, name, error);
        if (seen[i])
            return case_refuse(error, TRI_BAD_INPUT, "%s is given twice", name);
        seen[i] = true;

        const case_key *key = &s->operation->keys[i];
        if (strcmp(text, "*") != 0 && !(read_value(key, &s->values[i], text, error) &&
                                        check_value(key, &s->values[i], error)))
            return false;
    }
    return true;
}

bool spec_complete(spec *s, case_error *error)
{
    const operation *op = s->operation;
    for (size_t i = 0; i < key_count(op); i++) {
        const case_key *key = &op->keys[i];
        case_value *value = &s->values[i];
        if (value->given) {
            if (!check_value(key, value, error))
                return false;
        } else if (spec_may_omit(s, i)) {
            *value = (case_value){.number = key->fallback};
        } else if (key->type == KEY_PRIME) {
            *value = (case_value){.given = true, .number = default_prime};
        } else {
            return case_refuse(error, TRI_BAD_INPUT, "%s is missing", key->name);
        }
    }
    const char *obstacle = op->obstacle ? op->obstacle(s) : NULL;
    return !obstacle || case_refuse(error, TRI_UNSUPPORTED, "%s", obstacle);
}
