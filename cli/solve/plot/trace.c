/* The curve's crossings with the lines of a grid are isolated exactly, as real roots, and those
 * around each cell are joined. Unlike the signs at the corners, they show repeated factors and
 * branches that run close together, and no cancellation can spoil them. Only an oval that fits
 * within a cell is missed. */

#include "cli/solve/plot/trace.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

#include "cli/solve/plot/section.h"
#include "harness/support/progress.h"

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
    const fmpq_mpoly_ctx_struct *ring;
    const fmpq_mpoly_struct *curve;
    const plot_window *window;
    size_t cells, degree;
    size_t *counts; /* for line 2 k + i, along which variable i runs, k cells from the start */
    double *places; /* `degree` for each line, in cells */
} grid;

typedef struct {
    size_t count;
    float at[CELL_POINTS][2];
} cell;

static void cross_line(tri_ctx *ctx, const grid *g, size_t index)
{
    const size_t along = index % 2;
    const plot_axis *axis = g->window->axis + along, *other = g->window->axis + !along;
    FRACTION(x);
    FRACTION(high);
    fmpq_set_ui(x, index / 2, g->cells);
    fmpq_mul(x, x, other->length);
    fmpq_add(x, x, other->low);
    tri_intervals *roots = section_roots(ctx, g->curve, along, x, g->ring);

    const slong bits = PLACE_BITS + 1 + (slong)fmpz_bits(fmpq_denref(axis->length)) -
                       (slong)fmpz_bits(fmpq_numref(axis->length));
    g->counts[index] = 0;
    for (size_t k = 0; k < tri_intervals_count(roots); k++) {
        require_ok(ctx, tri_intervals_get(x, high, roots, k));
        if (axis_place(axis, high) < 0)
            continue;
        if (axis_place(axis, x) > 1)
            break;
        require_ok(ctx, tri_intervals_refine(roots, k, bits));
        require_ok(ctx, tri_intervals_get(x, high, roots, k));
        g->places[index * g->degree + g->counts[index]++] = axis_place(axis, x) * (double)g->cells;
    }
    tri_intervals_free(roots);
}

/* A context belongs to one thread, so each makes its own. */
static void cross_lines(const tri_ctx *model, const grid *g, size_t lines)
{
#pragma omp parallel num_threads(tri_ctx_threads(model))
    {
        tri_ctx *ctx = NULL;
        const tri_status status = tri_ctx_new(&ctx, tri_ctx_isa(model));
        require_ok(ctx, status);
#pragma omp for schedule(dynamic)
        for (size_t index = 0; index < lines; index++) {
            cross_line(ctx, g, index);
            if (!omp_get_thread_num())
                progress_of_kernel(NULL, "lines", index, lines);
        }
        tri_ctx_free(ctx);
    }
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

void trace_curve(FILE *svg, const plot_scene *scene, const fmpq_mpoly_t curve,
                 const plot_window *window, double side)
{
    const slong degree = fmpq_mpoly_total_degree_si(curve, scene->ring);
    if (degree < 1)
        return;
    const size_t n = (size_t)FLINT_MAX(LEAST_CELLS, MOST_CELLS * FINE_DEGREE /
                                                        FLINT_MAX(degree, FINE_DEGREE) / 50 * 50);
    const size_t lines = 2 * (n + 1);
    const grid g = {scene->ring,
                    curve,
                    window,
                    n,
                    (size_t)degree,
                    allocated(calloc(lines, sizeof(size_t))),
                    allocated(calloc(lines * (size_t)degree, sizeof(double)))};
    cross_lines(scene->report->ctx, &g, lines);

    cell *cells = allocated(calloc(n * n, sizeof *cells));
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
    free(cells);
    free(g.counts);
    free(g.places);
}
