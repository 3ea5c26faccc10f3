/* Systems in a few variables over F_p: Buchberger's algorithm without any criterion but his first,
 * and the rational solutions of a tiny field by trying them all. */

#ifndef REFERENCE_GROEBNER_H
#define REFERENCE_GROEBNER_H

#include <stdbool.h>

#include "reference/field.h"

enum { REF_MAX_VARIABLES = 6 };

typedef struct {
    uint64_t coefficient;
    unsigned exponent[REF_MAX_VARIABLES]; /* 0 for the variables that are not in use */
} ref_term;

/* A sum of terms, in any order; they may repeat or be zero. */
typedef struct {
    size_t length;
    ref_term *term;
} ref_sparse;

typedef struct {
    uint64_t p;
    size_t variables, count;
    const ref_sparse *equation;
} ref_system;

typedef struct {
    int dimension; /* -1 if there is no solution over the algebraic closure */
    size_t degree; /* the solutions with multiplicity, if the dimension is 0; otherwise 0 */
} ref_variety;

ref_variety ref_buchberger(ref_system S);

bool ref_is_solution(ref_system S, const uint64_t *point);

/* The number of solutions with all coordinates in F_p. */
size_t ref_count_rational_solutions(ref_system S);

/* The dimension of the local algebra at an isolated solution, and 0 at a point that is none. */
size_t ref_local_dimension(ref_system S, const uint64_t *point);

#endif
