/* Adjoin Y = G to T, and make Y the lowest variable. In each set of the decomposition, F(G) is then
 * a mere remainder of F(Y), and the traces of the A Y^c are a recurrent sequence.
 *
 * The paper has one G. For two we adjoin Y_1 and Y_2, and use Horner's rule in Y_2, or its
 * transpose. That adds f_2 products to the reduction, which is otherwise quasi-linear.
 *
 * Its transposed multiple reduction is stated for coprime R_i. They need not be, as sets may differ
 * in a higher variable alone. We add fractions, for which that does not matter. */

#include "decompose/converse.h"

#include "compose/charpoly.h"
#include "compose/sequence.h"
#include "decompose/decompose.h"
#include "decompose/traces.h"
#include "poly/tree.h"
#include "tower/gcd.h"
#include "tower/stored.h"
#include "tower/transposed.h"

/* In scratch: T with the polynomial Y - a on top, for an element a of `length` coefficients. */
static tri_triangular adjoin(const tri_field *F, tri_triangular T, const tri_coeff *a,
                             size_t length)
{
    size_t *degrees = TRI_NEW(&F->ctx->scratch, size_t, T.variables + 1);
    const tri_coeff **tails = TRI_NEW(&F->ctx->scratch, const tri_coeff *, T.variables + 1);
    for (size_t i = 0; i < T.variables; i++) {
        degrees[i] = T.degrees[i];
        tails[i] = T.tails[i];
    }
    tri_coeff *tail = tri_scratch(F, T.dim);
    tri_vec_resize(F, tail, T.dim, a, length);
    tri_vec_neg(F, tail, tail, T.dim);
    degrees[T.variables] = 1;
    tails[T.variables] = tail;
    return (tri_triangular){T.variables + 1, T.dim, degrees, tails};
}

/* The sets U^(i), whose lowest variables are the m that stand for the G. */
typedef struct {
    size_t m, count;
    tri_triangular *U;
    const tri_tree *R; /* on their lowest polynomials */
} components;

/* In scratch: adjoins the G, and then A unless it is NULL, and puts them below the others. */
static tri_status find_components(const tri_tower *T, components *C, tri_powers powers,
                                  const tri_coeff *A)
{
    const tri_field *F = T->F;
    tri_arena *scratch = &F->ctx->scratch;
    if (T->variables + TRI_CONVERSE_VARIABLES > TRI_MAX_VARIABLES) {
        tri_fail(F->ctx, TRI_UNSUPPORTED, "the set leaves no room for further variables");
        return TRI_UNSUPPORTED;
    }
    *C = (components){.m = powers.f[1] > 1 ? 2 : 1};
    tri_triangular graph = tri_triangular_of(T);
    for (size_t v = 0; v < C->m; v++)
        graph = powers.f[v] > 1 ? adjoin(F, graph, powers.G[v], T->dim)
                                : adjoin(F, graph, T->tail, 0); /* this G is not read */
    if (A)
        graph = adjoin(F, graph, A, T->dim);
    size_t order[TRI_MAX_VARIABLES];
    for (size_t i = 0; i < graph.variables; i++)
        order[i] = (i + T->variables) % graph.variables;
    const tri_set_node *list;
    if (tri_decompose_sets(F, &list, &graph, 1, 0, order))
        return TRI_UNSUPPORTED;

    for (const tri_set_node *node = list; node; node = node->next)
        C->count++;
    C->U = TRI_NEW(scratch, tri_triangular, C->count);
    tri_span *R = TRI_NEW(scratch, tri_span, C->count);
    for (size_t i = 0; list; list = list->next, i++) {
        const tri_triangular U = C->U[i] = list->set;
        R[i] = tri_span_add(F, tri_span_monomial(F, 1, U.degrees[0]),
                            tri_span_of(F, U.tails[0], U.degrees[0]));
    }
    C->R = tri_tree_make(scratch, F, R, C->count);
    return TRI_OK;
}

/* In scratch: the lowest levels of a set. */
static const tri_tower *lowest(const tri_field *F, tri_triangular U, size_t levels)
{
    return tri_tower_make(&F->ctx->scratch, F, levels, U.degrees, U.tails, TRI_REM_AUTO);
}

/* In scratch: the highest variable of W, reduced. */
static const tri_coeff *top_variable(const tri_tower *W)
{
    tri_coeff *Y = tri_scratch(W->F, W->dim);
    if (W->degree == 1) {
        tri_vec_neg(W->F, Y, W->tail, W->dim);
    } else {
        tri_vec_zero(W->F, Y, W->dim);
        tri_set(W->F, Y, W->below->dim, 1);
    }
    return Y;
}

/* In scratch: the set V^(i), which is U with Z - F(Y) on top. The coefficients of the `count`
 * powers of Y_2 are reduced modulo R already, and lie `stride` apart. */
static tri_triangular adjoin_value(const tri_field *F, tri_triangular U, const tri_coeff *rows,
                                   size_t count, size_t stride)
{
    const size_t degree = U.degrees[0];
    if (count == 1)
        return adjoin(F, U, rows, degree);
    const tri_tower *W = lowest(F, U, 2);
    const tri_stored_element *Y2 = tri_store_element(&F->ctx->scratch, W, top_variable(W));
    tri_coeff *value = tri_scratch(F, W->dim);
    tri_vec_zero(F, value, W->dim);
    for (size_t j = count; j--;) {
        tri_vec_add(F, value, value, tri_at(F, rows, j * stride), degree);
        if (j)
            tri_mulmod_stored(Y2, value, value);
    }
    return adjoin(F, U, value, W->dim);
}

/* Section 5.1. */
tri_status tri_compose_by_decomposition(const tri_tower *T, tri_coeff *out,
                                        const tri_coeff *polynomial, tri_powers powers)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    components C;
    if (find_components(T, &C, powers, NULL))
        return TRI_UNSUPPORTED;

    /* The F_i, by multiple reduction. */
    const size_t f1 = powers.f[0], f2 = powers.f[1], width = C.R->product.length - 1;
    tri_coeff *rows = tri_scratch(F, f2 * width);
    for (size_t j = 0; j < f2; j++)
        tri_tree_reduce(F, C.R, tri_at(F, rows, j * width),
                        tri_span_of(F, tri_at(F, polynomial, j * f1), f1));
    tri_triangular *V = TRI_NEW(&F->ctx->scratch, tri_triangular, C.count);
    for (size_t i = 0; i < C.count; rows = tri_at(F, rows, C.U[i++].degrees[0]))
        V[i] = adjoin_value(F, C.U[i], rows, f2, width);

    /* In the first order, their union is the one set T'', which ends with Z - F(G). */
    const size_t Z = T->variables + C.m;
    size_t order[TRI_MAX_VARIABLES];
    for (size_t i = 0; i <= Z; i++)
        order[i] = i < Z ? (i + C.m) % Z : Z;
    const tri_set_node *whole;
    if (tri_decompose_sets(F, &whole, V, C.count, 0, order))
        return TRI_UNSUPPORTED;
    tri_vec_neg(F, out, whole->set.tails[Z], T->dim);
    return TRI_OK;
}

/* Lemma 7 at each level, in place: from a form to the B of which it is B . rho, where the residue
 * rho takes the coefficient of the highest monomial. */
static void divide_by_residue(const tri_tower *T, tri_coeff *form)
{
    if (T->dim == 1)
        return;
    TRI_SCOPE(T->F->ctx);
    const tri_tower *S = T->below;
    const size_t d = T->degree;
    for (size_t k = 0; k < d; k++)
        divide_by_residue(S, tri_tower_at(S, form, k));
    tri_coeff *reversed = tri_scratch(T->F, T->dim);
    tri_tower_reverse(S, reversed, form, d);
    tri_tower_mul_slice(S, form, d, d, T->tail, d + 1, reversed, d);
}

/* Lemma 8: the A with form = A . trace. By Euler's formula the trace is T_1' ... T_n' . rho, so one
 * inverse serves all levels. False if there is none, which is when T is not radical. */
static bool divide_by_trace(const tri_tower *T, tri_coeff *A, const tri_coeff *form)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *slope = tri_scratch(F, T->dim), *product = tri_scratch(F, T->dim);
    tri_vec_zero(F, product, T->dim);
    tri_set(F, product, 0, 1);
    for (const tri_tower *level = T; level->below; level = level->below) {
        tri_vec_zero(F, slope, T->dim);
        tri_derivative_over(level->below, slope, level->tail, level->degree);
        tri_tower_mulmod(T, product, product, slope);
    }
    if (!tri_tower_invert(T, product, product, TRI_GCD_AUTO))
        return false;
    tri_vec_copy(F, A, form, T->dim);
    divide_by_residue(T, A);
    tri_tower_mulmod(T, A, A, product);
    return true;
}

/* The forms l_i of (8), times each of `count` powers of Y_2, as numerators over R that lie `stride`
 * apart. Only the lowest m + 1 variables occur, and the levels above multiply a trace by their
 * degrees. */
static void trace_numerators(const tri_field *F, tri_coeff *rows, size_t count, size_t stride,
                             tri_triangular U, size_t m)
{
    TRI_SCOPE(F->ctx);
    const tri_tower *S = lowest(F, U, m + 1), *W = S->below, *R = m == 1 ? W : W->below;
    tri_coeff *form = tri_scratch(F, S->dim);
    tri_trace_form(S, form);
    tri_tower_mulmod_transposed(S, form, top_variable(S), form);
    tri_vec_scale(F, form, form, U.dim / S->dim, W->dim);
    const tri_coeff *Y2 = top_variable(W);
    for (size_t j = 0; j < count; j++) {
        if (j)
            tri_tower_mulmod_transposed(W, form, Y2, form);
        tri_sequence_numerator(F, tri_at(F, rows, j * stride), (tri_span){R->tail, R->dim + 1},
                               form);
    }
}

/* Section 5.2. */
tri_status tri_project_by_decomposition(const tri_tower *T, tri_coeff *out, const tri_coeff *form,
                                        tri_powers powers)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *A = tri_scratch(F, T->dim);
    if (F->p <= T->dim || !divide_by_trace(T, A, form))
        return tri_fail(F->ctx, TRI_UNSUPPORTED,
                        "the set must be radical, and p larger than its degree");
    components C;
    if (find_components(T, &C, powers, A))
        return TRI_UNSUPPORTED;

    const size_t f1 = powers.f[0], f2 = powers.f[1], width = C.R->product.length - 1;
    tri_coeff *rows = tri_scratch(F, f2 * width);
    for (size_t i = 0, start = 0; i < C.count; start += C.U[i++].degrees[0])
        trace_numerators(F, tri_at(F, rows, start), f2, width, C.U[i], C.m);

    /* The transposed multiple reduction. */
    for (size_t j = 0; j < f2; j++, rows = tri_at(F, rows, width)) {
        tri_tree_add_fractions(F, C.R, rows);
        tri_sequence_terms(F, tri_at(F, out, j * f1), f1, C.R->product, rows);
    }
    return TRI_OK;
}
