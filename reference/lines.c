#include "reference/lines.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

enum { X, Y };

/* Initialises `out`. */
static void to_words(uint64_t p, nmod_poly_t out, const fmpq_poly_t a)
{
    nmod_poly_init(out, p);
    for (slong i = 0; i < a->length; i++)
        nmod_poly_set_coeff_ui(out, i, fmpz_fdiv_ui(a->coeffs + i, p));
}

static void from_words(fmpq_poly_t out, const nmod_poly_t a)
{
    fmpq_poly_zero(out);
    for (slong i = a->length; i--;)
        fmpq_poly_set_coeff_ui(out, i, a->coeffs[i]);
}

void ref_line_reduce(uint64_t p, fmpq_poly_t a)
{
    if (!p)
        return;
    for (slong i = 0; i < a->length; i++)
        fmpz_mod_ui(a->coeffs + i, a->coeffs + i, p);
    _fmpq_poly_normalise(a);
}

static void modulo_prime(uint64_t p, fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t P,
                         bool invert)
{
    nmod_poly_t r, modulus;
    to_words(p, r, a);
    to_words(p, modulus, P);
    nmod_poly_rem(r, r, modulus);
    if (invert)
        nmod_poly_invmod(r, r, modulus);
    from_words(out, r);
    nmod_poly_clear(r);
    nmod_poly_clear(modulus);
}

void ref_line_rem(uint64_t p, fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t P)
{
    if (p)
        modulo_prime(p, out, a, P, false);
    else
        fmpq_poly_rem(out, a, P);
}

void ref_line_inverse(uint64_t p, fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t P)
{
    if (p) {
        modulo_prime(p, out, a, P, true);
        return;
    }
    const ref_curve unused = ref_curve_zeros(2);
    fmpq_poly_xgcd(unused.row, out, unused.row + 1, a, P);
    ref_curve_free(unused);
}

static ref_curve lines_over_integers(const ref_curve curves[2])
{
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpz_mpoly_t a[3];
    for (int k = 0; k < 3; k++)
        fmpz_mpoly_init(a[k], ring);
    for (int k = 0; k < 2; k++)
        for (ulong j = 0; j < curves[k].length; j++)
            for (slong i = 0; i < curves[k].row[j].length; i++)
                fmpz_mpoly_set_coeff_fmpz_ui(a[k], curves[k].row[j].coeffs + i, (ulong[]){i, j},
                                             ring);
    fmpz_mpoly_gcd_cofactors(a[2], a[0], a[1], a[0], a[1], ring);
    fmpz_mpoly_resultant(a[2], a[0], a[1], Y, ring);

    fmpz_poly_t R;
    fmpz_poly_init(R);
    for (slong t = 0; t < a[2]->length; t++)
        fmpz_poly_set_coeff_fmpz(R, fmpz_mpoly_get_term_var_exp_si(a[2], t, X, ring),
                                 a[2]->coeffs + t);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    if (R->length > 1)
        fmpz_poly_factor(factors, R);
    const ref_curve lines = ref_curve_zeros((size_t)factors->num);
    for (slong i = 0; i < factors->num; i++) {
        fmpq_poly_set_fmpz_poly(lines.row + i, factors->p + i);
        fmpq_poly_make_monic(lines.row + i, lines.row + i);
    }

    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(R);
    for (int k = 0; k < 3; k++)
        fmpz_mpoly_clear(a[k], ring);
    fmpz_mpoly_ctx_clear(ring);
    return lines;
}

static ref_curve lines_modulo(uint64_t p, const ref_curve curves[2])
{
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_ctx_init(ring, 2, ORD_LEX, p);
    nmod_mpoly_t a[3];
    for (int k = 0; k < 3; k++)
        nmod_mpoly_init(a[k], ring);
    for (int k = 0; k < 2; k++)
        for (ulong j = 0; j < curves[k].length; j++)
            for (slong i = 0; i < curves[k].row[j].length; i++)
                nmod_mpoly_set_coeff_ui_ui(a[k], fmpz_fdiv_ui(curves[k].row[j].coeffs + i, p),
                                           (ulong[]){i, j}, ring);
    nmod_mpoly_gcd_cofactors(a[2], a[0], a[1], a[0], a[1], ring);
    nmod_mpoly_resultant(a[2], a[0], a[1], Y, ring);

    nmod_poly_t R;
    nmod_poly_init(R, p);
    for (slong t = 0; t < a[2]->length; t++)
        nmod_poly_set_coeff_ui(R, nmod_mpoly_get_term_var_exp_si(a[2], t, X, ring),
                               a[2]->coeffs[t]);
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    if (R->length > 1)
        nmod_poly_factor(factors, R);
    const ref_curve lines = ref_curve_zeros((size_t)factors->num);
    for (slong i = 0; i < factors->num; i++)
        from_words(lines.row + i, factors->p + i);

    nmod_poly_factor_clear(factors);
    nmod_poly_clear(R);
    for (int k = 0; k < 3; k++)
        nmod_mpoly_clear(a[k], ring);
    nmod_mpoly_ctx_clear(ring);
    return lines;
}

ref_curve ref_lines_of_solutions(uint64_t p, ref_curve f, ref_curve g)
{
    const ref_curve curves[] = {f, g};
    return p ? lines_modulo(p, curves) : lines_over_integers(curves);
}
