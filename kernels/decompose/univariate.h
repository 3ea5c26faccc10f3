/* Univariate representations (Poteaux and Schost 2013, section 2.2): a finite set of points as the
 * roots of a monic squarefree P(t), and functions on it as polynomials modulo P.
 *
 * The paper's t is a linear form in the coordinates, which needs p > degree^2. Ours is any function
 * that tells the points apart, and p > degree will do. Results lie in the scratch memory, as in
 * poly/span.h, and may share it with the arguments. */

#ifndef TRI_DECOMPOSE_UNIVARIATE_H
#define TRI_DECOMPOSE_UNIVARIATE_H

#include "poly/span.h"
#include "tower/tower.h"

/* Each row is a function, of deg P coefficients: first those that are only carried along, then the
 * coordinates. The empty set has P = 1. */
typedef struct {
    tri_span P;
    size_t carried, variables;
    tri_coeff *rows;
} tri_univariate;

static inline size_t tri_univariate_degree(tri_univariate V)
{
    return V.P.length - 1;
}

static inline size_t tri_univariate_rows(tri_univariate V)
{
    return V.carried + V.variables;
}

static inline tri_coeff *tri_univariate_row(const tri_field *F, tri_univariate V, size_t i)
{
    return tri_at(F, V.rows, i * tri_univariate_degree(V));
}

static inline tri_span tri_univariate_span(const tri_field *F, tri_univariate V, size_t i)
{
    return tri_span_of(F, tri_univariate_row(F, V, i), tri_univariate_degree(V));
}

static inline tri_coeff *tri_coordinate(const tri_field *F, tri_univariate V, size_t i)
{
    TRI_ASSERT(i <= V.variables);
    return tri_univariate_row(F, V, V.carried + i);
}

/* With rows of zeros. */
tri_univariate tri_univariate_new(const tri_field *F, tri_span P, size_t carried, size_t variables);

/* Room for a result that is computed within a TRI_SCOPE, and the copy that fills it. */
tri_univariate tri_univariate_room(const tri_field *F, size_t degree, size_t rows);
void tri_univariate_assign(const tri_field *F, tri_univariate *room, tri_univariate V);

/* The points at the roots of a monic factor of P. */
tri_univariate tri_restrict(const tri_field *F, tri_univariate V, tri_span factor);

/* The points where a function vanishes, and the others. */
typedef struct {
    tri_univariate zero, nonzero;
} tri_halves;

tri_halves tri_split(const tri_field *F, tri_univariate V, tri_span function);

/* The disjoint union of count >= 1 sets with the same rows, whose degrees sum to less than p.
 * Points with equal coordinates stay apart: tri_phi_decomposition identifies them. */
tri_univariate tri_merge(const tri_field *F, const tri_univariate *sets, size_t count);

#endif
