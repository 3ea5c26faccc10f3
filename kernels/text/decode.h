/* From the bytes of a file to plain text, with one byte for each character.
 *
 * UTF-8, UTF-16 and UTF-32 are told apart by their marks or their zeros; a byte that is not UTF-8
 * is taken as Windows-1252. Comments with '#' are dropped, every line ends with '\n', every blank
 * becomes ' ', and typeset signs become ASCII. */

#ifndef TRI_TEXT_DECODE_H
#define TRI_TEXT_DECODE_H

#include "text/place.h"

/* The bytes of plain text that are not ASCII. */
enum {
    TRI_STRANGE = 0x7F, /* any character that has no place in a polynomial */
    TRI_RAISED = 0x80,  /* is added to a digit or a minus that was a superscript */
    TRI_INDEX = 0x81,   /* from here on, TRI_INDEX_SIGNS as parts of a name such as x[1,2] */
    TRI_GREEK = 0xC0,   /* from here on, the letters from U+0391 to U+03C9 */
};

#define TRI_INDEX_SIGNS "()[],"

static inline bool tri_is_raised(char c)
{
    return ((unsigned char)c & 0xE0) == (TRI_RAISED | 0x20);
}

static inline bool tri_is_index_sign(char c)
{
    return (unsigned char)c - (size_t)TRI_INDEX < sizeof TRI_INDEX_SIGNS - 1;
}

static inline bool tri_is_greek(char c)
{
    return (unsigned char)c >= TRI_GREEK;
}

/* The text ends with a zero byte, and a '\n' stands before its first. Strange characters are not
 * yet a fault, since they may lie in a comment of another language. */
char *tri_decode(tri_arena *home, const void *bytes, size_t size);

/* Throws, and names the strange character at this place of the bytes. */
void tri_refuse_character(tri_ctx *ctx, tri_place place, const void *bytes, size_t size)
    __attribute__((noreturn));

/* The letter of a name such as alpha or Omega; 0 for any other name. */
char tri_greek_letter(const char *name, size_t length);

/* Plain text as a string in UTF-8. */
const char *tri_spell(tri_arena *home, const char *plain, size_t length);

#endif
