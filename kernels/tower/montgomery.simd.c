/* The product of tower/montgomery.h. Every transform has a whole vector for a leaf: work in X has
 * another power of Y in each lane, and work in Y another point in X. Between the two lies a grid,
 * which holds for each vector of points in X a strip of the coefficients in Y. */

#include "tower/montgomery.h"

#include "transform/tft.h"

typedef struct {
    const tri_montgomery *R;
    tree down, up;
    size_t strips, strip; /* of a grid: how many, and the words of each */
    word *line;           /* room for a transform of both sets, in either variable */
} workspace;

static workspace workspace_of(const tri_montgomery *R, size_t rows)
{
    const tri_field *F = R->F;
    const size_t room = 2 * tri_max(R->x.size, R->y.size) * LANES;
    return (workspace){R,
                       tree_of(F, &F->roots->forward, LANES),
                       tree_of(F, &F->roots->inverse, LANES),
                       2 * R->x.points / LANES,
                       tri_round_up(rows, LANES) * LANES,
                       (word *)tri_scratch(F, room)};
}

static word *new_grid(const workspace *W)
{
    return (word *)tri_scratch(W->R->F, W->strips * W->strip);
}

TRI_INLINE void copy_leaves(word *out, const word *a, size_t count)
{
    memcpy(out, a, count * sizeof(vec));
}

/* From coefficients to the values on one set, and back. */

static void to_values(const workspace *W, const tri_axis *axis, word *x, size_t node, size_t filled)
{
    tft_of_short(&W->down, x, axis->size * LANES, node, axis->points * LANES, filled * LANES);
}

static void from_values(const workspace *W, const tri_axis *axis, word *x, size_t node)
{
    inverse_tft_of_short(&W->down, &W->up, x, axis->size * LANES, node, axis->points * LANES);
}

/* In X. The line has the first set at its start, and the second from leaf `size` on. */

/* The values of as many of the `rows` polynomials at a as a vector has lanes. */
static void read_rows(const workspace *W, const word *a, size_t rows)
{
    const tri_axis *x = &W->R->x;
    word *second = W->line + x->size * LANES;
    for (size_t i = 0; i < x->degree; i += LANES) {
        vec block[LANES];
        TRI_UNROLL
        for (size_t r = 0; r < LANES; r++)
            block[r] = r < rows ? v_load_within(a + r * x->degree, i, x->degree) : v_broadcast(0);
        v_transpose(block);
        TRI_UNROLL
        for (size_t k = 0; k < LANES; k++)
            v_store(W->line + (i + k) * LANES, v_lift(block[k]));
    }
    copy_leaves(second, W->line, x->degree);
    to_values(W, x, W->line, 0, x->degree);
    to_values(W, x, second, 1, x->degree);
}

/* The way back, from the tight coefficients that `reduce` leaves. */
static void write_rows(const workspace *W, word *out, size_t rows)
{
    const modulus m = modulus_of(W->R->F);
    const size_t degree = W->R->x.degree;
    for (size_t i = 0; i < degree; i += LANES) {
        vec block[LANES];
        TRI_UNROLL
        for (size_t k = 0; k < LANES; k++) {
            vec coefficient = v_load(W->line + tri_min(i + k, degree - 1) * LANES);
            block[k] = v_finish(v_tighten(coefficient, &m), &m);
        }
        v_transpose(block);
        TRI_UNROLL
        for (size_t r = 0; r < LANES; r++)
            if (r < rows)
                v_store_within(out + r * degree, i, degree, block[r]);
    }
}

/* Moves the values of LANES coefficients in Y from the line to a grid, or back. */
TRI_INLINE void exchange(const workspace *W, word *grid, bool to_grid)
{
    const size_t points = W->R->x.points, gap = W->R->x.size - points, strip = W->strip;
    word *line = W->line;
    for (size_t i = 0; i < 2 * points; i += LANES, grid += strip) {
        word *halves[] = {line + (i + (i < points ? 0 : gap)) * LANES,
                          line + (i + (i + LANES / 2 < points ? 0 : gap)) * LANES};
        vec block[LANES];
        TRI_UNROLL
        for (size_t k = 0; k < LANES; k++)
            block[k] = v_load((to_grid ? halves[2 * k / LANES] : grid) + k * LANES);
        v_transpose(block);
        TRI_UNROLL
        for (size_t k = 0; k < LANES; k++)
            v_store((to_grid ? grid : halves[2 * k / LANES]) + k * LANES, block[k]);
    }
}

static void to_grid(const workspace *W, word *grid, size_t row)
{
    exchange(W, grid + row * LANES, true);
}

static void from_grid(const workspace *W, word *grid, size_t row)
{
    exchange(W, grid + row * LANES, false);
}

/* Montgomery's reduction. Leaves r on the second set, and its coefficients in place of the first.
 */
static void reduce(const workspace *W, const tri_reduction_factors *by)
{
    const modulus m = modulus_of(W->R->F);
    const tri_axis *x = &W->R->x;
    const size_t points = x->points;
    word *first = W->line, *second = first + x->size * LANES;
    for (size_t i = 0; i < points; i++)
        v_store(first + i * LANES,
                v_mul_fixed(v_load(first + i * LANES), v_fixed(by[i].quotient), &m));
    from_values(W, x, first, 0);
    to_values(W, x, first, 1, points);
    for (size_t i = 0; i < points; i++) {
        vec A = v_mul_fixed(v_load(second + i * LANES), v_fixed(by[i].product), &m);
        vec multiple = v_mul_fixed(v_load(first + i * LANES), v_fixed(by[i].modulus), &m);
        vec r = v_tighten(v_add(A, multiple, &m), &m);
        v_store(first + i * LANES, r);
        v_store(second + i * LANES, r);
    }
    from_values(W, x, first, 1);
}

static void reduce_values(const workspace *W, const tri_reduction_factors *by)
{
    reduce(W, by);
    to_values(W, &W->R->x, W->line, 0, W->R->x.degree);
}

static void reduce_grid(const workspace *W, word *grid, size_t rows)
{
    for (size_t row = 0; row < rows; row += LANES) {
        from_grid(W, grid, row);
        reduce_values(W, W->R->plain);
        to_grid(W, grid, row);
    }
}

/* The grid of a polynomial in Y, reduced on the way unless `by` is NULL. */
static word *read_grid(const workspace *W, const tri_coeff *a, size_t rows,
                       const tri_reduction_factors *by)
{
    word *grid = new_grid(W);
    for (size_t row = 0; row < rows; row += LANES) {
        read_rows(W, (const word *)a + row * W->R->x.degree, rows - row);
        if (by)
            reduce_values(W, by);
        to_grid(W, grid, row);
    }
    return grid;
}

/* In Y, on the first 2 points leaves below a node of twice the size. */

/* Those below one child of that node. Returns how many they are. */
static size_t to_child_values(const workspace *W, word *x, size_t child, const word *strip,
                              size_t filled)
{
    const tri_axis *y = &W->R->y;
    const size_t points = child ? 2 * y->points - y->size : y->size;
    copy_leaves(x, strip, filled);
    tft_of_short(&W->down, x, y->size * LANES, child, points * LANES, filled * LANES);
    return points;
}

static void to_all_values(const workspace *W, const word *strip, size_t filled)
{
    for (size_t child = 0; child < 2; child++)
        to_child_values(W, W->line + child * W->R->y.size * LANES, child, strip, filled);
}

TRI_INLINE void multiply(const workspace *W, word *x, const word *factor, size_t points)
{
    const modulus m = modulus_of(W->R->F);
    for (size_t i = 0; i < points * LANES; i += LANES)
        v_store(x + i, v_mul(v_load(x + i), v_load(factor + i), &m));
}

/* Gives the strip d_2 - 1 coefficients of the product whose values are in the line. */
static void from_all_values(const workspace *W, word *strip, size_t from)
{
    const tri_axis *y = &W->R->y;
    inverse_tft_of_short(&W->down, &W->up, W->line, 2 * y->size * LANES, 0, 2 * y->points * LANES);
    copy_leaves(strip, W->line + from * LANES, y->degree - 1);
}

/* The high part of a b - Q T_2 is a multiple of T_1, so one set of points tells the remainder. */
static void subtract_multiple(const workspace *W, word *strip, const word *low, const word *top)
{
    const modulus m = modulus_of(W->R->F);
    const tri_axis *y = &W->R->y;
    const size_t n = y->points * LANES;
    word *x = W->line;
    copy_leaves(x, strip, y->degree - 1);
    to_values(W, y, x, 0, y->degree - 1);
    for (size_t i = 0; i < n; i += LANES) {
        vec multiple = v_mul(v_load(x + i), v_load(top + i), &m);
        v_store(x + i, v_tighten(v_add(v_load(low + i), multiple, &m), &m));
    }
    from_values(W, y, x, 0);
    copy_leaves(strip, x, y->degree);
}

static void mulmod(const tri_montgomery *R, tri_coeff *out, const tri_coeff *a, const tri_coeff *b)
{
    TRI_SCOPE(R->F->ctx);
    const size_t d = R->y.degree, set = R->y.points * LANES;
    const workspace W = workspace_of(R, R->y.points);
    word *grid = read_grid(&W, a, d, R->entering), *other = read_grid(&W, b, d, NULL);
    word *factor = (word *)tri_scratch(R->F, R->y.size * LANES);

    /* The high part of a b. Its values on one set take the place of b. */
    for (size_t s = 0; s < W.strips; s++) {
        to_all_values(&W, grid + s * W.strip, d);
        for (size_t child = 0; child < 2; child++)
            multiply(&W, W.line + child * R->y.size * LANES, factor,
                     to_child_values(&W, factor, child, other + s * W.strip, d));
        copy_leaves(other + s * W.strip, W.line, R->y.points);
        from_all_values(&W, grid + s * W.strip, d);
    }
    reduce_grid(&W, grid, d - 1);

    /* The quotient Q. */
    for (size_t s = 0; s < W.strips; s++) {
        to_all_values(&W, grid + s * W.strip, d - 1);
        multiply(&W, W.line, (const word *)R->inverse + 2 * s * set, 2 * R->y.points);
        from_all_values(&W, grid + s * W.strip, d - 2);
    }
    reduce_grid(&W, grid, d - 1);

    /* The remainder. */
    for (size_t s = 0; s < W.strips; s++)
        subtract_multiple(&W, grid + s * W.strip, other + s * W.strip,
                          (const word *)R->top + s * set);
    for (size_t row = 0; row < d; row += LANES) {
        from_grid(&W, grid, row);
        reduce(&W, R->plain);
        write_rows(&W, (word *)out + row * R->x.degree, d - row);
    }
}

static void spectrum(const tri_montgomery *R, void *out, size_t points, const tri_coeff *a,
                     size_t rows)
{
    TRI_SCOPE(R->F->ctx);
    const workspace W = workspace_of(R, rows);
    const word *grid = read_grid(&W, a, rows, NULL);
    for (size_t s = 0; s < W.strips; s++) {
        copy_leaves(W.line, grid + s * W.strip, rows);
        tft_of_short(&W.down, W.line, 2 * R->y.size * LANES, 0, points * LANES, rows * LANES);
        copy_leaves((word *)out + s * points * LANES, W.line, points);
    }
}

const tri_montgomery_kernels TRI_EXPORT(tri_montgomery_table) = {mulmod, spectrum};
