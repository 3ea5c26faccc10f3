/* Cases. The string OPERATION/VARIANT/key:value/... names a piece of work for every command.
 *
 * A `spec` is an operation with values for its keys: a case without its variant. A `pattern` is a
 * string with wildcards, and with parts left off. */

#ifndef HARNESS_CASE_H
#define HARNESS_CASE_H

#include <stdbool.h>

#include "trikern.h"

typedef struct operation operation;
typedef struct variant variant;

enum { MAX_KEYS = 8, CASE_LENGTH = 512 };

typedef enum {
    KEY_NUMBER,
    KEY_PRIME,   /* below 2^62; 962592769 where a required one is left off */
    KEY_DEGREES, /* 4x8x2, lowest variable first */
    KEY_WORD,
} key_type;

/* A value below `least` is bad input, and one above `most` is past the limit. Of degrees, `least`
 * bounds each, while `most` and `tested` bound the product. */
typedef struct {
    const char *name;
    key_type type;
    uint64_t least, most;
    uint64_t tested;     /* verify draws values up to this, mostly small ones */
    size_t variables[2]; /* degrees: the fewest and the most of them; {0} for any number */
    const char *words;   /* a word: the choices, such as "dense split" */
    bool optional;       /* if it is left off, a number is `fallback` and a word is the first */
    uint64_t fallback;
    const char *unless; /* a key that, if it is given, makes this one optional */
    bool zero;          /* a prime: 0 is allowed too, for the rationals */
} case_key;

typedef struct {
    bool given;
    uint64_t number; /* a number or a prime; the index of a word; the product of degrees */
    size_t count, degrees[TRI_MAX_VARIABLES];
} case_value;

typedef struct {
    const operation *operation;
    case_value values[MAX_KEYS]; /* in the order of the operation's keys */
} spec;

size_t key_count(const operation *op);
size_t key_most_variables(const case_key *key);

/* The value of one of the operation's keys. */
const case_value *spec_value(const spec *s, const char *key);

static inline uint64_t spec_number(const spec *s, const char *key)
{
    return spec_value(s, key)->number;
}

/* Whether key i may be left off, beside those that are given. */
bool spec_may_omit(const spec *s, size_t i);

/* The value of the operation's prime key; 0 if there is none. */
uint64_t spec_prime(const spec *s);

typedef struct {
    char text[CASE_LENGTH];
} case_name;

case_name spec_name(const spec *s, const char *variant_name);

/* What does not fit is dropped. */
void text_append(case_name *name, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Lists of words, with blanks between. NULL is an empty one. */
case_name word_at(const char *words, size_t index);
size_t word_count(const char *words);

/* A cut-off's probe, at the sizes x and y. {2^x} and {2^y} are powers, and {x2} is "x2", x times.
 */
case_name probe_case(const char *probe, size_t x, size_t y);

/* Why a string was refused. */
typedef struct {
    tri_status status;
    char cause[256];
} case_error;

/* Fills in the error, and returns false. */
bool case_refuse(case_error *error, tri_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* False if the text is too long for a case. */
bool case_copy(case_name *copy, const char *text, case_error *error);

/* Sets the keys that "key:value/key:value" names, and leaves the others; `key:*` sets nothing. */
bool spec_assign(spec *s, const char *keys, case_error *error);

/* Gives defaults to the keys that have one; false if another is missing, or past a limit. */
bool spec_complete(spec *s, case_error *error);

/* Reads a whole case without wildcards, such as "mul/auto/p:7/n:100". */
bool case_parse(spec *s, const variant **v, const char *text, case_error *error);

#endif
