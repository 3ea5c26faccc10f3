/* Evaluation and interpolation in x. The points go in blocks, whose values stay in the cache,
 * and the threads share the blocks. Points where the leading coefficient of g vanishes are never
 * used, so every point specialises. */

#include "bivariate/interpolation.h"

#include <stdatomic.h>

#include "core/parallel.h"
#include "field/matrix.h"
#include "poly/tree.h"
#include "transform/borrow.h"
#include "transform/roots.h"
#include "transform/values.h"

enum { SMALLEST_BLOCK = 64 };

/* The values of f and g at the `count` points from `first` on, as rows `count` apart. */
typedef void evaluator(const tri_field *F, const void *points, tri_matrix rows, tri_coeff *values,
                       size_t first, size_t count);

/* The rows of f, then those of g, at one width. */
static tri_matrix stack(const tri_field *F, const tri_chain_problem *P)
{
    const size_t width = tri_max(P->f.nx, P->g.nx), height = P->f.ny + P->g.ny;
    tri_coeff *entries = tri_scratch(F, height * width);
    for (size_t j = 0; j < height; j++) {
        const tri_span row =
            j < P->f.ny ? tri_bipoly_row(F, P->f, j) : tri_bipoly_row(F, P->g, j - P->f.ny);
        tri_vec_resize(F, tri_at(F, entries, j * width), width, row.at, row.length);
    }
    return (tri_matrix){entries, height, width, width};
}

/* The wanted coefficients at the first n points go to `out`, as rows `stride` apart. */
typedef struct {
    const tri_field *F;
    const tri_chain_problem *P;
    tri_coeff *out;
    size_t stride, n, count; /* a block has `count` points */
    evaluator *evaluate;
    const void *points;
    tri_matrix rows;
    atomic_bool lead_vanishes;
} sweep;

static void at_block(tri_ctx *worker, size_t index, void *data)
{
    sweep *S = data;
    if (S->lead_vanishes)
        return;
    const tri_field *F = tri_field_borrow(worker, S->F);
    const tri_chain_request *R = &S->P->request;
    const size_t count = S->count, first = index * count, used = tri_min(count, S->n - first);
    const size_t wanted = tri_chain_row(R, R->to), fractions = (R->to - R->from) * count;
    tri_coeff *values = tri_scratch(F, S->rows.rows * count), *inverses = tri_scratch(F, fractions);
    const tri_chain_block block = {values, tri_scratch(F, wanted * count),
                                   tri_scratch(F, fractions), count, tri_round_up(used, F->lanes)};
    S->evaluate(F, S->points, S->rows, values, first, count);
    for (size_t i = 0; i < block.columns; i++)
        if (!tri_get(F, values, (S->rows.rows - 1) * count + i)) {
            S->lead_vanishes = true;
            return;
        }

    tri_vec_zero(F, block.numerators, wanted * count);
    tri_vec_fill(F, block.denominators, 1, fractions);
    S->P->method(F, R, &block);
    tri_vec_inv(F, inverses, block.denominators, fractions);
    for (size_t k = R->from; k < R->to; k++)
        for (size_t row = tri_chain_row(R, k); row < tri_chain_row(R, k + 1); row++)
            tri_vec_mul(F, tri_at(F, S->out, row * S->stride + first),
                        tri_at(F, block.numerators, row * count),
                        tri_at(F, inverses, (k - R->from) * count), used);
}

/* False at a point where the leading coefficient vanishes. */
static bool at_points(sweep *S)
{
    const size_t work = 12 * S->n * (S->P->f.ny + 16) * (S->P->g.ny + 16) / S->F->lanes;
    tri_parallel_for_work(S->F->ctx, tri_ceil_div(S->n, S->count), work, at_block, S);
    return !S->lead_vanishes;
}

static void by_transform(const tri_field *F, const void *points, tri_matrix rows, tri_coeff *values,
                         size_t first, size_t count)
{
    tri_plan plan = *(const tri_plan *)points;
    plan.F = plan.prime[0] = F;
    for (size_t j = 0; j < rows.rows; j++)
        tri_values_at(&plan, tri_at(F, values, j * count), first, count,
                      tri_at(F, rows.entries, j * rows.stride), rows.columns);
}

/* The points are s times the transform's, for a random s: 1 and -1 are often special. */
static bool at_coset(const tri_field *F, tri_coeff *out, const tri_chain_problem *P,
                     const tri_plan *plan, size_t count)
{
    TRI_SCOPE(F->ctx);
    const uint64_t s = 1 + tri_random_below(&F->ctx->random, F->p - 1);
    const tri_matrix rows = stack(F, P);
    const tri_coeff *powers = tri_progression(F, 1, s, rows.columns);
    for (size_t j = 0; j < rows.rows; j++) {
        tri_coeff *row = tri_at(F, rows.entries, j * rows.stride);
        tri_vec_mul(F, row, row, powers, rows.columns);
    }

    const size_t wanted = tri_chain_row(&P->request, P->request.to), room = plan->extent.room;
    tri_coeff *values = tri_scratch(F, wanted * room);
    powers = tri_progression(F, 1, tri_inv(F, s), P->length);
    if (!at_points(&(sweep){F, P, values, room, plan->extent.length, count, by_transform, plan,
                            rows, false}))
        return false;
    for (size_t row = 0; row < wanted; row++) {
        tri_values_interpolate(plan, tri_at(F, values, row * room));
        tri_vec_mul(F, tri_at(F, out, row * P->length), tri_at(F, values, row * room), powers,
                    P->length);
    }
    return true;
}

static bool at_roots_of_unity(const tri_field *F, tri_coeff *out, const tri_chain_problem *P)
{
    enum { COSETS = 3 };
    const size_t count = tri_ceil_pow2(tri_max(tri_max(P->f.nx, P->g.nx), SMALLEST_BLOCK));
    if (tri_largest_transform(F) < tri_max(tri_ceil_pow2(P->length), count))
        return false;
    const tri_plan plan = tri_plan_for_values(F, P->length, count);
    for (int attempt = 0; attempt < COSETS; attempt++)
        if (at_coset(F, out, P, &plan, count))
            return true;
    return false;
}

/* One product by a Vandermonde matrix. */
static void by_matrix(const tri_field *F, const void *points, tri_matrix rows, tri_coeff *values,
                      size_t first, size_t count)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *powers = tri_scratch(F, rows.columns * count);
    tri_vec_fill(F, powers, 1, count);
    for (size_t i = 1; i < rows.columns; i++)
        tri_vec_mul(F, tri_at(F, powers, i * count), tri_at(F, powers, (i - 1) * count),
                    tri_at(F, points, first), count);
    tri_matrix_mul(F, values, count, rows, (tri_matrix){powers, rows.columns, count, count});
}

static bool at_any_points(const tri_field *F, tri_coeff *out, const tri_chain_problem *P)
{
    TRI_SCOPE(F->ctx);
    const size_t n = P->length, padded = tri_round_up(n, SMALLEST_BLOCK);
    const tri_span lead = tri_bipoly_row(F, P->g, P->g.ny - 1);
    if (F->p == 2 || F->p < n + lead.length - 1)
        return false;

    /* From the middle of the field on, since small integers are often special. */
    tri_coeff *x = tri_scratch(F, padded);
    uint64_t point = F->p / 2 + F->p / 7;
    for (size_t i = 0; i < n; point = tri_add(F, point, 1))
        if (tri_span_evaluate(F, lead, point))
            tri_set(F, x, i++, point);
    tri_vec_fill(F, tri_at(F, x, n), tri_get(F, x, 0), padded - n);

    at_points(&(sweep){F, P, out, n, n, SMALLEST_BLOCK, by_matrix, x, stack(F, P), false});
    const tri_point_tree *points = tri_point_tree_make(&F->ctx->scratch, F, x, n);
    for (size_t row = 0; row < tri_chain_row(&P->request, P->request.to); row++)
        tri_interpolate(points, tri_at(F, out, row * n), tri_at(F, out, row * n));
    return true;
}

void tri_chain_solve(const tri_field *F, tri_coeff *out, const tri_chain_problem *P)
{
    if (!at_roots_of_unity(F, out, P) && !at_any_points(F, out, P))
        tri_chain_over_integers(F, out, P);
}
