/* Two dynamic programs. The inner one fits one band to some adjacent rows: with L(j, c) their loss
 * for the choice c in column j, the least cost of the columns up to j, in s steps ending with c, is
 *
 *     C(j, s, c) = L(j, c) + min(C(j-1, s, c), penalty + min over b of C(j-1, s-1, b)).
 *
 * The outer one cuts the rows into bands. */

#include "harness/tune/fit.h"

#include <math.h>

/* A crossing must save 4% at one size, or 1% at four, to be worth having. */
static const double CROSSING_PENALTY = 0.04, BAND_PENALTY = 0.04;

typedef struct {
    const grid *g;
    int begin, end;
} row_span;

static double summed_loss(row_span rows, int column, int choice)
{
    double sum = 0;
    for (int row = rows.begin; row < rows.end; row++)
        sum += rows.g->cells[row][column].loss[choice];
    return sum;
}

/* Where the choice b takes over from a, between a column and the one before it: at the zero of
 * log(t_b / t_a), taken as linear in log x. */
static uint32_t crossing(row_span rows, int column, int a, int b)
{
    const grid *g = rows.g;
    double before = 0, after = 0;
    for (int row = rows.begin; row < rows.end; row++) {
        const cell *left = &g->cells[row][column - 1], *right = left + 1;
        if (left->measured && right->measured) {
            before += log(left->times.seconds[b] / left->times.seconds[a]);
            after += log(right->times.seconds[b] / right->times.seconds[a]);
        }
    }
    if (!(before > 0 && after < 0 && isfinite(before - after)))
        return grid_expected_crossing(g, rows.begin, column, b);
    double low = g->x.size[column - 1], high = g->x.size[column];
    return (uint32_t)fmin(floor(low * pow(high / low, before / (before - after))) + 1, high);
}

typedef struct {
    double cost;
    int previous; /* the choice in the column before */
} state;

typedef state column_states[TRI_MAX_STEPS][MAX_CHOICES];

static state best_way_to(column_states before, int choices, int step, int choice)
{
    state best = {before[step][choice].cost, choice};
    for (int other = 0; step && other < choices; other++) {
        double cost = before[step - 1][other].cost + CROSSING_PENALTY;
        if (other != choice && cost < best.cost)
            best = (state){cost, other};
    }
    return best;
}

/* Returns the band's cost. */
static double fit_band(tri_band *band, row_span rows)
{
    int choices = rows.g->choices, last = rows.g->x.count - 1;
    column_states states[MAX_COLUMNS] = {0};
    for (int column = 0; column <= last; column++)
        for (int step = 0; step < TRI_MAX_STEPS; step++)
            for (int choice = 0; choice < choices; choice++) {
                state *s = &states[column][step][choice];
                *s = column ? best_way_to(states[column - 1], choices, step, choice)
                            : (state){step ? INFINITY : 0, choice};
                s->cost += summed_loss(rows, column, choice);
            }

    int step = 0, choice = 0;
    for (int s = 0; s < TRI_MAX_STEPS; s++)
        for (int c = 0; c < choices; c++)
            if (states[last][s][c].cost < states[last][step][choice].cost) {
                step = s;
                choice = c;
            }
    double cost = states[last][step][choice].cost;

    *band = (tri_band){.steps = (uint8_t)(step + 1)};
    for (int column = last; step; column--) {
        int previous = states[column][step][choice].previous;
        if (previous != choice) {
            band->from[step] = crossing(rows, column, previous, choice);
            band->choice[step--] = (uint8_t)choice;
            choice = previous;
        }
    }
    band->choice[0] = (uint8_t)choice;
    return cost;
}

tri_rule fit_rule(const grid *g)
{
    /* The best rule for the rows below `end`, and its cost. */
    tri_rule rules[TRI_MAX_BANDS + 1] = {0};
    double costs[TRI_MAX_BANDS + 1] = {0};
    for (int end = 1; end <= g->y.count; end++) {
        costs[end] = INFINITY;
        for (int begin = 0; begin < end; begin++) {
            tri_rule rule = rules[begin];
            rule.from[rule.bands] = g->y.from[begin];
            double cost = costs[begin] + BAND_PENALTY +
                          fit_band(&rule.band[rule.bands++], (row_span){g, begin, end});
            if (cost < costs[end]) {
                costs[end] = cost;
                rules[end] = rule;
            }
        }
    }
    return rules[g->y.count];
}

tri_rule force_choice(const tri_rule *rule, const grid *g, int row, uint32_t x, int choice)
{
    tri_rule forced = {.bands = (uint8_t)g->y.count};
    for (int i = 0, source = 0; i < g->y.count; i++) {
        while (source + 1 < rule->bands && rule->from[source + 1] <= g->y.size[i])
            source++;
        forced.from[i] = g->y.from[i];
        forced.band[i] = rule->band[source];
    }
    tri_band *band = &forced.band[row];
    while (band->steps && (band->steps == TRI_MAX_STEPS || band->from[band->steps - 1] >= x))
        band->steps--;
    band->from[band->steps] = x;
    band->choice[band->steps++] = (uint8_t)choice;
    return forced;
}
