/* Signs that other programs write in their own way: Julia's // and ~, MATLAB's .^ and ..., Maxima's
 * $, the names of Maple's packages, && and "and" between equations, quotes, and a full stop. */

#include <string.h>

#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

static bool ends_line(const char *at)
{
    return strchr("\n", at[strspn(at, " ")]);
}

static void translate_dot(char *at)
{
    if (at[1] == '.' && at[2] == '.' && ends_line(at + 3)) {
        const size_t length = strcspn(at, "\n");
        tri_blank(at, at + length);
        at[length - 1] = at[length] ? '\\' : '.';
    } else if (at[-1] != '.' &&
               (ends_line(at + 1) ? !tri_is_digit(at[-1]) : !!strchr("*/^'", at[1]))) {
        *at = ' ';
    }
}

/* A prime after a letter is a derivative, and stays to be refused. After a list it transposes. */
static void translate_quote(char *at, char *open_quote)
{
    if (*open_quote == *at)
        *open_quote = 0;
    else if (*at == '"' || !tri_is_operand_end(at[-1]))
        *open_quote = *open_quote ? *open_quote : *at;
    else if (at[-1] != ']')
        return;
    *at = ' ';
}

/* Groebner:-Basis and Groebner[Basis] are Basis. */
static void drop_packages(char *text)
{
    static const char *const packages[] = {"Groebner", "RootFinding", "SolveTools",
                                           "PolynomialIdeals"};
    for (size_t i = 0; i < sizeof packages / sizeof *packages; i++)
        for (char *at = text; (at = strstr(at, packages[i])); at++) {
            char *sign = at + strlen(packages[i]), *end = sign + (*sign != 0);
            while (tri_is_latin(*end))
                end++;
            if (sign[0] == ':' && sign[1] == '-') {
                tri_blank(at, sign + 2);
            } else if (tri_opens(*sign) && tri_closes(*end) && end[1] == '(') {
                tri_blank(at, sign + 1);
                *end = ' ';
            }
        }
}

void tri_translate_operators(char *text)
{
    drop_packages(text);
    char open_quote = 0;
    for (char *at = text; (at = strpbrk(at, "/~.$&a'\"")); at++) {
        if (*at == '.') {
            translate_dot(at);
        } else if (*at == '\'' || *at == '"') {
            translate_quote(at, &open_quote);
        } else if ((*at == '/' || *at == '&') && at[1] == *at) {
            at[1] = ' ';
        } else if (*at == '~' && tri_is_operand_end(tri_character_before(at)) && at[1] != '=') {
            *at = '=';
        } else if (*at == '$' && !tri_is_digit(at[1])) {
            *at = ';';
        } else if (!strncmp(at, "and", 3) && !tri_is_in_word(at[-1]) && !tri_is_in_word(at[3])) {
            const char before = tri_character_before(at);
            tri_blank(at, at + 3);
            *at = before == ',' || before == ';' ? ' ' : '&';
        }
    }
}
