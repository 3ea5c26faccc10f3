/* FLINT modulo a triangular set.
 *
 * fq_nmod serves as the ring F_p[X_1]/T_1. Its context does not test the modulus, and nothing but
 * a unit is ever inverted, so T_1 may be reducible. */

#include "harness/oracle/flint_words.h"

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>

#include "harness/inputs/towers.h"
#include "harness/oracle/word_tower.h"
#include "harness/peers/fastest.h"
#include "harness/peers/flint_multiplier.h"
#include "harness/peers/outputs.h"
#include "harness/peers/peers.h"
#include "reference/poly.h"

typedef struct {
    peer_outputs out;
    slong d;                 /* the degree of T_1 */
    fq_nmod_ctx_t ring;      /* holds T_1 and its series inverse */
    const uint64_t *a, *b;   /* the factors */
    const word_tower *tower; /* by Kronecker substitution */
    flint_multiplier *multiplier;
    unsigned rem_way;          /* how it reduces modulo T_1 */
    uint64_t *quotient, *rest; /* room for one division by T_1 */
    const uint64_t *dividend;  /* for the trial of that */
    const fft_small_functions *fft;
    stored_divisor *stored;        /* the transforms of T_1, or NULL */
    const word_tower *first_level; /* which reduces by two products */
    fq_nmod_poly_t A, B, product, T2, inverse;
} task;

static void clear_ring(void *t)
{
    fq_nmod_ctx_clear(((task *)t)->ring);
}

static task *task_new(job *j, void (*run)(job *))
{
    ref_tower set = problem_tower(j->problem);
    task *t = peer_state(j, sizeof *t, run);
    t->d = (slong)set.degrees[0];
    t->a = tower_operand(j->problem, 0).at;
    t->b = tower_operand(j->problem, 1).at;

    nmod_poly_struct *T1 = flint_polys(j->home, set.p, 1);
    flint_poly_set_monic(T1, set.tails[0], set.degrees[0]);
    fq_nmod_ctx_init_modulus(t->ring, T1, "x");
    tri_defer(j->home, clear_ring, t);
    return t;
}

/* One variable, of degree 2 or more. */

static void mulmod_1(job *j)
{
    task *t = j->state;
    const nmod_poly_struct *T1 = t->ring->modulus, *inverse = t->ring->inv;
    _nmod_poly_mulmod_preinv(t->out.at[0], t->a, t->d, t->b, t->d, T1->coeffs, T1->length,
                             inverse->coeffs, inverse->length, T1->mod);
}

/* Two variables. */

static void set_element(task *t, fq_nmod_poly_t poly, const uint64_t *words, slong length)
{
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, t->ring);
    for (slong i = length; i-- > 0;) {
        flint_poly_set(coefficient, words + i * t->d, (size_t)t->d);
        fq_nmod_poly_set_coeff(poly, i, coefficient, t->ring);
    }
    fq_nmod_clear(coefficient, t->ring);
}

static void mulmod_2(job *j)
{
    task *t = j->state;
    fq_nmod_poly_mulmod_preinv(t->product, t->A, t->a == t->b ? t->A : t->B, t->T2, t->inverse,
                               t->ring);
}

static void collect_2(job *j, answer *a)
{
    task *t = j->state;
    uint64_t *out = answer_add(a, j->problem->out_length[0]);
    for (slong i = 0; i < t->product->length; i++)
        flint_poly_get(out + i * t->d, (size_t)t->d, t->product->coeffs + i);
}

static void for_each_poly(task *t, void (*apply)(fq_nmod_poly_t, const fq_nmod_ctx_t))
{
    fq_nmod_poly_struct *polys[] = {t->A, t->B, t->product, t->T2, t->inverse, NULL};
    for (size_t i = 0; polys[i]; i++)
        apply(polys[i], t->ring);
}

static void clear_polys(void *t)
{
    for_each_poly(t, fq_nmod_poly_clear);
}

/* The operands are polynomials of this length over the ring. */
static task *task_over_ring(job *j, void (*run)(job *), slong length)
{
    task *t = task_new(j, run);
    j->collect = collect_2;
    for_each_poly(t, fq_nmod_poly_init);
    tri_defer(j->home, clear_polys, t);
    set_element(t, t->A, t->a, length);
    set_element(t, t->B, t->b, length);
    return t;
}

static void prepare_2(job *j, ref_tower set, void (*run)(job *))
{
    slong d = (slong)set.degrees[1];
    task *t = task_over_ring(j, run, d);
    fq_nmod_poly_one(t->T2, t->ring);
    fq_nmod_poly_shift_left(t->T2, t->T2, d, t->ring);
    set_element(t, t->T2, set.tails[1], d);
    fq_nmod_poly_reverse(t->product, t->T2, d + 1, t->ring);
    fq_nmod_poly_inv_series_newton(t->inverse, t->product, d + 1, t->ring);
}

/* Any number of variables. */

static void mullow(void *state, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                   const uint64_t *b, size_t nb)
{
    flint_fastest_mullow(((task *)state)->multiplier, out, n, a, na, b, nb);
}

enum { REM_BY_INVERSE, REM_BY_PRODUCTS, REM_BY_STORED_TRANSFORMS };

static void rem(void *state, uint64_t *out, const uint64_t *a)
{
    task *t = state;
    const nmod_poly_struct *T1 = t->ring->modulus, *inverse = t->ring->inv;
    if (t->rem_way == REM_BY_PRODUCTS)
        word_tower_rem(t->first_level, out, a, 1);
    else if (t->rem_way == REM_BY_INVERSE || !t->fft->divide(t->stored, t->quotient, out, a))
        _nmod_poly_divrem_newton_n_preinv(t->quotient, out, a, 2 * t->d - 1, T1->coeffs, T1->length,
                                          inverse->coeffs, inverse->length, T1->mod);
}

static void try_rem(void *state, unsigned way)
{
    task *t = state;
    t->rem_way = way;
    rem(t, t->rest, t->dividend);
}

static void choose_rem(job *j, task *t)
{
    ref_tower first = problem_tower(j->problem);
    first.variables = 1;
    const size_t d = (size_t)t->d;
    t->first_level = word_tower_make(j->home, first, (word_arithmetic){t, mullow, NULL});
    t->fft = fft_small();
    t->stored = t->fft ? t->fft->store_divisor(j->home, t->ring->modulus) : NULL;
    t->quotient = TRI_NEW(j->home, uint64_t, d);
    t->rest = TRI_NEW(j->home, uint64_t, d);

    uint64_t *dividend = TRI_NEW(j->home, uint64_t, 2 * d - 1);
    tri_random random = {1};
    for (size_t i = 0; i < 2 * d - 1; i++)
        dividend[i] = 1 + tri_random_below(&random, first.p - 1);
    t->dividend = dividend;
    const unsigned ways = 1U << REM_BY_INVERSE | 1U << REM_BY_PRODUCTS |
                          (t->stored ? 1U << REM_BY_STORED_TRANSFORMS : 0);
    t->rem_way = fastest_way(ways, d, try_rem, t);
}

static void mulmod_kronecker(job *j)
{
    task *t = j->state;
    word_tower_mullow(t->tower, t->out.at[0], 1, t->a, 1, t->b, 1);
}

void flint_prepare_tower_mul_kronecker(job *j)
{
    task *t = task_new(j, mulmod_kronecker);
    t->multiplier = flint_multiplier_new(j->home, j->problem->p);
    if (t->d > 1)
        choose_rem(j, t);
    word_arithmetic arithmetic = {t, mullow, rem};
    t->tower = word_tower_make(j->home, problem_tower(j->problem), arithmetic);
    peer_rehearse(j);
}

/* In one variable, FLINT's own function competes with a product and a remainder. */
static void (*const univariate_ways[])(job *) = {mulmod_1, mulmod_kronecker};

static void try_univariate(void *j, unsigned way)
{
    univariate_ways[way](j);
}

void flint_prepare_tower_mul(job *j)
{
    ref_tower set = problem_tower(j->problem);
    if (set.variables == 2) {
        prepare_2(j, set, mulmod_2);
        return;
    }
    flint_prepare_tower_mul_kronecker(j);
    if (set.variables == 1 && set.degrees[0] > 1)
        j->run = univariate_ways[fastest_way(1 << 0 | 1 << 1, set.degrees[0], try_univariate, j)];
}

/* Inverses and GCDs. */

static void invmod_1(job *j)
{
    task *t = j->state;
    const nmod_poly_struct *T1 = t->ring->modulus;
    const slong length = (slong)ref_poly_length(t->a, (size_t)t->d);
    if (!length || !_nmod_poly_invmod(t->out.at[0], t->a, length, T1->coeffs, T1->length, T1->mod))
        j->status = TRI_NOT_INVERTIBLE;
}

/* FLINT has no inverse that computes one cofactor alone. B gets the GCD. */
static void invmod_2(job *j)
{
    task *t = j->state;
    fq_nmod_poly_xgcd(t->B, t->inverse, t->product, t->T2, t->A, t->ring);
    if (!fq_nmod_poly_is_one(t->B, t->ring))
        j->status = TRI_NOT_INVERTIBLE;
}

void flint_prepare_tower_inv(job *j)
{
    ref_tower set = problem_tower(j->problem);
    if (set.variables == 1)
        task_new(j, invmod_1);
    else
        prepare_2(j, set, invmod_2);
}

static void gcd(job *j)
{
    task *t = j->state;
    fq_nmod_poly_gcd(t->product, t->A, t->B, t->ring);
}

void flint_prepare_tower_gcd(job *j)
{
    task_over_ring(j, gcd, (slong)spec_number(&j->problem->spec, "n"));
}
