/* Words as variables: a word is one name, or several written together, as in xy. */

#ifndef TRI_TEXT_WORD_H
#define TRI_TEXT_WORD_H

#include "poly/sparse.h"
#include "text/limits.h"
#include "text/scan.h"

/* Writes the variables of the current token, at most TRI_MAX_NAME_LENGTH, and returns how many.
 * Refuses a word that has no reading or several. */
size_t tri_word_variables(const tri_ring *R, unsigned char *variables, const tri_scanner *in);

/* Refuses the current number if it is like 2e3 or 2e-1 and the e could be a variable. */
void tri_check_scientific(const tri_ring *R, const tri_scanner *in);

#endif
