#include "cli/solve/plot/plot.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/solve/plot/trace.h"
#include "harness/support/progress.h"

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
    FRACTION(offset);
    FRACTION(unit);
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
    print_text(svg, tri_system_name(r->system, i));
    if (far) {
        TEXT(number);
        require_ok(r->ctx, tri_fmpq_decimal(&number, offset, offset, REPORT_LEAST_BITS, r->ctx));
        fprintf(svg, " %c %s", *number == '-' ? '-' : '+', number + (*number == '-'));
    }
    fputs("</text>\n", svg);
}

static void print_summary(FILE *svg, const solve_report *r)
{
    if (r->answer->dimension == 2)
        fputs("Every point is a solution", svg);
    else if (r->answer->curve && !r->answer->real_count)
        fputs("A common curve", svg);
    else if (!r->answer->real_count)
        fputs("No real solution", svg);
    else
        fprintf(svg, "%s%zu %sreal solution%s", r->answer->curve ? "A common curve, and " : "",
                r->answer->real_count, r->answer->curve ? "isolated " : "",
                r->answer->real_count == 1 ? "" : "s");
}

static void print_solution(FILE *svg, const solve_report *r, const plot_window *window, size_t k)
{
    const tri_answer *a = r->answer;
    const double radius = a->real_count > 1000 ? 1.5 : a->real_count > 100 ? 2.5 : 4.5;
    fprintf(svg, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\"><title>",
            SIDE * axis_place(window->axis, tri_answer_low(a, k, 0)),
            SIDE * (1 - axis_place(window->axis + 1, tri_answer_low(a, k, 1))), radius);
    for (size_t i = 0; i < 2; i++) {
        fputs(i ? ", " : "", svg);
        print_text(svg, tri_system_name(r->system, i));
        TEXT(decimal);
        require_ok(r->ctx, tri_fmpq_decimal(&decimal, tri_answer_low(a, k, i),
                                            tri_answer_high(a, k, i), REPORT_LEAST_BITS, r->ctx));
        fprintf(svg, " = %s", decimal);
    }
    if (tri_answer_real_multiplicity(a, k) > 1)
        fprintf(svg, ", multiplicity %zu", tri_answer_real_multiplicity(a, k));
    fputs("</title></circle>\n", svg);
}

/* How a curve is drawn, and named in the legend. */
typedef struct {
    const fmpq_mpoly_struct *equation;
    const tri_system *system; /* which holds it too, */
    size_t index;             /* at this place */
    const char *colour;
    double width;
    char name[48];
} curve_style;

static void print_curve(FILE *svg, const plot_scene *scene, const plot_window *window,
                        const curve_style *style)
{
    progress("drawing %s", style->name);
    fprintf(svg,
            "<path class=\"curve\" stroke=\"%s\" stroke-width=\"%g\" stroke-linecap=\"round\" d=\"",
            style->colour, style->width);
    trace_curve(svg, scene, style->equation, window, SIDE);
    fputs("\"/>\n", svg);
}

static void print_legend(FILE *svg, const plot_scene *scene, const curve_style *style, size_t row,
                         size_t more)
{
    const size_t y = SIDE + BELOW + ROW * row;
    fprintf(svg, "<path d=\"M0 %zuh24\" stroke=\"%s\" stroke-width=\"3\"/>", y - 4, style->colour);
    fprintf(svg, "<text x=\"32\" y=\"%zu\">", y);
    TEXT(text);
    if (fmpq_mpoly_length(style->equation, scene->ring) < LONGEST_EQUATION)
        require_ok(scene->report->ctx, tri_system_text(&text, style->system, style->index));
    if (more) {
        fprintf(svg, "%s and %zu more", style->name, more);
    } else if (text && strlen(style->name) + strlen(text) <= LONGEST_EQUATION) {
        fprintf(svg, "%s: ", style->name);
        print_text(svg, text);
        fputs(" = 0", svg);
    } else {
        fprintf(svg, "%s, of degree %ld", style->name,
                fmpq_mpoly_total_degree_si(style->equation, scene->ring));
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

static void draw_scene(FILE *svg, const plot_scene *scene)
{
    const solve_report *r = scene->report;
    plot_window window = window_choose(scene);
    const size_t count = scene->count, rows = FLINT_MIN(count, COLOURS);
    print_head(svg, r, rows + (r->answer->curve != NULL));
    for (size_t i = 0; i < 2; i++)
        print_axis(svg, r, window.axis + i, i);

    for (size_t k = 0; k < count; k++) {
        curve_style style = {scene->equations + k,
                             r->system,
                             k,
                             colours[FLINT_MIN(k, COLOURS - 1)],
                             r->answer->real_count > 100 ? 0.8 : 1.6,
                             ""};
        snprintf(style.name, sizeof style.name, "equation %zu", k + 1);
        print_curve(svg, scene, &window, &style);
        if (k < rows)
            print_legend(svg, scene, &style, k, k + 1 == rows ? count - rows : 0);
    }
    if (r->answer->curve) {
        const curve_style style = {
            scene->equations + count, r->answer->curve, 0, "black", 3, "common curve"};
        print_curve(svg, scene, &window, &style);
        print_legend(svg, scene, &style, rows, 0);
    }
    progress_clear();

    fprintf(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n", SIDE, SIDE);
    for (size_t k = 0; k < r->answer->real_count; k++)
        print_solution(svg, r, &window, k);
    fputs("</g>\n</svg>\n", svg);
    window_clear(&window);
}

void plot_draw(FILE *svg, const solve_report *r)
{
    plot_scene scene = {r, .count = tri_system_count(r->system)};
    fmpq_mpoly_ctx_init(scene.ring, 2, ORD_LEX);
    fmpq_mpoly_struct *f = scene.equations = allocated(calloc(scene.count + 1, sizeof *f));
    for (size_t k = 0; k <= scene.count; k++)
        fmpq_mpoly_init(f + k, scene.ring);
    for (size_t k = 0; k < scene.count; k++)
        require_ok(r->ctx, tri_system_get_fmpq_mpoly(f + k, r->system, k, scene.ring));
    if (r->answer->curve)
        require_ok(r->ctx,
                   tri_system_get_fmpq_mpoly(f + scene.count, r->answer->curve, 0, scene.ring));

    draw_scene(svg, &scene);
    for (size_t k = 0; k <= scene.count; k++)
        fmpq_mpoly_clear(f + k, scene.ring);
    free(f);
    fmpq_mpoly_ctx_clear(scene.ring);
}
