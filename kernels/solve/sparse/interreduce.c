/* An equation g is replaced by its remainder by another, f, whenever that has a lower total degree.
 *
 * If f(0, y) is a constant other than zero, then x is a unit modulo f, and g may be multiplied or
 * divided by x as well; likewise for y. For binomials this is Euclid's algorithm on the exponents.
 * For example, modulo x^200 - 2 the equation y^2 - x^199 becomes x y^2 - 2. */

#include "solve/sparse/interreduce.h"

#include "solve/sparse/binomials.h"

enum {
    LEAST_DEGREE = 24, /* below this, the dense solver takes milliseconds on any pair */
    MOST_DIVISORS = 8  /* keeps the work linear in the number of equations */
};

/* A dense equation of degree d has d^2 / 2 terms. This leaves room for a power of a binomial, or
 * for a polynomial in x plus one in y. */
static size_t most_terms(size_t degree)
{
    return 2 * degree + 8;
}

static bool has_few_terms(const tri_ring *R, const tri_sparse *f)
{
    return tri_sparse_length(R, f) <= most_terms(tri_total_degree(R, f));
}

bool tri_is_sparse_pair(const tri_ring *R, const tri_sparse *f, const tri_sparse *g)
{
    return tri_max(tri_total_degree(R, f), tri_total_degree(R, g)) >= LEAST_DEGREE &&
           has_few_terms(R, f) && has_few_terms(R, g);
}

/* What a division needs to know of the terms of a polynomial that is not zero. */
typedef struct {
    size_t lead;          /* the first term of the highest total degree */
    uint64_t exponent[2]; /* of that term */
    uint64_t least[2];    /* the least exponent of each variable */
    bool unit[2];         /* whether each variable is a unit modulo the polynomial */
} support;

static support support_of(const tri_ring *R, const tri_sparse *f)
{
    support S = {.least = {UINT64_MAX, UINT64_MAX}};
    size_t without[2] = {0, 0}; /* terms in which each variable is missing */
    bool has_constant = false;
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t e[2];
        tri_sparse_exponents(R, e, f, term);
        if (e[0] + e[1] > S.exponent[0] + S.exponent[1])
            S.lead = term, S.exponent[0] = e[0], S.exponent[1] = e[1];
        has_constant |= !e[0] && !e[1];
        for (int i = 0; i < 2; i++) {
            S.least[i] = tri_min(S.least[i], e[i]);
            without[i] += !e[i];
        }
    }
    for (int i = 0; i < 2; i++)
        S.unit[i] = has_constant && without[i] == 1;
    return S;
}

/* g = g x^shift[0] y^shift[1], where no exponent becomes negative. */
static void shift_exponents(const tri_ring *R, tri_sparse *g, const int64_t shift[2])
{
    TRI_SCOPE(R->ctx);
    tri_sparse *shifted = tri_sparse_new(&R->ctx->scratch, R, 1);
    fmpq *c = tri_fraction_new(&R->ctx->scratch);
    for (size_t term = 0; term < tri_sparse_length(R, g); term++) {
        uint64_t e[2];
        tri_sparse_exponents(R, e, g, term);
        tri_sparse_coefficient(R, c, g, term);
        tri_sparse_push(R, shifted, c, (uint64_t[]){e[0] + shift[0], e[1] + shift[1]});
    }
    tri_sparse_sort(R, shifted);
    tri_sparse_swap(g, shifted);
}

/* Subtracts from g the multiple of f that has the same leading term. */
static void cancel_lead(const tri_ring *R, tri_sparse *g, support G, const tri_sparse *f, support F)
{
    tri_arena *scratch = &R->ctx->scratch;
    TRI_SCOPE(R->ctx);
    fmpq *c = tri_fraction_new(scratch), *divisor = tri_fraction_new(scratch);
    tri_sparse_coefficient(R, c, g, G.lead);
    tri_sparse_coefficient(R, divisor, f, F.lead);
    fmpq_neg(c, c);
    tri_coefficient_divide(R, c, divisor);
    tri_sparse *multiple = tri_sparse_new(scratch, R, 1);
    const uint64_t e[2] = {G.exponent[0] - F.exponent[0], G.exponent[1] - F.exponent[1]};
    tri_sparse_push(R, multiple, c, e);
    tri_sparse_sort(R, multiple);
    tri_sparse_mul(R, multiple, f);
    tri_sparse_add(R, g, multiple);
}

/* Returns whether g was replaced. A remainder that grows dense on the way is given up. */
static bool lower_degree(const tri_ring *R, tri_sparse *g, const tri_sparse *f)
{
    const support F = support_of(R, f);
    support G = support_of(R, g);
    int64_t shift[2];
    for (int i = 0; i < 2; i++) {
        shift[i] = (int64_t)(tri_max(F.exponent[i], G.exponent[i]) - G.exponent[i]);
        if (shift[i] && !F.unit[i])
            return false;
    }

    TRI_SCOPE(R->ctx);
    const size_t degree = tri_total_degree(R, g);
    tri_sparse *rest = tri_sparse_new(&R->ctx->scratch, R, 1);
    tri_sparse_add(R, rest, g);
    shift_exponents(R, rest, shift);
    for (G = support_of(R, rest); G.exponent[0] >= F.exponent[0] && G.exponent[1] >= F.exponent[1];
         G = support_of(R, rest)) {
        cancel_lead(R, rest, G, f, F);
        if (tri_sparse_length(R, rest) > most_terms(degree))
            return false;
    }
    for (int i = 0; i < 2; i++)
        shift[i] = F.unit[i] ? -(int64_t)G.least[i] : 0;
    shift_exponents(R, rest, shift);
    if (tri_total_degree(R, rest) >= degree)
        return false;
    tri_sparse_swap(g, rest);
    return true;
}

/* Each round but the last lowers the sum of the degrees. */
const tri_sparse *tri_interreduce(tri_arena *home, const tri_ring *R, const tri_sparse *equations,
                                  size_t count)
{
    bool sparse = false;
    for (size_t i = 0; i < count; i++)
        sparse |= tri_is_sparse_pair(R, equations + i, equations + i);
    if (!sparse)
        return equations;

    tri_sparse *out = tri_sparse_new(home, R, count);
    for (size_t i = 0; i < count; i++)
        tri_sparse_add(R, out + i, equations + i);
    tri_reduce_binomials(R, out, count);
    for (bool lowered = true; lowered;) {
        lowered = false;
        for (const tri_sparse *f = out; f < out + tri_min(count, MOST_DIVISORS); f++)
            for (tri_sparse *g = out; g < out + count; g++)
                if (f != g && tri_total_degree(R, f) && tri_total_degree(R, g) &&
                    has_few_terms(R, f) && has_few_terms(R, g))
                    lowered |= lower_degree(R, g, f);
    }
    return out;
}

const tri_sparse *tri_interreduce_pair(tri_arena *home, const tri_ring *R, const tri_sparse pair[2])
{
    pair = tri_interreduce(home, R, pair, 2);
    return tri_total_degree(R, pair) && tri_total_degree(R, pair + 1) ? pair : NULL;
}
