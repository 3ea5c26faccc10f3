#include "reference/factor.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "reference/euclid.h"

/* A polynomial whose top coefficient is not zero. A residue modulo it has length - 1 words. */
typedef struct {
    uint64_t p, *at;
    size_t length;
} modulus;

/* a = a b mod f */
static void mulmod(modulus f, uint64_t *a, const uint64_t *b)
{
    const size_t n = f.length - 1;
    uint64_t *product = ref_zeros(2 * n), *quotient = ref_zeros(n);
    ref_poly_mul(f.p, product, a, n, b, n);
    ref_poly_divrem(f.p, quotient, a, product, 2 * n - 1, f.at, f.length);
    free(product);
    free(quotient);
}

/* a = a^e mod f, for e >= 1. */
static void powmod(modulus f, uint64_t *a, uint64_t e)
{
    if (e == 1)
        return;
    uint64_t *base = memcpy(ref_zeros(f.length), a, (f.length - 1) * sizeof *a);
    powmod(f, a, e / 2);
    mulmod(f, a, a);
    if (e % 2)
        mulmod(f, a, base);
    free(base);
}

/* The monic GCD, for the caller to free. */
static modulus gcd(modulus f, const uint64_t *a, size_t na)
{
    const ref_euclid_state state = ref_xgcd(f.p, f.at, f.length, a, na);
    const size_t length = ref_poly_length(state.upper.remainder, state.room);
    uint64_t *copy = memcpy(ref_zeros(length), state.upper.remainder, length * sizeof *a);
    free(state.memory);
    return (modulus){f.p, copy, length};
}

/* Divides f by g, if that leaves no remainder. */
static bool divide(modulus *f, modulus g)
{
    if (f->length < g.length)
        return false;
    uint64_t *quotient = ref_zeros(f->length), *rest = ref_zeros(g.length);
    ref_poly_divrem(f->p, quotient, rest, f->at, f->length, g.at, g.length);
    const bool exact = !ref_poly_length(rest, g.length - 1);
    if (exact) {
        f->length -= g.length - 1;
        memcpy(f->at, quotient, f->length * sizeof *quotient);
    }
    free(quotient);
    free(rest);
    return exact;
}

static uint64_t random_below(uint64_t *seed, uint64_t p)
{
    *seed = *seed * 6364136223846793005 + 1442695040888963407;
    return (*seed >> 32 | *seed << 32) % p;
}

/* One factor of g, a product of distinct irreducibles of the degree d, for the caller to free.
 * Modulo each of them the trace a + a^p + ... + a^(p^(d-1)) of a random a lies in F_p. We keep
 * those at which it is a square other than zero, until one is left. */
static modulus one_factor(modulus g, size_t d, uint64_t *seed)
{
    g = gcd(g, g.at, g.length);
    while (g.length > d + 1) {
        const size_t n = g.length - 1;
        uint64_t *a = ref_zeros(n), *trace = ref_zeros(n);
        for (size_t i = 0; i < n; i++)
            a[i] = random_below(seed, g.p);
        for (size_t k = 0; k < d; k++) {
            for (size_t i = 0; i < n; i++)
                trace[i] = ref_add(g.p, trace[i], a[i]);
            powmod(g, a, g.p);
        }
        powmod(g, trace, g.p / 2);
        trace[0] = ref_sub(g.p, trace[0], 1);
        const modulus part = gcd(g, trace, n);
        free(part.length > 1 ? g.at : part.at);
        g = part.length > 1 ? part : g;
        free(a);
        free(trace);
    }
    return g;
}

/* With the factors below the degree d gone, those of the degree d make up gcd(f, x^(p^d) - x). */
void ref_factor(uint64_t p, const uint64_t *a, size_t na, size_t highest, ref_factor_sink *take,
                void *state)
{
    na = ref_poly_length(a, na);
    modulus f = {p, memcpy(ref_zeros(na), a, na * sizeof *a), na};
    const modulus whole = {p, (uint64_t *)a, na};
    uint64_t *h = ref_zeros(na + 2), seed = 1;
    h[1] = 1;
    for (size_t d = 1; d <= highest && f.length > 1; d++) {
        const bool irreducible = f.length <= 2 * d;
        if (irreducible && f.length - 1 > d)
            continue;
        if (!irreducible)
            powmod(whole, h, p);
        h[1] = ref_sub(p, h[1], 1);
        modulus g = irreducible ? gcd(f, f.at, f.length) : gcd(f, h, na);
        h[1] = ref_add(p, h[1], 1);
        while (g.length > 1) {
            const modulus factor = one_factor(g, d, &seed);
            size_t multiplicity = 0;
            while (divide(&f, factor))
                multiplicity++;
            take(state, factor.at, factor.length, multiplicity);
            divide(&g, factor);
            free(factor.at);
        }
        free(g.at);
    }
    free(f.at);
    free(h);
}
