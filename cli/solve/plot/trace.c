/* The curve's crossings with the lines of a grid are isolated exactly, as real roots, and those
 * around each cell are joined. Unlike the signs at the corners, they show repeated factors and
 * branches that run close together, and no cancellation can spoil them. Only an oval that fits
 * within a cell is missed. */

#include "cli/solve/plot/trace.h"

#include <math.h>

#include "cli/solve/plot/section.h"
#include "core/parallel.h"

enum {
    MOST_CELLS = 300, /* along one side */
    LEAST_CELLS = 100,
    FINE_DEGREE = 150, /* a higher one gets fewer */
    PLACE_BITS = 16,   /* of a crossing, relative to the window */
    CELL_POINTS = 8,
};

/* In cells. A crossing so near to a corner counts for all the cells there. */
static const double slack = 1.0 / 32;

typedef struct {
    const tri_ring *ring;
    const tri_sparse *curve;
    const plot_window *window;
    size_t cells, degree;
    size_t *counts; /* for line 2 k + i, along which variable i runs, k cells from the start */
    double *places; /* `degree` for each line, in cells */
} grid;

typedef struct {
    size_t count;
    float at[CELL_POINTS][2];
} cell;

static void cross_line(tri_ctx *worker, size_t index, void *data)
{
    const grid *g = data;
    tri_arena *home = tri_arena_within(&worker->scratch);
    const size_t along = index % 2;
    const plot_axis *axis = g->window->axis + along, *other = g->window->axis + !along;
    fmpq *x = tri_rationals(home, 1);
    fmpq_set_ui(x, index / 2, g->cells);
    fmpq_mul(x, x, other->length);
    fmpq_add(x, x, other->low);
    const section line = section_make(home, g->ring, g->curve, along, x);

    const slong bits = PLACE_BITS + 1 + (slong)fmpz_bits(fmpq_denref(axis->length)) -
                       (slong)fmpz_bits(fmpq_numref(axis->length));
    g->counts[index] = 0;
    for (tri_root *root = line.roots->at; root < line.roots->at + line.roots->count; root++) {
        root_end(x, root, true);
        if (axis_place(axis, x) < 0)
            continue;
        root_end(x, root, false);
        if (axis_place(axis, x) > 1)
            break;
        tri_root_refine(worker, root, line.f, bits);
        root_end(x, root, false);
        g->places[index * g->degree + g->counts[index]++] = axis_place(axis, x) * (double)g->cells;
    }
    tri_report_progress(worker, "lines", index, 2 * g->cells + 2);
}

static void add_to_cell(cell *c, const double point[2])
{
    for (size_t k = 0; k < c->count; k++)
        if (hypot(c->at[k][0] - point[0], c->at[k][1] - point[1]) < slack)
            return;
    if (c->count == CELL_POINTS)
        return;
    for (size_t i = 0; i < 2; i++)
        c->at[c->count][i] = (float)point[i];
    c->count++;
}

static void add_to_cells(cell *cells, long n, const double point[2])
{
    for (long i = lround(floor(point[0] - slack)); (double)i <= point[0] + slack; i++)
        for (long j = lround(floor(point[1] - slack)); (double)j <= point[1] + slack; j++)
            if (i >= 0 && i < n && j >= 0 && j < n)
                add_to_cell(cells + i * n + j, point);
}

static void print_stroke(FILE *svg, const float from[2], const float to[2], double scale,
                         double side)
{
    fprintf(svg, "M%.1f %.1fL%.1f %.1f\n", from[0] * scale, side - from[1] * scale, to[0] * scale,
            side - to[1] * scale);
}

/* More than two crossings are joined through their centre. */
static void print_cell(FILE *svg, const cell *c, double scale, double side)
{
    if (c->count == 2)
        print_stroke(svg, c->at[0], c->at[1], scale, side);
    if (c->count == 1)
        print_stroke(svg, c->at[0], c->at[0], scale, side);
    float centre[2] = {0};
    for (size_t k = 0; k < 2 * c->count; k++)
        centre[k % 2] += c->at[k / 2][k % 2] / (float)c->count;
    for (size_t k = 0; c->count > 2 && k < c->count; k++)
        print_stroke(svg, centre, c->at[k], scale, side);
}

void trace_curve(FILE *svg, tri_ctx *ctx, const tri_ring *R, const tri_sparse *curve,
                 const plot_window *window, double side)
{
    const slong degree = fmpq_mpoly_total_degree_si(curve->rational, R->rational);
    if (degree < 1)
        return;
    TRI_SCOPE(ctx);
    const size_t n = (size_t)FLINT_MAX(LEAST_CELLS, MOST_CELLS * FINE_DEGREE /
                                                        FLINT_MAX(degree, FINE_DEGREE) / 50 * 50);
    const size_t lines = 2 * (n + 1);
    grid g = {R,
              curve,
              window,
              n,
              (size_t)degree,
              TRI_NEW(&ctx->scratch, size_t, lines),
              TRI_NEW(&ctx->scratch, double, lines *(size_t)degree)};
    tri_parallel_for(ctx, lines, cross_line, &g);

    cell *cells = memset(TRI_NEW(&ctx->scratch, cell, n * n), 0, n * n * sizeof *cells);
    for (size_t line = 0; line < lines; line++)
        for (size_t k = 0; k < g.counts[line]; k++) {
            const size_t along = line % 2, across = line / 2;
            double point[2];
            point[along] = g.places[line * g.degree + k];
            point[!along] = (double)across;
            add_to_cells(cells, (long)n, point);
        }
    for (const cell *c = cells; c < cells + n * n; c++)
        print_cell(svg, c, side / (double)n, side);
}
