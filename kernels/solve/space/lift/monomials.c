#include "solve/space/lift/monomials.h"

tri_monomial_table tri_first_steps(tri_arena *home, size_t variables)
{
    tri_monomial_table steps = tri_monomial_table_make(home, tri_monomial_words(variables));
    for (size_t i = 0; i <= variables; i++) {
        uint64_t monomial[TRI_MONOMIAL_WORDS] = {0};
        if (i)
            tri_monomial_raise(monomial, i - 1, 1);
        tri_monomial_index(&steps, monomial);
    }
    return steps;
}

size_t tri_cofactor_among(const tri_monomial_table *steps, const uint64_t *monomial, size_t i)
{
    const uint64_t *step = tri_monomial_at(steps, i);
    if (!tri_monomial_divides(step, monomial, steps->words))
        return steps->count;
    uint64_t cofactor[TRI_MONOMIAL_WORDS];
    tri_monomial_div(cofactor, monomial, step, steps->words);
    return tri_monomial_find(steps, cofactor);
}

size_t tri_first_factor_among(const tri_monomial_table *steps, const uint64_t *monomial)
{
    size_t i = 0;
    while (i < steps->count && tri_cofactor_among(steps, monomial, i) == steps->count)
        i++;
    return i;
}

static void split_monomial(uint64_t *baby, uint64_t *giant, const uint64_t *monomial, size_t n,
                           tri_split split)
{
    const size_t words = tri_monomial_words(n);
    memset(baby, 0, words * sizeof *baby);
    size_t half = tri_monomial_degree(monomial) / 2;
    for (size_t i = 0; i < n; i++) {
        const size_t v = split.kind == TRI_SPLIT_LAST_HALF ? n - 1 - i : i;
        size_t e = tri_monomial_exponent(monomial, v);
        if (split.kind == TRI_SPLIT_VARIABLES)
            e = v < split.size ? e : 0;
        else if (split.kind == TRI_SPLIT_EXPONENTS)
            e %= split.size;
        else
            half -= e = tri_min(e, half);
        tri_monomial_raise(baby, v, (int64_t)e);
    }
    tri_monomial_div(giant, monomial, baby, words);
}

/* Enters a monomial after two factors of it. If there are none yet, it is halved. */
static void add_step(tri_monomial_table *steps, const uint64_t *monomial, size_t n)
{
    if (tri_first_factor_among(steps, monomial) == steps->count) {
        uint64_t half[2][TRI_MONOMIAL_WORDS];
        split_monomial(half[0], half[1], monomial, n, (tri_split){TRI_SPLIT_FIRST_HALF, 0});
        add_step(steps, half[0], n);
        add_step(steps, half[1], n);
    }
    tri_monomial_index(steps, monomial);
}

/* The highest monomials choose their steps first, since those serve most of the lower ones too. The
 * steps are then entered from the lowest up, so that most are a variable times an earlier one. */
void tri_add_steps(tri_monomial_table *steps, size_t variables, const tri_monomial_table *wanted,
                   tri_split split)
{
    tri_ctx *ctx = steps->home->ctx;
    TRI_SCOPE(ctx);
    tri_monomial_table chosen = tri_monomial_table_make(&ctx->scratch, steps->words);
    for (size_t i = 0; i < steps->count; i++)
        tri_monomial_index(&chosen, tri_monomial_at(steps, i));

    const uint32_t *order =
        tri_monomials_order(ctx, wanted->monomials, wanted->count, wanted->words);
    for (size_t k = wanted->count; k--;) {
        tri_checkpoint(ctx);
        const uint64_t *monomial = tri_monomial_at(wanted, order[k]);
        if (tri_first_factor_among(&chosen, monomial) < chosen.count)
            continue;
        uint64_t baby[TRI_MONOMIAL_WORDS], giant[TRI_MONOMIAL_WORDS];
        split_monomial(baby, giant, monomial, variables, split);
        tri_monomial_index(&chosen, baby);
        tri_monomial_index(&chosen, giant);
    }

    order = tri_monomials_order(ctx, chosen.monomials, chosen.count, chosen.words);
    for (size_t k = 0; k < chosen.count; k++)
        add_step(steps, tri_monomial_at(&chosen, order[k]), variables);
}
