#include "text/scan.h"

#include "text/decode.h"

/* A backslash joins two lines, also inside a number: this is how Maple breaks long ones. */
static bool is_join(const char *at)
{
    return at[0] == '\\' && at[1] == '\n';
}

static const char *past_digits(const char *at)
{
    while (tri_is_digit(*at))
        at += is_join(at + 1) && tri_is_digit(at[3]) ? 3 : 1;
    return at;
}

static const char *past_number(const char *at)
{
    at = past_digits(at);
    if (*at == '.')
        at = past_digits(at + 1);
    if (*at != 'e' && *at != 'E')
        return at;
    const char *exponent = at + 1 + (at[1] == '+' || at[1] == '-');
    return tri_is_digit(*exponent) ? past_digits(exponent) : at;
}

static void move_over(tri_place *place, const char *from, const char *to)
{
    for (; from < to; from++) {
        place->line += *from == '\n';
        place->column = *from == '\n' ? 1 : place->column + 1;
    }
}

void tri_scan(tri_scanner *in)
{
    const char *at = in->end;
    in->starts_line = false;
    for (; *at == ' ' || *at == '\n' || is_join(at); at += 1 + is_join(at))
        in->starts_line |= *at == '\n';
    move_over(&in->place, in->start, *at ? at : in->end);
    in->start = at;

    if (tri_is_digit(*at) || (*at == '.' && tri_is_digit(at[1]))) {
        in->token = TRI_NUMBER;
        at = past_number(at);
    } else if (tri_is_letter(*at) || *at == '_') {
        in->token = TRI_WORD;
        while (tri_is_letter(*at) || tri_is_digit(*at) || *at == '_')
            at++;
    } else if (*at & TRI_RAISED) {
        in->token = TRI_SUPERSCRIPT;
        while (*at & TRI_RAISED)
            at++;
    } else if ((*at == '*' || *at == '=') && at[1] == *at) {
        in->token = *at == '*' ? '^' : '=';
        at += 2;
    } else {
        in->token = (unsigned char)*at;
        at += *at != 0;
    }
    in->end = at;
}

tri_scanner tri_scan_start(tri_ctx *ctx, const char *file, const char *text)
{
    tri_scanner in = {.ctx = ctx, .start = text, .end = text, .place = {file, 1, 1}};
    tri_scan(&in);
    return in;
}

void tri_refuse_token(const tri_scanner *in, const char *expected)
{
    if (in->token == TRI_END)
        TRI_REFUSE(in, "expected %s, but the input ends", expected);
    if (in->token == TRI_NUMBER || in->token == TRI_SUPERSCRIPT)
        TRI_REFUSE(in, "expected %s, not this %s", expected,
                   in->token == TRI_NUMBER ? "number" : "superscript");
    TRI_REFUSE(in, "expected %s, not '%.*s'", expected, tri_quoted_length(in), in->start);
}
