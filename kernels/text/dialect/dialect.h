/* The ways in which people and other programs write a system, turned into the one grammar.
 *
 * Each step rewrites the text, in place if it only shrinks and otherwise through a draft, so every
 * token keeps its place in the user's text. A step leaves alone what it does not know, for the
 * grammar to refuse. None asks which program the text came from, so the ways can be mixed. */

#ifndef TRI_TEXT_DIALECT_H
#define TRI_TEXT_DIALECT_H

#include "text/source.h"

/* The steps before the header is read, and those after it. */
void tri_translate_notation(tri_source *source);
void tri_translate_statements(tri_source *source);

/* Whether a line that starts so is a command of some program, and hence no header. */
bool tri_starts_script(const tri_scanner *in);

/* The steps, in their order. Each has a file, which opens with the forms that it takes. */
void tri_drop_prompts(char *text);
void tri_drop_comments(char *text);
void tri_read_phcpack(tri_source *source);
void tri_join_subscripts(char *text);
void tri_translate_mathematica(tri_source *source);
void tri_translate_latex(tri_source *source);
void tri_translate_operators(char *text);
void tri_drop_numbering(tri_source *source);

void tri_translate_sympy(tri_source *source);
void tri_mark_indices(tri_scanner *in, const tri_names *declared);
void tri_read_script(tri_source *source);
void tri_translate_singular(tri_source *source);
void tri_translate_tuples(tri_scanner *first);
void tri_read_last_unknowns(tri_source *source);
void tri_drop_vector_unknowns(tri_source *source);

#endif
