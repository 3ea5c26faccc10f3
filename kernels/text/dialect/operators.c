/* Signs that other programs write in their own way: Julia's // and ~, MATLAB's .^ and ..., Maxima's
 * $, the qualifier :- of Maple, && and "and" between equations, quotes, and a full stop. */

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

void tri_translate_operators(char *text)
{
    char open_quote = 0;
    for (char *at = text; (at = strpbrk(at, "/~.$:&a'\"")); at++) {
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
        } else if (*at == ':' && at[1] == '-' && at[2] >= 'A' && at[2] <= 'Z' &&
                   tri_is_latin(at[3])) {
            char *package = at;
            while (tri_is_latin(package[-1]))
                package--;
            tri_blank(package, at - package > 2 ? at + 2 : package);
        } else if (!strncmp(at, "and", 3) && !tri_is_in_word(at[-1]) && !tri_is_in_word(at[3])) {
            const char before = tri_character_before(at);
            tri_blank(at, at + 3);
            *at = before == ',' || before == ';' ? ' ' : '&';
        }
    }
}
