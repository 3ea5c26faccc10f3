/* The characters of a file in UTF-8, UTF-16 or UTF-32, which are told apart by their marks or their
 * zeros. */

#ifndef TRI_CORE_CHARACTERS_H
#define TRI_CORE_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TRI_MALFORMED = 0x110000, TRI_BYTE_ORDER_MARK = 0xFEFF };

typedef struct {
    const unsigned char *next, *end;
    size_t unit; /* bytes */
    bool big_endian;
} tri_characters;

tri_characters tri_characters_of(const unsigned char *bytes, size_t size);

/* There must be one. CR LF counts as one '\r'. */
uint32_t tri_next_character(tri_characters *in);

/* Takes the next character only if it lies between `first` and `last`. */
bool tri_accept_character(tri_characters *in, uint32_t first, uint32_t last, uint32_t *code);

/* Writes the text as UTF-8 without a mark, with '\n' to end lines and ' ' for a no-break space, and
 * then a zero byte: at most 2 size + 1 bytes. What is malformed stays so. Returns the length. */
size_t tri_plain_text(char *out, const void *bytes, size_t size);

#endif
