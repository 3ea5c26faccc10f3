#include <math.h>
#include <stdlib.h>

#include "harness/bench/results.h"
#include "harness/support/fail.h"

/* The median, over the rounds that both took part in, of a's time over b's; or of a's time alone,
 * if b is NULL. */
static double median_ratio(const contestant *a, const contestant *b)
{
    size_t n = b ? tri_min(a->count, b->count) : a->count;
    double *ratios = allocated(calloc(n, sizeof *ratios));
    for (size_t i = 0; i < n; i++)
        ratios[i] = a->samples[i].real / (b ? b->samples[i].real : 1);
    double middle = median(ratios, n);
    free(ratios);
    return middle;
}

/* Half the range of the times, over their median. */
static double spread(const contestant *c)
{
    double low = INFINITY, high = 0;
    for (size_t i = 0; i < c->count; i++) {
        low = fmin(low, c->samples[i].real);
        high = fmax(high, c->samples[i].real);
    }
    return (high - low) / 2 / median_ratio(c, NULL);
}

/* The fastest peer; one that was stopped only if none finished. */
static const contestant *best_peer(const contest *all)
{
    const contestant *best = NULL;
    double best_time = INFINITY;
    for (const contestant *c = all->entry; c < all->entry + all->count; c++) {
        if (!c->variant->peer || c->variant->ours || c->outcome == SKIPPED)
            continue;
        double time = c->outcome == TIMED ? median_ratio(c, NULL) : INFINITY;
        if (!best || time < best_time) {
            best = c;
            best_time = time;
        }
    }
    return best;
}

/* Three significant digits, without an exponent. */
static case_name figure(double value)
{
    case_name text = {{0}};
    text_append(&text, "%.*f",
                value < 0.09995 ? 4 : (value < 0.9995) + (value < 9.995) + (value < 99.95), value);
    return text;
}

/* The value in the largest of the units, each a thousand times the last, that it reaches. */
static case_name in_units(double value, const char *units)
{
    size_t unit = 0;
    for (; value >= 999.5 && unit + 1 < word_count(units); unit++)
        value /= 1000;
    case_name text = figure(value);
    text_append(&text, " %-2s", word_at(units, unit).text);
    return text;
}

void table_print_header(const table_style *style)
{
    printf("%-*s %10s %7s %10s  %s\n", style->name_width, "case", "median", "spread", "scratch",
           "speed over the best peer");
}

static void print_times(const table_style *style, const contestant *c, const contestant *peer)
{
    printf(" %10s", in_units(median_ratio(c, NULL) * 1e9, "ns us ms s").text);
    if (c->count > 1)
        printf(" %6.1f%%", 100 * spread(c));
    else
        printf(" %7s", "1 run");
    double scratch = (double)c->scratch_bytes;
    printf(" %10s", !has_memory_figures(c) ? "-"
                    : scratch              ? in_units(scratch / 1000, "kB MB GB").text
                                           : "0");

    if (peer && peer->outcome == STOPPED)
        printf("  at least %sx %s", figure(style->limit / median_ratio(c, NULL)).text,
               peer->variant->name);
    else if (peer && peer != c)
        printf("  %sx %s", figure(median_ratio(peer, c)).text, peer->variant->name);
}

void table_print_contest(const table_style *style, const contest *all)
{
    const contestant *peer = best_peer(all);
    for (const contestant *c = all->entry; c < all->entry + all->count; c++) {
        printf("%-*s", style->name_width, c->name.text);
        if (c->outcome == TIMED)
            print_times(style, c, peer);
        else if (c->outcome == STOPPED)
            printf("    %s", c->reason.text);
        else if (style->verbose || all->count == 1)
            printf("    skipped: %s", c->reason.text);
        else
            printf("    skipped");
        putchar('\n');
    }
}
