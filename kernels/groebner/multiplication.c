#include "groebner/multiplication.h"

#include "field/vec.h"

tri_multiplication tri_multiplication_make(tri_arena *home, const tri_basis *B,
                                           tri_staircase staircase, const int64_t *form)
{
    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const size_t n = B->variables, words = B->words;
    bool *in_form = TRI_NEW(home, bool, n);
    uint64_t *support = TRI_NEW(&ctx->scratch, uint64_t, n * words);
    memset(support, 0, n * words * sizeof *support);
    uint32_t length = 0;
    for (size_t v = 0; v < n; v++) {
        in_form[v] = form[v] != 0;
        if (in_form[v])
            tri_monomial_raise(support + length++ * words, v, 1);
    }
    const tri_tail t = {{support, length, TRI_POOL_FORM}, length, TRI_POOL_FORM};
    const tri_tail one = {{staircase.monomials, 1, TRI_POOL_ONE}, 1, TRI_POOL_ONE};

    tri_macaulay_builder *builder = tri_macaulay_start(home, B);
    for (size_t b = 0; b < staircase.count; b++) {
        tri_macaulay_add_column(builder, staircase.monomials + b * words);
        tri_macaulay_add_product(builder, t, staircase.monomials + b * words);
    }
    for (size_t v = 0; v < n; v++) {
        uint64_t variable[TRI_MONOMIAL_WORDS] = {0};
        tri_monomial_raise(variable, v, 1);
        tri_macaulay_add_product(builder, one, variable);
    }
    return (tri_multiplication){staircase.count, n, in_form, tri_macaulay_finish(builder)};
}

void tri_multiplication_set_form(const tri_field *F, tri_coeff *pool, const tri_multiplication *T,
                                 const int64_t *form)
{
    for (size_t v = 0, k = TRI_POOL_FORM; v < T->variables; v++)
        if (T->in_form[v])
            tri_set(F, pool, k++, tri_residue(F, form[v]));
}

tri_coeff *tri_multiplication_block(const tri_field *F, const tri_multiplication *T)
{
    return tri_scratch(F, (T->degree + tri_max(T->matrix.reducers, T->variables)) * F->lanes);
}

void tri_multiplication_apply(const tri_field *F, tri_coeff *out, tri_coeff *forms,
                              const tri_multiplication *T, const tri_coeff *pool)
{
    const tri_sparse_kernels *kernels = tri_sparse_table[F->backend];
    const tri_macaulay *M = &T->matrix;
    kernels->evaluate(F, tri_at(F, forms, T->degree * F->lanes), forms, M->reducer, M->reducers,
                      pool, true);
    kernels->evaluate(F, out, forms, M->target, M->targets, pool, false);
}

static bool needs_reducers(const tri_macaulay *M, tri_row row)
{
    for (size_t k = 0; k < row.length; k++)
        if (row.columns[k] >= M->standard)
            return true;
    return false;
}

/* The matrix with only those of the first `count` targets that need reducers. */
static tri_macaulay heavy_part(tri_ctx *ctx, const tri_macaulay *M, size_t count)
{
    tri_macaulay heavy = *M;
    tri_row *target = TRI_NEW(&ctx->scratch, tri_row, count);
    heavy.target = target;
    heavy.targets = 0;
    for (size_t i = 0; i < count; i++)
        if (needs_reducers(M, M->target[i]))
            target[heavy.targets++] = M->target[i];
    return heavy;
}

/* Stores `count` rows of D coefficients in a pool, from `offset` on, as reducers in tiles. */
static const tri_row *dense_reducers(const tri_field *F, tri_coeff *pool, size_t offset,
                                     const tri_coeff *rows, size_t count, size_t D,
                                     const uint32_t *columns)
{
    enum { TILE_HEIGHT = 8 };
    tri_row *reducer = TRI_NEW(&F->ctx->scratch, tri_row, count);
    for (size_t top = 0; top < count; top += TILE_HEIGHT) {
        const size_t end = tri_min(top + TILE_HEIGHT, count);
        size_t length = 0;
        for (size_t k = top; k < end; k++)
            length = tri_max(length, tri_vec_length(F, tri_at(F, rows, k * D), D));
        for (size_t k = top; k < end; k++, offset += length + 1) {
            const tri_coeff *row = tri_at(F, rows, k * D);
            tri_vec_copy(F, tri_at(F, pool, offset), row, length);
            tri_set(F, pool, offset + length, tri_winograd_term(F, row, length));
            reducer[k] =
                (tri_row){columns, (uint32_t)length, (uint32_t)offset, (uint32_t)(D + k), 0};
        }
    }
    return reducer;
}

void tri_multiplication_condense(const tri_field *F, tri_multiplication *T, const tri_coeff **pool,
                                 size_t steps)
{
    tri_arena *scratch = &F->ctx->scratch;
    tri_macaulay *M = &T->matrix;
    const tri_macaulay heavy = heavy_part(F->ctx, M, M->targets);
    const size_t D = T->degree, count = heavy.targets, head = TRI_POOL_FORM + T->variables;
    const size_t pass = tri_pass_work(M), size = head + count * (D + 1);

    /* A pass that rewrites skips the rows that its lanes do not need, about a third. */
    if (size > UINT32_MAX ||
        tri_ceil_div(count, F->lanes) * pass * 2 / 3 + steps * size / 2 >= steps * pass)
        return;

    tri_coeff *remainders = tri_scratch(F, count * D), *condensed = tri_scratch(F, size);
    tri_reduce_targets(F, remainders, &heavy, *pool);
    tri_vec_copy(F, condensed, *pool, head);
    *pool = condensed;
    uint32_t *columns = TRI_NEW(scratch, uint32_t, D + count);
    for (size_t j = 0; j < D + count; j++)
        columns[j] = (uint32_t)j;
    tri_row *target = TRI_NEW(scratch, tri_row, M->targets);
    for (size_t i = 0, j = D; i < M->targets; i++)
        target[i] = needs_reducers(M, M->target[i])
                        ? (tri_row){columns + j++, 1, TRI_POOL_ONE, TRI_NO_COLUMN, 0}
                        : M->target[i];
    *M =
        (tri_macaulay){.standard = D,
                       .reducers = count,
                       .targets = M->targets,
                       .reducer = dense_reducers(F, condensed, head, remainders, count, D, columns),
                       .target = target,
                       .terms = count * D};
}

void tri_multiplication_matrix(const tri_field *F, tri_coeff *out, const tri_multiplication *T,
                               const tri_coeff *pool)
{
    TRI_SCOPE(F->ctx);
    const size_t D = T->degree;
    const tri_macaulay heavy = heavy_part(F->ctx, &T->matrix, D);
    tri_coeff *remainders = tri_scratch(F, heavy.targets * D);
    tri_reduce_targets(F, remainders, &heavy, pool);
    tri_vec_zero(F, out, D * D);
    for (size_t b = 0, done = 0; b < D; b++) {
        const tri_row row = T->matrix.target[b];
        if (needs_reducers(&T->matrix, row))
            tri_vec_copy(F, tri_at(F, out, b * D), tri_at(F, remainders, done++ * D), D);
        else
            for (size_t k = 0; k < row.length; k++)
                tri_set(F, out, b * D + row.columns[k], tri_get(F, pool, row.offset + k));
    }
}
