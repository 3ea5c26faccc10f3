#include "text/scan.h"

#include <string.h>

/* A backslash joins two lines, also inside a number: this is how Maple breaks long ones. */
static bool is_join(const char *at)
{
    return at[0] == '\\' && at[1] == '\n';
}

static char *past_digits(char *at)
{
    while (tri_is_digit(*at))
        at += is_join(at + 1) && tri_is_digit(at[3]) ? 3 : 1;
    return at;
}

static char *past_number(char *at)
{
    at = past_digits(at);
    if (*at == '.' && at[1] != '.')
        at = past_digits(at + 1);
    if (*at != 'e' && *at != 'E')
        return at;
    char *exponent = at + 1 + (at[1] == '+' || at[1] == '-');
    return tri_is_digit(*exponent) ? past_digits(exponent) : at;
}

static bool closes_index(char c)
{
    return tri_is_index_sign(c) && tri_closes(TRI_INDEX_SIGNS[(unsigned char)c - TRI_INDEX]);
}

/* A word ends with its indices, so x[1]y is two words. */
static char *past_word(char *at)
{
    do
        at++;
    while (tri_is_in_word(*at) && (tri_is_index_sign(*at) || !closes_index(at[-1])));
    return at;
}

static void move_over(tri_place *place, const char *from, const char *to)
{
    size_t column = place->column + (size_t)(to - from);
    for (; from < to; from++)
        if (*from == '\n') {
            place->line++;
            column = (size_t)(to - from);
        }
    place->column = column;
}

/* Brings the place from the start of the current token to `to`. */
static void move_to(tri_scanner *in, const char *to)
{
    const char *from = in->start;
    for (; in->anchor->offset <= (size_t)(to - in->text); in->anchor++) {
        from = in->text + in->anchor->offset;
        in->place.line = in->anchor->line;
        in->place.column = in->anchor->column;
    }
    move_over(&in->place, from, to);
}

/* The token of a sign of two characters, or 0. */
static int pair_at(const char *at)
{
    switch (*at) {
    case '*':
        return at[1] == '*' ? '^' : 0;
    case '=':
        return at[1] == '=' ? '=' : at[1] == '>' ? TRI_ARROW : 0;
    case '-':
        return at[1] == '>' ? TRI_ARROW : 0;
    case ':':
        return at[1] == '=' ? TRI_ASSIGN : 0;
    case '.':
        return at[1] == '.' ? TRI_RANGE : 0;
    default:
        return 0;
    }
}

void tri_scan(tri_scanner *in)
{
    char *at = in->end;
    in->starts_line = false;
    for (; *at == ' ' || *at == '\n' || is_join(at); at += 1 + is_join(at))
        in->starts_line |= *at == '\n';
    move_to(in, *at ? at : in->end);
    in->start = at;

    if (tri_is_digit(*at) || (*at == '.' && tri_is_digit(at[1]))) {
        in->token = TRI_NUMBER;
        at = past_number(at);
    } else if (tri_is_letter(*at) || *at == '_') {
        in->token = TRI_WORD;
        at = past_word(at);
    } else if (tri_is_raised(*at)) {
        in->token = TRI_SUPERSCRIPT;
        while (tri_is_raised(*at))
            at++;
    } else if (pair_at(at)) {
        in->token = pair_at(at);
        at += 2;
    } else {
        in->token = (unsigned char)*at;
        at += *at != 0;
    }
    in->end = at;
}

tri_scanner tri_scan_start(tri_ctx *ctx, const char *file, char *text, const tri_anchor *anchors)
{
    static const tri_anchor none = {.offset = TRI_LAST_ANCHOR};
    tri_scanner in = {.ctx = ctx, .start = text, .place = {file, 1, 1}, .text = text};
    in.anchor = anchors ? anchors : &none;
    tri_scan_from(&in, text);
    return in;
}

void tri_scan_group(tri_scanner *in)
{
    size_t depth = 0;
    do {
        depth += tri_opens(in->token);
        depth -= depth && tri_closes(in->token);
        tri_scan(in);
    } while (depth && in->token != TRI_END);
}

bool tri_is_among(const char *word, size_t length, const char *list)
{
    for (size_t size; *list; list += size + (list[size] == ' ')) {
        for (size = 0; list[size] > ' ';)
            size++;
        if (size == length && *list == *word && !memcmp(list, word, length))
            return true;
    }
    return false;
}

const char *tri_quote(const tri_scanner *in)
{
    enum { LONGEST = 40 };
    const size_t length = tri_token_length(in);
    return tri_spell(&in->ctx->scratch, in->start, length < LONGEST ? length : LONGEST);
}

void tri_refuse_token(const tri_scanner *in, const char *expected)
{
    if (in->token == TRI_END)
        TRI_REFUSE(in, "expected %s, but the input ends", expected);
    if (in->token == TRI_NUMBER || in->token == TRI_SUPERSCRIPT)
        TRI_REFUSE(in, "expected %s, not this %s", expected,
                   in->token == TRI_NUMBER ? "number" : "superscript");
    TRI_REFUSE(in, "expected %s, not '%s'", expected, tri_quote(in));
}
