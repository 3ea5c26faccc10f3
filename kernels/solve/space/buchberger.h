/* The proof that no solution is missing, from a Groebner basis over Q itself. Its coefficients
 * swell, so this serves small systems only, and gives up once it has spent what it may. */

#ifndef TRI_SOLVE_SPACE_BUCHBERGER_H
#define TRI_SOLVE_SPACE_BUCHBERGER_H

#include "solve/space/certify.h"

/* The points, if there are any, are proved to be distinct solutions, and reduce to those of the
 * first prime. Returns TRI_ALL_PROVED if that prime has shown the truth, TRI_DISPROVED if it has
 * not, or else TRI_POINTS_PROVED. The budget counts products of words. */
tri_proof tri_prove_by_buchberger(const tri_space_start *S, tri_integer_components points,
                                  double budget);

#endif
