#include "bivariate/shear.h"

#include "bivariate/reduction.h"

int64_t tri_form_candidate(size_t attempt)
{
    enum { CONSECUTIVE = 7, MOST_BITS = 40 };
    uint64_t size = (attempt + 1) / 2;
    if (attempt >= CONSECUTIVE) {
        const uint64_t least = (uint64_t)1 << tri_min(size - 2, MOST_BITS);
        size = least + tri_random_below(&(tri_random){attempt}, least);
    }
    return attempt % 2 ? (int64_t)size : -(int64_t)size;
}

/* On each homogeneous part, the shear is a Taylor shift. */
tri_integer_bipoly tri_shear(tri_arena *home, const tri_ring *R, const tri_sparse *f, int64_t a)
{
    uint64_t degrees[2];
    tri_sparse_degrees(R, degrees, f);
    const size_t total = tri_total_degree(R, f), nx = degrees[0] + 1;
    size_t ny = (a ? total : degrees[1]) + 1;
    fmpz *at = tri_integers(home, nx * ny);

    TRI_SCOPE_BESIDE(home);
    fmpz_poly_struct *parts = tri_integer_polys(&home->ctx->scratch, total + 1);
    fmpz *shift = tri_integers(&home->ctx->scratch, 1);
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t e[2];
        tri_sparse_exponents(R, e, f, term);
        if (R->p)
            fmpz_poly_set_coeff_ui(parts + e[0] + e[1], (slong)e[0], f->modular->coeffs[term]);
        else
            fmpz_poly_set_coeff_fmpz(parts + e[0] + e[1], (slong)e[0],
                                     f->rational->zpoly->coeffs + term);
    }
    fmpz_set_si(shift, -a);
    for (size_t k = 0; k <= total; k++) {
        if (a)
            fmpz_poly_taylor_shift(parts + k, parts + k, shift);
        for (size_t i = k < ny ? 0 : k - ny + 1; i < (size_t)parts[k].length; i++)
            fmpz_set(at + i + nx * (k - i), parts[k].coeffs + i);
    }
    while (_fmpz_vec_is_zero(at + nx * (ny - 1), (slong)nx))
        ny--;
    return (tri_integer_bipoly){at, nx, ny};
}

tri_sheared_pair tri_shear_pair(tri_arena *home, const tri_ring *R, const tri_sparse pair[2],
                                int64_t a)
{
    const tri_integer_bipoly f = tri_shear(home, R, pair, a), g = tri_shear(home, R, pair + 1, a);
    return (tri_sheared_pair){{f, g}, tri_total_degree(R, pair) * tri_total_degree(R, pair + 1), 1};
}

double tri_pair_height(tri_ctx *ctx, const tri_sheared_pair *pair)
{
    const tri_curves *C = &pair->curves;
    return tri_curves_hadamard(ctx, C, tri_integer_bipoly_degree(C->g),
                               tri_integer_bipoly_degree(C->f));
}

static bool keeps_leading_term(const tri_field *F, tri_integer_bipoly f)
{
    const fmpz *lead = f.at + f.nx * f.ny - 1;
    while (fmpz_is_zero(lead))
        lead--;
    return tri_integer_mod(F, lead);
}

bool tri_pair_subresultants(tri_subresultant_sequence *sequence, const tri_field *F,
                            const tri_sheared_pair *pair)
{
    const tri_bipoly f = tri_integer_bipoly_mod(F, pair->curves.f),
                     g = tri_integer_bipoly_mod(F, pair->curves.g);
    if (!keeps_leading_term(F, pair->curves.f) || !keeps_leading_term(F, pair->curves.g) ||
        !tri_leads_are_coprime(F, f, g))
        return false;
    *sequence = tri_subresultant_sequence_make(F, f, g, pair->first);
    return sequence->resultant.length;
}
