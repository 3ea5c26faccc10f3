#include "groebner/shape.h"

#include "compose/charpoly.h"

#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "tower/quotient_ring.h"

/* The n elements scale N[i] / denominator of F_p[t] / U, end to end; NULL if that is no unit. */
static tri_coeff *fractions(const tri_tower *T, tri_span U, tri_span scale, const tri_span *N,
                            size_t n, tri_span denominator)
{
    const tri_field *F = T->F;
    tri_coeff *elements = tri_scratch(F, n * T->dim);
    TRI_SCOPE(F->ctx);
    tri_coeff *factor = tri_scratch(F, T->dim);
    if (tri_invmod(F, factor, tri_span_remainder(F, denominator, U), U, TRI_GCD_AUTO).length > 1)
        return NULL;
    tri_tower_mulmod(T, factor, factor, tri_quotient_element(F, scale, U));
    for (size_t v = 0; v < n; v++)
        tri_tower_mulmod(T, tri_tower_at(T, elements, v), tri_quotient_element(F, N[v], U), factor);
    return elements;
}

static tri_coeff *coordinates(const tri_tower *T, tri_points points)
{
    return fractions(T, points.U, tri_span_monomial(T->F, 1, 0), points.N, points.coordinates,
                     tri_span_derivative(T->F, points.U));
}

bool tri_shape_points(tri_components *points, const tri_field *F, tri_shape_position shape,
                      size_t variables)
{
    tri_arena *scratch = &F->ctx->scratch;
    const tri_factors_by_multiplicity factors = tri_squarefree_decomposition(F, shape.chi);
    *points = (tri_components){factors.count, TRI_NEW(scratch, tri_points, factors.count)};
    for (size_t c = 0; c < factors.count; c++) {
        const tri_span U = factors.factor[c];
        const tri_tower *T = tri_quotient_ring(F, U);
        const tri_coeff *elements =
            fractions(T, U, tri_span_derivative(F, U), shape.N, variables, shape.denominator);
        if (!elements)
            return false;
        tri_span *N = TRI_NEW(scratch, tri_span, variables);
        for (size_t v = 0; v < variables; v++)
            N[v] = tri_span_of(F, tri_tower_at(T, elements, v), T->dim);
        points->at[c] = (tri_points){factors.multiplicity[c], U, variables, N};
    }
    return true;
}

/* Points as functions on them. */
typedef struct {
    const tri_tower *T;
    const tri_coeff *x;
    size_t variables;
} functions;

static functions functions_on(const tri_field *F, tri_points points)
{
    const tri_tower *T = tri_quotient_ring(F, points.U);
    return (functions){T, coordinates(T, points), points.coordinates};
}

static tri_coeff *form_on(functions on, const int64_t *form)
{
    const tri_field *F = on.T->F;
    tri_coeff *t = tri_scratch(F, on.T->dim);
    tri_vec_zero(F, t, on.T->dim);
    for (size_t v = 0; v < on.variables; v++)
        tri_vec_addmul(F, t, tri_tower_at(on.T, on.x, v), tri_residue(F, form[v]), on.T->dim);
    return t;
}

static tri_span characteristic(const tri_tower *T, const tri_coeff *t)
{
    tri_coeff *chi = tri_scratch(T->F, T->dim + 1);
    tri_charpoly(T, chi, t);
    return (tri_span){chi, T->dim + 1};
}

/* How many values the form takes on `count` components. */
static size_t count_values(const functions *on, size_t count, const int64_t *form)
{
    const tri_field *F = on->T->F;
    TRI_SCOPE(F->ctx);
    tri_span product = tri_span_monomial(F, 1, 0);
    for (size_t c = 0; c < count; c++)
        product = tri_span_mul(F, product, characteristic(on[c].T, form_on(on[c], form)));
    return tri_squarefree_part(F, product).length - 1;
}

/* 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 9, -9, ... */
static int64_t next_coefficient(int64_t c)
{
    return c > 0 ? -c : c > -4 ? 1 - c : -c - c / 2;
}

/* Starts from the variable with the most values. Each other variable that separates more points is
 * added, with the least coefficient that does as well as a random one. */
static bool find_simple_form(const functions *on, size_t count, size_t distinct, int64_t *form)
{
    const tri_field *F = on->T->F;
    const size_t n = on->variables;
    size_t values = 0, best = 0;
    memset(form, 0, n * sizeof *form);
    for (size_t v = n; v-- && values < distinct;) {
        form[v] = 1;
        const size_t own = count_values(on, count, form);
        form[v] = 0;
        if (own > values) {
            values = own;
            best = v;
        }
    }
    form[best] = 1;
    for (size_t v = n; v-- && values < distinct;) {
        if (v == best)
            continue;
        const int64_t drawn = form[v] = (int64_t)tri_random_below(&F->ctx->random, F->p);
        const size_t possible = count_values(on, count, form);
        if (possible <= values) {
            form[v] = 0;
            continue;
        }
        for (form[v] = 1; (values = count_values(on, count, form)) < possible;)
            form[v] = form[v] < -drawn ? drawn : next_coefficient(form[v]);
    }
    return values == distinct;
}

void tri_simplify_form(const tri_field *F, tri_components *points, int64_t *form)
{
    const size_t n = points->at->coordinates;
    functions *on = TRI_NEW(&F->ctx->scratch, functions, points->count);
    int64_t *simple = TRI_NEW(&F->ctx->scratch, int64_t, n);
    size_t distinct = 0;
    for (size_t c = 0; c < points->count; c++) {
        on[c] = functions_on(F, points->at[c]);
        distinct += on[c].T->dim;
    }
    if (!find_simple_form(on, points->count, distinct, simple))
        return;
    memcpy(form, simple, n * sizeof *form);
    for (size_t c = 0; c < points->count; c++)
        points->at[c] = tri_points_of_tower(on[c].T, points->at[c].multiplicity,
                                            form_on(on[c], form), on[c].x, n);
}

/* The values of monomials at the points, each computed once. */
typedef struct {
    functions on;
    tri_monomial_table monomials;
    const tri_coeff **value;
    size_t capacity;
} monomial_values;

/* By a product of two smaller ones: the power of the last variable and the rest, or two halves of
 * a power. */
static const tri_coeff *value_of(monomial_values *V, const uint64_t *monomial)
{
    const tri_tower *T = V->on.T;
    const size_t words = V->monomials.words, known = V->monomials.count;
    const size_t index = tri_monomial_index(&V->monomials, monomial);
    if (index < known)
        return V->value[index];
    TRI_RESERVE(V->monomials.home, V->value, V->capacity, index + 1);

    const size_t v = tri_monomial_last_variable(monomial, V->on.variables);
    const unsigned degree = tri_monomial_degree(monomial),
                   power = tri_monomial_exponent(monomial, v);
    if (degree == 1)
        return V->value[index] = tri_tower_at(T, V->on.x, v);
    uint64_t left[TRI_MONOMIAL_WORDS] = {0}, right[TRI_MONOMIAL_WORDS] = {0};
    tri_monomial_raise(left, v, power < degree ? power : power / 2);
    tri_monomial_div(right, monomial, left, words);
    tri_coeff *product = tri_scratch(T->F, T->dim);
    const tri_coeff *a = value_of(V, left), *b = value_of(V, right);
    tri_tower_mulmod(T, product, a, b);
    return V->value[index] = product;
}

bool tri_points_solve(const tri_field *F, tri_points points, const int64_t *form,
                      const tri_equations *E, const tri_coeff *pool)
{
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t words = tri_monomial_words(points.coordinates), d = points.U.length - 1;
    monomial_values V = {.on = functions_on(F, points),
                         .monomials = tri_monomial_table_make(scratch, words)};
    const uint64_t one[TRI_MONOMIAL_WORDS] = {0};
    TRI_RESERVE(scratch, V.value, V.capacity, 1);
    V.value[tri_monomial_index(&V.monomials, one)] =
        tri_quotient_element(F, tri_span_monomial(F, 1, 0), points.U);

    tri_coeff *sum = tri_scratch(F, d);
    tri_vec_zero(F, sum, d);
    for (size_t i = 0; i < E->count; i++) {
        const tri_tail f = E->equation[i];
        for (size_t k = 0; k < f.length; k++)
            tri_vec_addmul(F, sum, value_of(&V, f.support.monomials + k * words),
                           tri_get(F, pool, f.offset + k), d);
        if (tri_vec_length(F, sum, d))
            return false;
    }
    return tri_vec_equal(F, form_on(V.on, form),
                         tri_quotient_element(F, tri_span_monomial(F, 1, 1), points.U), d);
}
