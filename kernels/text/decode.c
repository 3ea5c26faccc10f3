#include "text/decode.h"

#include <string.h>

#include "core/characters.h"

enum { END_OF_FILE_MARK = 0x1A, CAPITAL_ALPHA = 0x391, SMALL_ALPHA = 0x3B1 };

#define GREEK(code) (TRI_GREEK + (code)-CAPITAL_ALPHA)

/* The characters from `first` to `last` stand for `plain`, or for those from `plain` on. */
static const struct {
    uint32_t first, last;
    unsigned char plain;
    bool counting;
} typeset[] = {
    {'\t', '\t', ' ', false},
    {'\n', '\n', '\n', false},
    {'\v', '\f', ' ', false},
    {'\r', '\r', '\n', false},
    {0x00A0, 0x00A0, ' ', false},
    {0x00B2, 0x00B3, TRI_RAISED + '2', true},
    {0x00B5, 0x00B5, GREEK(0x3BC), false},
    {0x00B7, 0x00B7, '*', false},
    {0x00B9, 0x00B9, TRI_RAISED + '1', false},
    {0x00D7, 0x00D7, '*', false},
    {0x00F7, 0x00F7, '/', false},
    {0x02C6, 0x02C6, '^', false},
    {0x0391, 0x03A9, GREEK(0x391), true},
    {0x03B1, 0x03C9, GREEK(0x3B1), true},
    {0x03D1, 0x03D1, GREEK(0x3B8), false},
    {0x03D5, 0x03D5, GREEK(0x3C6), false},
    {0x03F5, 0x03F5, GREEK(0x3B5), false},
    {0x2000, 0x200B, ' ', false},
    {0x2010, 0x2013, '-', false},
    {0x2018, 0x2019, '\'', false},
    {0x201C, 0x201D, '"', false},
    {0x2028, 0x2029, '\n', false},
    {0x202F, 0x202F, ' ', false},
    {0x2044, 0x2044, '/', false},
    {0x205F, 0x2060, ' ', false},
    {0x2062, 0x2062, '*', false},
    {0x2070, 0x2070, TRI_RAISED + '0', false},
    {0x2074, 0x2079, TRI_RAISED + '4', true},
    {0x207B, 0x207B, TRI_RAISED + '-', false},
    {0x2080, 0x2089, '0', true},
    {0x210E, 0x210E, 'h', false},
    {0x2212, 0x2212, '-', false},
    {0x2215, 0x2215, '/', false},
    {0x2217, 0x2217, '*', false},
    {0x2219, 0x2219, '*', false},
    {0x2227, 0x2227, '&', false},
    {0x22C5, 0x22C5, '*', false},
    {0x23A7, 0x23AA, ' ', false}, /* the pieces of a tall brace */
    {0x27E8, 0x27E8, '<', false},
    {0x27E9, 0x27E9, '>', false},
    {0x2A75, 0x2A75, '=', false},
    {0x3000, 0x3000, ' ', false},
    {0xF431, 0xF431, '=', false}, /* Mathematica's == */
    {TRI_BYTE_ORDER_MARK, TRI_BYTE_ORDER_MARK, ' ', false},
    {0xFF01, 0xFF5E, '!', true},   /* full width */
    {0x1D434, 0x1D44D, 'A', true}, /* italics */
    {0x1D44E, 0x1D467, 'a', true},
    {0x1D6FC, 0x1D714, GREEK(0x3B1), true},
};

static unsigned char plain_form(uint32_t code)
{
    if (code >= ' ' && code <= '~')
        return (unsigned char)code;
    for (size_t i = 0; i < sizeof typeset / sizeof *typeset; i++)
        if (code >= typeset[i].first && code <= typeset[i].last)
            return typeset[i].plain + (typeset[i].counting ? code - typeset[i].first : 0);
    return TRI_STRANGE;
}

static bool is_subscript(uint32_t code)
{
    return code >= 0x2080 && code <= 0x2089;
}

/* Windows-1252 is Latin-1, but for the bytes from 0x80 to 0x9F. These few of them matter. */
static uint32_t windows_character(unsigned char byte)
{
    if (byte >= 0x91 && byte <= 0x94)
        return byte <= 0x92 ? '\'' : '"';
    return byte == 0x88 ? '^' : byte == 0x96 ? '-' : byte;
}

static uint32_t next_character(tri_characters *in)
{
    const unsigned char *first = in->next;
    const uint32_t code = tri_next_character(in);
    if (code < TRI_MALFORMED || in->unit > 1)
        return code;
    in->next = first + 1;
    return windows_character(*first);
}

char *tri_decode(tri_arena *home, const void *bytes, size_t size)
{
    tri_characters in = tri_characters_of(bytes, size);
    char *text = TRI_NEW(home, char, size / in.unit + 3), *out = text;
    *out++ = '\n';
    bool comment = false, takes_subscript = false;
    while (in.next < in.end) {
        const uint32_t code = next_character(&in);
        const char plain =
            (char)(is_subscript(code) && !takes_subscript ? TRI_STRANGE : plain_form(code));
        comment = plain == '#' || (comment && plain != '\n');
        if (comment || (code == END_OF_FILE_MARK && in.next == in.end))
            continue;
        takes_subscript = is_subscript(code) || tri_is_greek(plain) ||
                          ((plain | 0x20) >= 'a' && (plain | 0x20) <= 'z');
        *out++ = plain;
    }
    *out = 0;
    return text + 1;
}

void tri_refuse_character(tri_ctx *ctx, tri_place place, const void *bytes, size_t size)
{
    tri_characters in = tri_characters_of(bytes, size);
    const unsigned char *first = in.next;
    uint32_t code = 0;
    for (size_t line = 1, column = 1; in.next < in.end; column++) {
        first = in.next;
        code = next_character(&in);
        if (line == place.line && column >= place.column)
            break;
        if (plain_form(code) == '\n') {
            line++;
            column = 0;
        }
    }
    if (code >= TRI_MALFORMED || (code >= 0x80 && in.next == first + 1))
        tri_throw_at(ctx, TRI_BAD_INPUT, place,
                     "this is not UTF-%zu text%s; save the file as UTF-8", 8 * in.unit,
                     in.unit > 1 ? "" : ", nor a sign of a polynomial in Windows-1252");
    tri_throw_at(ctx, TRI_BAD_INPUT, place, "unexpected character U+%04X%s", code,
                 code == '\033' ? ", as in a terminal's colour codes" : "");
}

char tri_greek_letter(const char *name, size_t length)
{
    static const char *const names[] = {
        "alpha", "beta",  "gamma",   "delta", "epsilon", "zeta",
        "eta",   "theta", "iota",    "kappa", "lambda",  "mu",
        "nu",    "xi",    "omicron", "pi",    "rho",     "" /* final sigma */,
        "sigma", "tau",   "upsilon", "phi",   "chi",     "psi",
        "omega"};
    for (size_t i = 0; length && i < sizeof names / sizeof *names; i++)
        if (strlen(names[i]) == length && (*name | 0x20) == *names[i] &&
            !strncmp(name + 1, names[i] + 1, length - 1))
            return (char)(GREEK(*name == *names[i] ? SMALL_ALPHA : CAPITAL_ALPHA) + i);
    return 0;
}

const char *tri_spell(tri_arena *home, const char *plain, size_t length)
{
    char *text = TRI_NEW(home, char, 2 * length + 1), *out = text;
    for (const char *at = plain; at < plain + length; at++) {
        const unsigned byte = (unsigned char)*at, code = byte - TRI_GREEK + CAPITAL_ALPHA;
        if (tri_is_greek(*at)) {
            *out++ = (char)(0xC0 | code >> 6);
            *out++ = (char)(0x80 | (code & 0x3F));
        } else if (tri_is_index_sign(*at)) {
            *out++ = TRI_INDEX_SIGNS[byte - TRI_INDEX];
        } else {
            *out++ = (char)(byte < TRI_STRANGE ? byte : '?');
        }
    }
    *out = 0;
    return text;
}
