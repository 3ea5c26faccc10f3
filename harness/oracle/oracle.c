#include "harness/oracle/oracle.h"

#include <math.h>

#include "harness/oracle/flint_words.h"
#include "harness/oracle/word_tower.h"
#include "harness/support/fail.h"
#include "reference/poly.h"

/* A random point of F_(p^k) is a random monic irreducible m of degree k. There are at least
 * p^k/2k of those, and at most N/k divide a polynomial of degree N < 2^29: so with p^k >= 2^70, it
 * vanishes with a chance below 2^-40. */
enum { POINT_BITS = 70 };

typedef struct {
    problem *q;
    nmod_t mod;
    size_t k;
    const uint64_t *m;
} oracle;

size_t random_trials(const problem *q)
{
    return (size_t)ceil(40 / log2((double)q->p));
}

uint64_t *random_words(problem *q, size_t n)
{
    uint64_t *words = problem_words(q, n);
    for (size_t i = 0; i < n; i++)
        words[i] = tri_random_below(&q->random, q->p);
    return words;
}

const uint64_t *random_irreducible(problem *q, size_t degree)
{
    nmod_poly_struct *m = flint_polys(q->home, q->p, 1);
    do
        flint_poly_set_monic(m, random_words(q, degree), degree);
    while (!nmod_poly_is_irreducible(m));
    return m->coeffs;
}

static oracle oracle_new(problem *q)
{
    oracle o = {q, .k = (size_t)ceil(POINT_BITS / log2((double)q->p))};
    nmod_init(&o.mod, q->p);
    o.m = random_irreducible(q, o.k);
    return o;
}

static uint64_t *scratch(const oracle *o, size_t n)
{
    return TRI_NEW(&o->q->home->ctx->scratch, uint64_t, n);
}

/* a mod m */
static uint64_t *value_at_point(const oracle *o, const uint64_t *a, size_t na)
{
    uint64_t *value = scratch(o, o->k);
    TRI_SCOPE(o->q->home->ctx);
    ref_poly_divrem(o->q->p, scratch(o, na), value, a, na, o->m, o->k + 1);
    return value;
}

static bool is_product(const oracle *o, const uint64_t *c, size_t nc, const uint64_t *a, size_t na,
                       const uint64_t *b, size_t nb)
{
    TRI_SCOPE(o->q->home->ctx);
    size_t k = o->k;
    uint64_t *ab = scratch(o, 2 * k - 1);
    ref_poly_mul(o->q->p, ab, value_at_point(o, a, na), k, value_at_point(o, b, nb), k);
    return !memcmp(value_at_point(o, ab, 2 * k - 1), value_at_point(o, c, nc), k * sizeof *c);
}

bool oracle_is_product(problem *q, word_array c, word_array a, word_array b)
{
    oracle o = oracle_new(q);
    return is_product(&o, c.at, c.length, a.at, a.length, b.at, b.length);
}

/* A word_arithmetic.mullow. Where a factor is short, the product costs less than its test. */
static void tested_mullow(void *state, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                          const uint64_t *b, size_t nb)
{
    oracle *o = state;
    if (tri_min(na, nb) <= 16 * o->k) {
        ref_poly_mul_slice(o->q->p, out, 0, n, a, na, b, nb);
        return;
    }
    TRI_SCOPE(o->q->home->ctx);
    size_t length = na + nb - 1;
    uint64_t *product = scratch(o, length);
    flint_mullow(&o->mod, product, length, a, na, b, nb);
    if (!is_product(o, product, length, a, na, b, nb))
        die(EXIT_FAILED, "a product by FLINT is wrong, so no answer can be checked");
    memcpy(out, product, n * sizeof *out);
}

const word_tower *oracle_tower(problem *q, ref_tower T)
{
    oracle *o = TRI_NEW(q->home, oracle, 1);
    *o = oracle_new(q);
    return word_tower_make(q->home, T, (word_arithmetic){o, tested_mullow, NULL});
}

/* The steps that the reference takes for a normal form, and for a product. */

static double rem_cost(ref_tower T)
{
    double cost = 1, dim = 1;
    for (size_t i = 0; i < T.variables; i++) {
        double d = (double)T.degrees[i];
        cost = (2 * d - 1) * cost + d * (d - 1) * (dim * dim + cost);
        dim *= d;
    }
    return cost;
}

static double mul_cost(ref_tower T)
{
    return pow((double)ref_tower_dim(T), 2) + rem_cost(T);
}

bool oracle_affords(ref_tower T, double products)
{
    return is_affordable(products * mul_cost(T));
}

void oracle_mul_slice(problem *q, ref_tower T, uint64_t *out, size_t from, size_t count,
                      word_array a, word_array b)
{
    size_t dim = ref_tower_dim(T), na = a.length / dim, nb = b.length / dim;
    if (is_affordable((double)count * (double)tri_max(na, 1) * mul_cost(T))) {
        ref_tower_mul_slice(T, out, from, count, a.at, na, b.at, nb);
        return;
    }
    size_t n = tri_min(from + count, na + nb);
    uint64_t *low = problem_words(q, n * dim);
    word_tower_mullow(oracle_tower(q, T), low, n, a.at, na, b.at, nb);
    for (size_t i = 0; i < count * dim; i++)
        out[i] = from * dim + i < n * dim ? low[from * dim + i] : 0;
}

void oracle_inv_series(problem *q, ref_tower T, uint64_t *out, size_t n, word_array a)
{
    size_t na = a.length / ref_tower_dim(T);
    if (is_affordable((double)n * (double)tri_min(n, na) * mul_cost(T)))
        ref_tower_inv_series(T, out, n, a.at, na);
    else
        word_tower_inv_series(oracle_tower(q, T), out, n, a.at, na);
}

void oracle_rem(problem *q, ref_tower T, uint64_t *out, const uint64_t *a, size_t count)
{
    if (!is_affordable((double)count * rem_cost(T))) {
        word_tower_rem(oracle_tower(q, T), out, a, count);
        return;
    }
    size_t lengths[TRI_MAX_VARIABLES] = {0};
    ref_tower_product_box(T, lengths);
    for (size_t i = 0; i < count; i++)
        ref_tower_rem(T, out + i * ref_tower_dim(T), a + i * ref_box_size(T.variables, lengths),
                      lengths);
}

/* FLINT's quotient is right if a - quotient b is shorter than b. */
void oracle_divrem(problem *q, uint64_t *quotient, uint64_t *rest, word_array a, word_array b)
{
    if (is_affordable(((double)a.length - (double)b.length + 1) * (double)b.length)) {
        ref_poly_divrem(q->p, quotient, rest, a.at, a.length, b.at, b.length);
        return;
    }
    oracle o = oracle_new(q);
    uint64_t *product = problem_words(q, a.length);
    _nmod_poly_div(quotient, a.at, (slong)a.length, b.at, (slong)b.length, o.mod);
    tested_mullow(&o, product, a.length, quotient, a.length - b.length + 1, b.at, b.length);
    for (size_t i = 0; i < a.length; i++)
        if (i + 1 < b.length)
            rest[i] = ref_sub(q->p, a.at[i], product[i]);
        else if (a.at[i] != product[i])
            die(EXIT_FAILED, "a quotient by FLINT is wrong, so no answer can be checked");
}
