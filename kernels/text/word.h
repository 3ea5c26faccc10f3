/* Words as variables: a word is one name, or several written together, as in xy. */

#ifndef TRI_TEXT_WORD_H
#define TRI_TEXT_WORD_H

#include "text/source.h"

/* The number of ways, up to 2, in which the current word splits into these names. If there is one,
 * writes its variables, at most TRI_MAX_NAME_LENGTH, and their count. */
size_t tri_split_word(const tri_names *names, unsigned char *variables, size_t *count,
                      const tri_scanner *in);

/* The same, but it returns the count, and refuses a word that has no reading or several. */
size_t tri_word_variables(const tri_source *source, unsigned char *variables,
                          const tri_scanner *in);

/* Refuses the current number if it is like 2e3 or 2e-1 and the e could be a variable. */
void tri_check_scientific(const tri_names *names, const tri_scanner *in);

/* Whether the word names a function such as sin, or a constant such as pi. */
bool tri_is_transcendental(const char *word, size_t length);

/* Whether it is one of the ways to write the square root of -1. */
bool tri_is_imaginary(const char *word, size_t length);

#endif
