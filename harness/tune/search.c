/* Sizes are taken in rising order. A choice is forced only from the probed size on, with the rule
 * fitted so far below it: so a recursive kernel is timed as it will run, one level of the choice
 * on top of the best that is known. */

#include "harness/tune/search.h"

#include <math.h>

#include "harness/tune/fit.h"

/* A choice is dropped once it was this far behind, fell further, and is slow enough to cost time.
 * At small sizes even a fast algorithm may fall behind before it catches up. */
static const double HOPELESS_RATIO = 2, COSTLY_SECONDS = 2e-4;

/* A rule fails its validation where it takes this many times as long as the best choice. */
static const double FAILING_RATIO = 1.25;

enum { ATTEMPTS = 2 };

typedef struct {
    tuning *t;
    race_runner *run;
    void *track;
    double race_seconds;
    double left; /* for the races that the fit sees */
} search;

static double lag(const cell *c, int choice)
{
    return c->times.seconds[choice] / c->times.seconds[c->best];
}

/* Whether the choice runs in this column, given those before it. */
static bool is_alive(const grid *g, int row, int column, int choice)
{
    if (column < g->x.begin + 2 || choice == grid_final_choice(g, row))
        return true;
    const cell *last = &g->cells[row][column - 1];
    double seconds = last->times.seconds[choice], before = lag(last - 1, choice);
    bool hopeless = before > HOPELESS_RATIO && lag(last, choice) > before;
    return isfinite(seconds) && !(hopeless && seconds > COSTLY_SECONDS);
}

/* Enters the choices that are alive in a column, each forced from x on; returns their number. */
static int enter_choices(race *r, const tri_rule *rule, const grid *g, int row, int column,
                         uint32_t x)
{
    int count = 0;
    for (int choice = 0; choice < g->choices; choice++)
        if (is_alive(g, row, column, choice)) {
            r->rules[choice] = force_choice(rule, g, row, x, choice);
            count++;
        }
    return count;
}

/* False if the time ran out. */
static bool measure_row(search *s, int row, double seconds)
{
    grid *g = &s->t->grid;
    double expected = 0;
    for (int column = g->x.begin; column < g->x.end; column++) {
        race r = {.x = g->x.size[column], .y = g->y.size[row]};
        r.seconds = fmin(s->race_seconds, seconds / 2 / (g->x.end - column));
        tri_rule so_far = fit_rule(g);
        if (enter_choices(&r, &so_far, g, row, column, g->x.from[column]) < 2)
            break;
        if (expected >= seconds)
            return false;
        if (!s->run(&r, s->track))
            break;
        grid_record(g, row, column, &r.times);
        seconds -= r.spent;
        s->left -= r.spent;
        expected = 2 * r.spent;
    }
    return true;
}

/* Tries the rule halfway between a column and the one before it, and off the row if there is room.
 */
static void validate(const search *s, int row, int column)
{
    tuning *t = s->t;
    const grid *g = &t->grid;
    uint32_t y = g->y.size[row];
    race r = {
        .x = g->x.from[column], .y = y - (y - g->y.from[row]) / 2, .seconds = s->race_seconds};
    if (r.x == g->x.size[column])
        r.x--;
    if (r.x == g->x.size[column - 1] && r.y == y)
        return;

    enter_choices(&r, &t->rule, g, row, column, r.x - r.x / 16);
    r.rules[g->choices] = t->rule;

    /* A failure may be a disturbance, so it counts only if it repeats. */
    trial result = {r.x, r.y, tri_rule_choice(&t->rule, r.x, r.y), .failed = true};
    for (int attempt = 0; attempt < ATTEMPTS && result.failed; attempt++) {
        if (!s->run(&r, s->track))
            return;
        result.best = fastest(&r.times, g->choices);
        result.ratio = r.times.seconds[g->choices] / r.times.seconds[result.best];
        result.failed = result.ratio >
                        FAILING_RATIO + fmax(r.times.noise[g->choices], r.times.noise[result.best]);
    }
    t->trials[t->trial_count++] = result;
}

/* Validates t->rule in every second gap. Returns the worst trial that failed, or NULL. */
static const trial *validate_rule(const search *s)
{
    tuning *t = s->t;
    const grid *g = &t->grid;
    t->trial_count = 0;
    for (int row = g->y.begin; row < g->y.end; row++)
        for (int column = g->x.begin + 1 + row % 2; column < g->x.end; column += 2)
            if (g->cells[row][column].measured)
                validate(s, row, column);
    const trial *worst = NULL;
    for (const trial *at = t->trials; at < t->trials + t->trial_count; at++)
        if (at->failed && (!worst || at->ratio > worst->ratio))
            worst = at;
    return worst;
}

static rule_verdict judge(const grid *g, bool complete)
{
    bool measured = false;
    for (int row = g->y.begin; row < g->y.end; row++)
        for (int column = g->x.begin; column < g->x.end; column++) {
            if (g->cells[row][column].separated)
                return complete ? MEASURED : CUT_SHORT;
            measured |= g->cells[row][column].measured;
        }
    return measured ? INCONCLUSIVE : NOT_MEASURED;
}

static void measure_and_fit(search *s, double seconds)
{
    tuning *t = s->t;
    const grid *g = &t->grid;
    s->left = seconds;
    bool complete = true;
    for (int row = g->y.begin; row < g->y.end; row++)
        complete &= measure_row(s, row, s->left / (g->y.end - row));
    t->verdict = judge(g, complete);
    t->rule = t->verdict <= CUT_SHORT ? fit_rule(g) : g->prior;
}

void search_rule(tuning *t, double seconds, race_runner *run, void *track)
{
    /* Half of the time goes to the rounds; the rest is for large cases and for validation, which
     * takes every second gap and so costs half of what the fit does. */
    const grid *g = &t->grid;
    int cells = (g->x.end - g->x.begin) * (g->y.end - g->y.begin);
    search s = {t, run, track, .race_seconds = seconds / 2 / cells};
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        grid_forget(&t->grid);
        measure_and_fit(&s, seconds);
        const trial *failure = validate_rule(&s);
        if (!failure || t->verdict > CUT_SHORT)
            return;
        t->failure = *failure;
    }

    /* The report's validation is always that of the rule in force. */
    t->verdict = REJECTED;
    t->rejected = t->rule;
    t->rule = g->prior;
    validate_rule(&s);
}
