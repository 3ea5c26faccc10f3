/* Factors and roots of FLINT's nmod_poly. The list is written last, so the input may lie in it. */

#include "api/univariate.h"
#include "factor/public.h"

/* A list has no modulus of its own: each entry gets that of the input. */
static void replace_list(nmod_poly_factor_t list, const tri_field *F, nmod_t mod,
                         tri_prime_powers powers, bool with_multiplicity)
{
    nmod_poly_factor_fit_length(list, (slong)powers.count);
    for (size_t i = 0; i < powers.count; i++) {
        list->p[i].mod = mod;
        tri_span_to_nmod_poly(F, list->p + i, powers.at[i].base);
        list->exp[i] = with_multiplicity ? (slong)powers.at[i].multiplicity : 1;
    }
    list->num = (slong)powers.count;
}

tri_status tri_nmod_poly_factor(nmod_poly_factor_t factors, ulong *unit, const nmod_poly_t a,
                                const tri_field *field)
{
    TRI_ENTER(field->ctx);
    const tri_span f = tri_span_from_nmod_poly(field, a);
    const tri_prime_powers powers = tri_checked_factors(field, f);
    if (unit)
        *unit = tri_span_lead(field, f);
    replace_list(factors, field, a->mod, powers, true);
    return TRI_OK;
}

tri_status tri_nmod_poly_roots(nmod_poly_factor_t roots, const nmod_poly_t a, int with_multiplicity,
                               const tri_field *field)
{
    TRI_ENTER(field->ctx);
    const tri_span f = tri_span_from_nmod_poly(field, a);
    replace_list(roots, field, a->mod, tri_checked_linear_factors(field, f), with_multiplicity);
    return TRI_OK;
}

tri_status tri_nmod_poly_is_irreducible(int *irreducible, const nmod_poly_t a,
                                        const tri_field *field)
{
    TRI_ENTER(field->ctx);
    const tri_span f = tri_span_from_nmod_poly(field, a);
    *irreducible = f.length < 2 || tri_is_irreducible(field, f);
    return TRI_OK;
}
