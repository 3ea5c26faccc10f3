#include "factor/public.h"

#include "poly/poly.h"

struct tri_factorisation {
    tri_arena *owner;
    const tri_field *F;
    uint64_t unit;
    tri_prime_powers powers;
};

static tri_span view(const tri_poly *a)
{
    return (tri_span){a->coefficients, a->length};
}

/* The work is done modulo a, where a product has 2 deg a - 1 coefficients. */
static void require_room(const tri_field *F, tri_span a)
{
    if (a.length > 1 && tri_require_length(F, 2 * a.length - 3))
        tri_throw(F->ctx, TRI_TOO_LARGE);
}

tri_prime_powers tri_checked_factors(const tri_field *F, tri_span a)
{
    if (!a.length)
        tri_throw(F->ctx,
                  tri_fail(F->ctx, TRI_BAD_INPUT, "the zero polynomial has no factorisation"));
    require_room(F, a);
    return tri_factor(F, a, TRI_DEGREES_AUTO);
}

tri_prime_powers tri_checked_linear_factors(const tri_field *F, tri_span a)
{
    if (!a.length)
        tri_throw(F->ctx, tri_fail(F->ctx, TRI_BAD_INPUT,
                                   "every element is a root of the zero polynomial"));
    require_room(F, a);
    return tri_linear_factors(F, a, TRI_LINEAR_AUTO);
}

static tri_status factor_into(tri_factorisation **factors, tri_arena *home, const tri_poly *a)
{
    const tri_field *F = a->F;
    TRI_ENTER(F->ctx);
    const tri_prime_powers found = tri_checked_factors(F, view(a));
    tri_prime_power *kept = TRI_NEW(home, tri_prime_power, found.count);
    for (size_t i = 0; i < found.count; i++)
        kept[i] =
            (tri_prime_power){tri_span_keep(home, F, found.at[i].base), found.at[i].multiplicity};
    tri_factorisation *made = TRI_NEW(home, tri_factorisation, 1);
    *made = (tri_factorisation){home, F, tri_span_lead(F, view(a)), {found.count, kept}};
    *factors = made;
    return TRI_OK;
}

tri_status tri_poly_factor(tri_factorisation **factors, const tri_poly *a)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, a->F->ctx);
    if (!status && (status = factor_into(factors, home, a)))
        tri_arena_delete(home);
    return status;
}

void tri_factorisation_free(tri_factorisation *factors)
{
    if (factors)
        tri_arena_delete(factors->owner);
}

uint64_t tri_factorisation_unit(const tri_factorisation *factors)
{
    return factors->unit;
}

size_t tri_factorisation_count(const tri_factorisation *factors)
{
    return factors->powers.count;
}

tri_status tri_factorisation_get(tri_poly *factor, size_t *multiplicity,
                                 const tri_factorisation *factors, size_t k)
{
    const tri_field *F = factors->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(factor, F))
        return TRI_BAD_INPUT;
    if (k >= factors->powers.count)
        return tri_fail(F->ctx, TRI_BAD_INPUT,
                        "there is no factor %zu: there are %zu, counted from 0", k,
                        factors->powers.count);
    const tri_prime_power *power = factors->powers.at + k;
    tri_poly_assign(factor, power->base.at, power->base.length);
    *multiplicity = power->multiplicity;
    return TRI_OK;
}

tri_status tri_poly_roots(uint64_t *roots, size_t *multiplicities, size_t *count, const tri_poly *a)
{
    TRI_ENTER(a->F->ctx);
    const tri_prime_powers found = tri_checked_linear_factors(a->F, view(a));
    for (size_t i = 0; i < found.count; i++) {
        roots[i] = tri_root_of_linear(a->F, found.at[i].base);
        if (multiplicities)
            multiplicities[i] = found.at[i].multiplicity;
    }
    *count = found.count;
    return TRI_OK;
}

tri_status tri_poly_is_irreducible(int *irreducible, const tri_poly *a)
{
    TRI_ENTER(a->F->ctx);
    require_room(a->F, view(a));
    *irreducible = tri_is_irreducible(a->F, view(a));
    return TRI_OK;
}
