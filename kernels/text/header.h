/* The variables and the characteristic: as a header declares them, or as the text implies. */

#ifndef TRI_TEXT_HEADER_H
#define TRI_TEXT_HEADER_H

#include "text/read.h"
#include "text/scan.h"

/* Sets the ring and its two places, and passes the header if there is one. */
void tri_read_header(tri_system *system, tri_arena *home, tri_scanner *in,
                     const tri_read_options *options);

#endif
