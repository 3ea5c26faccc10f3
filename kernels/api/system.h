/* The systems that callers own. */

#ifndef TRI_API_SYSTEM_H
#define TRI_API_SYSTEM_H

#include "text/read.h"

/* Throws unless the system has a polynomial k. */
const tri_sparse *tri_system_at(const tri_system *system, size_t k);

/* Moves the polynomial to the end of a system that tri_system_new or tri_system_read has made. */
void tri_system_adopt(tri_system *system, tri_sparse *a);

/* A system that is freed with the scratch, unless tri_system_release hands it to the caller: so a
 * throw loses nothing. It is over the field of R, and has the first of its variables. */
tri_system **tri_system_draft(const tri_ring *R, size_t variables);
tri_system *tri_system_release(tri_system **draft);

#endif
