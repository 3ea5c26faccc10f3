#include "nonsingular/functions.h"

#include "core/flint_compat.h"

#include <flint/nmod_poly.h>

#include "bivariate/regular.h"
#include "field/matrix.h"
#include "multimod/reconstruct.h"
#include "poly/divide.h"
#include "poly/gcd.h"
#include "tower/quotient_ring.h"

/* The values at a point, times c. A matrix of one column would leave most lanes idle. */
static void scale_values(const tri_field *F, tri_coeff *out, size_t stride, tri_bipoly a,
                         uint64_t c, uint64_t point)
{
    const tri_coeff *powers = tri_progression(F, c, point, a.nx);
    for (size_t i = 0; i < a.ny; i++)
        tri_set(F, out, i * stride,
                a.nx == 1 ? tri_mul(F, c, tri_get(F, a.at, i))
                          : tri_vec_dot(F, tri_at(F, a.at, i * a.nx), powers, a.nx));
}

/* One product, by the matrix of the t^j factor mod m. */
void tri_functions_scale(const tri_field *F, tri_coeff *out, size_t stride, tri_bipoly a,
                         tri_span factor, tri_span m)
{
    TRI_SCOPE(F->ctx);
    const size_t k = m.length - 1;
    if (k == 1) {
        const uint64_t point = tri_neg(F, tri_get(F, m.at, 0));
        scale_values(F, out, stride, a, tri_span_evaluate(F, factor, point), point);
        return;
    }
    tri_coeff *powers = tri_scratch(F, a.nx * k);
    factor = tri_span_remainder(F, factor, m);
    tri_vec_resize(F, powers, k, factor.at, factor.length);
    for (size_t j = 1; j < a.nx; j++)
        tri_times_x_modulo(F, tri_at(F, powers, j * k), tri_at(F, powers, (j - 1) * k), m.at, k);
    tri_matrix_mul(F, out, stride, (tri_matrix){a.at, a.ny, a.nx, a.nx},
                   (tri_matrix){powers, a.nx, k, k});
}

tri_bipoly tri_functions_mod(const tri_field *F, tri_bipoly a, tri_span m)
{
    const size_t k = m.length - 1;
    tri_coeff *out = tri_scratch(F, a.ny * k);
    tri_functions_scale(F, out, k, a, tri_span_monomial(F, 1, 0), m);
    return (tri_bipoly){out, k, a.ny};
}

tri_bipoly tri_functions_shift(const tri_field *F, tri_bipoly a, uint64_t c)
{
    if (!c)
        return a;
    tri_coeff *out = tri_scratch(F, a.nx * a.ny);
    TRI_SCOPE(F->ctx);
    uint64_t *words = TRI_NEW(&F->ctx->scratch, uint64_t, a.nx);
    nmod_t modulus;
    nmod_init(&modulus, F->p);
    for (size_t row = 0; row < a.ny; row++) {
        tri_vec_to_words(F, words, tri_at(F, a.at, row * a.nx), a.nx);
        _nmod_poly_taylor_shift(words, c, (slong)tri_bipoly_row(F, a, row).length, modulus);
        tri_vec_from_words(F, tri_at(F, out, row * a.nx), words, a.nx);
    }
    return (tri_bipoly){out, a.nx, a.ny};
}

tri_bipoly tri_functions_cancel(tri_arena *home, const tri_field *F, tri_bipoly fractions)
{
    const tri_span denominator = tri_functions_denominator(F, fractions);
    tri_span common = tri_span_monic(F, denominator);
    size_t longest = 0;
    for (size_t row = 0; row < fractions.ny; row++) {
        const tri_span entry = tri_bipoly_row(F, fractions, row);
        longest = tri_max(longest, entry.length);
        if (common.length > 1)
            common = tri_gcd(F, common, entry, TRI_GCD_AUTO);
    }
    const size_t nx = longest - common.length + 1;
    tri_coeff *at = tri_coeffs(home, F, nx * fractions.ny);
    const tri_bipoly out = {at, nx, fractions.ny};
    for (size_t row = 0; row < out.ny; row++) {
        TRI_SCOPE(F->ctx);
        const tri_span entry = tri_bipoly_row(F, fractions, row);
        tri_functions_set(F, out, row,
                          common.length > 1 ? tri_span_quotient(F, entry, common) : entry);
    }
    tri_vec_scale(F, at, at, tri_inv(F, tri_span_lead(F, denominator)), nx * out.ny);
    return out;
}

static size_t margin(const tri_field *F)
{
    return tri_ceil_div(TRI_RECONSTRUCTION_MARGIN, tri_bit_length(F->p) - 1);
}

size_t tri_functions_precision(const tri_field *F, size_t height)
{
    return 2 * (height + 1) + margin(F);
}

/* Finds the numerator of one entry, and the factor of the denominator that it needs. Returns the
 * length of that factor, or 0 if the fraction is not small. */
static size_t reconstruct_entry(const tri_tower *T, tri_bipoly out, size_t row,
                                const tri_coeff *residue, tri_span M)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_span denominator = tri_functions_denominator(F, out);
    tri_coeff *product = tri_scratch(F, T->dim);
    tri_vec_resize(F, product, T->dim, denominator.at, denominator.length);
    tri_tower_mulmod(T, product, product, residue);
    const tri_span numerator = tri_span_of(F, product, T->dim);
    if (numerator.length <= out.nx) {
        tri_functions_set(F, out, row, numerator);
        return 1;
    }
    const tri_remainders fraction = tri_remainders_at(F, M, numerator, out.nx, true, TRI_GCD_AUTO);
    if (denominator.length + fraction.cofactor.length - 1 > out.nx)
        return 0;
    tri_functions_set(F, out, row, fraction.lower);
    tri_functions_set(F, out, out.ny - 1, tri_span_mul(F, denominator, fraction.cofactor));
    return fraction.cofactor.length;
}

/* Most entries need no more than the denominator so far, and cost one product. Those that came
 * before its last factor are taken again. */
bool tri_functions_reconstruct(const tri_field *F, tri_bipoly *fractions, tri_bipoly residues,
                               tri_span M)
{
    if (residues.nx < tri_functions_precision(F, 0))
        return false;
    const size_t nx = (residues.nx - margin(F)) / 2;
    *fractions = (tri_bipoly){tri_scratch(F, nx * (residues.ny + 1)), nx, residues.ny + 1};
    TRI_SCOPE(F->ctx);
    tri_functions_set(F, *fractions, residues.ny, tri_span_monomial(F, 1, 0));
    const tri_tower *T = tri_quotient_ring(F, M);
    size_t stale = 0;
    for (size_t row = 0; row < residues.ny; row++) {
        const size_t length =
            reconstruct_entry(T, *fractions, row, tri_tower_at(T, residues.at, row), M);
        if (!length)
            return false;
        stale = length > 1 ? row : stale;
    }
    for (size_t row = 0; row < stale; row++)
        if (reconstruct_entry(T, *fractions, row, tri_tower_at(T, residues.at, row), M) != 1)
            return false;
    return true;
}
