#include "core/characters.h"

static uint32_t next_unit(tri_characters *in)
{
    if ((size_t)(in->end - in->next) < in->unit) {
        in->next = in->end;
        return TRI_MALFORMED;
    }
    uint32_t unit = 0;
    for (size_t i = 0; i < in->unit; i++)
        unit = unit << 8 | in->next[in->big_endian ? i : in->unit - 1 - i];
    in->next += in->unit;
    return unit;
}

static uint32_t next_utf8(tri_characters *in)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t code = *in->next++;
    if (code < 0x80)
        return code;
    if (code < 0xC0 || code >= 0xF8)
        return TRI_MALFORMED;
    unsigned more = 1 + (code >= 0xE0) + (code >= 0xF0);
    code &= 0x3FU >> more;
    for (unsigned i = 0; i < more; i++) {
        if (in->next == in->end || (*in->next & 0xC0) != 0x80)
            return TRI_MALFORMED;
        code = code << 6 | (*in->next++ & 0x3F);
    }
    return code < least[more] ? TRI_MALFORMED : code;
}

bool tri_accept_character(tri_characters *in, uint32_t first, uint32_t last, uint32_t *code)
{
    if (in->next == in->end)
        return false;
    tri_characters ahead = *in;
    *code = in->unit == 1 ? next_utf8(&ahead) : next_unit(&ahead);
    if (*code < first || *code > last)
        return false;
    *in = ahead;
    return true;
}

uint32_t tri_next_character(tri_characters *in)
{
    uint32_t code = in->unit == 1 ? next_utf8(in) : next_unit(in), second;
    if (code == '\r')
        tri_accept_character(in, '\n', '\n', &second);
    else if (code >> 10 == 0xD800 >> 10 && in->unit == 2 &&
             tri_accept_character(in, 0xDC00, 0xDFFF, &second))
        return 0x10000 + ((code & 0x3FF) << 10 | (second & 0x3FF));
    return code;
}

/* The widest encoding in which the text starts with a mark or with ASCII. */
tri_characters tri_characters_of(const unsigned char *bytes, size_t size)
{
    uint32_t code;
    for (size_t unit = 4; unit > 1; unit /= 2)
        for (int big_endian = 0; big_endian < 2; big_endian++) {
            tri_characters in = {bytes, bytes + size, unit, big_endian}, ahead = in;
            if (tri_accept_character(&in, TRI_BYTE_ORDER_MARK, TRI_BYTE_ORDER_MARK, &code) ||
                tri_accept_character(&ahead, '\t', '~', &code))
                return in;
        }
    tri_characters in = {bytes, bytes + size, 1, false};
    tri_accept_character(&in, TRI_BYTE_ORDER_MARK, TRI_BYTE_ORDER_MARK, &code);
    return in;
}

size_t tri_plain_text(char *out, const void *bytes, size_t size)
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    size_t length = 0;
    for (tri_characters in = tri_characters_of(bytes, size); in.next < in.end;) {
        uint32_t code = tri_next_character(&in);
        code = code == '\r' ? '\n' : code == 0xA0 ? ' ' : code;
        if (code >= TRI_MALFORMED) {
            out[length++] = '\xFF';
            continue;
        }
        unsigned more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        out[length++] = (char)(leads[more] | code >> 6 * more);
        while (more--)
            out[length++] = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    out[length] = 0;
    return length;
}
