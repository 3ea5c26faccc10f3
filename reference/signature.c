#include "reference/signature.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/nmod_poly_factor.h>

/* A path from a solution, as series of this many terms. Along it x + slope y grows by xi. */
typedef struct {
    const ref_system *S;
    int64_t slope;
    slong terms;
    fq_nmod_ctx_t field;
    fq_nmod_poly_t at[2]; /* by REF_X and REF_Y */
} path;

/* In the new coordinates, the derivative in y is d/dy - slope d/dx. */
static void differentiate(fmpz_mpoly_t f, const path *P)
{
    fmpz_mpoly_t in_x;
    fmpz_mpoly_init(in_x, P->S->ring);
    fmpz_mpoly_derivative(in_x, f, REF_X, P->S->ring);
    fmpz_mpoly_scalar_mul_si(in_x, in_x, P->slope, P->S->ring);
    fmpz_mpoly_derivative(f, f, REF_Y, P->S->ring);
    fmpz_mpoly_sub(f, f, in_x, P->S->ring);
    fmpz_mpoly_clear(in_x, P->S->ring);
}

/* The k-th derivative of a curve along the path. Returns its order; P->terms if it is zero. */
static slong along(fq_nmod_poly_t sum, const path *P, uint64_t curve, uint64_t k)
{
    fmpz_mpoly_t f;
    fq_nmod_t c;
    fq_nmod_poly_t term;
    fmpz_mpoly_init(f, P->S->ring);
    fq_nmod_init(c, P->field);
    fq_nmod_poly_init(term, P->field);
    fmpz_mpoly_set(f, P->S->curve[curve], P->S->ring);
    while (k--)
        differentiate(f, P);
    fq_nmod_poly_zero(sum, P->field);
    for (slong i = 0; i < f->length; i++) {
        fq_nmod_set_fmpz(c, f->coeffs + i, P->field);
        fq_nmod_poly_set_fq_nmod(term, c, P->field);
        for (slong v = 0; v < 2; v++)
            for (ulong e = fmpz_mpoly_get_term_var_exp_ui(f, i, v, P->S->ring); e--;)
                fq_nmod_poly_mullow(term, term, P->at[v], P->terms, P->field);
        fq_nmod_poly_add(sum, sum, term, P->field);
    }
    fq_nmod_poly_clear(term, P->field);
    fq_nmod_clear(c, P->field);
    fmpz_mpoly_clear(f, P->S->ring);

    slong order = 0;
    while (order < sum->length && fq_nmod_is_zero(sum->coeffs + order, P->field))
        order++;
    return sum->length ? order : P->terms;
}

/* Bends the path into the curve H_(m-1) = 0, by at least a term in each round. `value` is H_m. */
static void bend(path *P, uint64_t m, uint64_t H, fq_nmod_poly_t value)
{
    fq_nmod_t c, slope;
    fq_nmod_init(c, P->field);
    fq_nmod_init(slope, P->field);
    fq_nmod_inv(c, value->coeffs, P->field);
    fq_nmod_set_si(slope, P->slope, P->field);
    while (along(value, P, H, m - 1) < P->terms) {
        fq_nmod_poly_scalar_mul_fq_nmod(value, value, c, P->field);
        fq_nmod_poly_sub(P->at[REF_Y], P->at[REF_Y], value, P->field);
        fq_nmod_poly_scalar_mul_fq_nmod(value, value, slope, P->field);
        fq_nmod_poly_add(P->at[REF_X], P->at[REF_X], value, P->field);
    }
    fq_nmod_clear(c, P->field);
    fq_nmod_clear(slope, P->field);
}

static bool has_signature(path *P, const uint64_t sigma[5], fq_nmod_poly_t value)
{
    /* Algorithm 3: the first of F_1, G_1, F_2, G_2, ... that is not zero at the point. */
    uint64_t first = 2;
    while (along(value, P, first % 2, first / 2))
        if (++first / 2 == (uint64_t)P->terms)
            return false;
    const uint64_t m = first / 2, H = first % 2;
    bend(P, m, H, value);

    /* The first of the least order among H_0, the other curve, H_1, and so on. */
    uint64_t n = (uint64_t)P->terms, a = 0, K = 0;
    for (uint64_t i = 0; i < 2 * m; i++) {
        const uint64_t curve = H ^ (i % 2), order = (uint64_t)along(value, P, curve, i / 2);
        if (order < n) {
            n = order;
            a = i / 2;
            K = curve;
        }
    }
    return sigma[0] == m && sigma[1] == H && sigma[2] == n && sigma[3] == a && sigma[4] == K;
}

bool ref_have_signature(const ref_system *S, const ref_points *points, int64_t slope,
                        const uint64_t sigma[5])
{
    nmod_poly_factor_t orbits;
    nmod_poly_factor_init(orbits);
    nmod_poly_factor(orbits, points->polynomial);
    bool right = true;
    for (slong i = 0; right && i < orbits->num; i++) {
        /* By the deflation lemma, m and n are at most the multiplicity. */
        path P = {.S = S, .slope = slope, .terms = (slong)points->multiplicity + 1};
        fq_nmod_ctx_init_modulus(P.field, orbits->p + i, "t");
        fq_nmod_t c;
        fq_nmod_poly_t value;
        fq_nmod_init(c, P.field);
        fq_nmod_poly_init(value, P.field);
        for (int v = 0; v < 2; v++) {
            fq_nmod_poly_init(P.at[v], P.field);
            if (v == REF_X)
                fq_nmod_poly_gen(P.at[v], P.field);
            nmod_poly_rem(c, v == REF_X ? points->x : points->y, orbits->p + i);
            fq_nmod_poly_set_coeff(P.at[v], 0, c, P.field);
        }
        right = has_signature(&P, sigma, value);
        for (int v = 0; v < 2; v++)
            fq_nmod_poly_clear(P.at[v], P.field);
        fq_nmod_poly_clear(value, P.field);
        fq_nmod_clear(c, P.field);
        fq_nmod_ctx_clear(P.field);
    }
    nmod_poly_factor_clear(orbits);
    return right;
}
