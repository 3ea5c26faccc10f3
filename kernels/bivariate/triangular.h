/* Triangular decomposition by subresultants, and the number of distinct solutions (Bouzidi, Lazard,
 * Pouget and Rouillier 2013, Algorithms 1 and 2). Results lie in the scratch memory.
 *
 * Throughout, the leading coefficients in y of f and g are coprime. Let q be the smaller degree.
 * The sequence of f and g has S_k at the level k < q, the polynomial of degree q at the level q,
 * and the other at q + 1. Above a root of the resultant, gcd(f, g) is the lowest member whose
 * leading coefficient does not vanish. The paper stops at q, and so misses the lines x = c on which
 * the polynomial of degree q is zero. */

#ifndef TRI_BIVARIATE_TRIANGULAR_H
#define TRI_BIVARIATE_TRIANGULAR_H

#include "bivariate/bipoly.h"

/* Members are computed when they are first needed, so a sequence serves within one TRI_SCOPE. */
typedef struct {
    const tri_field *F;
    size_t q;
    size_t deepest; /* bounds the degrees of the GCDs; the caller may lower it before their use */
    size_t highest; /* the highest level that tri_subresultant_at has been asked for; at least 1 */
    tri_span resultant;
    tri_bipoly *member;
    tri_bipoly principal; /* the leading coefficients from the level 2 on */
} tri_subresultant_sequence;

/* Whether f and g, which are trimmed, have coprime leading coefficients. */
bool tri_leads_are_coprime(const tri_field *F, tri_bipoly f, tri_bipoly g);

/* f and g are trimmed. The levels up to `first` >= 1 come in the same pass as the resultant. */
tri_subresultant_sequence tri_subresultant_sequence_make(const tri_field *F, tri_bipoly f,
                                                         tri_bipoly g, size_t first);

/* For 1 <= level <= q + 1. */
tri_bipoly tri_subresultant_at(tri_subresultant_sequence *sequence, size_t level);

/* The points of the member at `level` above the roots of A, which is monic and not constant. */
typedef struct {
    tri_span A;
    size_t level;
} tri_triangle;

typedef struct {
    size_t count;
    tri_triangle *set; /* by rising level */
} tri_triangles;

/* Algorithm 1: the solutions above the roots of A, a monic squarefree factor of the resultant. */
tri_triangles tri_triangular_decomposition(tri_subresultant_sequence *sequence, tri_span A);

/* Algorithm 2 after its shear, for coprime f and g whose degrees in y are below p. */
size_t tri_count_solutions(tri_subresultant_sequence *sequence);

#endif
