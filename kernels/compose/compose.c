/* Modular composition: by Horner's rule, and by Brent and Kung's algorithm as Poteaux and Schost
 * extend it to two variables (section 2.1), on the steps of compose/steps.h. */

#include "compose/steps.h"
#include "field/matrix.h"
#include "field/vec.h"
#include "tower/spectrum.h"

enum { NAIVE, BRENT_KUNG };
TRI_CUTOFF(compose_rule, .name = "compose", .choices = "naive brent-kung", .range = {2, 64},
           .fallback = "naive 10 brent-kung", .probe = "compose/auto/d:{x}", .stage = 9,
           .summary = "a composition, by the number of terms");

void tri_compose_naive(const tri_tower *T, tri_coeff *out, const tri_coeff *polynomial,
                       tri_powers powers)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_stored_element *G[2];
    tri_store_arguments(T, G, powers);
    tri_coeff *row = tri_scratch(F, T->dim), *sum = tri_scratch(F, T->dim);
    tri_vec_zero(F, sum, T->dim);
    for (size_t j = powers.f[1]; j--;) {
        tri_vec_zero(F, row, T->dim);
        for (size_t i = powers.f[0]; i--;) {
            const uint64_t c = tri_get(F, polynomial, i + powers.f[0] * j);
            tri_set(F, row, 0, tri_add(F, tri_get(F, row, 0), c));
            if (i)
                tri_mulmod_stored(G[0], row, row);
        }
        tri_vec_add(F, sum, sum, row, T->dim);
        if (j)
            tri_mulmod_stored(G[1], sum, sum);
    }
    tri_vec_copy(F, out, sum, T->dim);
}

struct tri_stored_steps {
    const tri_steps *steps;
    tri_packed_matrix baby;
    tri_plan plan;
    tri_spectrum **giant;
};

const tri_stored_steps *tri_steps_store(tri_arena *home, const tri_steps *steps)
{
    const tri_tower *T = steps->T;
    const tri_matrix baby = {steps->baby, tri_steps_babies(steps), T->dim, T->dim};
    tri_stored_steps *stored = TRI_NEW(home, tri_stored_steps, 1);
    *stored = (tri_stored_steps){
        .steps = steps,
        .baby = tri_matrix_pack(home, T->F, baby),
        .plan = tri_plan_truncated(T->F, T->unreduced, steps->giant_count * T->dim),
        .giant = TRI_NEW(home, tri_spectrum *, steps->giant_count)};
    for (size_t i = 1; i < steps->giant_count; i++)
        stored->giant[i] =
            tri_tower_spectrum_of(home, &stored->plan, T, tri_tower_at(T, steps->giant, i), 1);
    return stored;
}

/* A sum of products by giant steps and leaps. */
typedef struct {
    const tri_steps *steps;
    tri_plan plan;
    tri_spectrum **giant, *term, *sum;
    bool empty;
} product_sum;

static product_sum product_sum_make(const tri_stored_steps *stored)
{
    tri_arena *scratch = &stored->plan.F->ctx->scratch;
    return (product_sum){.steps = stored->steps,
                         .plan = stored->plan,
                         .giant = stored->giant,
                         .term = tri_spectrum_new(scratch, &stored->plan),
                         .sum = tri_spectrum_new(scratch, &stored->plan),
                         .empty = true};
}

static void add_product(product_sum *S, const tri_coeff *a, size_t place)
{
    tri_tower_forward(S->steps->T, &S->plan, S->term, a, 1);
    (S->empty ? tri_spectrum_mul : tri_spectrum_addmul)(&S->plan, S->sum, S->term, S->giant[place]);
    S->empty = false;
}

/* out = a + the sum, which starts anew. */
static void finish_sum(product_sum *S, tri_coeff *out, const tri_coeff *a)
{
    const tri_tower *T = S->steps->T;
    if (S->empty) {
        tri_vec_copy(T->F, out, a, T->dim);
        return;
    }
    tri_tower_backward(T, &S->plan, out, 0, 1, S->sum);
    tri_vec_add(T->F, out, out, a, T->dim);
    S->empty = true;
}

/* Step 2, in scratch: for each polynomial, the value phi of each slice of the group. */
static const tri_coeff *evaluate_slices(const tri_steps *steps, const tri_group *group,
                                        const tri_packed_matrix *baby, const tri_coeff *polynomials,
                                        size_t count)
{
    const tri_field *F = steps->T->F;
    const size_t rows = count * group->count, terms = steps->f[0] * steps->f[1];
    tri_coeff *slices = tri_scratch(F, rows * baby->rows);
    tri_vec_zero(F, slices, rows * baby->rows);
    for (size_t r = 0; r < rows; r++) {
        const tri_rectangle part = tri_group_rectangle(steps, group, r % group->count);
        const tri_coeff *first = tri_at(F, polynomials, r / group->count * terms + part.start);
        for (size_t j = 0; j < part.height; j++)
            tri_vec_copy(F, tri_at(F, slices, r * baby->rows + j * steps->babies[0]),
                         tri_at(F, first, j * steps->f[0]), part.width);
    }
    tri_coeff *phi = tri_scratch(F, rows * baby->columns);
    tri_matrix_mul_packed(F, phi, baby->columns, (tri_matrix){slices, rows, baby->rows, baby->rows},
                          baby, NULL);
    return phi;
}

void tri_stored_steps_compose(const tri_stored_steps *stored, tri_coeff *out,
                              const tri_coeff *polynomials, size_t count)
{
    const tri_steps *steps = stored->steps;
    const tri_tower *T = steps->T;
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    product_sum S = product_sum_make(stored);

    /* Step 3: Horner's rule twice, over the groups. The last step of the inner one, which sums a
     * row of groups, is also a step of the outer one. */
    tri_coeff *inner = tri_scratch(F, count * T->dim), *outer = tri_scratch(F, count * T->dim);
    for (size_t b = steps->groups[1]; b--;)
        for (size_t a = steps->groups[0]; a--;) {
            const tri_mark mark = tri_arena_mark(&F->ctx->scratch);
            const tri_group group = tri_steps_group(steps, a, b);
            const tri_coeff *phi =
                evaluate_slices(steps, &group, &stored->baby, polynomials, count);
            for (size_t i = 0; i < count; i++, phi = tri_tower_at(T, phi, group.count)) {
                for (size_t k = 1; k < group.count; k++)
                    add_product(&S, tri_tower_at(T, phi, k), tri_group_place(steps, &group, k));
                if (a + 1 < steps->groups[0])
                    add_product(&S, tri_tower_at(T, inner, i), steps->leap[0]);
                if (!a && b + 1 < steps->groups[1])
                    add_product(&S, tri_tower_at(T, outer, i), steps->leap[1]);
                finish_sum(&S, tri_tower_at(T, a ? inner : outer, i), phi);
            }
            tri_arena_release(&mark);
        }
    tri_vec_copy(F, out, outer, count * T->dim);
}

void tri_steps_compose(const tri_steps *steps, tri_coeff *out, const tri_coeff *polynomials,
                       size_t count)
{
    tri_ctx *ctx = steps->T->F->ctx;
    TRI_SCOPE(ctx);
    tri_stored_steps_compose(tri_steps_store(&ctx->scratch, steps), out, polynomials, count);
}

static void brent_kung(const tri_tower *T, tri_coeff *out, const tri_coeff *polynomial,
                       tri_powers powers)
{
    TRI_SCOPE(T->F->ctx);
    tri_steps_compose(tri_steps_make(&T->F->ctx->scratch, T, powers, 1), out, polynomial, 1);
}

void tri_compose(const tri_tower *T, tri_coeff *out, const tri_coeff *polynomial, tri_powers powers)
{
    if (tri_choose(T->F, &compose_rule, tri_powers_count(powers), 0) == NAIVE)
        tri_compose_naive(T, out, polynomial, powers);
    else
        brent_kung(T, out, polynomial, powers);
}
