#include "groebner/algebra.h"

#include "groebner/echelon.h"
#include "groebner/operator.h"
#include "poly/squarefree.h"

tri_algebra tri_algebra_on(const tri_field *F, const tri_coeff **times, const uint32_t *kept,
                           size_t count, tri_staircase staircase,
                           const tri_multiplication *by_variable)
{
    tri_arena *scratch = &F->ctx->scratch;
    const size_t D = staircase.count, n = by_variable->variables, words = tri_monomial_words(n);
    uint32_t *parent = TRI_NEW(scratch, uint32_t, count), *last = TRI_NEW(scratch, uint32_t, count);
    uint32_t *place = tri_zero_indices(scratch, D);
    for (size_t i = 0; i < count; i++) {
        place[kept[i]] = (uint32_t)i;
        last[i] =
            i ? (uint32_t)tri_monomial_last_variable(staircase.monomials + kept[i] * words, n) : 0;
        parent[i] = 0;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t v = 0; v < n; v++) {
            const size_t product = by_variable[v].matrix.target[kept[i]].columns[0];
            if (product < D && place[product] && last[place[product]] == v)
                parent[place[product]] = (uint32_t)i;
        }
    return (tri_algebra){F, count, n, times, parent, last, kept};
}

tri_algebra tri_algebra_make(const tri_field *F, tri_coeff *pool, tri_staircase staircase,
                             const tri_multiplication *by_variable)
{
    const size_t D = staircase.count, n = by_variable->variables;
    const tri_coeff **times = TRI_NEW(&F->ctx->scratch, const tri_coeff *, n);
    uint32_t *all = TRI_NEW(&F->ctx->scratch, uint32_t, D);
    for (size_t b = 0; b < D; b++)
        all[b] = (uint32_t)b;
    tri_set(F, pool, TRI_POOL_FORM, 1);
    for (size_t v = 0; v < n; v++) {
        tri_coeff *matrix = tri_scratch(F, D * D);
        tri_multiplication_matrix(F, matrix, by_variable + v, pool);
        times[v] = matrix;
    }
    return tri_algebra_on(F, times, all, D, staircase, by_variable);
}

tri_coeff *tri_algebra_operator(const tri_algebra *A, const tri_coeff *element)
{
    const tri_field *F = A->F;
    const size_t D = A->dimension;
    tri_coeff *rows = tri_scratch(F, D * D);
    tri_vec_copy(F, rows, element, D);

    /* A parent comes earlier, and has no later variable. */
    for (size_t v = 0; v < A->variables; v++) {
        TRI_SCOPE(F->ctx);
        const tri_operator *x = tri_operator_make(F, A->times[v], D);
        for (size_t b = 1; b < D; b++)
            if (A->last[b] == v)
                tri_operator_apply(x, tri_at(F, rows, b * D), tri_at(F, rows, A->parent[b] * D));
    }
    return rows;
}

tri_coeff *tri_algebra_form(const tri_algebra *A, const int64_t *form)
{
    const tri_field *F = A->F;
    const size_t size = A->dimension * A->dimension;
    tri_coeff *t = tri_scratch(F, size);
    tri_vec_zero(F, t, size);
    for (size_t v = 0; v < A->variables; v++)
        tri_vec_addmul(F, t, A->times[v], tri_residue(F, form[v]), size);
    return t;
}

tri_coeff *tri_algebra_evaluate(const tri_algebra *A, tri_span f, const tri_coeff *t)
{
    const tri_field *F = A->F;
    const size_t D = A->dimension;
    tri_coeff *value = tri_scratch(F, D);
    TRI_SCOPE(F->ctx);
    const tri_operator *by_t = tri_operator_make(F, t, D);
    tri_coeff *product = tri_scratch(F, D);
    tri_vec_zero(F, value, D);
    for (size_t k = f.length; k--;) {
        tri_operator_apply(by_t, product, value);
        tri_vec_copy(F, value, product, D);
        tri_set(F, value, 0, tri_add(F, tri_get(F, value, 0), tri_get(F, f.at, k)));
    }
    return value;
}

/* The columns that have no pivot: a basis of the quotient by the rows. */
static uint32_t *free_columns(const tri_field *F, const tri_echelon *E)
{
    uint32_t *columns = tri_zero_indices(&F->ctx->scratch, E->columns);
    for (size_t k = 0; k < E->rank; k++)
        columns[E->pivot[k]] = 1;
    for (size_t j = 0, k = 0; j < E->columns; j++)
        if (!columns[j])
            columns[k++] = (uint32_t)j;
    return columns;
}

/* An operator on the quotient by a subspace that it maps to itself. `out` may be t. */
static void project(const tri_field *F, tri_coeff *out, const tri_coeff *t, const tri_echelon *E,
                    const uint32_t *kept)
{
    TRI_SCOPE(F->ctx);
    const size_t D = E->columns, d = D - E->rank;
    tri_coeff *rows = tri_scratch(F, d * D);
    for (size_t i = 0; i < d; i++)
        tri_vec_copy(F, tri_at(F, rows, i * D), tri_at(F, t, kept[i] * D), D);
    tri_echelon_reduce(F, E, rows, d);
    for (size_t i = 0; i < d; i++)
        for (size_t j = 0; j < d; j++)
            tri_set(F, out, i * d + j, tri_get(F, rows, i * D + kept[j]));
}

/* The pivots of an ideal are leading monomials, so the parent of a monomial that stays stays too.
 */
tri_algebra tri_algebra_quotient(const tri_algebra *A, const tri_coeff *element)
{
    const tri_field *F = A->F;
    tri_arena *scratch = &F->ctx->scratch;
    const size_t D = A->dimension;
    tri_echelon ideal = tri_echelon_make(F, 0, D);
    ideal.rows = tri_algebra_operator(A, element);
    ideal.pivot = TRI_NEW(scratch, uint32_t, D);
    ideal.origin = TRI_NEW(scratch, uint32_t, D);
    tri_echelon_extend(F, &ideal, D);

    const size_t d = D - ideal.rank;
    const uint32_t *kept = free_columns(F, &ideal);
    const tri_coeff **times = TRI_NEW(scratch, const tri_coeff *, A->variables);
    for (size_t v = 0; v < A->variables; v++) {
        tri_coeff *matrix = tri_scratch(F, d * d);
        project(F, matrix, A->times[v], &ideal, kept);
        times[v] = matrix;
    }
    uint32_t *parent = TRI_NEW(scratch, uint32_t, d), *last = TRI_NEW(scratch, uint32_t, d);
    uint32_t *name = TRI_NEW(scratch, uint32_t, d), *place = TRI_NEW(scratch, uint32_t, D);
    for (size_t i = 0; i < d; i++) {
        place[kept[i]] = (uint32_t)i;
        parent[i] = place[A->parent[kept[i]]];
        last[i] = A->last[kept[i]];
        name[i] = A->name[kept[i]];
    }
    return (tri_algebra){F, d, A->variables, times, parent, last, name};
}

/* The first basis vector and its images under the powers of an operator, up to the first that
 * depends on those before it. Returns that relation, and their span in echelon form. Each row of
 * the span starts with D + 1 entries that say how it is made of the powers. */
static tri_span krylov_space(const tri_field *F, tri_echelon *span, const tri_coeff *t, size_t D)
{
    const size_t columns = 2 * D + 1;
    *span = tri_echelon_make(F, D + 1, columns);
    tri_coeff *relation = tri_scratch(F, D + 1);
    TRI_SCOPE(F->ctx);
    const tri_operator *by_t = tri_operator_make(F, t, D);
    tri_coeff *power = tri_scratch(F, D);
    tri_vec_resize(F, power, D, tri_span_monomial(F, 1, 0).at, 1);

    for (;;) {
        const size_t first = span->rank, end = tri_min(2 * first + 2, D + 1);
        for (size_t k = first; k < end; k++) {
            tri_coeff *row = tri_echelon_row(F, span, k), *vector = tri_at(F, row, D + 1);
            tri_vec_zero(F, row, D + 1);
            tri_set(F, row, k, 1);
            tri_vec_copy(F, vector, power, D);
            tri_operator_apply(by_t, power, vector);
        }
        tri_echelon_extend(F, span, end - first);

        /* From the first dependent power on, the pivots fall among the first D + 1 entries. */
        for (size_t k = first; k < end; k++)
            if (span->pivot[k] <= D) {
                tri_vec_neg(F, relation, tri_echelon_row(F, span, k), k + 1);
                span->rank = k;
                return (tri_span){relation, k + 1};
            }
    }
}

tri_span tri_algebra_minimal(const tri_algebra *A, const tri_coeff *t, tri_span *variables)
{
    const tri_field *F = A->F;
    const size_t D = A->dimension, n = variables ? A->variables : 0;
    tri_coeff *minimal = tri_scratch(F, D + 1), *rows = tri_scratch(F, n * (2 * D + 1));
    TRI_SCOPE(F->ctx);
    tri_echelon span;
    const tri_span relation = krylov_space(F, &span, t, D);
    tri_vec_copy(F, minimal, relation.at, relation.length);

    /* Reducing (0, -x) leaves (f, 0), where f(t) = x. */
    for (size_t v = 0; v < n; v++) {
        tri_coeff *row = tri_at(F, rows, v * span.columns);
        tri_vec_zero(F, row, D + 1);
        tri_vec_neg(F, tri_at(F, row, D + 1), A->times[v], D);
    }
    tri_echelon_reduce(F, &span, rows, n);
    for (size_t v = 0; v < n; v++)
        variables[v] = tri_span_of(F, tri_at(F, rows, v * span.columns), D);
    return (tri_span){minimal, relation.length};
}

/* The product of the minimal polynomials of one vector after another, each modulo the spaces that
 * the earlier ones generate. */
tri_span tri_algebra_characteristic(const tri_algebra *A, const tri_coeff *t)
{
    const tri_field *F = A->F;
    tri_coeff *chi = tri_scratch(F, A->dimension + 1);
    TRI_SCOPE(F->ctx);
    tri_coeff *rest = tri_scratch(F, A->dimension * A->dimension);
    tri_vec_copy(F, rest, t, A->dimension * A->dimension);
    tri_set(F, chi, 0, 1);
    for (size_t D = A->dimension; D;) {
        TRI_SCOPE(F->ctx);
        tri_echelon span;
        const tri_span factor = krylov_space(F, &span, rest, D);
        const tri_span product = tri_span_mul(F, (tri_span){chi, A->dimension - D + 1}, factor);
        tri_vec_copy(F, chi, product.at, product.length);
        for (size_t k = 0; k < span.rank; k++) {
            tri_vec_copy(F, tri_at(F, span.rows, k * D),
                         tri_at(F, tri_echelon_row(F, &span, k), D + 1), D);
            span.pivot[k] -= (uint32_t)D + 1;
        }
        span.columns = D;
        project(F, rest, rest, &span, free_columns(F, &span));
        D -= span.rank;
    }
    return (tri_span){chi, A->dimension + 1};
}

/* Seidenberg's lemma: over a perfect field, an ideal is radical if it holds a squarefree polynomial
 * in each variable. */
tri_algebra tri_algebra_reduced(const tri_algebra *A)
{
    tri_algebra reduced = *A;
    for (size_t v = A->variables; v--;) {
        const tri_span minimal = tri_algebra_minimal(&reduced, reduced.times[v], NULL);
        const tri_span part = tri_squarefree_part(A->F, minimal);
        if (part.length < minimal.length)
            reduced = tri_algebra_quotient(&reduced,
                                           tri_algebra_evaluate(&reduced, part, reduced.times[v]));
        if (part.length == reduced.dimension + 1)
            break;
    }
    return reduced;
}
