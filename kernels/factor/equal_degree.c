/* Equal-degree factoring (Cantor and Zassenhaus 1981).
 *
 * Modulo each factor of the degree d, the trace b of a random element is a random constant. For a
 * divisor m of p - 1, w = (b + c)^((p-1)/m) is then zero or an m-th root of unity, and GCDs sort
 * the factors by that value. The classical choice is m = 2. A larger m with small prime factors
 * (Moenck 1977) gets one split for each of those primes from a single long power. A trace serves
 * further constants c, until it no longer tells the factors of a piece apart. */

#include "factor/frobenius.h"
#include "factor/stages.h"
#include "poly/gcd.h"

/* A divisor f of the input. The other spans are residues modulo f. */
typedef struct {
    tri_span f, x_to_p, b, w;
    uint64_t m, zeta; /* the values of w are zero or powers of zeta, which has the order m */
} piece;

uint64_t tri_root_of_unity(const tri_field *F, uint64_t m)
{
    for (uint64_t candidate = 1;; candidate++) {
        const uint64_t root = tri_pow(F, candidate, (F->p - 1) / m);
        uint64_t rest = m;
        while (rest > 1 && tri_pow(F, root, m / tri_least_prime_factor(rest)) != 1)
            rest /= tri_least_prime_factor(rest);
        if (rest == 1)
            return root;
    }
}

/* The m for so many factors: large enough that few of them share a value. A split by the prime q
 * takes about q / 2 GCDs, so a q that is large beside log p costs more than a further power. */
static uint64_t smooth_order(uint64_t p, size_t factors)
{
    enum { VALUES_PER_FACTOR = 32 };
    const uint64_t largest_prime = tri_max(3, tri_bit_length(p) / 4);
    uint64_t m = 1;
    for (uint64_t q = 2, rest = p - 1; q <= largest_prime; q++)
        for (; rest % q == 0 && m < VALUES_PER_FACTOR * factors; rest /= q)
            m *= q;
    return m;
}

/* Gives the piece a new w, and first a new b if the last one is constant. Over F_2 the trace is 0
 * or 1, and serves as w itself, for one split by w - 1. */
static void draw(tri_factoring *work, piece *P, const tri_tower *T, size_t d)
{
    const tri_field *F = work->F;
    while (P->b.length < 2) {
        tri_coeff *a = tri_scratch(F, T->dim);
        tri_vec_random(F, a, T->dim, &work->random);
        P->b = tri_residue_span(T, tri_frobenius_trace(T, tri_residue_of(T, P->x_to_p), a, d));
    }
    tri_coeff *w = tri_residue_of(T, P->b);
    P->m = 2;
    P->zeta = 1;
    if (F->p > 2) {
        P->m = smooth_order(F->p, T->dim / d);
        P->zeta = tri_root_of_unity(F, P->m);
        tri_set(F, w, 0, tri_add(F, tri_get(F, w, 0), tri_random_below(&work->random, F->p)));
        tri_residue_power(T, w, w, (F->p - 1) / P->m);
    }
    P->w = tri_residue_span(T, w);
}

static tri_span reduced(const tri_field *F, tri_span a, tri_span f)
{
    return a.length < f.length ? a : tri_span_remainder(F, a, f);
}

/* With q the least prime of m, u = w^(m/q) has the values zeta^(i m/q) for i < q. Where it has the
 * i-th, w / zeta^i is a root of unity of the order m/q, and goes on to the next split. */
static void split(tri_factoring *work, piece P, size_t d)
{
    const tri_field *F = work->F;
    if (P.f.length <= d + 1) {
        if (P.f.length > 1)
            tri_add_factor(work, P.f);
        return;
    }
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, P.f);
    P.x_to_p = reduced(F, P.x_to_p, P.f);
    P.b = reduced(F, P.b, P.f);
    if (P.m > 1)
        P.w = tri_residue_span(T, tri_residue_of(T, P.w));
    if (P.m == 1 || P.w.length < 2)
        draw(work, &P, T, d);

    const uint64_t q = tri_least_prime_factor(P.m);
    tri_coeff *u = tri_residue_of(T, P.w);
    tri_residue_power(T, u, u, P.m / q);
    const uint64_t next_value = tri_pow(F, P.zeta, P.m / q), inverse = tri_pow(F, P.zeta, P.m - 1);
    piece part = P;
    part.m = P.m / q;
    part.zeta = tri_pow(F, P.zeta, q);
    tri_span rest = P.f, u_span = tri_residue_span(T, u);
    for (uint64_t i = 0, value = 1; i + 1 < q && rest.length > d + 1; i++) {
        u_span = reduced(F, u_span, rest);
        part.f =
            tri_gcd(F, rest, tri_span_sub(F, u_span, tri_span_monomial(F, value, 0)), TRI_GCD_AUTO);
        split(work, part, d);
        if (part.f.length > 1)
            rest = tri_span_quotient(F, rest, part.f);
        value = tri_mul(F, value, next_value);
        part.w = tri_span_scale(F, part.w, inverse);
    }
    part.f = rest;
    split(work, part, d);
}

void tri_split_equal_degrees(tri_factoring *work, tri_span f, size_t d, tri_span x_to_p)
{
    TRI_ASSERT(d >= 1 && (f.length - 1) % d == 0);
    TRI_SCOPE(work->F->ctx);
    const tri_span zero = {f.at, 0};
    /* x tells linear factors apart, and so they never need a trace. */
    split(work,
          (piece){.f = f,
                  .x_to_p = d == 1 ? zero : x_to_p,
                  .b = d == 1 ? tri_span_monomial(work->F, 1, 1) : zero,
                  .w = zero,
                  .m = 1},
          d);
}
