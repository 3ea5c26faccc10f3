/* The answer for people: the counts, the real solutions, the parametrisation. */

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/solve/report.h"

/* In characters. */
enum { SHORT_PARAMETRISATION = 400, SHORT_FRACTION = 20, WIDEST_COLUMN = 60 };

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void print_multiplicities(const tri_answer *a)
{
    size_t total = 0;
    for (size_t k = 0, count = 0; k < a->component_count; k++) {
        const size_t multiplicity = tri_answer_multiplicity(a, k);
        count += tri_answer_points(a, k);
        if (tri_answer_multiplicity(a, k + 1) == multiplicity)
            continue;
        printf("%s%zu of multiplicity %zu", total ? ", " : "", count, multiplicity);
        total += count * multiplicity;
        count = 0;
    }
    printf("; %zu counted with multiplicity.\n", total);
}

static void print_counts(const solve_report *r)
{
    const tri_answer *a = r->answer;
    if (a->dimension < 0) {
        puts("No solution.");
    } else if (a->curve) {
        TEXT(curve);
        require_ok(r->ctx, tri_system_text(&curve, a->curve, 0));
        printf("Every point of this curve is a solution:\n  %s = 0\n", curve);
    } else if ((size_t)a->dimension == a->variables) {
        puts("Every point is a solution.");
    } else if (a->dimension) {
        printf("Infinitely many solutions: they form a set of dimension %d.\n", a->dimension);
    }
    if (!a->distinct)
        return;

    printf("%zu %s solution%s", a->distinct, a->curve ? "isolated" : "distinct",
           plural(a->distinct));
    if (tri_system_characteristic(r->system))
        printf(" over the algebraic closure of F_%" PRIu64 ".\n",
               tri_system_characteristic(r->system));
    else
        printf(" over the complex numbers, %zu real.\n", a->real_count);
    if (tri_answer_multiplicity(a, a->component_count - 1) > 1)
        print_multiplicities(a);
}

static void print_unknowns(const solve_report *r)
{
    printf("Unknown%s: ", plural(r->answer->variables));
    for (size_t i = 0; i < r->answer->variables; i++)
        printf("%s%s", i ? ", " : "", tri_system_name(r->system, i));
    putchar('\n');
}

/* For the caller to free. A long fraction is followed by its decimal. */
static char *coordinate_text(const solve_report *r, size_t k, size_t i)
{
    TEXT(decimal);
    TEXT(fraction);
    require_ok(r->ctx, tri_answer_decimal(&decimal, r->answer, k, i));
    if (!fmpq_equal(tri_answer_low(r->answer, k, i), tri_answer_high(r->answer, k, i)))
        return allocated(strdup(decimal));
    require_ok(r->ctx, tri_answer_low_text(&fraction, r->answer, k, i));
    char *text = allocated(malloc(strlen(fraction) + strlen(decimal) + sizeof " ~ "));
    char *end = stpcpy(text, fraction);
    if (strlen(fraction) > SHORT_FRACTION)
        stpcpy(stpcpy(end, " ~ "), decimal);
    return text;
}

/* In characters of UTF-8. A minus sign hangs before its column, and does not count. */
static size_t cell_width(const char *text)
{
    size_t width = 0;
    for (text += *text == '-'; *text; text++)
        width += (*text & 0xc0) != 0x80;
    return width;
}

static void print_cell(const char *text, size_t width)
{
    const size_t used = cell_width(text);
    printf("%s%s%*s", *text == '-' ? "  " : "   ", text, (int)(used < width ? width - used : 0),
           "");
}

/* Row 0 holds the names. The last cell of a line is not padded. */
static void print_real(const solve_report *r)
{
    const size_t n = r->answer->variables, rows = r->answer->real_count + 1;
    const bool multiplicities = tri_answer_real_multiplicity(r->answer, 0);
    char **cells = allocated(calloc(rows * n, sizeof *cells));
    size_t *widths = allocated(calloc(n, sizeof *widths));
    for (size_t row = 0; row < rows; row++)
        for (size_t i = 0; i < n; i++) {
            cells[row * n + i] = row ? coordinate_text(r, row - 1, i)
                                     : allocated(strdup(tri_system_name(r->system, i)));
            const size_t width = cell_width(cells[row * n + i]);
            if (width <= WIDEST_COLUMN && (multiplicities || i + 1 < n))
                widths[i] = FLINT_MAX(widths[i], width);
        }

    bool alike = false;
    putchar('\n');
    for (size_t row = 0; row < rows; row++) {
        bool repeats = row > 0;
        for (size_t i = 0; i < n; i++) {
            print_cell(cells[row * n + i], widths[i]);
            repeats = repeats && !strcmp(cells[row * n + i], cells[(row - 1) * n + i]);
        }
        if (multiplicities && row)
            printf("   %zu", tri_answer_real_multiplicity(r->answer, row - 1));
        puts(multiplicities && !row ? "   multiplicity" : "");
        alike |= repeats;
    }
    if (alike)
        puts("\nSome solutions differ only in later digits; a higher --precision shows them.");
    for (size_t i = 0; i < rows * n; i++)
        free(cells[i]);
    free(cells);
    free(widths);
}

static size_t polynomial_length(const fmpz_poly_t f)
{
    size_t length = 0;
    for (const fmpz *c = f->coeffs; c < f->coeffs + f->length; c++)
        length += fmpz_is_zero(c) ? 0 : fmpz_sizeinbase(c, 10) + strlen("+*t^2");
    return length;
}

static size_t parametrisation_length(const tri_answer *a)
{
    size_t length = 0;
    for (size_t k = 0; k < a->component_count; k++) {
        length += polynomial_length(tri_answer_polynomial(a, k)) +
                  polynomial_length(tri_answer_denominator(a, k));
        for (size_t i = 0; i < a->variables; i++)
            length += polynomial_length(tri_answer_numerator(a, k, i));
    }
    return length;
}

typedef struct {
    char text[24];
} parameter_name;

/* The first of t, s, u, t3, t4, ... that is no variable. */
static parameter_name name_parameter(const tri_system *system)
{
    for (size_t attempt = 0;; attempt++) {
        parameter_name name = {{"tsu"[attempt % 3]}};
        if (attempt > 2)
            snprintf(name.text, sizeof name.text, "t%zu", attempt);
        size_t i = 0;
        while (tri_system_name(system, i) && strcmp(tri_system_name(system, i), name.text) != 0)
            i++;
        if (!tri_system_name(system, i))
            return name;
    }
}

/* The highest variable comes first, as in all our polynomials. */
static void print_form(const solve_report *r, const char *t)
{
    printf(", with %s = ", t);
    bool first = true;
    for (size_t i = r->answer->variables; i--;) {
        const int64_t c = r->answer->form[i];
        if (!c)
            continue;
        fputs(c < 0 ? "-" : first ? "" : "+", stdout);
        if (imaxabs(c) != 1)
            printf("%jd*", imaxabs(c));
        fputs(tri_system_name(r->system, i), stdout);
        first = false;
    }
}

static void print_component(const solve_report *r, size_t k, const char *t)
{
    const tri_answer *a = r->answer;
    TEXT(polynomial);
    TEXT(denominator);
    require_ok(r->ctx, tri_answer_polynomial_text(&polynomial, a, k, t));
    require_ok(r->ctx, tri_answer_denominator_text(&denominator, a, k, t));
    printf("  at the root%s of %s", plural(tri_answer_points(a, k)), polynomial);
    if (tri_answer_multiplicity(a, k) > 1)
        printf(", with multiplicity %zu", tri_answer_multiplicity(a, k));
    puts(":");
    for (size_t i = 0; i < a->variables; i++) {
        TEXT(numerator);
        require_ok(r->ctx, tri_answer_numerator_text(&numerator, a, k, i, t));
        if (!strcmp(denominator, "1") || !strcmp(numerator, "0"))
            printf("    %s = %s\n", tri_system_name(r->system, i), numerator);
        else
            printf("    %s = (%s) / (%s)\n", tri_system_name(r->system, i), numerator, denominator);
    }
}

static void print_parametrisation(const solve_report *r)
{
    const parameter_name t = name_parameter(r->system);
    fputs("\nParametrisation", stdout);
    if (r->answer->form)
        print_form(r, t.text);
    putchar('\n');
    for (size_t k = 0; k < r->answer->component_count; k++)
        print_component(r, k, t.text);
}

static void print_doubt(const tri_answer *a)
{
    if (a->variables <= 2)
        puts("\nThe chance that this answer is wrong is below 2^-40; --certify proves it.");
    else if (!a->distinct)
        puts("\nThis is not proved: it is what two random primes show.");
    else if (a->points_proved)
        puts("\nThe points are proved. Their number and multiplicities rest on random primes.");
    else
        puts("\nThe chance that a point is wrong is below 2^-40; --certify proves the points.\n"
             "Their number and multiplicities rest on random primes.");
}

/* The unknowns that were read always show: in the table, in the parametrisation, or on a line. */
void report_print(const solve_report *r, bool whole)
{
    const tri_answer *a = r->answer;
    const bool parametrised =
        a->distinct && (whole || parametrisation_length(a) <= SHORT_PARAMETRISATION);
    print_counts(r);
    if (a->real_count)
        print_real(r);
    else if (!parametrised)
        print_unknowns(r);
    if (parametrised)
        print_parametrisation(r);
    else if (a->distinct)
        puts("\nThe parametrisation is long; --parametrisation prints it.");
    if (!a->proved)
        print_doubt(a);
}
