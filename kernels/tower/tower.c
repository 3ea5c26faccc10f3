/* Building a tower, level by level. */

#include "tower/tower.h"

#include "field/vec.h"
#include "tower/blocks.h"
#include "tower/montgomery.h"
#include "tower/rem.h"
#include "tower/split.h"
#include "tower/table.h"

enum { MATRIX, EUCLID, NEWTON };
TRI_CUTOFF(first_level_rule, .name = "rem-1", .choices = "matrix euclid newton", .range = {2, 512},
           .fallback = "matrix 96 newton", .probe = "tower-mul/auto/d:{x}", .stage = 4,
           .summary = "Rem in the first variable, by its degree");
TRI_CUTOFF(upper_level_rule, .name = "rem-n", .choices = "matrix euclid newton", .range = {2, 64},
           .bands = {2, 256},
           .fallback = "[0] matrix 24 newton [4] matrix 10 newton [8] matrix 5 newton "
                       "[24] euclid 4 newton",
           .probe = "rem/auto/d:{y}x{x}", .stage = 5,
           .summary = "Rem in a later variable, by its degree and the dimension below it");

/* Past this many entries, no rule gets a matrix. */
enum { LARGEST_MATRIX = 1 << 20 };

static void use_best(tri_arena *home, tri_tower *T)
{
    int choice = T->below->dim == 1 ? tri_choose(T->F, &first_level_rule, T->degree, 0)
                                    : tri_choose(T->F, &upper_level_rule, T->degree, T->below->dim);
    if (tri_tower_wants_blocks(T))
        tri_rem_use_lazy(T);
    else if (choice == EUCLID)
        tri_rem_use_euclid(home, T);
    else if (choice == MATRIX && T->unreduced * T->dim <= LARGEST_MATRIX)
        tri_rem_use_matrix(home, T);
    else
        tri_rem_use_newton(home, T);
}

static void rem_ground(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    tri_vec_copy(T->F, out, a, count);
}

/* A variable of degree 1 appears in no element. */
static void rem_below(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    tri_tower_rem(T->below, out, a, count);
}

const tri_tower *tri_tower_ground(tri_arena *home, const tri_field *F)
{
    static const uint32_t origin = 0;
    tri_tower *T = TRI_NEW(home, tri_tower, 1);
    *T = (tri_tower){.F = F,
                     .degree = 1,
                     .dim = 1,
                     .unreduced = 1,
                     .row = 1,
                     .row_starts = &origin,
                     .rem = rem_ground};
    return T;
}

tri_status tri_tower_check_degrees(tri_ctx *ctx, size_t variables, const size_t *degrees)
{
    if (variables > TRI_MAX_VARIABLES)
        return tri_fail(ctx, TRI_TOO_LARGE, "%zu variables are past the limit of %d", variables,
                        TRI_MAX_VARIABLES);
    size_t unreduced = 1;
    for (size_t i = 0; i < variables; i++) {
        if (!degrees[i])
            return tri_fail(ctx, TRI_BAD_INPUT, "T_%zu has the degree 0", i + 1);
        if (degrees[i] > TRI_MAX_LENGTH || (unreduced *= 2 * degrees[i] - 1) > TRI_MAX_LENGTH)
            return tri_fail(ctx, TRI_TOO_LARGE,
                            "a product modulo this set is past the limit of 2^28 coefficients");
    }
    return TRI_OK;
}

static void throw_if_too_large(const tri_tower *below, size_t degree)
{
    size_t degrees[TRI_MAX_VARIABLES + 1];
    degrees[below->variables] = degree;
    for (const tri_tower *level = below; level->below; level = level->below)
        degrees[level->variables - 1] = level->degree;
    tri_status status = tri_tower_check_degrees(below->F->ctx, below->variables + 1, degrees);
    if (status)
        tri_throw(below->F->ctx, status);
}

static void place_rows(tri_arena *home, tri_tower *T)
{
    const tri_tower *below = T->below;
    T->row = below->dim == 1 ? T->dim : below->row;
    T->row_starts = below->row_starts;
    if (below->dim == 1)
        return;
    const size_t rows = below->dim / below->row;
    uint32_t *starts = TRI_NEW(home, uint32_t, T->degree * rows);
    for (size_t i = 0; i < T->degree; i++)
        for (size_t r = 0; r < rows; r++)
            starts[i * rows + r] = (uint32_t)(i * below->unreduced + below->row_starts[r]);
    T->row_starts = starts;
}

const tri_tower *tri_tower_extend(tri_arena *home, const tri_tower *below, size_t degree,
                                  const tri_coeff *tail, tri_rem_strategy strategy)
{
    TRI_ASSERT(degree >= 1);
    throw_if_too_large(below, degree);
    const tri_field *F = below->F;
    const size_t dim = degree * below->dim;
    tri_coeff *monic = tri_coeffs(home, F, dim + below->dim);
    tri_vec_resize(F, monic, dim + below->dim, tail, dim);
    tri_set(F, monic, dim, 1);

    tri_tower *T = TRI_NEW(home, tri_tower, 1);
    *T = (tri_tower){.F = F,
                     .below = below,
                     .variables = below->variables + 1,
                     .degree = degree,
                     .dim = dim,
                     .unreduced = (2 * degree - 1) * below->unreduced,
                     .tail = monic};
    place_rows(home, T);
    if (degree == 1)
        T->rem = rem_below;
    else if (strategy == TRI_REM_PLAIN)
        tri_rem_use_plain(T);
    else if (strategy == TRI_REM_FAST)
        tri_rem_use_fast(home, T);
    else
        use_best(home, T);
    return T;
}

const tri_tower *tri_tower_make(tri_arena *home, const tri_field *F, size_t variables,
                                const size_t *degrees, const tri_coeff *const *tails,
                                tri_rem_strategy strategy)
{
    const tri_tower *T = tri_tower_ground(home, F);
    for (size_t i = 0; i < variables; i++)
        T = tri_tower_extend(home, T, degrees[i], tails[i], strategy);
    if (strategy == TRI_REM_AUTO) {
        tri_tower *top = (tri_tower *)T;
        top->table = tri_table_if_faster(home, T);
        if (top->table)
            return T;
        top->split = tri_split_if_faster(home, F, variables, degrees, tails);
        top->montgomery = top->split ? NULL : tri_montgomery_if_faster(home, T);
    }
    return T;
}
