#include "text/exponent.h"

#include <inttypes.h>
#include <string.h>

#include "text/number.h"
#include "text/word.h"

bool tri_parse_signs(tri_scanner *in)
{
    bool negative = false;
    for (; in->token == '+' || in->token == '-'; tri_scan(in))
        negative ^= in->token == '-';
    return negative;
}

void tri_parse_number(tri_parser *parser, const tri_ring *R, fmpq_t c)
{
    tri_scanner *in = &parser->in;
    tri_check_scientific(&parser->source->unknowns, in);
    tri_number_read(R, c, in);
    if (*in->end == '(' && memchr(in->start, '.', tri_token_length(in)) &&
        in->end[1 + strspn(in->end + 1, "0123456789")] == ')')
        TRI_REFUSE(in, "ambiguous: a repeating decimal, or a product? Write a fraction, or '*'");
    tri_scan(in);
}

static void read_superscript(tri_scanner *in, fmpq_t value)
{
    bool negative = (*in->start & ~TRI_RAISED & 0xFF) == '-';
    const char *at = in->start + negative;
    fmpq_zero(value);
    do {
        char digit = (char)(*at & ~TRI_RAISED & 0xFF);
        if (at == in->end || !tri_is_digit(digit))
            TRI_REFUSE(in, "this superscript is not an exponent");
        if (fmpz_abs_fits_ui(fmpq_numref(value))) { /* or else it is past the limit already */
            fmpq_mul_ui(value, value, 10);
            fmpq_add_si(value, value, digit - '0');
        }
    } while (++at < in->end);
    if (negative)
        fmpq_neg(value, value);
    tri_scan(in);
}

static void read_written_exponent(tri_parser *parser, fmpq_t value)
{
    tri_scanner *in = &parser->in;
    const bool negative = tri_parse_signs(in);
    if (in->token == TRI_NUMBER) {
        tri_parse_number(parser, parser->constants, value);
    } else if (in->token == '(' || in->token == '{') {
        const tri_scanner opening = *in;
        if (++parser->exponent_depth > TRI_MAX_INNER_CALLS)
            tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place, "exponents nest past the limit of %d",
                         TRI_MAX_INNER_CALLS);
        tri_parse_opening(parser);
        tri_parse_constant(parser, value);
        tri_parse_closing(parser, opening.token == '(' ? ')' : '}', opening.place);
        parser->exponent_depth--;
    } else {
        tri_refuse_token(in, "an integer exponent");
    }
    if (negative)
        fmpq_neg(value, value);
}

static bool at_exponent(const tri_scanner *in)
{
    return in->token == '^' || in->token == TRI_SUPERSCRIPT;
}

int64_t tri_parse_exponent(tri_parser *parser, fmpq_t value)
{
    tri_scanner *in = &parser->in;
    if (!at_exponent(in))
        return 1;
    bool written = tri_scan_past(in, '^');
    tri_place place = in->place;
    if (written)
        read_written_exponent(parser, value);
    else
        read_superscript(in, value);
    if (at_exponent(in))
        TRI_REFUSE(in, "a power of a power is ambiguous; write (a^b)^c or a^(b^c)");
    if (!fmpz_is_one(fmpq_denref(value)))
        tri_throw_at(in->ctx, TRI_BAD_INPUT, place, "the exponent is not an integer");
    if (fmpz_bits(fmpq_numref(value)) > 63 ||
        (uint64_t)imaxabs(fmpz_get_si(fmpq_numref(value))) > TRI_MAX_DEGREE)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, place, "the exponent passes the limit of 2^62");
    return fmpz_get_si(fmpq_numref(value));
}
