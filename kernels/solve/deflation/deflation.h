/* Newton's iteration on the deflated system of a class of solutions (Mehrabi and Schost 2016,
 * sections 7 and 8.5), in the notation of solve/deflation/sigma.h. All lies in the scratch memory.
 */

#ifndef TRI_SOLVE_DEFLATION_DEFLATION_H
#define TRI_SOLVE_DEFLATION_DEFLATION_H

#include "adic/newton.h"
#include "solve/deflation/sigma.h"

typedef struct {
    tri_signature sigma;
    tri_adic_bipoly equation[2], slope[2]; /* H_(m-1) and K_a; H_m and K_(a+1) */
    tri_newton points;                     /* the one set (c, y - J mod c), and its precision */

    tri_digits J;    /* right modulo c^n, to that precision */
    tri_digits w, z; /* to a lower one, 1 / H_m(x, J) mod c^n and 1 / S^(n) mod c; S = K_a(x, J) */
} tri_deflation;

/* At precision 1. */
tri_deflation tri_deflation_start(const tri_field *F, const tri_curves *curves, tri_sigma_class V);

/* Raises the precision, by at most a factor of two. */
void tri_deflation_step(tri_deflation *D, size_t precision);

#endif
