/* The resultant of two curves on a line over an extension of F_p. Over F_2 itself there are four
 * lines x + a y = t, and on none of them need a curve keep its degree. */

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_vec.h>
#include <flint/nmod_poly_factor.h>

#include "reference/solve.h"

void ref_set_digits(nmod_poly_t f, uint64_t n)
{
    nmod_poly_zero(f);
    for (slong i = 0; n; n /= f->mod.n)
        nmod_poly_set_coeff_ui(f, i++, n % f->mod.n);
}

void ref_field_init(fq_nmod_ctx_t K, uint64_t p, uint64_t q)
{
    nmod_poly_t modulus;
    nmod_poly_init(modulus, p);
    for (uint64_t n = q; n == q || !nmod_poly_is_irreducible(modulus); n++)
        ref_set_digits(modulus, n);
    fq_nmod_ctx_init_modulus(K, modulus, "w");
    nmod_poly_clear(modulus);
}

/* The product of g over the roots of f, which is not zero, by Euclid's algorithm. Both are
 * overwritten. */
static void norm(fq_nmod_t out, fq_nmod_poly_t f, fq_nmod_poly_t g, const fq_nmod_ctx_t K)
{
    fq_nmod_t factor;
    fq_nmod_init(factor, K);
    fq_nmod_one(out, K);
    for (; f->length > 1; fq_nmod_poly_swap(f, g, K)) {
        fq_nmod_poly_rem(g, g, f, K);
        if (!g->length) {
            fq_nmod_zero(out, K);
            break;
        }

        /* For monic f and g, swapping them changes only the sign. */
        fq_nmod_pow_ui(factor, g->coeffs + g->length - 1, (ulong)f->length - 1, K);
        fq_nmod_mul(out, out, factor, K);
        if ((f->length - 1) * (g->length - 1) % 2)
            fq_nmod_neg(out, out, K);
        fq_nmod_poly_make_monic(f, f, K);
    }
    fq_nmod_clear(factor, K);
}

/* Curve k at x = line(y). */
static void restrict_curve(fq_nmod_poly_t f, const ref_system *S, int k, uint64_t p,
                           const fq_nmod_poly_t line, const fq_nmod_ctx_t K)
{
    fq_nmod_t c;
    fq_nmod_poly_t term;
    fq_nmod_init(c, K);
    fq_nmod_poly_init(term, K);
    fq_nmod_poly_zero(f, K);
    for (slong i = 0; i < S->curve[k]->length; i++) {
        ulong e[2];
        fmpz_mpoly_get_term_exp_ui(e, S->curve[k], i, S->ring);
        fq_nmod_set_ui(c, fmpz_fdiv_ui(S->curve[k]->coeffs + i, p), K);
        fq_nmod_poly_pow(term, line, e[REF_X], K);
        fq_nmod_poly_shift_left(term, term, (slong)e[REF_Y], K);
        fq_nmod_poly_scalar_addmul_fq_nmod(f, term, c, K);
    }
    fq_nmod_poly_clear(term, K);
    fq_nmod_clear(c, K);
}

/* The resultant on the line, and the product of the (t - x - a y)^multiplicity. */
static void both_sides(fq_nmod_struct side[2], const ref_system *S, uint64_t p,
                       const ref_points *parts, size_t count, const fq_nmod_t a, const fq_nmod_t t,
                       const fq_nmod_ctx_t K)
{
    fq_nmod_t c;
    fq_nmod_poly_t line, f[2];
    fq_nmod_init(c, K);
    fq_nmod_poly_init(line, K);
    fq_nmod_neg(c, a, K);
    fq_nmod_poly_set_coeff(line, 0, t, K);
    fq_nmod_poly_set_coeff(line, 1, c, K);
    for (int k = 0; k < 2; k++) {
        fq_nmod_poly_init(f[k], K);
        restrict_curve(f[k], S, k, p, line, K);
    }
    const int first = !f[0]->length;
    norm(side, f[first], f[!first], K);

    fq_nmod_one(side + 1, K);
    for (const ref_points *P = parts; P < parts + count; P++) {
        fq_nmod_poly_set_nmod_poly(f[0], P->y, K);
        fq_nmod_poly_compose(f[1], line, f[0], K);
        fq_nmod_poly_set_nmod_poly(f[0], P->x, K);
        fq_nmod_poly_sub(f[1], f[1], f[0], K);
        fq_nmod_poly_set_nmod_poly(f[0], P->polynomial, K);
        norm(c, f[0], f[1], K);
        fq_nmod_pow_ui(c, c, P->multiplicity, K);
        fq_nmod_mul(side + 1, side + 1, c, K);
    }
    fq_nmod_poly_clear(f[0], K);
    fq_nmod_poly_clear(f[1], K);
    fq_nmod_poly_clear(line, K);
    fq_nmod_clear(c, K);
}

bool ref_account_in_extension(const ref_system *S, uint64_t p, const ref_points *parts,
                              size_t count, const uint64_t random[3])
{
    uint64_t q = p;
    while (q <= (uint64_t)1 << 40)
        q *= p;
    fq_nmod_ctx_t K;
    ref_field_init(K, p, q);

    fq_nmod_struct *a = _fq_nmod_vec_init(7, K), *t = a + 1, *here = a + 3, *there = a + 5;
    for (int i = 0; i < 3; i++)
        ref_set_digits(a + i, random[i] % q);
    both_sides(here, S, p, parts, count, a, t, K);
    both_sides(there, S, p, parts, count, a, t + 1, K);
    fq_nmod_mul(here, here, there + 1, K);
    fq_nmod_mul(there, there, here + 1, K);
    const bool agree = fq_nmod_equal(here, there, K);

    _fq_nmod_vec_clear(a, 7, K);
    fq_nmod_ctx_clear(K);
    return agree;
}
