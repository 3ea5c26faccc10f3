/* Power projection: power by power, and by the transpose of Brent and Kung's algorithm (Shoup;
 * Poteaux and Schost, section 2.1), on the steps of compose/steps.h. */

#include "compose/steps.h"
#include "field/matrix.h"
#include "field/vec.h"
#include "tower/transposed.h"

enum { NAIVE, BRENT_KUNG };
TRI_CUTOFF(project_rule, .name = "project", .choices = "naive brent-kung", .range = {2, 128},
           .fallback = "naive 20 brent-kung", .probe = "project/auto/d:{x}", .stage = 9,
           .summary = "a power projection, by the number of values");

void tri_project_naive(const tri_tower *T, tri_coeff *out, const tri_coeff *form, tri_powers powers)
{
    TRI_ASSERT(tri_apart(T->F, out, tri_powers_count(powers), form, T->dim));
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_stored_element *G[2];
    tri_store_arguments(T, G, powers);
    tri_coeff *first = tri_scratch(F, T->dim), *power = tri_scratch(F, T->dim);
    tri_vec_zero(F, first, T->dim);
    tri_set(F, first, 0, 1);
    for (size_t j = 0; j < powers.f[1]; j++) {
        if (j)
            tri_mulmod_stored(G[1], first, first);
        tri_vec_copy(F, power, first, T->dim);
        for (size_t i = 0; i < powers.f[0]; i++) {
            if (i)
                tri_mulmod_stored(G[0], power, power);
            tri_set(F, out, i + powers.f[0] * j, tri_vec_dot(F, form, power, T->dim));
        }
    }
}

/* The paper's M_G, in scratch: the baby steps as columns. */
static tri_packed_matrix baby_columns(const tri_steps *steps)
{
    const tri_field *F = steps->T->F;
    const size_t babies = tri_steps_babies(steps), dim = steps->T->dim;
    tri_coeff *columns = tri_scratch(F, dim * babies);
    tri_matrix_transpose(F, columns, babies, (tri_matrix){steps->baby, babies, dim, dim});
    return tri_matrix_pack(&F->ctx->scratch, F, (tri_matrix){columns, dim, babies, babies});
}

/* Step 3: `forms` has a row for each table and each giant step of the group. */
static void project_babies(const tri_steps *steps, const tri_group *group,
                           const tri_packed_matrix *baby, tri_coeff *tables, const tri_coeff *forms,
                           size_t count)
{
    const tri_field *F = steps->T->F;
    TRI_SCOPE(F->ctx);
    const size_t rows = count * group->count, terms = steps->f[0] * steps->f[1];
    tri_coeff *values = tri_scratch(F, rows * baby->columns);
    tri_matrix_mul_packed(F, values, baby->columns,
                          (tri_matrix){forms, rows, baby->rows, baby->rows}, baby, NULL);
    for (size_t r = 0; r < rows; r++) {
        const tri_rectangle part = tri_group_rectangle(steps, group, r % group->count);
        tri_coeff *first = tri_at(F, tables, r / group->count * terms + part.start);
        for (size_t j = 0; j < part.height; j++)
            tri_vec_copy(F, tri_at(F, first, j * steps->f[0]),
                         tri_at(F, values, r * baby->columns + j * steps->babies[0]), part.width);
    }
}

void tri_steps_project(const tri_steps *steps, tri_coeff *out, const tri_coeff *forms, size_t count)
{
    TRI_ASSERT(tri_apart(steps->T->F, out, count * steps->f[0] * steps->f[1], forms,
                         count * steps->T->dim));
    const tri_tower *T = steps->T;
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_packed_matrix baby = baby_columns(steps);
    tri_transposer *giant = tri_transposer_make(
        &F->ctx->scratch, T, tri_tower_at(T, steps->giant, 1), steps->giant_count - 1);
    tri_coeff *rows = tri_scratch(F, count * steps->giant_count * T->dim);

    /* Step 2. The first form of each group comes by a leap: `outer` starts a row of groups, and
     * `inner` goes along it. The transposer lacks the giant step 1, hence the places less one. */
    tri_coeff *inner = tri_scratch(F, count * T->dim), *outer = tri_scratch(F, count * T->dim);
    tri_vec_copy(F, outer, forms, count * T->dim);
    for (size_t b = 0; b < steps->groups[1]; b++)
        for (size_t a = 0; a < steps->groups[0]; a++) {
            const tri_group group = tri_steps_group(steps, a, b);
            for (size_t i = 0; i < count; i++) {
                tri_coeff *row = tri_tower_at(T, rows, i * group.count);
                tri_vec_copy(F, row, tri_tower_at(T, a ? inner : outer, i), T->dim);
                if (steps->giant_count > 1)
                    tri_transposer_load(giant, row);
                for (size_t k = 1; k < group.count; k++)
                    tri_transposer_apply(giant, tri_tower_at(T, row, k),
                                         tri_group_place(steps, &group, k) - 1);
                if (a + 1 < steps->groups[0])
                    tri_transposer_apply(giant, tri_tower_at(T, inner, i), steps->leap[0] - 1);
                if (!a && b + 1 < steps->groups[1])
                    tri_transposer_apply(giant, tri_tower_at(T, outer, i), steps->leap[1] - 1);
            }
            project_babies(steps, &group, &baby, out, rows, count);
        }
}

static void brent_kung(const tri_tower *T, tri_coeff *out, const tri_coeff *form, tri_powers powers)
{
    TRI_SCOPE(T->F->ctx);
    tri_steps_project(tri_steps_make(&T->F->ctx->scratch, T, powers, 1), out, form, 1);
}

void tri_project(const tri_tower *T, tri_coeff *out, const tri_coeff *form, tri_powers powers)
{
    TRI_ASSERT(tri_apart(T->F, out, tri_powers_count(powers), form, T->dim));
    if (tri_choose(T->F, &project_rule, tri_powers_count(powers), 0) == NAIVE)
        tri_project_naive(T, out, form, powers);
    else
        brent_kung(T, out, form, powers);
}
