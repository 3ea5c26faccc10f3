/* FLINT's sparse polynomials over Q and over F_p, behind one face.
 *
 * Variables are listed lowest first, and terms are in decreasing lexicographic order for
 * X_n > ... > X_1. So FLINT numbers the variables in the opposite way: see tri_generator. */

#ifndef TRI_POLY_SPARSE_H
#define TRI_POLY_SPARSE_H

#include "core/flint_compat.h"

#include <flint/fmpq_mpoly.h>
#include <flint/nmod.h>
#include <flint/nmod_mpoly.h>

#include "core/context.h"

/* A ring may have more variables than a tower, whose limit is TRI_MAX_VARIABLES. */
#define TRI_MAX_RING_VARIABLES 256

typedef struct {
    tri_ctx *ctx;
    uint64_t p; /* 0 for Q */
    size_t variables;
    const char *const *names;
    union {
        fmpq_mpoly_ctx_t rational;
        nmod_mpoly_ctx_t modular;
    };
} tri_ring;

typedef union {
    fmpq_mpoly_t rational;
    nmod_mpoly_t modular;
} tri_sparse;

/* The names are not copied. */
const tri_ring *tri_ring_make(tri_arena *home, uint64_t p, size_t variables,
                              const char *const *names);

/* FLINT's number for the variable names[i]. */
static inline slong tri_generator(const tri_ring *R, size_t i)
{
    return (slong)(R->variables - 1 - i);
}

/* A row of zero polynomials, and a zero fraction; they are cleared with the arena. */
tri_sparse *tri_sparse_new(tri_arena *home, const tri_ring *R, size_t count);
fmpq *tri_fraction_new(tri_arena *home);

static inline void tri_sparse_swap(tri_sparse *a, tri_sparse *b)
{
    tri_sparse kept = *a;
    *a = *b;
    *b = kept;
}

/* The number of terms. */
static inline size_t tri_sparse_length(const tri_ring *R, const tri_sparse *a)
{
    return (size_t)(R->p ? a->modular->length : a->rational->zpoly->length);
}

/* Of one term. Exponents are lowest variable first; over F_p a coefficient lies in [0, p). */
void tri_sparse_exponents(const tri_ring *R, uint64_t *exponents, const tri_sparse *a, size_t term);
void tri_sparse_coefficient(const tri_ring *R, fmpq_t c, const tri_sparse *a, size_t term);

/* The degree in each variable; 0 for the zero polynomial. */
void tri_sparse_degrees(const tri_ring *R, uint64_t *degrees, const tri_sparse *a);

/* The total degree; 0 for zero. */
size_t tri_total_degree(const tri_ring *R, const tri_sparse *a);

/* Appends a term; tri_sparse_sort must follow the last one. */
void tri_sparse_push(const tri_ring *R, tri_sparse *a, const fmpq_t c, const uint64_t *exponents);
void tri_sparse_sort(const tri_ring *R, tri_sparse *a);

/* In place. Setting to zero gives the memory back. */
void tri_sparse_zero(const tri_ring *R, tri_sparse *a);
void tri_sparse_add(const tri_ring *R, tri_sparse *a, const tri_sparse *b);
void tri_sparse_mul(const tri_ring *R, tri_sparse *a, const tri_sparse *b);
void tri_sparse_pow(const tri_ring *R, tri_sparse *a, uint64_t exponent);

#endif
