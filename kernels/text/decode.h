/* From the bytes of a file to plain text, with one byte for each character.
 *
 * UTF-8, UTF-16 and UTF-32 are told apart by their marks or their zeros. Comments are dropped,
 * every line ends with '\n', every blank becomes ' ', and typeset signs become ASCII. */

#ifndef TRI_TEXT_DECODE_H
#define TRI_TEXT_DECODE_H

#include "text/place.h"

/* Added to a digit or a minus that was a superscript. */
enum { TRI_RAISED = 0x80 };

/* The text ends with a zero byte. Throws at a character that has no place in a polynomial. */
const char *tri_decode(tri_arena *home, const char *file, const void *bytes, size_t size);

#endif
