/* The unknowns of a text that does not list them. */

#ifndef TRI_TEXT_IMPLIED_H
#define TRI_TEXT_IMPLIED_H

#include "text/source.h"

/* Sets the unknowns to the names that occur: the declared symbols in their order, then the others
 * in natural order. A word that is no product of them is left for the parser to refuse. */
void tri_imply_unknowns(tri_source *source);

/* Warns of unknowns that nothing declared, and that may stand for something else. */
void tri_question_unknowns(tri_source *source);

#endif
