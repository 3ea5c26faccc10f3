#include "tower/public.h"

#include "field/vec.h"
#include "poly/poly.h"
#include "tower/gcd.h"

static tri_status padded(const tri_field *F, size_t dim, tri_coeff **element, const tri_poly *poly)
{
    *element = tri_scratch(F, dim);
    if (tri_poly_require(poly, F))
        return TRI_BAD_INPUT;
    if (poly->length > dim)
        return tri_fail(F->ctx, TRI_BAD_INPUT,
                        "%zu coefficients are too many for an element of dimension %zu",
                        poly->length, dim);
    tri_vec_resize(F, *element, dim, poly->coefficients, poly->length);
    return TRI_OK;
}

tri_status tri_tower_element(const tri_tower *T, tri_coeff **element, const tri_poly *poly)
{
    return padded(T->F, T->dim, element, poly);
}

static tri_status build(tri_tower **tower, tri_arena *home, const tri_field *F, size_t variables,
                        const size_t *degrees, const tri_coeff *const *tails)
{
    TRI_ENTER(F->ctx);
    *tower = (tri_tower *)tri_tower_make(home, F, variables, degrees, tails, TRI_REM_AUTO);
    (*tower)->owner = home;
    return TRI_OK;
}

tri_status tri_tower_hand_over(tri_tower **tower, const tri_field *F, size_t variables,
                               const size_t *degrees, const tri_coeff *const *tails)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, F->ctx);
    if (!status && (status = build(tower, home, F, variables, degrees, tails)))
        tri_arena_delete(home);
    return status;
}

tri_status tri_tower_new(tri_tower **tower, tri_field *field, size_t variables,
                         const size_t *degrees, const tri_poly *const *tails)
{
    TRI_ENTER(field->ctx);
    const tri_status status = tri_tower_check_degrees(field->ctx, variables, degrees);
    if (status)
        return status;
    tri_coeff *elements[TRI_MAX_VARIABLES];
    for (size_t i = 0, dim = 1; i < variables; i++)
        if (padded(field, dim *= degrees[i], &elements[i], tails[i]))
            return TRI_BAD_INPUT;
    return tri_tower_hand_over(tower, field, variables, degrees,
                               (const tri_coeff *const *)elements);
}

void tri_tower_free(tri_tower *tower)
{
    if (tower)
        tri_arena_delete(tower->owner);
}

size_t tri_tower_variables(const tri_tower *tower)
{
    return tower->variables;
}

size_t tri_tower_degree(const tri_tower *tower, size_t i)
{
    if (i >= tower->variables)
        return 0;
    while (tower->variables > i + 1)
        tower = tower->below;
    return tower->degree;
}

size_t tri_tower_dimension(const tri_tower *tower)
{
    return tower->dim;
}

tri_status tri_tower_mul(tri_poly *product, const tri_poly *a, const tri_poly *b,
                         const tri_tower *tower)
{
    TRI_ENTER(tower->F->ctx);
    tri_coeff *x, *y;
    if (tri_poly_require(product, tower->F) || tri_tower_element(tower, &x, a) ||
        tri_tower_element(tower, &y, b))
        return TRI_BAD_INPUT;
    tri_tower_mulmod(tower, x, x, a == b ? x : y);
    tri_poly_assign(product, x, tower->dim);
    return TRI_OK;
}

tri_status tri_tower_pow(tri_poly *power, const tri_poly *a, uint64_t exponent,
                         const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    tri_coeff *x, *y = tri_scratch(F, tower->dim);
    if (tri_poly_require(power, F) || tri_tower_element(tower, &x, a))
        return TRI_BAD_INPUT;
    tri_vec_resize(F, y, tower->dim, x, exponent ? tower->dim : 0);
    if (!exponent)
        tri_set(F, y, 0, 1);
    for (unsigned bit = tri_bit_length(exponent / 2); bit--;) {
        tri_tower_mulmod(tower, y, y, y);
        if (exponent >> bit & 1)
            tri_tower_mulmod(tower, y, y, x);
    }
    tri_poly_assign(power, y, tower->dim);
    return TRI_OK;
}

static tri_status over_tower(const tri_tower *T, tri_span *span, const tri_poly *poly)
{
    tri_coeff *row;
    const size_t length = tri_ceil_div(poly->length, T->dim);
    tri_status status = tri_require_length(T->F, 2 * length * T->unreduced);
    if (status || (status = padded(T->F, length * T->dim, &row, poly)))
        return status;
    *span = (tri_span){row, length};
    return TRI_OK;
}

tri_status tri_tower_poly_gcd(tri_poly *gcd, tri_poly *zero_divisor, const tri_poly *a,
                              const tri_poly *b, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(gcd, F) || (zero_divisor && tri_poly_require(zero_divisor, F)))
        return TRI_BAD_INPUT;
    tri_span x, y;
    tri_status status = over_tower(tower, &x, a);
    if (status || (status = over_tower(tower, &y, b)))
        return status;
    const tri_tower_gcd_result result = tri_tower_gcd(tower, x, y, TRI_GCD_AUTO);
    if (!result.zero_divisor) {
        tri_poly_assign(gcd, result.gcd.at, result.gcd.length * tower->dim);
        return TRI_OK;
    }
    if (zero_divisor)
        tri_poly_assign(zero_divisor, result.zero_divisor, tower->dim);
    return tri_fail(F->ctx, TRI_NOT_INVERTIBLE, "Euclid's algorithm met a zero divisor");
}
