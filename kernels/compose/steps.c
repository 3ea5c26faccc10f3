/* Step 1 of composition and of projection: the tables of powers, and how large to make them. */

#include "compose/steps.h"

#include <math.h>

#include "field/vec.h"

/* Tables past this many coefficients cost more in memory than they save in products. */
enum { LARGEST_TABLE = 1 << 26 };

/* The matrix product is quickest on a multiple of this many rows. */
enum { ROWS = 4 };

void tri_store_arguments(const tri_tower *T, const tri_stored_element **G, tri_powers powers)
{
    for (int v = 0; v < 2; v++)
        G[v] = powers.f[v] > 1 ? tri_store_element(&T->F->ctx->scratch, T, powers.G[v]) : NULL;
}

/* A rectangle within `bounds`, of about `area` >= 1 points. */
static void choose_rectangle(size_t *sides, const size_t *bounds, size_t area)
{
    sides[0] = tri_max(tri_min(area, bounds[0]), 1);
    sides[1] = tri_max(tri_min((area + sides[0] / 2) / sides[0], bounds[1]), 1);
}

/* Counted in transforms of an unreduced element, a baby step costs 3 in one variable and about 6
 * in more. A giant step costs about 1.8, its share of the leaps included. A leap costs about as
 * much as one more giant step in the table. The matrix product costs the same for any shape. */
static void balance(tri_steps *steps, size_t uses)
{
    const tri_tower *T = steps->T;
    const double giant_over_baby = T->row == T->dim ? 0.6 : 0.33;
    const size_t most = tri_max(LARGEST_TABLE / T->dim, ROWS);
    const double terms = (double)uses * (double)steps->f[0] * (double)steps->f[1];
    choose_rectangle(steps->babies, steps->f,
                     tri_min((size_t)sqrt(giant_over_baby * terms) + 1, most));
    for (int v = 0; v < 2; v++) {
        steps->giants[v] = tri_ceil_div(steps->f[v], steps->babies[v]);
        steps->babies[v] = tri_ceil_div(steps->f[v], steps->giants[v]);
    }

    const double giants = (double)uses * (double)steps->giants[0] * (double)steps->giants[1];
    choose_rectangle(steps->group, steps->giants,
                     tri_round_up(tri_min((size_t)sqrt(giants), most / ROWS), ROWS));
    for (int v = 0; v < 2; v++)
        steps->groups[v] = tri_ceil_div(steps->giants[v], steps->group[v]);
}

/* Makes each entry of the table from `stride` to `end` as G times the one `stride` before it, and
 * `next`, if wanted, as the first one that would follow. Entry 0 is 1. */
static void multiply_along(const tri_tower *T, tri_coeff *table, size_t stride, size_t end,
                           const tri_coeff *G, tri_coeff *next)
{
    if (stride == end) {
        if (next)
            tri_vec_copy(T->F, next, G, T->dim);
        return;
    }
    TRI_SCOPE(T->F->ctx);
    const size_t products = end - stride - !next;
    const tri_stored_element *stored =
        (products > 1 ? tri_store_element : tri_store_element_plain)(&T->F->ctx->scratch, T, G);
    tri_vec_copy(T->F, tri_tower_at(T, table, stride), G, T->dim);
    for (size_t i = stride + 1; i < end; i++)
        tri_mulmod_stored(stored, tri_tower_at(T, table, i), tri_tower_at(T, table, i - stride));
    if (next)
        tri_mulmod_stored(stored, next, tri_tower_at(T, table, end - stride));
}

/* The table of the powers, and next[v] = G_v^f_v unless that is NULL. */
static void tabulate(const tri_tower *T, tri_coeff *table, tri_coeff *const *next,
                     tri_powers powers)
{
    tri_vec_zero(T->F, table, T->dim);
    tri_set(T->F, table, 0, 1);
    multiply_along(T, table, 1, powers.f[0], powers.G[0], next[0]);
    multiply_along(T, table, powers.f[0], tri_powers_count(powers), powers.G[1], next[1]);
}

const tri_steps *tri_steps_make(tri_arena *home, const tri_tower *T, tri_powers powers, size_t uses)
{
    TRI_ASSERT(uses >= 1 && powers.f[0] >= 1 && powers.f[1] >= 1);
    const tri_field *F = T->F;
    tri_steps *steps = TRI_NEW(home, tri_steps, 1);
    *steps = (tri_steps){.T = T, .f = {powers.f[0], powers.f[1]}};
    balance(steps, uses);
    steps->giant_count = steps->group[0] * steps->group[1];
    tri_coeff *baby = tri_coeffs(home, F, tri_steps_babies(steps) * T->dim);
    tri_coeff *giant = tri_coeffs(home, F, (steps->giant_count + 2) * T->dim);
    steps->baby = baby;
    steps->giant = giant;

    TRI_SCOPE(F->ctx);
    tri_coeff *gamma[2] = {tri_scratch(F, T->dim), tri_scratch(F, T->dim)};
    tri_coeff *wanted[2] = {NULL, NULL}, *leap[2] = {NULL, NULL};
    for (int v = 0; v < 2; v++) {
        if (steps->giants[v] > 1)
            wanted[v] = gamma[v];
        if (steps->groups[v] > 1) {
            steps->leap[v] = steps->giant_count++;
            leap[v] = tri_tower_at(T, giant, steps->leap[v]);
        }
    }
    tabulate(T, baby, wanted,
             (tri_powers){{powers.G[0], powers.G[1]}, {steps->babies[0], steps->babies[1]}});
    tabulate(T, giant, leap,
             (tri_powers){{gamma[0], gamma[1]}, {steps->group[0], steps->group[1]}});
    return steps;
}

tri_group tri_steps_group(const tri_steps *steps, size_t a, size_t b)
{
    tri_group group = {.first = {a * steps->group[0], b * steps->group[1]}};
    group.width = tri_min(steps->group[0], steps->giants[0] - group.first[0]);
    group.count = group.width * tri_min(steps->group[1], steps->giants[1] - group.first[1]);
    return group;
}

tri_rectangle tri_group_rectangle(const tri_steps *steps, const tri_group *group, size_t k)
{
    const size_t i = (group->first[0] + k % group->width) * steps->babies[0];
    const size_t j = (group->first[1] + k / group->width) * steps->babies[1];
    return (tri_rectangle){i + steps->f[0] * j, tri_min(steps->babies[0], steps->f[0] - i),
                           tri_min(steps->babies[1], steps->f[1] - j)};
}
