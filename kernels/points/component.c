#include "points/component.h"

size_t tri_points_entries(tri_modular_points points)
{
    size_t entries = 0;
    for (size_t i = 0; i < points.count; i++)
        entries += 2 * points.component[i].U.length - 1;
    return entries;
}

tri_coeff *tri_points_vector(const tri_field *F, tri_modular_points points, uint64_t scale)
{
    const size_t entries = tri_points_entries(points);
    tri_coeff *vector = tri_scratch(F, entries), *next = vector;
    for (size_t i = 0; i < points.count; i++) {
        const tri_span U = points.component[i].U, N = points.component[i].N;
        tri_vec_copy(F, next, U.at, U.length);
        tri_vec_resize(F, tri_at(F, next, U.length), U.length - 1, N.at, N.length);
        next = tri_at(F, next, 2 * U.length - 1);
    }
    tri_vec_scale(F, vector, vector, scale, entries);
    return vector;
}

tri_rational_component tri_component_of_vector(tri_arena *home, const fmpz *vector, size_t n,
                                               size_t multiplicity)
{
    fmpq_poly_struct *U = tri_rational_polys(home, 2), *N = U + 1;
    tri_set_quotient(U, vector, n + 1, vector + n);
    tri_set_quotient(N, vector + n + 1, n, vector + n);
    return (tri_rational_component){multiplicity, U, N};
}

static bool rational_mod(tri_span *image, const tri_field *F, fmpq_poly_t a)
{
    const size_t n = (size_t)a->length;
    tri_coeff *at = tri_scratch(F, n);
    if (!tri_fractions_mod(F, at, (tri_fractions){a->coeffs, a->den, n}))
        return false;
    *image = tri_span_of(F, at, n);
    return true;
}

bool tri_component_mod(tri_modular_component *image, const tri_field *F, tri_rational_component C)
{
    image->multiplicity = C.multiplicity;
    return rational_mod(&image->U, F, C.U) && rational_mod(&image->N, F, C.N);
}

size_t tri_component_bits(tri_rational_component C)
{
    const size_t numerators = tri_max(tri_integers_bits(C.U->coeffs, (size_t)C.U->length),
                                      tri_integers_bits(C.N->coeffs, (size_t)C.N->length));
    return tri_max(numerators, fmpz_bits(C.N->den));
}

tri_integer_component tri_clear_denominators(tri_arena *home, tri_rational_component C)
{
    fmpz_poly_struct *polys = tri_integer_polys(home, 3);
    const tri_integer_component out = {polys, polys + 1, polys + 2};
    fmpq *ratio = tri_rationals(home, 1);
    fmpq_set_fmpz_frac(ratio, C.U->den, C.N->den);
    fmpq_poly_get_numerator(out.U, C.U);
    fmpq_poly_get_numerator(out.numerator, C.N);
    fmpz_poly_derivative(out.denominator, out.U);
    fmpz_poly_scalar_mul_fmpz(out.numerator, out.numerator, fmpq_numref(ratio));
    fmpz_poly_scalar_mul_fmpz(out.denominator, out.denominator, fmpq_denref(ratio));
    return out;
}
