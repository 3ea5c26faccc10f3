#include "points/integer.h"

#include "integer/arithmetic.h"

tri_integer_points tri_integer_points_make(tri_arena *home, size_t multiplicity, size_t coordinates)
{
    fmpz_poly_struct *D = tri_integer_polys(home, coordinates + 2), *U = D + coordinates + 1;
    fmpz_poly_one(U);
    return (tri_integer_points){multiplicity, coordinates, U, D, D + 1};
}

tri_integer_points tri_integer_point(tri_arena *home, size_t multiplicity, const fmpq_t t,
                                     const fmpq *values, size_t coordinates)
{
    const tri_integer_points P = tri_integer_points_make(home, multiplicity, coordinates);
    fmpz *common = tri_integers(home, 2), *entry = common + 1;
    fmpz_set(common, fmpq_denref(t));
    for (size_t i = 0; i < coordinates; i++)
        fmpz_lcm(common, common, fmpq_denref(values + i));
    for (size_t i = 0; i <= coordinates; i++) {
        const fmpq *value = i < coordinates ? values + i : t;
        fmpz_divexact(entry, common, fmpq_denref(value));
        fmpz_mul(entry, entry, fmpq_numref(value));
        fmpz_poly_set_fmpz(P.N + i, entry);
    }
    fmpz_poly_neg(P.U, P.U);
    fmpz_poly_set_coeff_fmpz(P.U, 1, common);
    fmpz_poly_set_fmpz(P.D, common);
    return P;
}

void tri_remove_content(tri_ctx *ctx, fmpz_poly_struct *polys, size_t count)
{
    TRI_SCOPE(ctx);
    fmpz *content = tri_integers(&ctx->scratch, 1);
    for (size_t k = count; k--;)
        for (slong i = polys[k].length; i-- && !fmpz_is_one(content); tri_checkpoint(ctx))
            fmpz_gcd(content, content, polys[k].coeffs + i);
    for (size_t k = 0; k < count && !fmpz_is_one(content); k++)
        fmpz_poly_scalar_divexact_fmpz(polys + k, polys + k, content);
}

void tri_integer_points_normalise(tri_ctx *ctx, tri_integer_points P)
{
    tri_remove_content(ctx, P.N, P.coordinates + 1);
    fmpz_poly_derivative(P.D, P.U);
}

size_t tri_integer_points_bits(tri_integer_points P)
{
    size_t bits = 0;
    for (const fmpz_poly_struct *a = P.N; a <= P.U; a++)
        bits = tri_max(bits, tri_integers_bits(a->coeffs, (size_t)a->length));
    return bits;
}

bool tri_integer_points_mod(tri_points *image, const tri_field *F, tri_integer_points P)
{
    const uint64_t lead = tri_integer_mod(F, fmpz_poly_lead(P.U));
    if (!lead)
        return false;
    const uint64_t inverse = tri_inv(F, lead);
    tri_span *rows = TRI_NEW(&F->ctx->scratch, tri_span, P.coordinates + 1);
    for (size_t i = 0; i <= P.coordinates; i++)
        rows[i] = tri_span_scale(F, tri_integer_poly_mod(F, P.N + i), inverse);
    *image = (tri_points){P.multiplicity, rows[P.coordinates], P.coordinates, rows};
    return true;
}

bool tri_same_coordinates(tri_ctx *ctx, tri_integer_points a, tri_integer_points b,
                          const fmpz_poly_t A)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *difference = tri_integer_polys(&ctx->scratch, 2), *term = difference + 1;
    for (size_t i = 0; i < a.coordinates; i++) {
        tri_fmpz_poly_mul(difference, a.N + i, b.D);
        tri_fmpz_poly_mul(term, b.N + i, a.D);
        fmpz_poly_sub(difference, difference, term);
        if (!tri_fmpz_poly_divides(term, difference, A))
            return false;
    }
    return true;
}

void tri_set_image_of_points(tri_image *image, tri_components C)
{
    const tri_field *F = image->F;
    image->shape = tri_shape_make(&F->ctx->scratch, C.count);
    for (size_t k = 0; k < C.count; k++)
        tri_shape_append(&image->shape, (tri_block){C.at[k].U.length - 1, C.at[k].coordinates + 1,
                                                    C.at[k].multiplicity});
    tri_coeff *next = tri_scratch(F, image->shape.entries);
    image->entries = next;
    for (size_t k = 0; k < C.count; k++)
        for (size_t i = 0, n = C.at[k].U.length - 1; i <= C.at[k].coordinates; i++) {
            const tri_span row = i < C.at[k].coordinates ? C.at[k].N[i] : C.at[k].U;
            tri_vec_resize(F, next, n, row.at, row.length);
            next = tri_at(F, next, n);
        }
}

tri_integer_components tri_points_of_candidate(tri_arena *home, const tri_candidate *candidate)
{
    const size_t count = candidate->shape.count;
    const tri_integer_components C = {count, TRI_NEW(home, tri_integer_points, count)};
    for (size_t k = 0; k < count; k++) {
        const tri_block block = candidate->shape.block[k];
        const tri_integer_points P = tri_integer_points_make(home, block.label, block.rows - 1);
        const fmpz *entry = candidate->block[k].numerators + candidate->block[k].n;
        for (size_t i = block.rows; i--;)
            for (slong j = (slong)block.degree; j--;)
                fmpz_poly_set_coeff_fmpz(P.N + i, j, --entry);
        fmpz_poly_set_coeff_fmpz(P.U, (slong)block.degree, candidate->block[k].denominator);
        tri_integer_points_normalise(home->ctx, P);
        C.at[k] = P;
    }
    return C;
}

tri_candidate tri_candidate_of_points(tri_arena *home, tri_integer_components C)
{
    tri_shape shape = tri_shape_make(home, C.count);
    for (size_t k = 0; k < C.count; k++)
        tri_shape_append(&shape, (tri_block){tri_integer_points_degree(C.at[k]),
                                             C.at[k].coordinates + 1, C.at[k].multiplicity});
    const tri_candidate candidate = tri_candidate_make(home, shape);
    for (size_t k = 0; k < C.count; k++) {
        fmpz *entry = candidate.block[k].numerators;
        for (size_t i = 0; i < shape.block[k].rows; i++)
            for (size_t j = 0; j < shape.block[k].degree; j++)
                fmpz_poly_get_coeff_fmpz(entry++, C.at[k].N + i, (slong)j);
        fmpz_set(candidate.block[k].denominator, fmpz_poly_lead(C.at[k].U));
    }
    return candidate;
}
