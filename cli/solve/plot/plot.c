#include "cli/solve/plot/plot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/solve/numbers.h"
#include "cli/solve/plot/trace.h"
#include "harness/support/progress.h"
#include "text/write.h"

/* In pixels. */
enum { SIDE = 600, LEFT = 100, RIGHT = 40, TOP = 44, BELOW = 68, ROW = 20 };

enum { LONGEST_EQUATION = 72, MOST_TICKS = 8, LONGEST_TICK = 100000, OFFSET_UNITS = 1000 };

/* Okabe and Ito's colours. Equations past the last but one share the last. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#999999"};
enum { COLOURS = sizeof colours / sizeof *colours };

static void print_text(FILE *svg, const char *text)
{
    for (; *text; text++)
        if (strchr("<>&\"'", *text))
            fprintf(svg, "&#%d;", *text);
        else
            fputc(*text, svg);
}

/* n 10^exponent. */
static void print_tick(FILE *svg, slong n, slong exponent)
{
    const slong digits = n ? (slong)log10((double)FLINT_ABS(n)) : 0;
    if (!n || (exponent >= -5 && exponent + digits <= 5))
        fprintf(svg, "%.*f", n && exponent < 0 ? (int)-exponent : 0,
                n ? (double)n * pow(10, (double)exponent) : 0);
    else
        fprintf(svg, "%ge%ld", (double)n / pow(10, (double)digits), exponent + digits);
}

/* Far from the origin, the ticks count from an offset, which the axis's title subtracts. */
static void print_axis(FILE *svg, const solve_report *r, const plot_axis *axis, size_t i)
{
    fmpq *offset = tri_rationals(r->home, 2), *unit = offset + 1;
    const bool far = !fmpz_fits_si(axis->first) || labs(fmpz_get_si(axis->first)) > LONGEST_TICK;
    slong first = far ? (slong)fmpz_fdiv_ui(axis->first, OFFSET_UNITS) : fmpz_get_si(axis->first);
    if (far && first > OFFSET_UNITS / 2)
        first -= OFFSET_UNITS;
    power_of_ten(unit, axis->exponent);
    fmpq_mul_si(offset, unit, first);
    fmpq_sub(offset, offset, axis->low);

    static const slong steps[] = {5, 10, 20, 50};
    const slong *step = steps;
    while (axis->units > MOST_TICKS * *step)
        step++;
    const slong scale = *step % 10 ? 1 : 10;
    for (slong n = first; n <= first + axis->units; n++) {
        if (n % *step)
            continue;
        const double along = SIDE * (double)(n - first) / (double)axis->units;
        const double at = i ? SIDE - along : along;
        fprintf(svg, "<path d=\"M%.1f %.1f%c%d\" stroke=\"%s\"/>", i ? 0 : at, i ? at : 0,
                i ? 'h' : 'v', SIDE, n || far ? "#e8e8e8" : "#aaa");
        fprintf(svg, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">", i ? -8 : at,
                i ? at + 4 : SIDE + 18, i ? "end" : "middle");
        print_tick(svg, n / scale, axis->exponent + (scale > 1));
        fputs("</text>\n", svg);
    }

    fprintf(svg, "<text transform=\"translate(%d %d) rotate(%d)\" text-anchor=\"middle\">",
            i ? 22 - LEFT : SIDE / 2, i ? SIDE / 2 : SIDE + 40, i ? -90 : 0);
    print_text(svg, r->ring->names[i]);
    if (far) {
        const char *number = decimal_text(r->home, offset, offset, REPORT_LEAST_BITS);
        fprintf(svg, " %c %s", *number == '-' ? '-' : '+', number + (*number == '-'));
    }
    fputs("</text>\n", svg);
}

static void print_summary(FILE *svg, const solve_report *r)
{
    if (r->answer.dimension == 2)
        fputs("Every point is a solution", svg);
    else if (r->answer.curve && !r->real_count)
        fputs("A common curve", svg);
    else if (!r->real_count)
        fputs("No real solution", svg);
    else
        fprintf(svg, "%s%zu %sreal solution%s", r->answer.curve ? "A common curve, and " : "",
                r->real_count, r->answer.curve ? "isolated " : "", r->real_count == 1 ? "" : "s");
}

static void print_solution(FILE *svg, const solve_report *r, const plot_window *window,
                           const tri_real_solution *point)
{
    TRI_SCOPE(r->home->ctx);
    const double radius = r->real_count > 1000 ? 1.5 : r->real_count > 100 ? 2.5 : 4.5;
    fprintf(svg, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\"><title>",
            SIDE * axis_place(window->axis, point->low),
            SIDE * (1 - axis_place(window->axis + 1, point->low + 1)), radius);
    for (size_t i = 0; i < 2; i++) {
        fputs(i ? ", " : "", svg);
        print_text(svg, r->ring->names[i]);
        fprintf(svg, " = %s",
                decimal_text(&r->home->ctx->scratch, point->low + i, point->high + i,
                             REPORT_LEAST_BITS));
    }
    if (point->multiplicity > 1)
        fprintf(svg, ", multiplicity %zu", point->multiplicity);
    fputs("</title></circle>\n", svg);
}

/* How a curve is drawn, and named in the legend. */
typedef struct {
    const tri_sparse *equation;
    const char *colour;
    double width;
    char name[48];
} curve_style;

static void print_curve(FILE *svg, const solve_report *r, const plot_window *window,
                        const curve_style *style)
{
    progress("drawing %s", style->name);
    fprintf(svg,
            "<path class=\"curve\" stroke=\"%s\" stroke-width=\"%g\" stroke-linecap=\"round\" d=\"",
            style->colour, style->width);
    trace_curve(svg, r->home->ctx, r->ring, style->equation, window, SIDE);
    fputs("\"/>\n", svg);
}

static void print_legend(FILE *svg, const solve_report *r, const curve_style *style, size_t row,
                         size_t more)
{
    const size_t y = SIDE + BELOW + ROW * row;
    fprintf(svg, "<path d=\"M0 %zuh24\" stroke=\"%s\" stroke-width=\"3\"/>", y - 4, style->colour);
    fprintf(svg, "<text x=\"32\" y=\"%zu\">", y);
    const tri_sparse *f = style->equation;
    const char *text =
        tri_sparse_length(r->ring, f) < LONGEST_EQUATION ? tri_write(r->home, r->ring, f) : NULL;
    if (more) {
        fprintf(svg, "%s and %zu more", style->name, more);
    } else if (text && strlen(style->name) + strlen(text) <= LONGEST_EQUATION) {
        fprintf(svg, "%s: ", style->name);
        print_text(svg, text);
        fputs(" = 0", svg);
    } else {
        fprintf(svg, "%s, of degree %ld", style->name,
                fmpq_mpoly_total_degree_si(f->rational, r->ring->rational));
    }
    fputs("</text>\n", svg);
}

static void print_head(FILE *svg, const solve_report *r, size_t rows)
{
    const size_t width = LEFT + SIDE + RIGHT, height = TOP + SIDE + BELOW + ROW * rows;
    fprintf(svg,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%zu\" height=\"%zu\" "
            "viewBox=\"0 0 %zu %zu\" font-family=\"sans-serif\" font-size=\"13\">\n<title>",
            width, height, width, height);
    print_summary(svg, r);
    fprintf(svg,
            "</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n"
            "<g transform=\"translate(%d %d)\">\n<text y=\"-16\" font-size=\"16\">",
            LEFT, TOP);
    print_summary(svg, r);
    fputs("</text>\n", svg);
}

void plot_draw(FILE *svg, const solve_report *r, const tri_sparse *equations, size_t count)
{
    const plot_window window = window_choose(r, equations, count);
    const size_t rows = tri_min(count, COLOURS);
    print_head(svg, r, rows + (r->answer.curve != NULL));
    for (size_t i = 0; i < 2; i++)
        print_axis(svg, r, window.axis + i, i);

    for (size_t k = 0; k < count; k++) {
        curve_style style = {equations + k, colours[tri_min(k, COLOURS - 1)],
                             r->real_count > 100 ? 0.8 : 1.6, ""};
        snprintf(style.name, sizeof style.name, "equation %zu", k + 1);
        print_curve(svg, r, &window, &style);
        if (k < rows)
            print_legend(svg, r, &style, k, k + 1 == rows ? count - rows : 0);
    }
    if (r->answer.curve) {
        const curve_style style = {r->answer.curve, "black", 3, "common curve"};
        print_curve(svg, r, &window, &style);
        print_legend(svg, r, &style, rows, 0);
    }
    progress_clear();

    fprintf(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n", SIDE, SIDE);
    for (size_t k = 0; k < r->real_count; k++)
        print_solution(svg, r, &window, r->real + k);
    fputs("</g>\n</svg>\n", svg);
}
