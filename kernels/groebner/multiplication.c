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

void tri_multiplication_matrix(const tri_field *F, tri_coeff *out, const tri_multiplication *T,
                               const tri_coeff *pool)
{
    TRI_SCOPE(F->ctx);
    const size_t D = T->degree;
    uint32_t *chosen = TRI_NEW(&F->ctx->scratch, uint32_t, D);
    size_t count = 0;
    tri_vec_zero(F, out, D * D);
    for (size_t b = 0; b < D; b++) {
        const tri_row row = T->matrix.target[b];
        if (needs_reducers(&T->matrix, row))
            chosen[count++] = (uint32_t)b;
        else
            for (size_t k = 0; k < row.length; k++)
                tri_set(F, out, b * D + row.columns[k], tri_get(F, pool, row.offset + k));
    }
    const tri_macaulay M =
        tri_macaulay_prune(tri_arena_within(&F->ctx->scratch), &T->matrix, chosen, count);
    tri_coeff *remainders = tri_scratch(F, count * D);
    tri_reduce_targets(F, remainders, &M, pool);
    for (size_t k = 0; k < count; k++)
        tri_vec_copy(F, tri_at(F, out, chosen[k] * D), tri_at(F, remainders, k * D), D);
}
