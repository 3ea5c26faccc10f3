/* A comparison as a table for the terminal, or in Markdown for a pull request. */

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "core/bits.h"
#include "harness/compare/comparison.h"
#include "harness/support/fail.h"

static const char *const verdict_names[VERDICTS] = {
    [CASE_SLOWER] = "slower",     [CASE_FASTER] = "faster",
    [CASE_NOISY] = "noisy",       [CASE_THIN] = "too few repetitions",
    [CASE_UNTIMED] = "not timed", [CASE_MISSING] = "missing",
    [CASE_NEW] = "new",           [CASE_UNCHANGED] = "unchanged",
};

static void print_plain(const char *text)
{
    for (; *text; text++)
        putchar(iscntrl((unsigned char)*text) ? '?' : *text);
}

/* Nothing is markup in a code span whose fence is longer than any run of backticks inside. Only
 * a table's bar still is, and takes a backslash. */
static void print_code(const char *text, bool in_table)
{
    size_t fence = 1;
    for (const char *c = text; *c; c++)
        fence = tri_max(fence, strspn(c, "`") + 1);
    const char *pad = fence > 1 || !*text ? " " : "";
    for (size_t i = 0; i < fence; i++)
        putchar('`');
    fputs(pad, stdout);
    for (; *text; text++)
        print_plain(in_table && *text == '|' ? "\\|" : (char[]){*text, 0});
    fputs(pad, stdout);
    for (size_t i = 0; i < fence; i++)
        putchar('`');
}

typedef struct {
    char text[32];
} cell;

static cell number_cell(const char *format, double number)
{
    cell c = {"-"};
    if (!isnan(number))
        snprintf(c.text, sizeof c.text, format, number);
    return c;
}

static cell time_cell(const series *s)
{
    static const char *const formats[] = {"%.4g s", "%.4g ms", "%.4g us", "%.4g ns"};
    double time = s && s->count ? s->typical : NAN;
    size_t unit = 0;
    for (; time < 1 && unit < 3; unit++)
        time *= 1000;
    return number_cell(formats[unit], time);
}

static void print_row(const finding *f, bool markdown, int width)
{
    if (markdown) {
        fputs("| ", stdout);
        print_code(f->name, true);
    } else {
        print_plain(f->name);
        printf("%*s", width - (int)strlen(f->name), "");
    }
    printf(markdown ? " | %s | %s | %s | %s | " : " %10s %10s %7s %8s  ", time_cell(f->before).text,
           time_cell(f->after).text, number_cell("%.3f", f->ratio).text,
           number_cell("%.2g", f->p).text);
    printf(markdown && f->verdict == CASE_SLOWER ? "**%s**" : "%s", verdict_names[f->verdict]);

    if (f->verdict == CASE_THIN) {
        printf(" to judge: %zu and %zu, of %d", f->before->count, f->after->count,
               FEWEST_REPETITIONS);
    } else if (f->verdict == CASE_UNTIMED) {
        printf(" in %s: ", f->after->count ? "OLD" : f->before->count ? "NEW" : "either");
        const char *trouble = f->after->count ? f->before->trouble : f->after->trouble;
        if (markdown)
            print_code(trouble, true);
        else
            print_plain(trouble);
    }
    puts(markdown ? " |" : "");
}

static void print_table(const comparison *c, verdict from, verdict to, bool markdown)
{
    size_t width = strlen("case"), rows = 0;
    for (const finding *f = c->at; f < c->at + c->count; f++) {
        width = tri_max(width, strlen(f->name));
        rows += f->verdict >= from && f->verdict < to;
    }
    if (!rows)
        return;
    if (markdown)
        puts("\n| case | OLD | NEW | ratio | p | verdict |\n|---|--:|--:|--:|--:|---|");
    else
        printf("%-*s %10s %10s %7s %8s  verdict\n", (int)width, "case", "OLD", "NEW", "ratio", "p");
    for (verdict v = from; v < to; v++)
        for (const finding *f = c->at; f < c->at + c->count; f++)
            if (f->verdict == v)
                print_row(f, markdown, (int)width);
}

static void print_summary(const comparison *c, const char *emphasis)
{
    const size_t *n = c->tally;
    bool judged = n[CASE_FASTER] || n[CASE_NOISY] || n[CASE_UNCHANGED];
    const char *headline = judged ? "No regression" : "No case could be judged";
    printf("%s%s%s", emphasis, n[CASE_SLOWER] ? "Regression" : headline, emphasis);
    const char *separator = ":";
    for (verdict v = 0; v < VERDICTS; v++)
        if (n[v]) {
            printf("%s %zu %s%s", separator, n[v], v == CASE_THIN ? "with " : "", verdict_names[v]);
            separator = ",";
        }
    printf(" (threshold %g%%, level %g).\n", c->criteria.threshold, c->criteria.alpha);
}

static void print_markdown(const comparison *c)
{
    print_summary(c, "**");
    for (size_t i = 0; i < json_array_size(c->warnings); i++) {
        fputs("\n> Warning: ", stdout);
        print_code(json_string_value(json_array_get(c->warnings, i)), false);
        putchar('\n');
    }
    print_table(c, CASE_SLOWER, CASE_UNCHANGED, true);
    if (c->tally[CASE_UNCHANGED]) {
        printf("\n<details><summary>%zu unchanged</summary>\n", c->tally[CASE_UNCHANGED]);
        print_table(c, CASE_UNCHANGED, VERDICTS, true);
        puts("\n</details>");
    }
}

void comparison_print(const comparison *c, bool markdown)
{
    if (markdown) {
        print_markdown(c);
        return;
    }
    print_table(c, CASE_SLOWER, VERDICTS, false);
    for (size_t i = 0; i < json_array_size(c->warnings); i++)
        warning("%s", json_string_value(json_array_get(c->warnings, i)));
    print_summary(c, "");
}
