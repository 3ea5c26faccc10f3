#include "text/word.h"

#include <string.h>

#include "core/bits.h"

bool tri_is_transcendental(const char *word, size_t length)
{
    return (length == 1 && *word == tri_greek_letter("pi", 2)) ||
           tri_is_among(word, length,
                        "pi Pi PI sqrt Sqrt exp Exp log Log ln sin Sin cos Cos tan Tan cot sinh "
                        "cosh tanh abs Abs oo inf Inf infinity Infinity NaN nan");
}

bool tri_is_imaginary(const char *word, size_t length)
{
    return tri_is_among(word, length, "I i im ii");
}

/* The length of the name if the text starts with it, or else 0. */
static size_t match(const char *text, const tri_name *name)
{
    return strncmp(text, name->text, name->length) ? 0 : name->length;
}

static __attribute__((noreturn)) void refuse_unknown(const tri_source *source,
                                                     const tri_scanner *in)
{
    const char *word = tri_quote(in);
    if (*in->end == '(')
        TRI_REFUSE(in, "'%s' is not a variable, and a polynomial has no functions", word);
    if (tri_is_transcendental(in->start, tri_token_length(in)))
        TRI_REFUSE(in, "unknown name '%s'; a polynomial has only rational coefficients", word);
    if (tri_is_imaginary(in->start, tri_token_length(in)))
        TRI_REFUSE(in,
                   "unknown name '%s'; for the imaginary unit, list it among the variables and add "
                   "the equation %s^2+1",
                   word, word);
    for (size_t i = 0; i < source->unknowns.count; i++) {
        size_t length = match(in->start, source->unknowns.at + i);
        if (length && tri_is_digit(in->start[length]))
            TRI_REFUSE(in, "unknown name '%s'; write a power with '^', and a product with '*'",
                       word);
    }
    if (source->listed && !source->has_header)
        TRI_REFUSE(in, "unknown name '%s'; list it among the unknowns, or give it a value", word);
    TRI_REFUSE(in,
               "unknown name '%s'; the variables go on the first line, and the "
               "characteristic on the second",
               word);
}

size_t tri_split_word(const tri_names *names, unsigned char *variables, size_t *count,
                      const tri_scanner *in)
{
    const size_t length = tri_token_length(in);
    const tri_name *name = tri_find_word(names, in);
    if (name) {
        variables[0] = (unsigned char)(name - names->at);
        return *count = 1;
    }
    if (length > TRI_MAX_NAME_LENGTH)
        return 0;

    /* From each position on: the number of readings, up to 2, and how one of them starts. */
    unsigned char readings[TRI_MAX_NAME_LENGTH + 1] = {0}, first[TRI_MAX_NAME_LENGTH] = {0};
    readings[length] = 1;
    for (size_t at = length; at--;)
        for (size_t end = at + 1; end <= length; end++)
            if (readings[end] && (name = tri_find_name(names, in->start + at, end - at))) {
                readings[at] = (unsigned char)tri_min(2, readings[at] + readings[end]);
                first[at] = (unsigned char)(name - names->at);
            }
    *count = 0;
    for (size_t at = 0; readings[0] == 1 && at < length; at += names->at[first[at]].length)
        variables[(*count)++] = first[at];
    return readings[0];
}

size_t tri_word_variables(const tri_source *source, unsigned char *variables, const tri_scanner *in)
{
    size_t count;
    const size_t readings = tri_split_word(&source->unknowns, variables, &count, in);
    if (!readings)
        refuse_unknown(source, in);
    if (readings > 1)
        TRI_REFUSE(in, "'%s' is ambiguous: it splits into variables in several ways; write '*'",
                   tri_quote(in));
    return count;
}

void tri_check_scientific(const tri_names *names, const tri_scanner *in)
{
    const char *at = in->start;
    while (at < in->end && (*at | ' ') != 'e')
        at++;
    for (size_t i = 0; at < in->end && i < names->count; i++)
        if (match(at, names->at + i))
            TRI_REFUSE(in,
                       "this number is ambiguous, since %s is a variable; write a product "
                       "with '*', or a power of ten with '^'",
                       tri_spell(&in->ctx->scratch, names->at[i].text, names->at[i].length));
}
