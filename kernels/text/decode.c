#include "text/decode.h"

#include <stdbool.h>

#include "core/characters.h"

enum { END_OF_FILE_MARK = 0x1A };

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
    {0x00B7, 0x00B7, '*', false},
    {0x00B9, 0x00B9, TRI_RAISED + '1', false},
    {0x00D7, 0x00D7, '*', false},
    {0x00F7, 0x00F7, '/', false},
    {0x02C6, 0x02C6, '^', false},
    {0x2000, 0x200B, ' ', false},
    {0x2010, 0x2013, '-', false},
    {0x2028, 0x2029, '\n', false},
    {0x202F, 0x202F, ' ', false},
    {0x2044, 0x2044, '/', false},
    {0x205F, 0x2060, ' ', false},
    {0x2062, 0x2062, '*', false},
    {0x2070, 0x2070, TRI_RAISED + '0', false},
    {0x2074, 0x2079, TRI_RAISED + '4', true},
    {0x207B, 0x207B, TRI_RAISED + '-', false},
    {0x2080, 0x2089, '0', true},
    {0x2212, 0x2212, '-', false},
    {0x2215, 0x2215, '/', false},
    {0x2217, 0x2217, '*', false},
    {0x2219, 0x2219, '*', false},
    {0x22C5, 0x22C5, '*', false},
    {0x3000, 0x3000, ' ', false},
    {TRI_BYTE_ORDER_MARK, TRI_BYTE_ORDER_MARK, ' ', false},
    {0xFF01, 0xFF5E, '!', true},   /* full width */
    {0x1D44E, 0x1D467, 'a', true}, /* italics */
};

/* 0 if the character stands for none. */
static unsigned char plain_form(uint32_t code)
{
    if (code >= ' ' && code <= '~')
        return (unsigned char)code;
    for (size_t i = 0; i < sizeof typeset / sizeof *typeset; i++)
        if (code >= typeset[i].first && code <= typeset[i].last)
            return typeset[i].plain + (typeset[i].counting ? code - typeset[i].first : 0);
    return 0;
}

static bool is_subscript(uint32_t code)
{
    return code >= 0x2080 && code <= 0x2089;
}

const char *tri_decode(tri_arena *home, const char *file, const void *bytes, size_t size)
{
    tri_characters in = tri_characters_of(bytes, size);
    char *text = TRI_NEW(home, char, size / in.unit + 1), *out = text;
    tri_place place = {file, 1, 1};
    bool comment = false, takes_subscript = false;
    while (in.next < in.end) {
        uint32_t code = tri_next_character(&in);
        unsigned char plain = plain_form(code);
        comment = plain == '#' || (comment && plain != '\n');
        if (comment || (code == END_OF_FILE_MARK && in.next == in.end))
            continue;
        if (code >= TRI_MALFORMED)
            tri_throw_at(home->ctx, TRI_BAD_INPUT, place,
                         "this is not UTF-%zu text; save the file as UTF-8", 8 * in.unit);
        if (!plain || (is_subscript(code) && !takes_subscript))
            tri_throw_at(home->ctx, TRI_BAD_INPUT, place, "unexpected character U+%04X%s", code,
                         code == '\033' ? ", as in a terminal's colour codes" : "");
        takes_subscript = is_subscript(code) || ((plain | 0x20) >= 'a' && (plain | 0x20) <= 'z');
        *out++ = (char)plain;
        place.line += plain == '\n';
        place.column = plain == '\n' ? 1 : place.column + 1;
    }
    *out = 0;
    return text;
}
