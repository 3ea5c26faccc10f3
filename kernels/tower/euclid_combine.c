/* The work of one step of Euclid's algorithm: c_2 a + (c_0 Y + c_1) b, for long a and b. */

#include "field/matrix.h"
#include "poly/divide.h"
#include "poly/mul.h"
#include "tower/euclid.h"

enum { MATRIX, PRODUCTS };
TRI_CUTOFF(step_rule, .name = "tower-step", .choices = "matrix products", .range = {8, 256},
           .fallback = "matrix 56 products", .probe = "tower-inv/euclid/d:{x}x16", .stage = 6,
           .summary = "a step of Euclid over a tower in one variable, by its degree");

/* Fewer elements do not repay the making of the matrices. */
enum { FEWEST_FOR_MATRIX = 4, TERMS = 3 };

/* In one variable. Row j of block t is X^j c_t, which is X times the row before. */
static void multiplication_matrices(const tri_tower *R, tri_coeff *rows, const tri_coeff *c)
{
    const tri_field *F = R->F;
    const size_t d = R->dim;
    for (size_t t = 0; t < TERMS; t++)
        tri_vec_copy(F, tri_tower_at(R, rows, t * d), tri_tower_at(R, c, t), d);
    for (size_t j = 1; j < d; j++)
        for (size_t t = 0; t < TERMS; t++)
            tri_times_x_modulo(F, tri_tower_at(R, rows, t * d + j),
                               tri_tower_at(R, rows, t * d + j - 1), R->tail, d);
}

/* One tiled product, whose left factor has the rows (b_(i-1), b_i, a_i). */
static void by_matrix(const tri_tower *R, tri_coeff *out, const tri_coeff *c, const tri_coeff *a,
                      const tri_coeff *padded_b, size_t n)
{
    const tri_field *F = R->F;
    const size_t d = R->dim, inner = TERMS * d;
    tri_coeff *left = tri_scratch(F, n * inner), *right = tri_scratch(F, inner * d);
    for (size_t i = 0; i < n; i++) {
        tri_vec_copy(F, tri_tower_at(R, left, TERMS * i), tri_tower_at(R, padded_b, i), 2 * d);
        tri_vec_copy(F, tri_tower_at(R, left, TERMS * i + 2), tri_tower_at(R, a, i), d);
    }
    multiplication_matrices(R, right, c);
    tri_matrix_mul(F, out, d, (tri_matrix){left, n, inner, inner},
                   (tri_matrix){right, inner, d, d});
}

static void transform(const tri_tower *R, const tri_plan *plan, tri_spectrum *out,
                      const tri_coeff *element, tri_coeff *room)
{
    tri_tower_spread(R, room, element, 1);
    tri_forward(plan, out, room, tri_tower_spread_length(R, 1));
}

/* Three short transforms for each element: b_i serves twice, and the sum goes back once. */
static void expand_by_spectra(const tri_tower *R, tri_coeff *out, const tri_coeff *c,
                              const tri_coeff *a, const tri_coeff *b, size_t n)
{
    const tri_field *F = R->F;
    tri_arena *scratch = &F->ctx->scratch;
    const size_t u = R->unreduced;
    const tri_plan plan = tri_plan_truncated(F, u, TERMS * R->dim);
    tri_spectrum *factor[TERMS];
    tri_spectrum *sum = tri_spectrum_new(scratch, &plan), *b_i = tri_spectrum_new(scratch, &plan);
    for (size_t t = 0; t < TERMS; t++) {
        factor[t] = tri_spectrum_new(scratch, &plan);
        transform(R, &plan, factor[t], tri_tower_at(R, c, t), out);
    }
    for (size_t i = 0; i < n; i++) {
        tri_coeff *result = tri_at(F, out, i * u);
        transform(R, &plan, sum, tri_tower_at(R, a, i), result);
        tri_spectrum_mul(&plan, sum, sum, factor[2]);
        if (i)
            tri_spectrum_addmul(&plan, sum, b_i, factor[0]);
        transform(R, &plan, b_i, tri_tower_at(R, b, i), result);
        tri_spectrum_addmul(&plan, sum, b_i, factor[1]);
        tri_inverse(&plan, result, 0, u, sum);
    }
}

static void expand_by_slices(const tri_tower *R, tri_coeff *out, const tri_coeff *c,
                             const tri_coeff *a, const tri_coeff *b, size_t n)
{
    const tri_field *F = R->F;
    tri_coeff *q = tri_scratch(F, 2 * R->dim), *qb = tri_scratch(F, n * R->unreduced);
    tri_tower_reverse(R, q, c, 2);
    tri_tower_expand_slice(R, qb, 0, n, b, n, q, 2);
    tri_tower_expand_slice(R, out, 0, n, a, n, tri_tower_at(R, c, 2), 1);
    tri_vec_add(F, out, out, qb, n * R->unreduced);
}

void tri_euclid_combine(const tri_tower *R, tri_coeff *out, const tri_coeff *c, const tri_coeff *a,
                        const tri_coeff *padded_b, size_t n)
{
    const tri_field *F = R->F;
    TRI_SCOPE(F->ctx);
    if (R->dim == R->degree && n >= FEWEST_FOR_MATRIX &&
        tri_choose(F, &step_rule, R->dim, 0) == MATRIX) {
        by_matrix(R, out, c, a, padded_b, n);
        return;
    }
    const size_t length = tri_tower_spread_length(R, 1);
    const tri_coeff *b = tri_tower_at(R, padded_b, 1);
    tri_coeff *expanded = tri_scratch(F, n * R->unreduced);
    if (tri_mul_wants_transform(F, length, TERMS * length))
        expand_by_spectra(R, expanded, c, a, b, n);
    else
        expand_by_slices(R, expanded, c, a, b, n);
    tri_tower_rem(R, out, expanded, n);
}
