/* Giorgi, Jeannerod and Villard's algorithm M-Basis, with its two steps as matrix
 * products.
 *
 * Let S(s) be the sum of the S_k s^k. We keep a minimal basis of the n + m pairs of rows (P, R)
 * with P S = R mod s^k, where a pair has the degree max(deg P, 1 + deg R). R is not stored: it
 * never reaches the coefficient of s^k, the *residual*. To pass to s^(k+1), the m rows of least
 * degree with independent residuals clear those of the n others, and are then multiplied by s. */

#include "groebner/recurrence.h"

#include "groebner/echelon.h"

typedef struct {
    const tri_field *F;
    tri_matrix_sequence S;
    size_t stride;
    tri_coeff *P, *spare; /* the rows of the basis; the first m are those last multiplied by s */
    tri_coeff *residual;
    size_t *degree;
    size_t longest; /* no P has a higher degree */
} approximants;

/* The rows by falling degree. */
static size_t *order_by_degree(const approximants *A)
{
    const size_t rows = A->S.n + A->S.m;
    size_t *order = TRI_NEW(&A->F->ctx->scratch, size_t, rows);
    for (size_t i = 0; i < rows; i++) {
        size_t k = i;
        for (; k && A->degree[order[k - 1]] < A->degree[i]; k--)
            order[k] = order[k - 1];
        order[k] = i;
    }
    return order;
}

/* The relations among the residuals are those among the columns of this echelon form. */
static tri_echelon relations(const approximants *A, const size_t *order)
{
    const tri_field field = *A->F, *F = &field;
    const size_t m = A->S.m, rows = A->S.n + m;
    tri_echelon E = tri_echelon_make(F, m, rows);
    for (size_t c = 0; c < rows; c++)
        for (size_t i = 0; i < m; i++)
            tri_set(F, E.rows, i * rows + c, tri_get(F, A->residual, order[c] * m + i));
    tri_echelon_extend(F, &E, m);
    return E;
}

static void advance(approximants *A, size_t k)
{
    const tri_field *F = A->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t n = A->S.n, m = A->S.m, rows = n + m, stride = A->stride;
    const size_t width = (A->longest + 1) * n, known = tri_min(width, (k + 1) * n);
    tri_matrix_mul(F, tri_at(F, A->residual, m * m), m,
                   (tri_matrix){tri_at(F, A->P, m * stride), n, known, stride},
                   (tri_matrix){tri_at(F, A->S.terms, (A->S.length - 1 - k) * n * m), known, m, m});

    /* The first m residuals were independent before, so the rank is m. */
    const size_t *order = order_by_degree(A);
    const tri_echelon E = relations(A, order);
    size_t *source = TRI_NEW(scratch, size_t, rows), *degree = TRI_NEW(scratch, size_t, rows);
    bool *is_pivot = memset(TRI_NEW(scratch, bool, rows), 0, rows);
    tri_coeff *factors = tri_scratch(F, n * m), *residual = tri_scratch(F, m * m);
    for (size_t i = 0; i < m; i++) {
        is_pivot[E.pivot[i]] = true;
        source[i] = order[E.pivot[i]];
        tri_vec_copy(F, tri_at(F, residual, i * m), tri_at(F, A->residual, source[i] * m), m);
    }
    for (size_t c = 0, j = 0; c < rows; c++)
        if (!is_pivot[c]) {
            for (size_t i = 0; i < m; i++)
                tri_set(F, factors, j * m + i, tri_get(F, E.rows, i * rows + c));
            source[m + j++] = order[c];
        }

    for (size_t i = 0; i < rows; i++) {
        tri_coeff *row = tri_at(F, A->spare, i * stride);
        tri_vec_zero(F, tri_at(F, row, i < m ? 0 : width), n);
        tri_vec_copy(F, tri_at(F, row, i < m ? n : 0), tri_at(F, A->P, source[i] * stride), width);
        degree[i] = A->degree[source[i]] + (i < m);
        A->longest = tri_max(A->longest, degree[i]);
    }
    const tri_packed_matrix pivots =
        tri_matrix_pack(scratch, F, (tri_matrix){tri_at(F, A->spare, n), m, width, stride});
    tri_matrix_mul_shared(F, tri_at(F, A->spare, m * stride), stride,
                          (tri_matrix){factors, n, m, m}, &pivots, true);

    tri_coeff *advanced = A->spare;
    A->spare = A->P;
    A->P = advanced;
    memcpy(A->degree, degree, rows * sizeof *degree);
    tri_vec_copy(F, A->residual, residual, m * m);
}

size_t tri_find_recurrence(tri_recurrence *out, const tri_field *F, tri_matrix_sequence S)
{
    const size_t n = S.n, m = S.m, rows = n + m, stride = (S.length + 3) * n;
    approximants A = {.F = F,
                      .S = S,
                      .stride = stride,
                      .P = tri_scratch(F, rows * stride),
                      .spare = tri_scratch(F, rows * stride),
                      .residual = tri_scratch(F, rows * m),
                      .degree = TRI_NEW(&F->ctx->scratch, size_t, rows),
                      .longest = 1};
    tri_vec_zero(F, A.residual, m * m);
    for (size_t i = 0; i < rows; i++) {
        tri_vec_zero(F, tri_at(F, A.P, i * stride), 2 * n);
        A.degree[i] = i < m;
        if (i < m)
            tri_set(F, A.residual, i * m + i, 1);
        else
            tri_set(F, A.P, i * stride + i - m, 1);
    }
    for (size_t k = 0; k < S.length; k++) {
        tri_checkpoint(F->ctx);
        advance(&A, k);
    }

    /* The true relations are n independent pairs whose degrees sum to at most the dimension. If
     * the n least degrees here sum to that, and the others are higher, the two span one module. */
    const size_t *order = order_by_degree(&A);
    size_t sum = 0;
    for (size_t j = 0; j < n; j++) {
        sum += A.degree[order[m + j]];
        tri_vec_copy(F, tri_at(F, A.spare, j * stride), tri_at(F, A.P, order[m + j] * stride),
                     (A.longest + 1) * n);
    }
    *out = (tri_recurrence){A.spare, n, A.degree[order[m]], stride};
    return A.degree[order[m - 1]] > out->degree ? sum : 0;
}
