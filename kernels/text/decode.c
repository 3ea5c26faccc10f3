#include "text/decode.h"

#include <stdbool.h>

enum { MALFORMED = 0x110000, BYTE_ORDER_MARK = 0xFEFF, END_OF_FILE_MARK = 0x1A };

typedef struct {
    const unsigned char *next, *end;
    size_t unit; /* bytes */
    bool big_endian;
} stream;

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
    {BYTE_ORDER_MARK, BYTE_ORDER_MARK, ' ', false},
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

static uint32_t next_unit(stream *in)
{
    if ((size_t)(in->end - in->next) < in->unit) {
        in->next = in->end;
        return MALFORMED;
    }
    uint32_t unit = 0;
    for (size_t i = 0; i < in->unit; i++)
        unit = unit << 8 | in->next[in->big_endian ? i : in->unit - 1 - i];
    in->next += in->unit;
    return unit;
}

static uint32_t next_utf8(stream *in)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t code = *in->next++;
    if (code < 0x80)
        return code;
    if (code < 0xC0 || code >= 0xF8)
        return MALFORMED;
    unsigned more = 1 + (code >= 0xE0) + (code >= 0xF0);
    code &= 0x3FU >> more;
    for (unsigned i = 0; i < more; i++) {
        if (in->next == in->end || (*in->next & 0xC0) != 0x80)
            return MALFORMED;
        code = code << 6 | (*in->next++ & 0x3F);
    }
    return code < least[more] ? MALFORMED : code;
}

static bool accept(stream *in, uint32_t first, uint32_t last, uint32_t *code)
{
    if (in->next == in->end)
        return false;
    stream ahead = *in;
    *code = in->unit == 1 ? next_utf8(&ahead) : next_unit(&ahead);
    if (*code < first || *code > last)
        return false;
    *in = ahead;
    return true;
}

static uint32_t next_character(stream *in)
{
    uint32_t code = in->unit == 1 ? next_utf8(in) : next_unit(in), second;
    if (code == '\r')
        accept(in, '\n', '\n', &second);
    else if (code >> 10 == 0xD800 >> 10 && in->unit == 2 && accept(in, 0xDC00, 0xDFFF, &second))
        return 0x10000 + ((code & 0x3FF) << 10 | (second & 0x3FF));
    return code;
}

/* The widest encoding in which the text starts with a mark or with ASCII. */
static stream open_stream(const unsigned char *bytes, size_t size)
{
    uint32_t code;
    for (size_t unit = 4; unit > 1; unit /= 2)
        for (int big_endian = 0; big_endian < 2; big_endian++) {
            stream in = {bytes, bytes + size, unit, big_endian}, ahead = in;
            if (accept(&in, BYTE_ORDER_MARK, BYTE_ORDER_MARK, &code) ||
                accept(&ahead, '\t', '~', &code))
                return in;
        }
    stream in = {bytes, bytes + size, 1, false};
    accept(&in, BYTE_ORDER_MARK, BYTE_ORDER_MARK, &code);
    return in;
}

static bool is_subscript(uint32_t code)
{
    return code >= 0x2080 && code <= 0x2089;
}

const char *tri_decode(tri_arena *home, const char *file, const void *bytes, size_t size)
{
    stream in = open_stream(bytes, size);
    char *text = TRI_NEW(home, char, size / in.unit + 1), *out = text;
    tri_place place = {file, 1, 1};
    bool comment = false, takes_subscript = false;
    while (in.next < in.end) {
        uint32_t code = next_character(&in);
        unsigned char plain = plain_form(code);
        comment = plain == '#' || (comment && plain != '\n');
        if (comment || (code == END_OF_FILE_MARK && in.next == in.end))
            continue;
        if (code >= MALFORMED)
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
