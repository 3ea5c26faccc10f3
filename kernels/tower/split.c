/* MulUnivariate, and the hybrid of Theorem 2 (Li, Moreno Maza and Schost 2009, section 2.3).
 *
 * The variables are sorted by degree. The small ones make a ring R, in which products go by Eval
 * and Interp; the large ones make a tower over R. The paper calls the product of R for each one
 * that this tower needs. But the large T_i have their coefficients in K, so they commute with Eval:
 * here all the coefficients in R are evaluated once, each point of the grid has one MulTrunc in eta
 * over the large variables, and the result is interpolated once. */

#include "tower/split.h"

#include <math.h>

#include "field/matrix.h"
#include "field/vec.h"
#include "tower/deform.h"

enum { DEFORM, REM };
TRI_CUTOFF(degree_rule, .name = "deform-degree", .choices = "deform rem", .range = {2, 16},
           .fallback = "deform 4 rem", .probe = "tower-mul/hybrid/d:{x}x{x}x2x2x2x2/shape:split",
           .stage = 8, .summary = "where the hybrid product puts a variable, by its degree");

enum { GENERAL, HYBRID };
TRI_CUTOFF(product_rule, .name = "split-mul", .choices = "general hybrid", .range = {2, 9},
           .bands = {1, 64}, .fallback = "[0] general 5 hybrid [2] general 7 hybrid",
           .probe = "tower-mul/auto/d:{y}{x2}/shape:split", .stage = 9,
           .summary = "a product modulo univariate T_i, by the number of small variables and the "
                      "dimension of the others");

struct tri_deformation {
    const tri_field *F;
    size_t dim;
    const uint32_t
        *places;           /* of the coefficients once the variables are sorted; NULL if they are */
    const tri_grid *small; /* NULL if there is no such variable */
    const tri_tower *large;
};

/* The variables of a degree above 1, by rising degree. */
typedef struct {
    size_t count, degrees[TRI_MAX_VARIABLES], variables[TRI_MAX_VARIABLES];
} sorted;

static sorted sort(size_t variables, const size_t *degrees)
{
    sorted S = {0};
    for (size_t i = 0; i < variables; i++) {
        if (degrees[i] == 1)
            continue;
        size_t k = S.count++;
        for (; k && S.degrees[k - 1] > degrees[i]; k--) {
            S.degrees[k] = S.degrees[k - 1];
            S.variables[k] = S.variables[k - 1];
        }
        S.degrees[k] = degrees[i];
        S.variables[k] = i;
    }
    return S;
}

/* Why the first `small` variables cannot be the deformed ones. */
static const char *obstacle(uint64_t p, const sorted *S, size_t small)
{
    double r = 1, dim = 1, unreduced = 1;
    for (size_t i = 0; i < S->count; i++) {
        const double d = (double)S->degrees[i];
        dim *= d;
        if (i < small)
            r += d - 1;
        else
            unreduced *= 2 * d - 1;
    }
    const size_t largest = small ? S->degrees[small - 1] : 1;
    if (largest > p)
        return "the field has too few elements: the deformation needs d_i distinct points";
    if (r * fmax(dim, 4 * (double)largest + 4) > (double)TRI_MAX_LENGTH ||
        (2 * r - 1) * unreduced > (double)TRI_MAX_LENGTH)
        return "the deformed product passes 2^28 coefficients";
    return NULL;
}

/* The feasible number of small variables that is nearest to the wish; past S->count if none is. */
static size_t nearest_feasible(uint64_t p, const sorted *S, size_t wish)
{
    for (size_t distance = 0; distance <= S->count; distance++) {
        if (distance <= wish && !obstacle(p, S, wish - distance))
            return wish - distance;
        if (wish + distance <= S->count && !obstacle(p, S, wish + distance))
            return wish + distance;
    }
    return S->count + 1;
}

/* A degree past those that the cut-off was measured on is not small. */
static size_t small_variables(const tri_field *F, const sorted *S)
{
    size_t wish = 0;
    while (wish < S->count && S->degrees[wish] <= degree_rule.range[1] &&
           tri_choose(F, &degree_rule, S->degrees[wish], 0) == DEFORM)
        wish++;
    return nearest_feasible(F->p, S, wish);
}

const char *tri_split_obstacle(uint64_t p, size_t variables, const size_t *degrees,
                               tri_split_method method)
{
    const sorted S = sort(variables, degrees);
    if (method == TRI_SPLIT_HYBRID && nearest_feasible(p, &S, 0) <= S.count)
        return NULL;
    return obstacle(p, &S, S.count);
}

static size_t product_of(const size_t *degrees, size_t n)
{
    size_t dim = 1;
    for (size_t i = 0; i < n; i++)
        dim *= degrees[i];
    return dim;
}

static const uint32_t *sorted_places(tri_arena *home, const sorted *S, size_t variables)
{
    bool in_order = true;
    for (size_t k = 1; k < S->count; k++)
        in_order &= S->variables[k - 1] < S->variables[k];
    if (in_order)
        return NULL;
    uint32_t *places = TRI_NEW(home, uint32_t, product_of(S->degrees, S->count));
    places[0] = 0;
    for (size_t i = 0, dim = 1; i < variables; i++)
        for (size_t k = 0; k < S->count; k++) {
            if (S->variables[k] != i)
                continue;
            const uint32_t step = (uint32_t)product_of(S->degrees, k);
            for (size_t j = dim; j < dim * S->degrees[k]; j++)
                places[j] = places[j - dim] + step;
            dim *= S->degrees[k];
        }
    return places;
}

/* A univariate tail, from an element with its coefficients `from` apart to one with `to`. */
static const tri_coeff *respace(const tri_field *F, const tri_coeff *tail, size_t d, size_t from,
                                size_t to)
{
    tri_coeff *out = tri_scratch(F, d * to);
    tri_vec_zero(F, out, d * to);
    for (size_t e = 0; e < d; e++)
        tri_set(F, out, e * to, tri_get(F, tail, e * from));
    return out;
}

static const tri_deformation *make(tri_arena *home, const tri_field *F, size_t variables,
                                   const size_t *degrees, const tri_coeff *const *tails,
                                   tri_split_method method)
{
    TRI_SCOPE_BESIDE(home);
    const sorted S = sort(variables, degrees);
    const size_t small = method == TRI_SPLIT_DEFORM ? S.count : small_variables(F, &S);
    const tri_tower *large = tri_tower_ground(home, F);
    const tri_coeff *small_tails[TRI_MAX_VARIABLES];
    for (size_t k = 0; k < S.count; k++) {
        const size_t i = S.variables[k];
        const tri_coeff *tail =
            respace(F, tails[i], degrees[i], product_of(degrees, i), large->dim);
        if (k < small)
            small_tails[k] = tail;
        else
            large = tri_tower_extend(home, large, degrees[i], tail, TRI_REM_AUTO);
    }
    tri_deformation *split = TRI_NEW(home, tri_deformation, 1);
    *split = (tri_deformation){
        F, product_of(degrees, variables), sorted_places(home, &S, variables),
        small ? tri_grid_make(home, F, small, S.degrees, small_tails) : NULL, large};
    return split;
}

tri_tower *tri_split_tower(tri_arena *home, const tri_field *F, size_t variables,
                           const size_t *degrees, const tri_coeff *const *tails,
                           tri_split_method method)
{
    TRI_ASSERT(!tri_split_obstacle(F->p, variables, degrees, method));
    tri_tower *T = TRI_NEW(home, tri_tower, 1);
    *T = (tri_tower){.F = F,
                     .variables = variables,
                     .dim = product_of(degrees, variables),
                     .split = make(home, F, variables, degrees, tails, method)};
    return T;
}

static bool is_univariate(const tri_field *F, const tri_coeff *tail, size_t d, size_t step)
{
    for (size_t e = 0; e < d; e++)
        if (tri_vec_length(F, tri_at(F, tail, e * step), step) > 1)
            return false;
    return true;
}

/* Fewer small variables than the cut-off was measured on never pay for a grid. */
const tri_deformation *tri_split_if_faster(tri_arena *home, const tri_field *F, size_t variables,
                                           const size_t *degrees, const tri_coeff *const *tails)
{
    for (size_t i = 0; i < variables; i++)
        if (!is_univariate(F, tails[i], degrees[i], product_of(degrees, i)))
            return NULL;
    const sorted S = sort(variables, degrees);
    const size_t small = small_variables(F, &S);
    if (small < product_rule.range[0] || small > S.count ||
        tri_choose(F, &product_rule, small, product_of(S.degrees + small, S.count - small)) ==
            GENERAL)
        return NULL;
    return make(home, F, variables, degrees, tails, TRI_SPLIT_HYBRID);
}

static tri_series values_of(const tri_deformation *S, const tri_coeff *a)
{
    const tri_field *F = S->F;
    const tri_series values =
        tri_series_make(&F->ctx->scratch, F, S->dim, S->small ? S->small->precision : 1);
    if (!S->places)
        tri_vec_copy(F, values.at, a, S->dim);
    for (size_t i = 0; S->places && i < S->dim; i++)
        tri_set(F, values.at, S->places[i], tri_get(F, a, i));
    if (S->small)
        tri_grid_eval(S->small, values);
    return values;
}

/* For each point of the grid in turn, a series over the large variables. */
static tri_coeff *by_point(const tri_deformation *S, tri_series a)
{
    const size_t dim = S->large->dim, points = S->dim / dim;
    tri_coeff *out = tri_scratch(S->F, a.precision * S->dim);
    for (size_t k = 0; k < a.precision; k++)
        tri_matrix_transpose(S->F, tri_tower_at(S->large, out, k), a.precision * dim,
                             (tri_matrix){tri_series_row(S->F, a, k), dim, points, points});
    return out;
}

/* a *= b, at each point. */
static void multiply_over_large(const tri_deformation *S, tri_series a, tri_series b)
{
    const tri_tower *T = S->large;
    const size_t r = a.precision, points = S->dim / T->dim;
    tri_coeff *x = by_point(S, a), *y = a.at == b.at ? x : by_point(S, b);
    for (size_t i = 0; i < points * r; i += r)
        tri_tower_multrunc(T, tri_tower_at(T, x, i), tri_tower_at(T, x, i), tri_tower_at(T, y, i),
                           r);
    for (size_t k = 0; k < r; k++)
        tri_matrix_transpose(S->F, tri_series_row(S->F, a, k), points,
                             (tri_matrix){tri_tower_at(T, x, k), points, T->dim, r * T->dim});
}

void tri_split_mulmod(const tri_deformation *S, tri_coeff *out, const tri_coeff *a,
                      const tri_coeff *b)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const tri_series x = values_of(S, a), y = a == b ? x : values_of(S, b);
    if (S->large->dim == 1)
        tri_series_mul(F, x, x, y);
    else
        multiply_over_large(S, x, y);
    const tri_coeff *product = S->small ? tri_grid_interp(S->small, x) : x.at;
    if (!S->places)
        tri_vec_copy(F, out, product, S->dim);
    for (size_t i = 0; S->places && i < S->dim; i++)
        tri_set(F, out, i, tri_get(F, product, S->places[i]));
}
