/* Eval and Interp of MulSplit (Li, Moreno Maza and Schost 2009, Fig. 2), over K[eta] / eta^r.
 *
 * Along a variable they are Vandermonde's matrix of the roots, and Lagrange's; or, once d r is
 * large, the subproduct tree of the roots. The paper leaves the points a_j open, and for a degree
 * of 2 and an odd p one choice is much the best. With T = Y^2 - c for Y = X + h, the points Y = 1
 * and -1 lift to roots b and -b. Then Eval scales the coefficient of Y by b, and takes a sum and a
 * difference. The scalings of all such variables make one table, and the rest is a Walsh-Hadamard
 * transform, without products.
 *
 * The value of a polynomial C at eta = 1 is the coefficient of eta^(r-1) in C / (1 - eta). The last
 * step of Interp has that divisor built in, and computes that row alone. */

#include <math.h>

#include "field/vec.h"
#include "tower/root_tree.h"

enum { MATRICES, TREES };
TRI_CUTOFF(axis_rule, .name = "deform-axis", .choices = "matrices trees", .range = {8, 96},
           .fallback = "matrices 48 trees", .probe = "tower-mul/deform/d:2x{x}/shape:split",
           .stage = 8, .slow = true,
           .summary = "Eval and Interp along a variable of the deformation, by about its degree");

/* The most coefficients in the matrix of one variable. */
enum { LARGEST_MATRIX = 1 << 21 };

static void divide_by_one_minus_eta(const tri_field *F, tri_series a)
{
    for (size_t k = 1; k < a.precision; k++)
        tri_vec_add(F, tri_series_row(F, a, k), tri_series_row(F, a, k),
                    tri_series_row(F, a, k - 1), a.width);
}

/* The entries from `width` on become the first `width` times the first series of `factor`. */
static void double_table(const tri_field *F, tri_series table, size_t width, tri_series factor)
{
    const tri_series upper = tri_series_part(F, table, width, width);
    for (size_t k = 0; k < table.precision; k++)
        tri_vec_fill(F, tri_series_row(F, upper, k), tri_get(F, tri_series_row(F, factor, k), 0),
                     width);
    tri_series_mul(F, upper, upper, table);
}

static void add_quadratic(tri_grid *V, size_t i, const tri_coeff *tail)
{
    const tri_field *F = V->F;
    TRI_SCOPE(F->ctx);
    const uint64_t h = tri_mul(F, tri_get(F, tail, 1), (F->p + 1) / 2);
    V->shifts[i] = tri_fix(F, tri_neg(F, h));
    V->unshifts[i] = tri_fix(F, h);

    const uint64_t words[] = {tri_sub(F, tri_get(F, tail, 0), tri_mul(F, h, h)), 0, 1, F->p - 1};
    tri_coeff *centred = tri_scratch(F, 4), *points = tri_at(F, centred, 2);
    tri_vec_from_words(F, centred, words, 4);
    const tri_lifted_roots lifted = tri_lift_roots(F, centred, points, 2, V->precision, false);

    /* The weight is 1/2b, and all the halves are in the table already. */
    const tri_series inverse = lifted.weights;
    tri_vec_add(F, inverse.at, inverse.at, inverse.at, inverse.precision * inverse.stride);
    double_table(F, V->scales, (size_t)1 << i, lifted.roots);
    double_table(F, V->unscales, (size_t)1 << i, inverse);
}

static void make_tables(tri_arena *home, tri_grid *V, const tri_coeff *const *tails)
{
    const tri_field *F = V->F;
    const tri_series scales = V->scales = tri_series_make(home, F, V->dim, V->precision);
    const tri_series unscales = V->unscales = tri_series_make(home, F, V->dim, V->precision);
    tri_set(F, scales.at, 0, 1);
    tri_set(F, unscales.at, 0, tri_pow(F, (F->p + 1) / 2, V->quadratic));
    divide_by_one_minus_eta(F, tri_series_part(F, V->unscales, 0, 1));
    for (size_t i = 0; i < V->quadratic; i++)
        add_quadratic(V, i, tails[i]);

    /* They repeat along the other variables. */
    const size_t period = (size_t)1 << V->quadratic;
    const tri_series tables[] = {V->scales, V->unscales};
    for (size_t k = 0; k < 2 * V->precision; k++) {
        tri_coeff *row = tri_series_row(F, tables[k % 2], k / 2);
        for (size_t start = period; start < V->dim; start += period)
            tri_vec_copy(F, tri_at(F, row, start), row, period);
    }
}

/* Series j of `a` goes to the place start + j step of a matrix; see tri_axis_map. */
static void set_entries(const tri_field *F, tri_coeff *matrix, size_t start, size_t step,
                        tri_series a)
{
    for (size_t k = 0; k < a.precision; k++)
        for (size_t j = 0; j < a.width; j++)
            tri_set(F, matrix, start + j * step + (a.precision - 1 - k) * a.width,
                    tri_get(F, tri_series_row(F, a, k), j));
}

/* The matrices cost (d r)^2 for a whole vector of lines along this variable, and the tree about d r
 * for each line. The cut-off is measured on two lines, so we scale the size to match: there it is
 * d. */
static bool wants_tree(const tri_grid *V, size_t d)
{
    enum { FULL_VECTOR = 8 };
    const size_t r = V->precision, lines = tri_min(V->dim / d, FULL_VECTOR);
    const size_t size = (size_t)sqrt(2 * (double)(d * r) / (double)lines);
    return d * d * r > LARGEST_MATRIX || tri_choose(V->F, &axis_rule, size, 0) == TREES;
}

static void fill_matrices(const tri_field *F, tri_coeff *vandermonde, tri_coeff *lagrange,
                          tri_lifted_roots lifted)
{
    const size_t d = lifted.roots.width, r = lifted.roots.precision;
    const tri_series power = tri_series_make(&F->ctx->scratch, F, d, r);
    tri_vec_fill(F, power.at, 1, d);
    for (size_t e = 0; e < d; e++) {
        set_entries(F, vandermonde, e, r * d, power);
        tri_series_mul(F, power, power, lifted.roots);
        tri_series_mul(F, lifted.quotients[e], lifted.quotients[e], lifted.weights);
        set_entries(F, lagrange, e * r * d, 1, lifted.quotients[e]);
    }
    tri_deform_table[F->backend]->pack(F, vandermonde, 2 * d * d * r);
}

/* On the points 0, ..., d - 1. */
static void add_axis(tri_arena *home, tri_grid *V, size_t d, size_t step, const tri_coeff *tail)
{
    const tri_field *F = V->F;
    const size_t r = V->precision;
    const bool outermost = step == 1; /* the first of Eval, and the last of Interp */
    const bool by_trees = wants_tree(V, d);
    tri_coeff *vandermonde = by_trees ? NULL : tri_coeffs(home, F, 2 * d * d * r);
    tri_coeff *lagrange = by_trees ? NULL : tri_at(F, vandermonde, d * d * r);

    TRI_SCOPE_BESIDE(home);
    tri_coeff *points = tri_scratch(F, d);
    for (size_t j = 0; j < d; j++)
        tri_set(F, points, j, j);
    const tri_lifted_roots lifted = tri_lift_roots(F, tail, points, d, r, by_trees);
    if (outermost)
        divide_by_one_minus_eta(F, lifted.weights);
    const tri_root_tree *tree = NULL;
    if (by_trees)
        tree = tri_root_tree_make(home, F, lifted.roots, &lifted.weights);
    else
        fill_matrices(F, vandermonde, lagrange, lifted);
    V->eval[V->axes] = (tri_axis_map){vandermonde, d, step, outermost ? 1 : r, 0, tree};
    V->interp[V->axes++] = (tri_axis_map){lagrange, d, step, r, outermost ? r - 1 : 0, tree};
}

const tri_grid *tri_grid_make(tri_arena *home, const tri_field *F, size_t variables,
                              const size_t *degrees, const tri_coeff *const *tails)
{
    tri_grid *V = TRI_NEW(home, tri_grid, 1);
    *V = (tri_grid){.F = F, .dim = 1, .precision = 1};
    for (size_t i = 0; i < variables; i++) {
        V->dim *= degrees[i];
        V->precision += degrees[i] - 1;
        V->quadratic += degrees[i] == 2 && F->p > 2;
    }
    if (V->quadratic)
        make_tables(home, V, tails);
    for (size_t i = V->quadratic, step = (size_t)1 << i; i < variables; step *= degrees[i++])
        add_axis(home, V, degrees[i], step, tails[i]);
    return V;
}

static void apply(const tri_field *F, tri_series a, const tri_axis_map *M,
                  void (*on_line)(const tri_root_tree *, tri_series, size_t))
{
    if (!M->tree) {
        tri_deform_table[F->backend]->map(F, a, M);
        return;
    }
    for (size_t block = 0; block < a.width; block += M->degree * M->step)
        for (size_t i = block; i < block + M->step; i++)
            on_line(M->tree, tri_series_part(F, a, i, a.width - i), M->step);
}

void tri_grid_eval(const tri_grid *V, tri_series a)
{
    const tri_field *F = V->F;
    const tri_deform_kernels *kernels = tri_deform_table[F->backend];
    if (V->quadratic) {
        kernels->shift(F, a.at, a.width, V->quadratic, V->shifts);
        for (size_t k = a.precision; k--;) {
            tri_coeff *row = tri_series_row(F, a, k);
            for (size_t i = 0; i < a.width; i += V->dim)
                tri_vec_mul(F, tri_at(F, row, i), tri_at(F, a.at, i),
                            tri_series_row(F, V->scales, k), V->dim);
            kernels->hadamard(F, row, a.width, V->quadratic);
        }
    }
    for (size_t i = 0; i < V->axes; i++)
        apply(F, a, &V->eval[i], tri_root_tree_eval);
}

const tri_coeff *tri_grid_interp(const tri_grid *V, tri_series a)
{
    const tri_field *F = V->F;
    const tri_deform_kernels *kernels = tri_deform_table[F->backend];
    tri_coeff *last = tri_series_row(F, a, a.precision - 1);
    for (size_t i = V->axes; i--;)
        apply(F, a, &V->interp[i], tri_root_tree_interp);
    if (V->quadratic) {
        for (size_t k = 0; k < a.precision; k++)
            kernels->hadamard(F, tri_series_row(F, a, k), a.width, V->quadratic);
        for (size_t i = 0; i < a.width; i += V->dim) {
            const tri_series element = tri_series_part(F, a, i, V->dim);
            kernels->mul(F, element, element, V->unscales, a.precision - 1);
        }
        kernels->shift(F, last, a.width, V->quadratic, V->unshifts);
    }
    return last;
}
