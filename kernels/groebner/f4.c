/* F4 with the normal
 * strategy: a step treats all pairs of the least degree, and the equations of that degree. So an
 * equation is only ever a target, and needs no leading coefficient that is a unit. */

#include "groebner/f4.h"

#include <limits.h>

#include "groebner/echelon.h"
#include "groebner/pairs.h"

/* A matrix with fewer products of a term and a target than this is not worth a sketch. */
enum { LEAST_SKETCHED = 1 << 21 };

/* Symbolic preprocessing takes about as long as so many passes of a kernel. */
enum { PASSES_TO_BUILD = 8 };

typedef struct {
    tri_f4_run *run;
    const tri_field *F;
    const tri_equations *E;
    tri_f4_options options;
    tri_critical_pairs pairs;
    unsigned entered; /* the equations below this degree have been targets */
    bool degree_fell; /* some element has a lower degree than its step */
    size_t pool_capacity, step_capacity;
} f4_state;

static unsigned next_degree(const f4_state *S)
{
    size_t degree = UINT_MAX;
    for (size_t k = 0; k < S->pairs.count; k++)
        degree = tri_min(degree, S->pairs.pair[k].degree);
    for (size_t i = 0; i < S->E->count; i++)
        if (S->E->equation[i].length && tri_equation_degree(S->E, i) >= S->entered)
            degree = tri_min(degree, tri_equation_degree(S->E, i));
    return (unsigned)degree;
}

/* Enters each element once for each least common multiple that it is part of, the least first. */
static void select_pairs(f4_state *S, tri_macaulay_builder *builder, unsigned degree)
{
    const tri_basis *B = &S->run->basis;
    tri_ctx *ctx = S->F->ctx;
    const size_t words = B->words;
    size_t count = 0, left = 0;
    for (size_t k = 0; k < S->pairs.count; k++)
        count += S->pairs.pair[k].degree == degree;
    tri_critical_pair *taken = TRI_NEW(&ctx->scratch, tri_critical_pair, count);
    uint64_t *lcm = TRI_NEW(&ctx->scratch, uint64_t, count * words);
    for (size_t k = 0; k < S->pairs.count; k++) {
        const tri_critical_pair pair = S->pairs.pair[k];
        if (pair.degree != degree) {
            S->pairs.pair[left++] = pair;
            continue;
        }
        uint64_t *multiple = lcm + (k - left) * words;
        taken[k - left] = pair;
        tri_monomial_lcm(multiple, B->element[pair.older].lead, B->element[pair.newer].lead, words);
        tri_monomial_rehash(multiple, B->variables);
    }
    S->pairs.count = left;

    const uint32_t *order = tri_monomials_order(ctx, lcm, count, words);
    const uint64_t **last_entered = TRI_NEW(&ctx->scratch, const uint64_t *, B->count);
    memset(last_entered, 0, B->count * sizeof *last_entered);
    const uint64_t *multiple = NULL;
    for (size_t k = 0; k < count; k++) {
        if (!multiple || tri_monomial_less(multiple, lcm + order[k] * words, words))
            multiple = lcm + order[k] * words;
        const uint32_t sides[] = {taken[order[k]].older, taken[order[k]].newer};
        for (size_t s = 0; s < 2; s++)
            if (last_entered[sides[s]] != multiple) {
                last_entered[sides[s]] = multiple;
                tri_macaulay_add_multiple(builder, B->element + sides[s], multiple);
            }
    }
}

static tri_macaulay next_matrix(f4_state *S, unsigned degree)
{
    tri_macaulay_builder *builder = tri_macaulay_start(&S->F->ctx->scratch, &S->run->basis);
    select_pairs(S, builder, degree);
    if (degree >= S->entered) {
        const uint64_t one[TRI_MONOMIAL_WORDS] = {0};
        for (size_t i = 0; i < S->E->count; i++)
            if (S->E->equation[i].length && tri_equation_degree(S->E, i) == degree)
                tri_macaulay_add_product(builder, S->E->equation[i], one);
        S->entered = degree + 1;
    }
    return tri_macaulay_finish(builder);
}

/* For each column, the row of the echelon form that has its pivot there, or NULL. */
static const tri_coeff **rows_by_pivot(const tri_field *F, const tri_echelon *E)
{
    const tri_coeff **row = TRI_NEW(&F->ctx->scratch, const tri_coeff *, E->columns);
    memset(row, 0, E->columns * sizeof(const tri_coeff *));
    for (size_t k = 0; k < E->rank; k++)
        row[E->pivot[k]] = tri_echelon_row(F, E, k);
    return row;
}

static size_t count_terms(const tri_field *F, const tri_coeff *row, size_t length)
{
    const tri_field field = *F;
    size_t count = 0;
    for (size_t j = 0; j < length; j++)
        count += tri_get(&field, row, j) != 0;
    return count;
}

/* Copies the tail of a row into the pool. False if that leaves a term behind. */
static bool store_tail(const tri_field *F, tri_coeff *pool, tri_row place, const tri_coeff *row)
{
    const tri_field field = *F;
    size_t stored = 0;
    for (size_t k = 0; k < place.length; k++) {
        const uint64_t coefficient = tri_get(&field, row, place.columns[k]);
        tri_set(&field, pool, place.offset + k, coefficient);
        stored += coefficient != 0;
    }
    tri_set(F, pool, place.offset + place.length,
            tri_winograd_term(F, tri_at(F, pool, place.offset), place.length));
    return stored == count_terms(F, row, place.lead);
}

/* A support of this step, with its standard columns. */
typedef struct {
    tri_support support;
    const uint32_t *columns;
} known_support;

/* How many monomials of the support hold the `terms` terms of a row below its lead; or 0, if the
 * support lacks one or would pad the row with more than a quarter of zeros. */
static size_t fit(const tri_field *F, known_support known, const tri_coeff *row, size_t lead,
                  size_t terms)
{
    const size_t longest = tri_min(known.support.length, terms + terms / 4);
    size_t length = 0, found = 0;
    for (; found < terms && length < longest && known.columns[length] < lead; length++)
        found += tri_get(F, row, known.columns[length]) != 0;
    return found == terms ? length : 0;
}

static known_support new_support(f4_state *S, tri_arena *home, const tri_macaulay *M,
                                 const tri_coeff *row, size_t terms)
{
    tri_basis *B = &S->run->basis;
    uint32_t *columns = TRI_NEW(home, uint32_t, terms);
    uint64_t *monomials = TRI_NEW(B->home, uint64_t, terms * B->words);
    for (size_t j = 0, k = 0; k < terms; j++)
        if (tri_get(S->F, row, j)) {
            tri_monomial_copy(monomials + k * B->words, M->monomials + j * B->words, B->words);
            columns[k++] = (uint32_t)j;
        }
    return (known_support){{monomials, (uint32_t)terms, (uint32_t)B->supports++}, columns};
}

static uint32_t grow_pool(f4_state *S, size_t more)
{
    tri_basis *B = &S->run->basis;
    const size_t offset = B->pool_length;
    B->pool_length += more;
    if (B->pool_length > UINT32_MAX)
        tri_throw(S->F->ctx,
                  tri_fail(S->F->ctx, TRI_NO_MEMORY, "out of memory: the basis has 2^32 terms"));
    S->run->pool = tri_reserve(B->home, S->run->pool, &S->pool_capacity, B->pool_length,
                               (size_t)1 << S->F->word_log);
    return (uint32_t)offset;
}

/* Makes the rows elements of the basis, and returns their places in `home`. The largest goes first,
 * since a smaller lead may divide it. */
static const tri_row *adopt_rows(f4_state *S, tri_arena *home, const tri_macaulay *M,
                                 const tri_echelon *E, unsigned degree)
{
    enum { SUPPORTS_TRIED = 16 };
    const tri_field field = *S->F, *F = &field;
    tri_basis *B = &S->run->basis;
    const tri_coeff **rows = rows_by_pivot(F, E);
    tri_row *places = TRI_NEW(home, tri_row, E->rank), *place = places;
    known_support *known = TRI_NEW(&F->ctx->scratch, known_support, E->rank);
    size_t supports = 0;
    for (size_t j = E->columns; j--;) {
        if (!rows[j])
            continue;
        const size_t terms = count_terms(F, rows[j], j);
        size_t s = supports, length = 0;
        while (!length && s && s + SUPPORTS_TRIED > supports)
            length = fit(F, known[--s], rows[j], j, terms);
        if (!length) {
            s = supports++;
            known[s] = new_support(S, home, M, rows[j], terms);
            length = terms;
        }
        *place = (tri_row){.columns = known[s].columns,
                           .length = (uint32_t)length,
                           .offset = grow_pool(S, length + 1),
                           .lead = (uint32_t)j};
        store_tail(F, S->run->pool, *place, rows[j]);

        const uint64_t *lead = M->monomials + j * B->words;
        S->degree_fell |= tri_monomial_degree(lead) < degree;
        tri_update_pairs(&S->pairs, B, lead);
        tri_basis_append(B, lead, (tri_tail){known[s].support, place->length, place->offset});
        place++;
    }
    return places;
}

static tri_echelon reduce(const tri_field *F, const tri_macaulay *M, const tri_coeff *pool)
{
    tri_echelon E = tri_echelon_make(F, M->targets, M->standard);
    tri_reduce_targets(F, E.rows, M, pool);
    tri_echelon_extend(F, &E, M->targets);
    return E;
}

static void take_step(f4_state *S, unsigned degree)
{
    const tri_field *F = S->F;
    tri_f4_run *run = S->run;
    TRI_SCOPE(F->ctx);
    tri_arena *scratch = &F->ctx->scratch;
    tri_arena *home = S->options.record ? run->basis.home : tri_arena_within(scratch);
    const tri_macaulay M = next_matrix(S, degree);

    tri_macaulay useful = M;
    const bool sketched =
        !S->options.exact && M.targets > F->lanes && M.terms * M.targets >= LEAST_SKETCHED;
    if (sketched) {
        uint32_t *chosen = TRI_NEW(scratch, uint32_t, M.targets);
        const size_t count = tri_choose_targets(F, chosen, &M, run->pool);
        run->proved &= count == tri_min(M.targets, M.standard);
        useful = tri_macaulay_prune(home, &M, chosen, count);
    }
    const tri_echelon E = reduce(F, &useful, run->pool);
    const size_t passes = tri_ceil_div(useful.targets, F->lanes);
    run->work += (PASSES_TO_BUILD + (sketched ? passes + 1 : 0)) * tri_pass_work(&M) +
                 passes * tri_pass_work(&useful);
    const tri_row *result = adopt_rows(S, home, &M, &E, degree);
    if (S->options.record && E.rank) {
        if (!sketched)
            useful = tri_macaulay_prune(home, &M, E.origin, E.rank);
        TRI_RESERVE(home, run->step, S->step_capacity, run->steps + 1);
        run->replay_work += tri_ceil_div(E.rank, F->lanes) * tri_pass_work(&useful);
        run->step[run->steps++] = (tri_f4_step){useful, result};
    }
}

/* While no degree has fallen, the top forms of the elements lie in the ideal of those of the
 * equations. If n equations in n variables then leave a finite staircase, they have no solution at
 * infinity, and Bezout's theorem gives the degree. Otherwise this returns 0. */
static size_t degree_by_bezout(const f4_state *S)
{

    size_t equations = 0, product = 1;
    for (size_t i = 0; i < S->E->count && product <= TRI_GROEBNER_MAX_SOLUTIONS; i++)
        if (S->E->equation[i].length) {
            equations++;
            product *= tri_equation_degree(S->E, i);
        }
    return !S->degree_fell && equations == S->E->variables && product <= TRI_GROEBNER_MAX_SOLUTIONS
               ? product
               : 0;
}

/* Our staircase contains the true one, so the basis is complete once it has the right size. */
static bool has_known_degree(const f4_state *S)
{
    const tri_basis *B = &S->run->basis;
    const size_t degree = S->options.degree ? S->options.degree : degree_by_bezout(S);
    if (!degree || !tri_basis_is_finite(B))
        return false;
    TRI_SCOPE(S->F->ctx);
    return tri_basis_staircase(tri_arena_within(&S->F->ctx->scratch), B, degree).count == degree;
}

tri_status tri_f4(tri_f4_run *run, tri_arena *home, const tri_field *F, const tri_equations *E,
                  tri_f4_options options)
{
    const size_t n = E->variables;
    *run = (tri_f4_run){.basis = {.home = home,
                                  .variables = n,
                                  .words = tri_monomial_words(n),
                                  .supports = E->supports},
                        .proved = true};
    const tri_basis *B = &run->basis;
    f4_state S = {.run = run, .F = F, .E = E, .options = options};
    grow_pool(&S, E->pool_length);
    tri_equations_reduce(F, run->pool, E);

    for (unsigned degree; (degree = next_degree(&S)) != UINT_MAX;) {
        if (degree > TRI_GROEBNER_MAX_DEGREE)
            return tri_fail(F->ctx, TRI_TOO_LARGE,
                            "the Groebner basis needs the degree %u; the limit is %d", degree,
                            TRI_GROEBNER_MAX_DEGREE);
        const size_t before = B->count;
        take_step(&S, degree);
        tri_report_progress(F->ctx, "basis elements", B->count, 0);
        if (B->count > before && (tri_basis_holds_one(B) || has_known_degree(&S))) {
            run->proved = true;
            break;
        }
        if (options.budget && run->work > options.budget) {
            run->proved = false;
            break;
        }
    }
    return TRI_OK;
}

static bool replay_step(const tri_field *F, tri_coeff *pool, const tri_f4_step *step)
{
    TRI_SCOPE(F->ctx);
    const tri_echelon E = reduce(F, &step->matrix, pool);
    const tri_coeff **rows = rows_by_pivot(F, &E);
    for (size_t k = 0; k < step->matrix.targets; k++) {
        const tri_row place = step->result[k];
        if (!rows[place.lead] || !store_tail(F, pool, place, rows[place.lead]))
            return false;
    }
    return true;
}

bool tri_f4_replay(const tri_field *F, tri_coeff *pool, const tri_f4_run *run,
                   const tri_equations *E)
{
    tri_equations_reduce(F, pool, E);
    for (size_t k = 0; k < run->steps; k++)
        if (!replay_step(F, pool, run->step + k))
            return false;
    return true;
}
