/* The answer for people: the counts, the real solutions, the parametrisation. */

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "cli/solve/numbers.h"
#include "cli/solve/report.h"
#include "text/write.h"

/* In characters. */
enum { SHORT_PARAMETRISATION = 400, SHORT_FRACTION = 20, WIDEST_COLUMN = 60 };

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static size_t point_count(const tri_component *C)
{
    return (size_t)fmpz_poly_degree(C->polynomial);
}

static void print_multiplicities(const tri_parametrisation *P)
{
    size_t total = 0;
    for (size_t i = 0, count = 0; i < P->count; i++) {
        const size_t multiplicity = P->component[i].multiplicity;
        count += point_count(&P->component[i]);
        if (i + 1 < P->count && P->component[i + 1].multiplicity == multiplicity)
            continue;
        printf("%s%zu of multiplicity %zu", total ? ", " : "", count, multiplicity);
        total += count * multiplicity;
        count = 0;
    }
    printf("; %zu counted with multiplicity.\n", total);
}

static void print_counts(const solve_report *r)
{
    const tri_solve_answer *a = &r->answer;
    if (a->dimension < 0)
        puts("No solution.");
    else if (a->curve)
        printf("Every point of this curve is a solution:\n  %s = 0\n",
               tri_write(r->home, r->ring, a->curve));
    else if (a->dimension)
        puts("Every point is a solution.");
    if (!a->distinct)
        return;

    printf("%zu %s solution%s", a->distinct, a->curve ? "isolated" : "distinct",
           plural(a->distinct));
    if (r->ring->p)
        printf(" over the algebraic closure of F_%" PRIu64 ".\n", r->ring->p);
    else
        printf(" over the complex numbers, %zu real.\n", r->real_count);
    if (a->points.component[a->points.count - 1].multiplicity > 1)
        print_multiplicities(&a->points);
}

/* A long fraction is followed by its decimal. */
static const char *coordinate_text(const solve_report *r, const fmpq_t low, const fmpq_t high)
{
    const char *decimal = decimal_text(r->home, low, high, r->bits);
    const char *fraction = fmpq_equal(low, high) ? fraction_text(r->home, low) : "";
    if (*fraction && strlen(fraction) <= SHORT_FRACTION)
        return fraction;
    char *text = TRI_NEW(r->home, char, strlen(fraction) + strlen(decimal) + sizeof " ~ ");
    stpcpy(stpcpy(stpcpy(text, fraction), *fraction ? " ~ " : ""), decimal);
    return text;
}

/* A minus sign hangs before its column. The last cell of a line is not padded. */
static void print_cell(const char *text, size_t width)
{
    printf("%s%-*s", *text == '-' ? "  " : "   ", (int)width + (*text == '-'), text);
}

static void print_real(const solve_report *r)
{
    const size_t n = r->ring->variables;
    const char *(*cell)[2] = tri_alloc(r->home, r->real_count + 1, sizeof *cell);
    const bool multiplicities = r->real[0].multiplicity;
    size_t width[2] = {0};
    for (size_t i = 0; i < n; i++)
        for (size_t k = 0; k <= r->real_count; k++) {
            cell[k][i] = k ? coordinate_text(r, r->real[k - 1].low + i, r->real[k - 1].high + i)
                           : r->ring->names[i];
            const size_t length = strlen(cell[k][i]) - (*cell[k][i] == '-');
            if (length <= WIDEST_COLUMN && (multiplicities || i + 1 < n))
                width[i] = tri_max(width[i], length);
        }

    bool alike = false;
    putchar('\n');
    for (size_t k = 0; k <= r->real_count; k++) {
        for (size_t i = 0; i < n; i++)
            print_cell(cell[k][i], width[i]);
        if (multiplicities && k)
            printf("   %zu", r->real[k - 1].multiplicity);
        puts(multiplicities && !k ? "   multiplicity" : "");
        alike |=
            k && !strcmp(cell[k][0], cell[k - 1][0]) && !strcmp(cell[k][n - 1], cell[k - 1][n - 1]);
    }
    if (alike)
        puts("\nSome solutions differ only in later digits; a higher --precision shows them.");
}

static size_t parametrisation_length(const tri_parametrisation *P)
{
    size_t length = 0;
    for (size_t k = 0; k < P->count; k++) {
        const tri_component *C = P->component + k;
        const fmpz_poly_struct *polys[] = {C->polynomial, C->denominator, C->numerators,
                                           C->numerators + 1};
        for (size_t i = 0; i < 4; i++)
            for (slong j = 0; j < polys[i]->length; j++) {
                const fmpz *c = polys[i]->coeffs + j;
                length += fmpz_is_zero(c) ? 0 : fmpz_sizeinbase(c, 10) + strlen("+*t^2");
            }
    }
    return length;
}

/* A letter that is none of the variables. */
static const char *parameter_name(const tri_ring *R)
{
    static const char *const letters[] = {"t", "s", "u"};
    size_t i = 0;
    while (i < 2 &&
           (!strcmp(letters[i], R->names[0]) || !strcmp(letters[i], R->names[R->variables - 1])))
        i++;
    return letters[i];
}

static void print_form(const solve_report *r, const char *t)
{
    tri_sparse *form = tri_sparse_new(r->home, r->ring, 1);
    fmpq *c = tri_fraction_new(r->home);
    for (size_t i = 0; i < r->ring->variables; i++) {
        fmpq_set_si(c, r->answer.points.form[i], 1);
        tri_sparse_push(r->ring, form, c, (uint64_t[]){i == 0, i == 1});
    }
    tri_sparse_sort(r->ring, form);
    printf(", with %s = %s", t, tri_write(r->home, r->ring, form));
}

static void print_component(const solve_report *r, const tri_component *C, const char *t)
{
    TRI_SCOPE(r->home->ctx);
    tri_arena *scratch = &r->home->ctx->scratch;
    printf("  at the root%s of %s", plural(point_count(C)),
           polynomial_text(scratch, C->polynomial, t));
    if (C->multiplicity > 1)
        printf(", with multiplicity %zu", C->multiplicity);
    puts(":");
    const char *denominator = polynomial_text(scratch, C->denominator, t);
    for (size_t i = 0; i < r->ring->variables; i++) {
        const char *numerator = polynomial_text(scratch, C->numerators + i, t);
        if (fmpz_poly_is_one(C->denominator) || fmpz_poly_is_zero(C->numerators + i))
            printf("    %s = %s\n", r->ring->names[i], numerator);
        else
            printf("    %s = (%s) / (%s)\n", r->ring->names[i], numerator, denominator);
    }
}

static void print_parametrisation(const solve_report *r)
{
    const tri_parametrisation *P = &r->answer.points;
    const char *t = parameter_name(r->ring);
    fputs("\nParametrisation", stdout);
    if (P->has_form)
        print_form(r, t);
    putchar('\n');
    for (size_t i = 0; i < P->count; i++)
        print_component(r, &P->component[i], t);
}

void report_print(const solve_report *r, bool whole)
{
    print_counts(r);
    if (r->real_count)
        print_real(r);
    if (r->answer.distinct) {
        if (whole || parametrisation_length(&r->answer.points) <= SHORT_PARAMETRISATION)
            print_parametrisation(r);
        else
            puts("\nThe parametrisation is long; --parametrisation prints it.");
    }
    if (!r->answer.proved)
        puts("\nThe chance that this answer is wrong is below 2^-40; --certify proves it.");
}
