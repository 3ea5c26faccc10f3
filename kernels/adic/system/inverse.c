/* Gauss and Jordan's elimination on the matrix beside the identity.
 *
 * F_p[t] / U is a product of fields, so a column may have no entry that is a unit: each may vanish
 * at another root. Then random multiples of the later rows are added to the pivot's row. At a root
 * where the matrix is regular, the pivot vanishes after that with a chance of 1/p. */

#include "adic/system/inverse.h"

#include "poly/gcd.h"
#include "tower/tower.h"

enum { RANDOM_PIVOTS = 4 };

typedef struct {
    const tri_tower *T;
    tri_span U;
    size_t n;
    tri_coeff *rows; /* n rows of 2n elements */
} tableau;

static tri_coeff *entry(const tableau *M, size_t i, size_t j)
{
    return tri_tower_at(M->T, M->rows, 2 * M->n * i + j);
}

static tri_span span_at(const tableau *M, size_t i, size_t j)
{
    return tri_span_of(M->T->F, entry(M, i, j), M->T->dim);
}

/* Makes entry (c, c) a unit, and sets its inverse. */
static bool find_pivot(const tableau *M, tri_coeff *inverse, size_t c)
{
    const tri_field *F = M->T->F;
    for (size_t tries = 0; tries <= RANDOM_PIVOTS; tries++) {
        TRI_SCOPE(F->ctx);
        if (tri_invmod(F, inverse, span_at(M, c, c), M->U, TRI_GCD_AUTO).length == 1)
            return true;
        for (size_t i = c + 1; i < M->n; i++)
            if (span_at(M, i, c).length)
                tri_vec_addmul(F, entry(M, c, 0), entry(M, i, 0),
                               tri_random_below(&F->ctx->random, F->p), 2 * M->n * M->T->dim);
    }
    return false;
}

/* The columns up to c are not needed again, and are left as they are. */
static void clear_column(const tableau *M, const tri_coeff *inverse, size_t c)
{
    const tri_tower *T = M->T;
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, T->dim);
    for (size_t j = c + 1; j < 2 * M->n; j++) {
        if (!span_at(M, c, j).length)
            continue;
        tri_checkpoint(T->F->ctx);
        tri_tower_mulmod(T, entry(M, c, j), entry(M, c, j), inverse);
        for (size_t i = 0; i < M->n; i++) {
            if (i == c || !span_at(M, i, c).length)
                continue;
            tri_tower_mulmod(T, product, entry(M, i, c), entry(M, c, j));
            tri_vec_sub(T->F, entry(M, i, j), entry(M, i, j), product, T->dim);
        }
    }
}

tri_digits *tri_invert_matrix_modulo(const tri_field *F, const tri_digits *matrix, size_t n,
                                     tri_digits tail)
{
    tri_arena *scratch = &F->ctx->scratch;
    const size_t d = tail.length;
    tri_coeff *U = tri_scratch(F, d + 1), *pivot_inverse = tri_scratch(F, d);
    tri_vec_from_words(F, U, tail.at, d);
    tri_set(F, U, d, 1);
    const tableau M = {tri_tower_extend(scratch, tri_tower_ground(scratch, F), d, U, TRI_REM_AUTO),
                       {U, d + 1},
                       n,
                       tri_scratch(F, 2 * n * n * d)};
    tri_vec_zero(F, M.rows, 2 * n * n * d);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++)
            if (matrix[i * n + j].digits)
                tri_vec_from_words(F, entry(&M, i, j), matrix[i * n + j].at, d);
        tri_set(F, entry(&M, i, n + i), 0, 1);
    }
    for (size_t c = 0; c < n; c++) {
        if (!find_pivot(&M, pivot_inverse, c))
            return NULL;
        clear_column(&M, pivot_inverse, c);
    }
    tri_digits *inverse = TRI_NEW(scratch, tri_digits, n * n);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++) {
            inverse[i * n + j] = tri_digits_new(scratch, d, 1);
            tri_vec_to_words(F, inverse[i * n + j].at, entry(&M, i, n + j), d);
        }
    return inverse;
}
