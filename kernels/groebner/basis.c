#include "groebner/basis.h"

void tri_basis_append(tri_basis *B, const uint64_t *lead, tri_tail tail)
{
    uint64_t *kept = TRI_NEW(B->home, uint64_t, B->words);
    tri_monomial_copy(kept, lead, B->words);
    const uint64_t mask = tri_monomial_mask(lead, B->variables);
    TRI_RESERVE(B->home, B->element, B->capacity, B->count + 1);
    TRI_RESERVE(B->home, B->minimal, B->minimal_capacity, B->minimal_count + 1);
    TRI_RESERVE(B->home, B->masks, B->masks_capacity, B->minimal_count + 1);

    size_t count = 0;
    for (size_t i = 0; i < B->minimal_count; i++)
        if (mask & ~B->masks[i] ||
            !tri_monomial_divides(lead, B->element[B->minimal[i]].lead, B->words)) {
            B->minimal[count] = B->minimal[i];
            B->masks[count++] = B->masks[i];
        }
    B->minimal_count = count + 1;
    for (; count && B->element[B->minimal[count - 1]].tail.length > tail.length; count--) {
        B->minimal[count] = B->minimal[count - 1];
        B->masks[count] = B->masks[count - 1];
    }
    B->minimal[count] = (uint32_t)B->count;
    B->masks[count] = mask;
    B->element[B->count++] = (tri_element){tail, kept, mask};
}

const tri_element *tri_basis_divisor(const tri_basis *B, const uint64_t *monomial)
{
    const uint64_t absent = ~tri_monomial_mask(monomial, B->variables);
    for (size_t i = 0; i < B->minimal_count; i++)
        if (!(B->masks[i] & absent) &&
            tri_monomial_divides(B->element[B->minimal[i]].lead, monomial, B->words))
            return B->element + B->minimal[i];
    return NULL;
}

bool tri_basis_is_finite(const tri_basis *B)
{
    size_t powers = 0;
    for (size_t i = 0; i < B->minimal_count; i++) {
        const uint64_t *lead = B->element[B->minimal[i]].lead;
        if (!tri_monomial_degree(lead))
            return true;
        const size_t last = tri_monomial_last_variable(lead, B->variables);
        powers += tri_monomial_exponent(lead, last) == tri_monomial_degree(lead);
    }
    return powers == B->variables;
}

/* The codimension is the least number of variables among which each lead has a divisor. This
 * covering problem is solved by branch and bound. */

enum { SET_WORDS = (TRI_GROEBNER_MAX_VARIABLES + 63) / 64 };

typedef struct {
    uint64_t bits[SET_WORDS];
} variable_set;

static size_t size_of(variable_set a)
{
    size_t size = 0;
    for (size_t w = 0; w < SET_WORDS; w++)
        size += (size_t)__builtin_popcountll(a.bits[w]);
    return size;
}

static bool holds(variable_set a, size_t v)
{
    return a.bits[v / 64] >> (v % 64) & 1;
}

/* Disjoint sets need a variable each, so a greedy choice of them gives a lower bound. */
static size_t count_disjoint(const variable_set *sets, size_t count)
{
    variable_set used = {0};
    size_t disjoint = 0;
    for (size_t i = 0; i < count; i++) {
        uint64_t common = 0;
        for (size_t w = 0; w < SET_WORDS; w++)
            common |= used.bits[w] & sets[i].bits[w];
        for (size_t w = 0; w < SET_WORDS && !common; w++)
            used.bits[w] |= sets[i].bits[w];
        disjoint += !common;
    }
    return disjoint;
}

/* The least number of variables that meet all the sets, or `bound` if that is less. The sets are
 * lost. */
static size_t least_cover(tri_ctx *ctx, variable_set *sets, size_t count, size_t bound)
{
    if (!count)
        return 0;
    TRI_SCOPE(ctx);
    tri_checkpoint(ctx);
    variable_set smallest = sets[0], *rest = TRI_NEW(&ctx->scratch, variable_set, count);
    for (size_t i = 1; i < count; i++)
        if (size_of(sets[i]) < size_of(smallest))
            smallest = sets[i];

    /* Each variable of the smallest set is first taken, and then ruled out. */
    for (size_t v = 0; v < TRI_GROEBNER_MAX_VARIABLES; v++) {
        if (!holds(smallest, v))
            continue;
        if (count_disjoint(sets, count) >= bound)
            break;
        size_t left = 0;
        for (size_t i = 0; i < count; i++)
            if (holds(sets[i], v))
                sets[i].bits[v / 64] ^= (uint64_t)1 << (v % 64);
            else
                rest[left++] = sets[i];
        bound = 1 + least_cover(ctx, rest, left, bound - 1);
    }
    return bound;
}

int tri_basis_dimension(const tri_basis *B)
{
    tri_ctx *ctx = B->home->ctx;
    TRI_SCOPE(ctx);
    if (tri_basis_holds_one(B))
        return -1;
    if (tri_basis_is_finite(B))
        return 0;
    variable_set *sets = TRI_NEW(&ctx->scratch, variable_set, B->minimal_count);
    for (size_t i = 0; i < B->minimal_count; i++) {
        sets[i] = (variable_set){0};
        for (size_t v = 0; v < B->variables; v++)
            if (tri_monomial_exponent(B->element[B->minimal[i]].lead, v))
                sets[i].bits[v / 64] |= (uint64_t)1 << (v % 64);
    }
    return (int)(B->variables - least_cover(ctx, sets, B->minimal_count, B->variables));
}

/* Each monomial is reached once, from its quotient by its last variable. */
tri_staircase tri_basis_staircase(tri_arena *home, const tri_basis *B, size_t limit)
{
    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const size_t words = B->words;
    uint64_t *found = NULL;
    size_t count = 1, capacity = 0;
    TRI_RESERVE(&ctx->scratch, found, capacity, words);
    memset(found, 0, words * sizeof *found);
    for (size_t i = 0; i < count; i++)
        for (size_t v = i ? tri_monomial_last_variable(found + i * words, B->variables) : 0;
             v < B->variables; v++) {
            TRI_RESERVE(&ctx->scratch, found, capacity, (count + 1) * words);
            uint64_t *next = found + count * words;
            tri_monomial_copy(next, found + i * words, words);
            tri_monomial_raise(next, v, 1);
            if (tri_basis_divisor(B, next))
                continue;
            if (++count > limit || tri_monomial_degree(next) > TRI_GROEBNER_MAX_DEGREE)
                return (tri_staircase){NULL, limit + 1};
        }

    const uint32_t *order = tri_monomials_order(ctx, found, count, words);
    uint64_t *sorted = TRI_NEW(home, uint64_t, count * words);
    for (size_t i = 0; i < count; i++)
        tri_monomial_copy(sorted + i * words, found + order[i] * words, words);
    return (tri_staircase){sorted, count};
}
