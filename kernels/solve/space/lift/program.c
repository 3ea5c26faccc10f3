/* The program first computes the steps of solve/space/lift/monomials.h. Each polynomial then takes
 * the giant step that serves most of its terms, and so on until none is left. Equal linear
 * combinations are made once. Several splits are tried, and the cheapest program is kept. */

#include "solve/space/lift/program.h"

#include <math.h>

#include "solve/space/lift/monomials.h"

typedef struct {
    size_t length;
    uint64_t *monomials; /* end to end */
    fmpz *coefficients;
} polynomial;

static polynomial new_polynomial(tri_arena *home, size_t room, size_t words)
{
    return (polynomial){0, TRI_NEW(home, uint64_t, room * words), tri_integers(home, room)};
}

static polynomial primitive_part(tri_arena *home, const tri_ring *R, const tri_sparse *f)
{
    const size_t words = tri_monomial_words(R->variables), length = tri_sparse_length(R, f);
    polynomial out = new_polynomial(home, length, words);
    memset(out.monomials, 0, length * words * sizeof *out.monomials);
    for (; out.length < length; out.length++) {
        uint64_t exponents[TRI_GROEBNER_MAX_VARIABLES];
        tri_sparse_exponents(R, exponents, f, out.length);
        for (size_t v = 0; v < R->variables; v++)
            tri_monomial_raise(out.monomials + out.length * words, v, (int64_t)exponents[v]);
        fmpz_set(out.coefficients + out.length, f->rational->zpoly->coeffs + out.length);
    }
    return out;
}

static polynomial derivative(tri_arena *home, polynomial f, size_t variable, size_t words)
{
    size_t length = 0;
    for (size_t k = 0; k < f.length; k++)
        length += tri_monomial_exponent(f.monomials + k * words, variable) > 0;
    polynomial out = new_polynomial(home, length, words);
    for (size_t k = 0; k < f.length; k++) {
        const unsigned exponent = tri_monomial_exponent(f.monomials + k * words, variable);
        if (!exponent)
            continue;
        uint64_t *monomial = out.monomials + out.length * words;
        tri_monomial_copy(monomial, f.monomials + k * words, words);
        tri_monomial_raise(monomial, variable, -1);
        fmpz_mul_ui(out.coefficients + out.length++, f.coefficients + k, exponent);
    }
    return out;
}

typedef struct {
    tri_arena *home;
    const tri_field *F;
    tri_program program;
    tri_instruction *instruction;
    uint32_t *output;
    size_t room;

    tri_monomial_table steps;
    uint32_t *step_value;

    /* The hashes of the linear combinations, and the value of the first that had each. */
    tri_monomial_table hashes;
    uint32_t *hash_value;
    size_t hash_room;
} builder;

static builder start_program(tri_arena *home, const tri_field *F, size_t n)
{
    builder B = {home,
                 F,
                 {.variables = n},
                 .output = TRI_NEW(home, uint32_t, n + n * n),
                 .steps = tri_first_steps(home, n),
                 .step_value = TRI_NEW(home, uint32_t, n + 1),
                 .hashes = tri_monomial_table_make(home, 1)};
    B.program.output = B.output;
    for (uint32_t v = 0; v <= n; v++)
        B.step_value[v] = v;
    return B;
}

/* Returns the number of its value. */
static uint32_t emit(builder *B, tri_instruction instruction)
{
    B->program.instruction = TRI_RESERVE(B->home, B->instruction, B->room, B->program.length + 1);
    B->instruction[B->program.length++] = instruction;
    return (uint32_t)tri_program_values(&B->program) - 1;
}

static uint32_t emit_combination(builder *B, tri_combination sum)
{
    if (!sum.count)
        return TRI_ZERO_VALUE;
    if (sum.count == 1 && sum.term->weight == 1 && !sum.term->shift)
        return sum.term->value;
    uint64_t hash = 0;
    for (const tri_scaled_value *T = sum.term; T < sum.term + sum.count; T++)
        hash = tri_random_word(&(tri_random){hash + (uint64_t)T->weight}) ^
               tri_random_word(&(tri_random){(uint64_t)T->value << 32 | T->shift});
    const size_t known = B->hashes.count, index = tri_monomial_index(&B->hashes, &hash);
    if (index < known) {
        const uint32_t value = B->hash_value[index];
        const tri_combination other = B->instruction[value - 1 - B->program.variables].linear;
        if (other.count == sum.count && !memcmp(other.term, sum.term, sum.count * sizeof *sum.term))
            return value;
    }
    TRI_RESERVE(B->home, B->hash_value, B->hash_room, index + 1);
    return B->hash_value[index] = emit(B, (tri_instruction){.linear = sum});
}

static void emit_steps(builder *B, const polynomial *f, size_t count, tri_split split)
{
    tri_monomial_table *steps = &B->steps;
    tri_monomial_table wanted = tri_monomial_table_make(B->home, steps->words);
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < f[i].length; k++)
            tri_monomial_index(&wanted, f[i].monomials + k * steps->words);
    const size_t known = steps->count;
    tri_add_steps(steps, B->program.variables, &wanted, split);

    B->step_value = memcpy(TRI_NEW(B->home, uint32_t, steps->count), B->step_value,
                           known * sizeof *B->step_value);
    for (size_t i = known; i < steps->count; i++) {
        size_t right = 0, left = i;
        while (left >= i)
            left = tri_cofactor_among(steps, tri_monomial_at(steps, i), ++right);
        tri_value_pair *pair = TRI_NEW(B->home, tri_value_pair, 1);
        *pair = (tri_value_pair){B->step_value[left], B->step_value[right]};
        B->step_value[i] = emit(B, (tri_instruction){1, pair, {0}});
    }
}

/* The terms of a polynomial that no giant step has taken yet. */
typedef struct {
    polynomial f;
    size_t count, *left;
    size_t *served; /* how many of them each step could take */
} open_terms;

static void count_term(const builder *B, open_terms *T, size_t k, int change)
{
    const uint64_t *monomial = T->f.monomials + k * B->steps.words;
    for (size_t i = 1; i < B->steps.count; i++)
        if (tri_cofactor_among(&B->steps, monomial, i) < B->steps.count)
            T->served[i] += (size_t)change;
}

/* Takes the terms that this giant step serves, and returns the sum of their baby steps. */
static tri_combination take_terms(builder *B, open_terms *T, size_t giant)
{
    tri_ctx *ctx = B->home->ctx;
    TRI_SCOPE(ctx);
    size_t room = 0, kept = 0;
    for (size_t i = 0; i < T->count; i++)
        room += tri_combination_room(B->F, T->f.coefficients + T->left[i]);
    tri_combination sum = {0, TRI_NEW(&ctx->scratch, tri_scaled_value, room)};
    for (size_t i = 0; i < T->count; i++) {
        const size_t k = T->left[i];
        const size_t baby =
            tri_cofactor_among(&B->steps, T->f.monomials + k * B->steps.words, giant);
        if (baby == B->steps.count) {
            T->left[kept++] = k;
            continue;
        }
        tri_combination_append(B->F, &sum, B->step_value[baby], T->f.coefficients + k);
        if (giant)
            count_term(B, T, k, -1);
    }
    T->count = kept;
    sum.term = memcpy(TRI_NEW(B->home, tri_scaled_value, sum.count), sum.term,
                      sum.count * sizeof *sum.term);
    return sum;
}

static uint32_t emit_polynomial(builder *B, polynomial f)
{
    tri_arena *scratch = &B->home->ctx->scratch;
    TRI_SCOPE(scratch->ctx);
    open_terms T = {f, f.length, TRI_NEW(scratch, size_t, f.length),
                    TRI_NEW(scratch, size_t, B->steps.count)};
    for (size_t k = 0; k < f.length; k++)
        T.left[k] = k;

    /* The giant step 1 needs no product, so it goes first. */
    tri_instruction sum = {.linear = take_terms(B, &T, 0)};
    if (!T.count)
        return emit_combination(B, sum.linear);
    memset(T.served, 0, B->steps.count * sizeof *T.served);
    for (size_t i = 0; i < T.count; i++)
        count_term(B, &T, T.left[i], 1);
    tri_value_pair *pairs = TRI_NEW(B->home, tri_value_pair, tri_min(T.count, B->steps.count));
    sum.product = pairs;
    while (T.count) {
        size_t giant = 0;
        for (size_t i = 1; i < B->steps.count; i++)
            giant = T.served[i] > T.served[giant] ? i : giant;
        pairs[sum.products++] =
            (tri_value_pair){emit_combination(B, take_terms(B, &T, giant)), B->step_value[giant]};
    }
    return emit(B, sum);
}

static void emit_outputs(builder *B, const polynomial *f, size_t from, size_t count,
                         tri_split split)
{
    emit_steps(B, f + from, count, split);
    for (size_t k = from; k < from + count; k++)
        B->output[k] = emit_polynomial(B, f[k]);
}

/* The cost of the equations with this split. The Jacobian matrix has n times their linear
 * combinations, at half the precision. */
static double cost_of_split(const tri_field *F, const polynomial *f, size_t n, tri_split split)
{
    TRI_SCOPE(F->ctx);
    builder B = start_program(tri_arena_within(&F->ctx->scratch), F, n);
    emit_outputs(&B, f, 0, n, split);
    return tri_program_cost(F->ctx, &B.program, 0, B.program.length) +
           (double)(n * B.hashes.count) / 4;
}

static tri_split cheapest_split(const tri_field *F, const polynomial *f, size_t n, size_t degree)
{
    tri_split splits[32] = {{TRI_SPLIT_FIRST_HALF, 0},
                            {TRI_SPLIT_LAST_HALF, 0},
                            {TRI_SPLIT_VARIABLES, (unsigned)n / 2},
                            {TRI_SPLIT_VARIABLES, (unsigned)n / 2 + 1}};
    if (degree <= 2)
        return *splits;
    size_t count = 4, best = 0;
    for (unsigned size = 2; size <= n_sqrt(2 * degree); size += 1 + size / 3)
        splits[count++] = (tri_split){TRI_SPLIT_EXPONENTS, size};
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double cost = cost_of_split(F, f, n, splits[i]);
        best = cost < least ? i : best;
        least = fmin(least, cost);
    }
    return splits[best];
}

tri_program tri_program_of_equations(tri_arena *home, const tri_field *F, const tri_ring *R,
                                     const tri_sparse *equations)
{
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t n = R->variables;
    polynomial *f = TRI_NEW(scratch, polynomial, n + n * n);
    size_t degree = 0;
    for (size_t i = 0; i < n; i++) {
        degree = tri_max(degree, tri_total_degree(R, equations + i));
        f[i] = primitive_part(scratch, R, equations + i);
        for (size_t j = 0; j < n; j++)
            f[n + i * n + j] = derivative(scratch, f[i], j, tri_monomial_words(n));
    }
    const tri_split split = cheapest_split(F, f, n, degree);
    builder B = start_program(home, F, n);
    emit_outputs(&B, f, 0, n, split);
    B.program.equations_length = B.program.length;
    emit_outputs(&B, f, n, n * n, split);
    return B.program;
}
