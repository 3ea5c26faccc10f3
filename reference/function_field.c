/* Over K = F_p[t] / place. An answer with as many values of x as Bezout's theorem allows is
 * substituted. Any other is compared with the fibres above each irreducible factor P of the
 * resultant: the GCD of f and g over K[x] / P, without what it shares with the Jacobian. */

#include "reference/function_field.h"

#include <gmp.h>
#include <stdbool.h>

#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/fq_nmod_poly.h>
#include <flint/nmod_poly.h>

enum { Y, X };

typedef fq_nmod_mpoly_struct poly;

/* All polynomials are made by `fresh`, and freed together at the end. */
typedef struct node {
    struct node *next;
    fq_nmod_mpoly_t value;
} node;

typedef struct {
    fq_nmod_ctx_t K;
    fq_nmod_mpoly_ctx_t R;
    node *made;
    const poly *f, *g, *J;
} world;

static poly *fresh(world *w)
{
    node *n = flint_malloc(sizeof *n);
    fq_nmod_mpoly_init(n->value, w->R);
    n->next = w->made;
    w->made = n;
    return n->value;
}

static void read_row(nmod_poly_t out, ref_rows a, size_t row)
{
    nmod_poly_zero(out);
    for (size_t k = 0; k < a.nt; k++)
        nmod_poly_set_coeff_ui(out, (slong)k, a.at[row * a.nt + k]);
}

/* The rows from `first` on, as the coefficients of `count` terms in rows of nx. */
static poly *read_terms(world *w, ref_rows a, size_t first, size_t count, size_t nx)
{
    poly *out = fresh(w);
    fq_nmod_t c;
    fq_nmod_init(c, w->K);
    for (size_t i = count; i--;) {
        read_row(c, a, first + i);
        nmod_poly_rem(c, c, fq_nmod_ctx_modulus(w->K));
        if (!fq_nmod_is_zero(c, w->K))
            fq_nmod_mpoly_push_term_fq_nmod_ui(out, c, (ulong[]){[Y] = i / nx, [X] = i % nx}, w->R);
    }
    fq_nmod_clear(c, w->K);
    return out;
}

static slong degree(const world *w, const poly *a, slong variable)
{
    return fq_nmod_mpoly_degree_si(a, variable, w->R);
}

static poly *times(world *w, const poly *a, const poly *b)
{
    poly *out = fresh(w);
    fq_nmod_mpoly_mul(out, a, b, w->R);
    return out;
}

static poly *derivative(world *w, const poly *a, slong variable)
{
    poly *out = fresh(w);
    fq_nmod_mpoly_derivative(out, a, variable, w->R);
    return out;
}

/* a + b variable^k */
static poly *plus_term(world *w, const poly *a, const poly *b, slong variable, ulong k)
{
    poly *out = fresh(w);
    fq_nmod_mpoly_gen(out, variable, w->R);
    fq_nmod_mpoly_pow_ui(out, out, k, w->R);
    fq_nmod_mpoly_add(out, a, times(w, out, b), w->R);
    return out;
}

static poly *rem(world *w, const poly *a, const poly *b)
{
    poly *out = fresh(w);
    fq_nmod_mpoly_divrem(fresh(w), out, a, b, w->R);
    return out;
}

/* The coefficient of y^j, as a polynomial in x. */
static void get_row(world *w, fq_nmod_poly_t out, const poly *a, slong j)
{
    poly *row = fresh(w);
    fq_nmod_mpoly_get_coeff_vars_ui(row, a, (slong[]){Y}, (ulong[]){(ulong)j}, 1, w->R);
    fq_nmod_mpoly_get_fq_nmod_poly(out, row, X, w->R);
}

/* The inverse modulo P of the leading coefficient in y of a; NULL if it has none. */
static poly *inverse_of_lead(world *w, const poly *a, const poly *P)
{
    enum { LEAD, MODULUS, GCD, INVERSE, COFACTOR, LINES };
    fq_nmod_poly_t line[LINES];
    for (int i = 0; i < LINES; i++)
        fq_nmod_poly_init(line[i], w->K);
    get_row(w, line[LEAD], a, FLINT_MAX(degree(w, a, Y), 0));
    get_row(w, line[MODULUS], P, 0);
    fq_nmod_poly_xgcd(line[GCD], line[INVERSE], line[COFACTOR], line[LEAD], line[MODULUS], w->K);
    poly *inverse = fq_nmod_poly_is_one(line[GCD], w->K) ? fresh(w) : NULL;
    if (inverse)
        fq_nmod_mpoly_set_fq_nmod_poly(inverse, line[INVERSE], X, w->R);
    for (int i = 0; i < LINES; i++)
        fq_nmod_poly_clear(line[i], w->K);
    return inverse;
}

/* The monic GCD over the field K[x] / P. */
static const poly *gcd(world *w, const poly *a, const poly *b, const poly *P)
{
    a = rem(w, a, P);
    b = rem(w, b, P);
    if (!b->length)
        return a->length ? rem(w, times(w, a, inverse_of_lead(w, a, P)), P) : a;
    b = rem(w, times(w, b, inverse_of_lead(w, b, P)), P);
    return gcd(w, b, rem(w, a, b), P);
}

static const poly *fibre(world *w, const poly *P)
{
    const poly *V = gcd(w, w->f, w->g, P);
    for (slong before = 0; degree(w, V, Y) > 0 && degree(w, V, Y) != before;) {
        before = degree(w, V, Y);
        poly *quotient = fresh(w);
        fq_nmod_mpoly_divrem(quotient, fresh(w), V, gcd(w, V, w->J, P), w->R);
        V = rem(w, quotient, P);
    }
    return V;
}

/* U and N times the denominator. */
typedef struct {
    const poly *U, *N;
} set;

/* Whether each fibre lies in the set of its degree, and these sets hold no more. */
static bool has_all_fibres(world *w, const set *sets, size_t count)
{
    poly *a = fresh(w), *b = fresh(w), *resultant = fresh(w);
    fq_nmod_mpoly_one(resultant, w->R);
    if (w->J->length) {
        fq_nmod_mpoly_gcd_cofactors(fresh(w), a, b, w->f, w->g, w->R);
        fq_nmod_mpoly_resultant(resultant, a, b, Y, w->R);
    }
    fq_nmod_mpoly_factor_t lines;
    fq_nmod_mpoly_factor_init(lines, w->R);
    bool right = fq_nmod_mpoly_factor(lines, resultant, w->R);
    slong unmatched = 0;
    for (size_t i = 0; i < count; i++)
        unmatched += degree(w, sets[i].U, X);
    for (slong i = 0; right && i < lines->num; i++) {
        const poly *P = lines->poly + i, *V = fibre(w, P);
        if (degree(w, V, Y) < 1)
            continue;
        const set *s = sets;
        while (s < sets + count && degree(w, s->N, Y) != degree(w, V, Y))
            s++;
        right =
            s < sets + count && !rem(w, s->U, P)->length &&
            fq_nmod_mpoly_equal(rem(w, s->N, P),
                                rem(w, times(w, rem(w, derivative(w, s->U, X), P), V), P), w->R);
        unmatched -= degree(w, P, X);
    }
    fq_nmod_mpoly_factor_clear(lines, w->R);
    return right && !unmatched;
}

/* a at the root y of N, modulo U, by Horner's rule; `inverse` is that of U'. */
static poly *at_root(world *w, const poly *a, set s, const poly *inverse)
{
    enum { MODULUS, ROOT, ROW, SUM, LINES };
    fq_nmod_poly_t line[LINES];
    for (int i = 0; i < LINES; i++)
        fq_nmod_poly_init(line[i], w->K);
    get_row(w, line[MODULUS], s.U, 0);
    get_row(w, line[ROOT], s.N, 0);
    get_row(w, line[ROW], inverse, 0);
    fq_nmod_poly_mulmod(line[ROOT], line[ROOT], line[ROW], line[MODULUS], w->K);
    for (slong j = degree(w, a, Y); j >= 0; j--) {
        get_row(w, line[ROW], a, j);
        fq_nmod_poly_mul(line[SUM], line[SUM], line[ROOT], w->K);
        fq_nmod_poly_sub(line[SUM], line[ROW], line[SUM], w->K);
        fq_nmod_poly_rem(line[SUM], line[SUM], line[MODULUS], w->K);
    }
    poly *value = fresh(w);
    fq_nmod_mpoly_set_fq_nmod_poly(value, line[SUM], X, w->R);
    for (int i = 0; i < LINES; i++)
        fq_nmod_poly_clear(line[i], w->K);
    return value;
}

static bool substitutes(world *w, set s)
{
    const poly *inverse = inverse_of_lead(w, derivative(w, s.U, X), s.U);
    return inverse && !at_root(w, w->f, s, inverse)->length &&
           !at_root(w, w->g, s, inverse)->length &&
           inverse_of_lead(w, at_root(w, w->J, s, inverse), s.U);
}

static bool holds(world *w, ref_function_form form)
{
    const ref_rows rows = form.fractions;
    const poly *denominator = read_terms(w, rows, rows.count - 1, 1, 1);
    set *sets = flint_malloc((form.sets + 1) * sizeof *sets);
    bool right = denominator->length;
    for (size_t i = 0, first = 0; i < form.sets; i++) {
        const size_t m = form.degrees[2 * i], n = form.degrees[2 * i + 1];
        sets[i].U = plus_term(w, read_terms(w, rows, first, m, m), denominator, X, m);
        sets[i].N = plus_term(w, read_terms(w, rows, first + m, m * n, m),
                              derivative(w, sets[i].U, X), Y, n);
        first += m * (n + 1);
        right = right && m && n > (i ? form.degrees[2 * i - 1] : 0);
    }
    const slong bezout =
        fq_nmod_mpoly_total_degree_si(w->f, w->R) * fq_nmod_mpoly_total_degree_si(w->g, w->R);
    const bool generic = form.sets == 1 && (slong)form.degrees[0] == bezout && form.degrees[1] == 1;
    right = right && (generic ? substitutes(w, *sets) : has_all_fibres(w, sets, form.sets));
    flint_free(sets);
    return right;
}

static bool is_in_lowest_terms(uint64_t p, ref_rows fractions)
{
    nmod_poly_t common, row;
    nmod_poly_init(common, p);
    nmod_poly_init(row, p);
    read_row(common, fractions, fractions.count - 1);
    const bool monic = common->length && *nmod_poly_lead(common) == 1;
    for (size_t i = 0; i < fractions.count; i++) {
        read_row(row, fractions, i);
        nmod_poly_gcd(common, common, row);
    }
    const bool coprime = nmod_poly_is_one(common);
    nmod_poly_clear(common);
    nmod_poly_clear(row);
    return monic && coprime;
}

const char *ref_function_form_fault(uint64_t p, ref_rows place, const ref_rows curves[2], size_t nx,
                                    ref_function_form form)
{
    if (!is_in_lowest_terms(p, form.fractions))
        return "the denominator is not the least monic one";
    world w = {.made = NULL};
    nmod_poly_t modulus;
    nmod_poly_init(modulus, p);
    read_row(modulus, place, 0);
    fq_nmod_ctx_init_modulus(w.K, modulus, "t");
    fq_nmod_mpoly_ctx_init(w.R, 2, ORD_LEX, w.K);
    w.f = read_terms(&w, curves[0], 0, curves[0].count, nx);
    w.g = read_terms(&w, curves[1], 0, curves[1].count, nx);
    poly *J = times(&w, derivative(&w, w.f, X), derivative(&w, w.g, Y));
    fq_nmod_mpoly_sub(J, J, times(&w, derivative(&w, w.f, Y), derivative(&w, w.g, X)), w.R);
    w.J = J;

    const bool right = holds(&w, form);
    for (node *n = w.made; n; n = w.made) {
        w.made = n->next;
        fq_nmod_mpoly_clear(n->value, w.R);
        flint_free(n);
    }
    fq_nmod_mpoly_ctx_clear(w.R);
    fq_nmod_ctx_clear(w.K);
    nmod_poly_clear(modulus);
    return right ? NULL : "at a random place, the sets are not the non-singular solutions";
}
