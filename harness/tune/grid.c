#include "harness/tune/grid.h"

#include <math.h>
#include <string.h>

#include "core/bits.h"

static const double TIE_LOSS = 1e-3;   /* for leaving the prior rule */
static const double GUESS_LOSS = 1;    /* for leaving what an unmeasured cell asks for */
static const double LARGEST_LOSS = 50; /* also that of a choice that was dropped */

/* How one axis is laid out. The steps are no powers of two, which transforms would favour. */
typedef struct {
    double step;
    int most, capacity; /* measured sizes, and all sizes */
    uint32_t (*next_start)(const tri_rule *, uint32_t);
} layout;

static uint32_t first_above(const uint32_t *starts, int count, uint32_t size)
{
    for (int i = 0; i < count; i++)
        if (starts[i] > size)
            return starts[i];
    return UINT32_MAX;
}

static uint32_t next_band(const tri_rule *rule, uint32_t y)
{
    return first_above(rule->from, rule->bands, y);
}

static uint32_t next_step(const tri_rule *rule, uint32_t x)
{
    size_t next = UINT32_MAX;
    for (const tri_band *band = rule->band; band < rule->band + rule->bands; band++)
        next = tri_min(next, first_above(band->from, band->steps, x));
    return (uint32_t)next;
}

static void append(axis *a, uint32_t size, uint32_t from)
{
    a->size[a->count] = size;
    a->from[a->count] = a->count ? from : 0;
    a->count++;
}

static void lay_out(axis *a, const uint32_t range[2], const tri_rule *fallback, layout plan)
{
    double low = fmax(range[0], 1), span = range[1] / low;
    for (uint32_t size = 0; low > 1 && size < low && a->count < plan.capacity / 4;
         size = plan.next_start(fallback, size))
        append(a, size, size);

    a->begin = a->count;
    int gaps = (int)fmax(1, fmin(ceil(log(span) / log(plan.step)), plan.most - 1));
    append(a, (uint32_t)low, (uint32_t)low);
    for (int i = 1; i <= gaps; i++) {
        double last = a->size[a->count - 1], size = round(low * pow(span, (double)i / gaps));
        if (size > last)
            append(a, (uint32_t)size, (uint32_t)ceil(sqrt(last * size)));
    }
    a->end = a->count;

    for (uint32_t size = (uint32_t)fmin(ceil(range[1] * plan.step), UINT32_MAX);
         size < UINT32_MAX && a->count < plan.capacity; size = plan.next_start(fallback, size))
        append(a, size, size);
}

static void ask_for(cell *c, int wanted)
{
    for (int choice = 0; choice < MAX_CHOICES; choice++)
        c->loss[choice] = choice == wanted ? 0 : GUESS_LOSS;
}

static const tri_rule *expected_rule(const grid *g, int row, int column)
{
    bool inside = row >= g->y.begin && row < g->y.end && column >= g->x.begin && column < g->x.end;
    return inside ? &g->prior : &g->fallback;
}

static int expected_choice(const grid *g, int row, int column)
{
    return tri_rule_choice(expected_rule(g, row, column), g->x.size[column], g->y.size[row]);
}

uint32_t grid_expected_crossing(const grid *g, int row, int column, int choice)
{
    const tri_rule *rule = expected_rule(g, row, column);
    uint32_t x = g->x.size[column - 1], y = g->y.size[row];
    while ((x = next_step(rule, x)) <= g->x.size[column])
        if (tri_rule_choice(rule, x, y) == choice && tri_rule_choice(rule, x - 1, y) != choice)
            return x;
    return g->x.from[column];
}

void grid_init(grid *g, const tri_cutoff *cutoff, const tri_rule *prior)
{
    memset(g, 0, sizeof *g);
    g->choices = tri_word_count(cutoff->choices);
    g->prior = *prior;
    tri_rule_parse(&g->fallback, cutoff, cutoff->fallback);

    bool banded = cutoff->bands[1];
    lay_out(&g->x, cutoff->range, &g->fallback,
            (layout){banded ? 1.5 : 1.3, banded ? 14 : 24, MAX_COLUMNS, next_step});
    if (banded)
        lay_out(&g->y, cutoff->bands, &g->fallback, (layout){1.7, 5, TRI_MAX_BANDS, next_band});
    else
        g->y.count = g->y.end = 1;
    grid_forget(g);
}

void grid_forget(grid *g)
{
    memset(g->cells, 0, sizeof g->cells);

    for (int row = 0; row < g->y.count; row++)
        for (int column = 0; column < g->x.count; column++)
            ask_for(&g->cells[row][column], expected_choice(g, row, column));
}

int grid_final_choice(const grid *g, int row)
{
    return tri_rule_choice(&g->fallback, UINT32_MAX, g->y.size[row]);
}

int fastest(const timings *times, int count)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        if (times->seconds[i] < times->seconds[best])
            best = i;
    return best;
}

void grid_record(grid *g, int row, int column, const timings *times)
{
    int best = fastest(times, g->choices);
    cell *c = &g->cells[row][column];
    *c = (cell){.measured = true, .times = *times, .best = best, .separated = true};
    for (int choice = 0; choice < g->choices; choice++) {
        double excess = times->seconds[choice] / times->seconds[best] - 1 -
                        fmax(times->noise[choice], times->noise[best]);
        c->separated &= choice == best || excess > 0;
        c->loss[choice] = fmin(fmax(excess, 0), LARGEST_LOSS) +
                          (choice == expected_choice(g, row, column) ? 0 : TIE_LOSS);
    }

    /* Should the row end here: the final choice keeps a clear lead, and a dropped one is gone. */
    int final = grid_final_choice(g, row);
    while (++column < g->x.count) {
        int expected = expected_choice(g, row, column);
        bool settled = (c->separated && best == final) || isinf(times->seconds[expected]);
        ask_for(&g->cells[row][column], settled ? final : expected);
    }
}
