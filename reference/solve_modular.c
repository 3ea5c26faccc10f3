#include "reference/solve.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

/* The two curves modulo p, and their GCD. */
typedef struct {
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_t curve[3];
} image;

static void image_init(image *I, const ref_system *S, uint64_t p)
{
    nmod_mpoly_ctx_init(I->ring, 2, ORD_LEX, p);
    for (int k = 0; k < 3; k++)
        nmod_mpoly_init(I->curve[k], I->ring);
    for (int k = 0; k < 2; k++) {
        for (slong i = 0; i < S->curve[k]->length; i++) {
            ulong e[2];
            fmpz_mpoly_get_term_exp_ui(e, S->curve[k], i, S->ring);
            nmod_mpoly_push_term_ui_ui(I->curve[k], fmpz_fdiv_ui(S->curve[k]->coeffs + i, p), e,
                                       I->ring);
        }
        nmod_mpoly_combine_like_terms(I->curve[k], I->ring);
    }
    nmod_mpoly_gcd(I->curve[2], I->curve[0], I->curve[1], I->ring);
}

static void image_clear(image *I)
{
    for (int k = 0; k < 3; k++)
        nmod_mpoly_clear(I->curve[k], I->ring);
    nmod_mpoly_ctx_clear(I->ring);
}

int ref_common_dimension(const ref_system *S, uint64_t p)
{
    image I;
    image_init(&I, S, p);
    const slong degree = nmod_mpoly_total_degree_si(I.curve[2], I.ring);
    image_clear(&I);
    return degree < 0 ? 2 : degree > 0;
}

/* Curve k at (x, y), by Horner's rule in y; reduced, unless the modulus is NULL. */
static void substitute(nmod_poly_t value, const ref_system *S, int k, const nmod_poly_t x,
                       const nmod_poly_t y, const nmod_poly_struct *modulus)
{
    const fmpz_mpoly_struct *f = S->curve[k];
    const slong count = fmpz_mpoly_degree_si(f, REF_X, S->ring) + 2;
    nmod_poly_struct *power = flint_malloc((size_t)count * sizeof *power),
                     *term = power + count - 1;
    for (slong i = 0; i < count; i++) {
        nmod_poly_init_mod(power + i, x->mod);
        nmod_poly_one(power + i);
        if (i)
            nmod_poly_mul(power + i, power + i - 1, x);
        if (modulus)
            nmod_poly_rem(power + i, power + i, modulus);
    }
    nmod_poly_zero(value);
    for (slong j = fmpz_mpoly_degree_si(f, REF_Y, S->ring), i = 0; j >= 0; j--) {
        nmod_poly_mul(value, value, y);
        for (; i < f->length && fmpz_mpoly_get_term_var_exp_si(f, i, REF_Y, S->ring) == j; i++) {
            nmod_poly_scalar_mul_nmod(term,
                                      power + fmpz_mpoly_get_term_var_exp_si(f, i, REF_X, S->ring),
                                      fmpz_fdiv_ui(f->coeffs + i, x->mod.n));
            nmod_poly_add(value, value, term);
        }
        if (modulus)
            nmod_poly_rem(value, value, modulus);
    }
    for (slong i = 0; i < count; i++)
        nmod_poly_clear(power + i);
    flint_free(power);
}

bool ref_are_solutions(const ref_system *S, const ref_points *points)
{
    nmod_poly_t value;
    nmod_poly_init_mod(value, points->x->mod);
    for (int k = 0; k < 2 && nmod_poly_is_zero(value); k++)
        substitute(value, S, k, points->x, points->y, points->polynomial);
    const bool zero = nmod_poly_is_zero(value);
    nmod_poly_clear(value);
    return zero;
}

/* The curves on the line x + a y = t, as polynomials in y: their resultant, and their degrees. With
 * `monic`, the curve `first` is made so. */
static uint64_t resultant_on_line(slong degrees[2], const ref_system *S, uint64_t p, uint64_t a,
                                  uint64_t t, int first, bool monic)
{
    nmod_poly_t f[4];
    for (int i = 0; i < 4; i++)
        nmod_poly_init(f[i], p);
    nmod_poly_set_coeff_ui(f[2], 0, t);
    nmod_poly_set_coeff_ui(f[2], 1, p - a % p);
    nmod_poly_set_coeff_ui(f[3], 1, 1);
    for (int k = 0; k < 2; k++) {
        substitute(f[k], S, k, f[2], f[3], NULL);
        degrees[k] = nmod_poly_degree(f[k]);
    }
    if (monic && degrees[first] >= 0)
        nmod_poly_make_monic(f[first], f[first]);
    const uint64_t value =
        nmod_poly_is_one(f[first]) ? 1 : nmod_poly_resultant(f[first], f[!first]);
    for (int i = 0; i < 4; i++)
        nmod_poly_clear(f[i]);
    return value;
}

/* The product of the (t - x - a y)^multiplicity. */
static uint64_t product_over_points(const ref_points *parts, size_t count, uint64_t a, uint64_t t)
{
    uint64_t product = 1;
    for (const ref_points *P = parts; P < parts + count; P++) {
        const nmod_t mod = P->x->mod;
        nmod_poly_t f;
        nmod_poly_init_mod(f, mod);
        nmod_poly_scalar_mul_nmod(f, P->y, a % mod.n);
        nmod_poly_add(f, f, P->x);
        nmod_poly_neg(f, f);
        nmod_poly_add_ui(f, f, t % mod.n);
        const uint64_t norm = nmod_poly_resultant(P->polynomial, f);
        product = nmod_mul(product, nmod_pow_ui(norm, P->multiplicity, mod), mod);
        nmod_poly_clear(f);
    }
    return product;
}

bool ref_account_for_resultant(const ref_system *S, uint64_t p, const ref_points *parts,
                               size_t count, uint64_t a, uint64_t t)
{
    nmod_t mod;
    nmod_init(&mod, p);
    for (int k = 0; k < 2; k++) {
        slong degrees[2];
        const uint64_t here = resultant_on_line(degrees, S, p, a, t, k, true),
                       next = resultant_on_line(degrees, S, p, a, t + 1, k, true);
        if (degrees[k] < 0 || degrees[k] != fmpz_mpoly_total_degree_si(S->curve[k], S->ring))
            continue;
        const uint64_t ours = product_over_points(parts, count, a, t);
        return !here == !ours &&
               nmod_mul(next, ours, mod) ==
                   nmod_mul(here, product_over_points(parts, count, a, t + 1), mod);
    }
    return true;
}

size_t ref_count_values(const ref_system *S, uint64_t p, uint64_t a)
{
    const slong n = 1 + fmpz_mpoly_total_degree_si(S->curve[0], S->ring) *
                            fmpz_mpoly_total_degree_si(S->curve[1], S->ring);

    /* So far from the small numbers and fractions, no leading coefficient vanishes. */
    ulong *points = _nmod_vec_init(2 * n), *values = points + n;
    for (slong i = 0, degrees[2]; i < n; i++) {
        points[i] = (0x1b873593cc9e2d51 + (uint64_t)i) % p;
        values[i] = resultant_on_line(degrees, S, p, a, points[i], 0, false);
    }
    nmod_poly_t resultant, repeated;
    nmod_poly_init(resultant, p);
    nmod_poly_init(repeated, p);
    nmod_poly_interpolate_nmod_vec(resultant, points, values, n);
    nmod_poly_derivative(repeated, resultant);
    nmod_poly_gcd(repeated, repeated, resultant);
    const slong count = resultant->length - repeated->length;
    nmod_poly_clear(resultant);
    nmod_poly_clear(repeated);
    _nmod_vec_clear(points);
    return (size_t)count;
}

/* `room` has three elements. */
static bool vanishes(const image *I, int k, const fq_nmod_t x, const fq_nmod_t y,
                     fq_nmod_struct *room, const fq_nmod_ctx_t field)
{
    fq_nmod_struct *sum = room, *term = room + 1, *power = room + 2;
    fq_nmod_zero(sum, field);
    for (slong i = 0; i < I->curve[k]->length; i++) {
        ulong e[2];
        nmod_mpoly_get_term_exp_ui(e, I->curve[k], i, I->ring);
        fq_nmod_pow_ui(term, x, e[REF_X], field);
        fq_nmod_pow_ui(power, y, e[REF_Y], field);
        fq_nmod_mul(term, term, power, field);
        fq_nmod_mul_ui(term, term, I->curve[k]->coeffs[i], field);
        fq_nmod_add(sum, sum, term, field);
    }
    return fq_nmod_is_zero(sum, field);
}

size_t ref_count_by_enumeration(const ref_system *S, uint64_t p, size_t k)
{
    const uint64_t q = n_pow(p, k);
    fq_nmod_ctx_t field;
    ref_field_init(field, p, q);
    fq_nmod_struct *x = _fq_nmod_vec_init(5, field), *y = x + 1, *room = x + 2;
    image I;
    image_init(&I, S, p);

    size_t count = 0;
    for (uint64_t n = 0; n < q * q; n++) {
        ref_set_digits(x, n % q);
        ref_set_digits(y, n / q);
        count += vanishes(&I, 0, x, y, room, field) && vanishes(&I, 1, x, y, room, field) &&
                 !vanishes(&I, 2, x, y, room, field);
    }
    image_clear(&I);
    _fq_nmod_vec_clear(x, 5, field);
    fq_nmod_ctx_clear(field);
    return count;
}
