/* The variables and the characteristic, as the header of msolve's format declares them. */

#ifndef TRI_TEXT_HEADER_H
#define TRI_TEXT_HEADER_H

#include "text/source.h"

/* Passes the header, if there is one. */
void tri_read_header(tri_source *source);

/* Takes the unknowns from a string such as "x,y,z". */
void tri_read_variables(tri_source *source, const char *list);

#endif
