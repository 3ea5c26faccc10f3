/* From the first prime to Q by Chinese remaindering: its trace is replayed modulo others. */

#ifndef TRI_SOLVE_SPACE_CRT_H
#define TRI_SOLVE_SPACE_CRT_H

#include "solve/space/start.h"

/* Finds the components from number `from` on, without the lacking coordinate, in the driver's home.
 * They have been checked by substitution. False if most primes refuse the trace, which shows that
 * the first was unlucky. */
bool tri_space_by_crt(tri_integer_components *out, tri_driver *driver, const tri_space_start *S,
                      size_t from);

#endif
