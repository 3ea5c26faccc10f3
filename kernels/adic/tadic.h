/* The ring F_p[s] / s^N, for any prime p below 2^62. */

#ifndef TRI_ADIC_TADIC_H
#define TRI_ADIC_TADIC_H

#include "adic/adic.h"

/* No plan of this ring, at any precision, may be longer than `longest`. */
const tri_adic *tri_tadic_make(tri_arena *home, const tri_field *F, size_t precision,
                               size_t longest);

#endif
