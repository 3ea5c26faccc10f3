/* Gebauer and Moeller's update. The new lead is h, and
 * L_i is the least common multiple of h and the lead of element i. */

#include "groebner/pairs.h"

/* Criterion B: the pair (i, j) is needless if L_i and L_j are proper divisors of its own multiple.
 * They are divisors once h is, and then the degrees tell whether they are proper. */
static void drop_old_pairs(tri_critical_pairs *pairs, const tri_basis *B, const uint64_t *h,
                           uint64_t mask, const uint64_t *L)
{
    const size_t words = B->words;
    size_t kept = 0;
    for (size_t k = 0; k < pairs->count; k++) {
        const tri_critical_pair pair = pairs->pair[k];
        if (!(mask & ~pair.mask) && tri_monomial_degree(L + pair.older * words) < pair.degree &&
            tri_monomial_degree(L + pair.newer * words) < pair.degree) {
            uint64_t lcm[TRI_MONOMIAL_WORDS];
            tri_monomial_lcm(lcm, B->element[pair.older].lead, B->element[pair.newer].lead, words);
            if (tri_monomial_divides(h, lcm, words))
                continue;
        }
        pairs->pair[kept++] = pair;
    }
    pairs->count = kept;
}

/* Criteria M and F: of the new pairs, one is kept for each L_i that is minimal under division.
 * Buchberger's criterion drops that one too, if some pair with the same L_i has coprime leads. */
static void add_new_pairs(tri_critical_pairs *pairs, const tri_basis *B, const uint64_t *h,
                          uint64_t mask, const uint64_t *L)
{
    const size_t words = B->words;
    size_t count = B->minimal_count;
    uint32_t *open = TRI_NEW(&B->home->ctx->scratch, uint32_t, count);
    for (size_t k = 0; k < count; k++)
        open[k] = B->minimal[k];
    while (count) {
        uint32_t least = open[0];
        for (size_t k = 1; k < count; k++)
            if (tri_monomial_degree(L + open[k] * words) < tri_monomial_degree(L + least * words))
                least = open[k];
        const unsigned degree = tri_monomial_degree(L + least * words);

        bool coprime = false;
        size_t left = 0;
        for (size_t k = 0; k < count; k++) {
            const uint32_t i = open[k];
            if (!tri_monomial_divides(L + least * words, L + i * words, words))
                open[left++] = i;
            else if (tri_monomial_degree(L + i * words) == degree)
                coprime |=
                    tri_monomial_degree(B->element[i].lead) + tri_monomial_degree(h) == degree;
        }
        count = left;
        if (!coprime) {
            TRI_RESERVE(B->home, pairs->pair, pairs->capacity, pairs->count + 1);
            pairs->pair[pairs->count++] = (tri_critical_pair){least, (uint32_t)B->count, degree,
                                                              mask | B->element[least].mask};
        }
    }
}

void tri_update_pairs(tri_critical_pairs *pairs, const tri_basis *B, const uint64_t *lead)
{
    tri_ctx *ctx = B->home->ctx;
    TRI_SCOPE(ctx);
    uint64_t *L = TRI_NEW(&ctx->scratch, uint64_t, B->count * B->words);
    for (size_t i = 0; i < B->count; i++)
        tri_monomial_lcm(L + i * B->words, B->element[i].lead, lead, B->words);
    const uint64_t mask = tri_monomial_mask(lead, B->variables);
    drop_old_pairs(pairs, B, lead, mask, L);
    add_new_pairs(pairs, B, lead, mask, L);
}
