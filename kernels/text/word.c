#include "text/word.h"

#include <string.h>

#include "core/bits.h"

/* The length of the name if the text starts with it, or else 0. */
static size_t match(const char *text, const char *name)
{
    size_t length = 0;
    while (name[length] && name[length] == text[length])
        length++;
    return name[length] ? 0 : length;
}

static __attribute__((noreturn)) void refuse_unknown(const tri_ring *R, const tri_scanner *in)
{
    int quoted = tri_quoted_length(in);
    if (*in->end == '(')
        TRI_REFUSE(in, "'%.*s' is not a variable, and a polynomial has no functions", quoted,
                   in->start);
    for (size_t i = 0; i < R->variables; i++) {
        size_t length = match(in->start, R->names[i]);
        if (length && tri_is_digit(in->start[length]))
            TRI_REFUSE(in, "unknown name '%.*s'; write a power with '^', and a product with '*'",
                       quoted, in->start);
    }
    TRI_REFUSE(in,
               "unknown name '%.*s'; the variables go on the first line, and the "
               "characteristic on the second",
               quoted, in->start);
}

size_t tri_word_variables(const tri_ring *R, unsigned char *variables, const tri_scanner *in)
{
    size_t length = tri_token_length(in);
    for (size_t i = 0; i < R->variables; i++)
        if (match(in->start, R->names[i]) == length) {
            variables[0] = (unsigned char)i;
            return 1;
        }
    if (length > TRI_MAX_NAME_LENGTH)
        refuse_unknown(R, in);

    /* From each position on: the number of readings, up to 2, and how one of them starts. */
    unsigned char readings[TRI_MAX_NAME_LENGTH + 1] = {0}, first[TRI_MAX_NAME_LENGTH] = {0};
    readings[length] = 1;
    for (size_t at = length; at--;)
        for (size_t i = 0; i < R->variables; i++) {
            size_t step = match(in->start + at, R->names[i]);
            if (step && readings[at + step]) {
                readings[at] = (unsigned char)tri_min(2, readings[at] + readings[at + step]);
                first[at] = (unsigned char)i;
            }
        }
    if (!readings[0])
        refuse_unknown(R, in);
    if (readings[0] > 1)
        TRI_REFUSE(in, "'%.*s' is ambiguous: it splits into variables in several ways; write '*'",
                   tri_quoted_length(in), in->start);

    size_t count = 0;
    for (size_t at = 0; at < length; at += strlen(R->names[first[at]]))
        variables[count++] = first[at];
    return count;
}

void tri_check_scientific(const tri_ring *R, const tri_scanner *in)
{
    for (const char *at = in->start; at < in->end; at++)
        for (size_t i = 0; tri_is_letter(*at) && i < R->variables; i++)
            if (match(at, R->names[i]))
                TRI_REFUSE(in,
                           "this number is ambiguous, since %s is a variable; write a product "
                           "with '*', or a power of ten with '^'",
                           R->names[i]);
}
