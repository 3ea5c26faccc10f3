/* Comments: // and the block of C (Singular, Magma), % (MATLAB, LaTeX), -- (Macaulay2), (* *)
 * (Mathematica, Maple), and the fences of Markdown. Each sign has another meaning too, as in 1//2,
 * x % 7 and x--y, so its surroundings decide. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

typedef struct {
    bool singular, macaulay; /* Magma's comments are Singular's */
} language;

static char *line_end(char *at)
{
    return at + strcspn(at, "\n");
}

/* Whether a lone number or a parenthesis follows, rather than words. */
static bool operand_follows(const char *at)
{
    at += strspn(at, " ");
    if (*at == '(')
        return !tri_is_letter(at[1]);
    if (!tri_is_digit(*at))
        return false;
    at += strspn(at, "0123456789");
    at += strspn(at, " ");
    return !tri_is_letter(at[0]) || !tri_is_letter(at[1]);
}

/* Julia divides by //, and Mathematica applies a function by it. */
static char *end_of_slashes(char *at, language in)
{
    const bool after_operand = tri_is_operand_end(tri_character_before(at));
    const bool touching = at[-1] != ' ' && at[2] != ' ';
    if (after_operand && !in.singular && (operand_follows(at + 2) || (touching && at[2] == '(')))
        return NULL;
    char *word = at + 2 + strspn(at + 2, " "), *end = word;
    while (tri_is_letter(*end))
        end++;
    if (after_operand &&
        tri_is_among(word, (size_t)(end - word), "N Expand Simplify FullSimplify Factor") &&
        strchr(";,\n", end[strspn(end, " ")]))
        return end;
    /* x//y is a division, to be refused. */
    return after_operand && !in.singular && touching && end - word == 1 ? NULL : line_end(at);
}

static char *end_of_percent(char *at)
{
    const char before = tri_character_before(at), *next = at + 1 + strspn(at + 1, " ");
    if (before == '\n' || strchr(";,\\", before))
        return line_end(at);
    const bool modulus =
        operand_follows(next) ||
        (tri_is_letter(*next) && !tri_is_letter(next[1]) && strchr(";,)\n", next[1]));
    return (tri_is_operand_end(before) || before == '$') && !modulus ? line_end(at) : NULL;
}

/* A block that is not closed is no comment. Then no later one is, which `closed` remembers. */
static char *end_of_block(char *at, const char *closing, bool *closed)
{
    char *end = *closed ? strstr(at + 2, closing) : NULL;
    *closed = end;
    return end ? end + 2 : NULL;
}

void tri_drop_comments(char *text)
{
    if (!strpbrk(text, "/%`Ii("))
        return;
    language in = {.singular =
                       strstr(text, "ring ") || strstr(text, ":=") || strstr(text, "ideal ")};
    in.macaulay =
        strstr(text, "QQ[") || strstr(text, "ZZ/") || (!in.singular && strstr(text, "ideal"));
    bool closed[2] = {true, true};
    for (char *at = text; *at; at++) {
        char *end = NULL;
        if (at[0] == '/' && at[1] == '/')
            end = end_of_slashes(at, in);
        else if (at[0] == '/' && at[1] == '*')
            end = end_of_block(at, "*/", closed);
        else if (at[0] == '(' && at[1] == '*' && !tri_is_in_word(at[-1]))
            end = end_of_block(at, "*)", closed + 1);
        else if (at[0] == '%')
            end = end_of_percent(at);
        else if ((at[0] == '-' && at[1] == '-' && in.macaulay) ||
                 (at[0] == '`' && !strncmp(at - 1, "\n```", 4)))
            end = line_end(at);
        if (end) {
            tri_blank(at, end);
            at = end - 1;
        }
    }
}
