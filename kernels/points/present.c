#include "points/present.h"

#include "core/parallel.h"
#include "field/primes.h"
#include "multimod/reconstruct.h"
#include "poly/gcd.h"

/* Up to here, an inversion modulo p costs less than a GCD of long coefficients may. */
enum { SCREENED_LENGTH = 32 };

/* A quick test of whether the coordinate N / D can be linear in t. If it is, N is a combination of
 * D and of t D mod U. So the determinant of their three lowest coefficients is zero. */
static bool may_be_linear(const tri_field *F, tri_integer_points C, const fmpz_poly_t numerator)
{
    const fmpz_poly_struct *const polys[] = {C.U, C.D, numerator};
    uint64_t low[3][3] = {{0}};
    for (int k = 0; k < 3; k++)
        for (slong i = 0; i < FLINT_MIN(3, polys[k]->length); i++)
            low[k][i] = tri_integer_mod(F, polys[k]->coeffs + i);
    const uint64_t *D = low[1], *N = low[2];

    /* lead(U) t D - lead(D) U */
    const uint64_t u = tri_integer_mod(F, fmpz_poly_lead(C.U)),
                   d = tri_integer_mod(F, fmpz_poly_lead(C.D));
    uint64_t determinant = 0;
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3, k = (i + 2) % 3;
        const uint64_t X = tri_sub(F, i ? tri_mul(F, u, D[i - 1]) : 0, tri_mul(F, d, low[0][i]));
        const uint64_t minor = tri_sub(F, tri_mul(F, D[j], N[k]), tri_mul(F, D[k], N[j]));
        determinant = tri_add(F, determinant, tri_mul(F, X, minor));
    }
    return !determinant;
}

/* A quick test of whether a coordinate can be g(t) / c over Z, with deg g >= 2 and |lead(g)| < p.
 * Let A be the primitive part of U, of degree n, and D = s A'. Then g D - c N = Q A for an integral
 * Q. Comparing the two top terms shows that lead(A) divides lead(g) s A_(n-1). */
static bool may_be_curved(tri_ctx *ctx, tri_integer_points C, uint64_t p)
{
    TRI_SCOPE(ctx);
    const fmpz *lead = fmpz_poly_lead(C.U);
    fmpz *part = tri_integers(&ctx->scratch, 1);
    fmpz_divexact(part, fmpz_poly_lead(C.D), lead); /* s n */
    fmpz_mul(part, part, lead - 1);
    fmpz_gcd(part, part, lead);
    fmpz_mul_ui(part, part, p);
    return fmpz_cmpabs(part, lead) > 0;
}

/* Guesses the coordinates as polynomials in t, end to end, from one prime. That succeeds only if
 * their coefficients are short. */
static bool guess_polynomials(tri_fractions guess, const tri_field *F, tri_integer_points C)
{
    const size_t n = tri_integer_points_degree(C);
    const tri_span U = tri_integer_poly_mod(F, C.U);
    tri_span inverse;
    if (U.length <= n || !tri_divide_modulo(&inverse, F, tri_span_monomial(F, 1, 0),
                                            tri_integer_poly_mod(F, C.D), U))
        return false;
    fmpz *residues = tri_integers(&F->ctx->scratch, guess.n + 1), *p = residues + guess.n;
    fmpz_set_ui(p, F->p);
    for (size_t i = 0; i < C.coordinates; i++) {
        const tri_span N = tri_integer_poly_mod(F, C.N + i);
        const tri_span value = tri_span_remainder(F, tri_span_mul(F, N, inverse), U);
        for (size_t j = 0; j < value.length; j++)
            fmpz_set_ui(residues + i * n + j, tri_get(F, value.at, j));
    }
    return tri_reconstruct(F->ctx, guess, residues, NULL, p) &&
           tri_integers_bits(guess.numerators, guess.n) + fmpz_bits(guess.denominator) <=
               TRI_WIDE_PRIMES - TRI_RECONSTRUCTION_MARGIN;
}

/* Makes the denominator a constant, if the guess is right. U is primitive. */
static void try_polynomials(tri_ctx *ctx, tri_integer_points C)
{
    TRI_SCOPE(ctx);
    const size_t n = tri_integer_points_degree(C);
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, tri_bit_length(n + 1) + 2, NULL);
    const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    bool linear = true;
    for (size_t i = 0; n >= SCREENED_LENGTH && linear && i < C.coordinates; i++)
        linear = may_be_linear(F, C, C.N + i);
    if (!linear && !may_be_curved(ctx, C, F->p))
        return;
    const tri_fractions guess = tri_fractions_make(&ctx->scratch, n * C.coordinates);
    if (!guess_polynomials(guess, F, C))
        return;

    const tri_integer_points G = tri_integer_points_make(&ctx->scratch, 0, C.coordinates);
    fmpz_poly_set_fmpz(G.D, guess.denominator);
    for (size_t k = guess.n; k--;)
        fmpz_poly_set_coeff_fmpz(G.N + k / n, (slong)(k % n), guess.numerators + k);
    if (tri_same_coordinates(ctx, C, G, C.U))
        for (size_t i = 0; i <= C.coordinates; i++)
            fmpz_poly_swap(C.D + i, G.D + i);
}

typedef struct {
    const tri_integer_points *out, *given;
    const int64_t *form;
    size_t lacking;
} presentation;

static void present_component(tri_ctx *ctx, size_t index, void *data)
{
    const presentation *P = data;
    const tri_integer_points out = P->out[index], C = P->given[index];
    tri_remove_content(ctx, C.U, 1);
    if (C.U->length > 2)
        try_polynomials(ctx, C);

    /* If t D reaches the degree of U, its top is a multiple of that of U. */
    fmpz_poly_struct *x = out.N + P->lacking;
    fmpz_poly_shift_left(x, C.D, 1);
    fmpz_poly_rem_basecase(x, x, C.U);
    for (size_t k = 0; k < C.coordinates; k++) {
        const size_t j = k + (k >= P->lacking);
        fmpz_poly_scalar_submul_fmpz(x, C.N + k, &(fmpz){P->form[j]});
        fmpz_poly_swap(out.N + j, C.N + k);
    }
    fmpz_poly_swap(out.U, C.U);
    fmpz_poly_swap(out.D, C.D);
    tri_remove_content(ctx, out.D, out.coordinates + 1);
}

tri_integer_components tri_present_rational(tri_arena *home, tri_integer_components points,
                                            const int64_t *form, size_t i)
{
    const tri_integer_components out = {points.count,
                                        TRI_NEW(home, tri_integer_points, points.count)};
    size_t work = 0;
    for (size_t k = 0; k < points.count; k++) {
        const tri_integer_points C = points.at[k];
        out.at[k] = tri_integer_points_make(home, C.multiplicity, C.coordinates + 1);
        work += (size_t)C.U->length * (C.coordinates + 3) * tri_integer_work(fmpz_poly_lead(C.U));
    }
    tri_parallel_for_work(home->ctx, points.count, work, present_component,
                          &(presentation){out.at, points.at, form, i});
    return out;
}

tri_integer_components tri_present_modular(tri_arena *home, const tri_field *F,
                                           tri_components points, const int64_t *form)
{
    const tri_integer_components out = {points.count,
                                        TRI_NEW(home, tri_integer_points, points.count)};
    for (size_t k = 0; k < points.count; k++) {
        const tri_points C = points.at[k];
        out.at[k] = tri_integer_points_make(home, C.multiplicity, C.coordinates);
        TRI_SCOPE(F->ctx);
        const size_t derived = form && form[0] == 1;
        const tri_span *values =
            tri_points_values(F, (tri_points){0, C.U, C.coordinates - derived, C.N + derived});
        tri_integer_poly_of_span(out.at[k].U, F, C.U);
        fmpz_poly_one(out.at[k].D);
        tri_span first = tri_span_remainder(F, tri_span_monomial(F, 1, 1), C.U);
        for (size_t i = derived; i < C.coordinates; i++) {
            const tri_span value = values[i - derived];
            tri_integer_poly_of_span(out.at[k].N + i, F, value);
            if (derived)
                first = tri_span_sub(
                    F, first, tri_span_scale(F, value, tri_integer_mod(F, &(fmpz){form[i]})));
        }
        if (derived)
            tri_integer_poly_of_span(out.at[k].N, F, first);
    }
    return out;
}
