/* The trace formulas behind every change of representation. In a radical algebra the trace of a
 * function is the sum of its values, so the traces of b N^j, for j = 0, 1, ..., tell the sum of b
 * over each fibre of N. All need p above the number of points, and work in the scratch memory. */

#ifndef TRI_DECOMPOSE_TRACES_H
#define TRI_DECOMPOSE_TRACES_H

#include "compose/compose.h"
#include "decompose/univariate.h"

/* The powers of a function N below `terms`, and the trace on some of the points of T. */
typedef struct {
    const tri_tower *T;
    const tri_coeff *trace;
    const tri_steps *steps;
    size_t terms;
} tri_tracer;

/* On all the points, if `trace` is NULL. `uses` is as for tri_steps_make. */
tri_tracer tri_tracer_make(const tri_tower *T, const tri_coeff *trace, const tri_coeff *N,
                           size_t terms, size_t uses);

/* The characteristic polynomial of N, if the trace is on terms - 1 points. */
tri_span tri_tracer_charpoly(const tri_tracer *tracer);

/* The values of N, which are the roots of M; and what turns sums over its fibres into means. */
typedef struct {
    tri_span M;
    const tri_tower *ring; /* F[t] / M */
    const tri_coeff *scale;
} tri_values;

/* From the characteristic polynomial of N and its squarefree part M. If M is not squarefree, which
 * is allowed when it is chi, `ring` is NULL. */
tri_values tri_values_make(const tri_field *F, tri_span chi, tri_span M);

/* For each of `count` elements, the polynomial modulo M that gives its mean on each fibre. So an
 * element U(N) gives U. The tracer has deg M terms or more. The output may overlap the input. */
void tri_fibre_means(const tri_tracer *tracer, const tri_values *values, tri_coeff *out,
                     const tri_coeff *elements, size_t count);

/* With W = tri_quotient_ring(Q), let N map V onto the roots of Q with d points in each fibre, and
 * let X tell those apart. Then the functions on V are W[X] / (X^d + tail). `out` gets d elements of
 * W for each row that V carries, and then d for the tail. */
void tri_to_bivariate(const tri_field *F, tri_coeff *out, tri_univariate V, tri_span Q,
                      const tri_coeff *N, const tri_coeff *X);

/* The `degree` < p coefficients of the derivative of a polynomial over W. */
void tri_derivative_over(const tri_tower *W, tri_coeff *out, const tri_coeff *monic, size_t degree);

#endif
