/* The window holds every real solution. It also holds the landmarks of the curves: where they meet
 * the axes, and where their distance from the origin is critical, which it is somewhere on each
 * branch. Landmarks so far away that the solutions would run together are left out. */

#include "cli/solve/plot/window.h"

#include <math.h>

#include "cli/solve/plot/section.h"

enum {
    LANDMARK_DEGREE = 12,    /* critical points cost a system of the curve's degree ... */
    LANDMARK_BITS = 1 << 12, /* ... and of its coefficients */
    LANDMARK_REACH = 3,      /* in sides of the box around the solutions */
    DEEPEST_ZOOM = 48,       /* bits; the solutions are known to 64 */
    WORST_ASPECT = 20,       /* past it, the axes get scales of their own */
    LEAST_UNITS = 30,
};

typedef struct {
    bool filled;
    fmpq *low, *high;
} box;

typedef struct {
    tri_arena *home;
    box all;
    const box *fence; /* unless NULL, points outside it are passed over */
} survey;

static box box_make(tri_arena *home)
{
    return (box){false, tri_rationals(home, 2), tri_rationals(home, 2)};
}

static void take_point(survey *s, const fmpq point[2])
{
    for (size_t i = 0; s->fence && i < 2; i++)
        if (fmpq_cmp(point + i, s->fence->low + i) < 0 ||
            fmpq_cmp(point + i, s->fence->high + i) > 0)
            return;
    for (size_t i = 0; i < 2; i++) {
        if (!s->all.filled || fmpq_cmp(point + i, s->all.low + i) < 0)
            fmpq_set(s->all.low + i, point + i);
        if (!s->all.filled || fmpq_cmp(point + i, s->all.high + i) > 0)
            fmpq_set(s->all.high + i, point + i);
    }
    s->all.filled = true;
}

static void take_intercepts(survey *s, const tri_ring *R, const tri_sparse *f, size_t along)
{
    fmpq *point = tri_rationals(s->home, 2);
    const section line = section_make(s->home, R, f, along, point + !along);
    for (size_t k = 0; k < line.roots->count; k++) {
        tri_root_refine_relative(s->home->ctx, line.roots->at + k, line.f, REPORT_LEAST_BITS);
        root_end(point + along, line.roots->at + k, false);
        take_point(s, point);
    }
}

/* The solutions of f = x df/dy - y df/dx = 0. */
static void take_critical_points(survey *s, const tri_ring *R, const tri_sparse *f)
{
    if (fmpq_mpoly_total_degree_si(f->rational, R->rational) > LANDMARK_DEGREE ||
        FLINT_ABS(fmpz_mpoly_max_bits(f->rational->zpoly)) > LANDMARK_BITS)
        return;
    tri_sparse *system = tri_sparse_new(s->home, R, 4), *factor = system + 3;
    fmpq_mpoly_set(system->rational, f->rational, R->rational);
    for (slong i = 0; i < 2; i++) {
        fmpq_mpoly_derivative(system[1 + i].rational, f->rational, i, R->rational);
        fmpq_mpoly_gen(factor->rational, !i, R->rational);
        tri_sparse_mul(R, system + 1 + i, factor);
    }
    fmpq_mpoly_sub(system[1].rational, system[1].rational, system[2].rational, R->rational);

    tri_solve_answer answer;
    const tri_status status = tri_solve(&answer, s->home, R, system, 2, (tri_solve_options){0});
    if (status)
        tri_throw(s->home->ctx, status);
    tri_real_solution *real;
    if (answer.distinct)
        for (size_t k = tri_real_solutions(s->home, &real, &answer.points, REPORT_LEAST_BITS); k--;)
            take_point(s, real[k].low);
}

static void take_landmarks(survey *s, const tri_ring *R, const tri_sparse *f)
{
    if (fmpq_mpoly_is_fmpq(f->rational, R->rational))
        return;
    take_intercepts(s, R, f, 0);
    take_intercepts(s, R, f, 1);
    take_critical_points(s, R, f);
}

static const fmpq *larger(const fmpq pair[2])
{
    return pair + (fmpq_cmp(pair, pair + 1) < 0);
}

/* The least side that the precision of a coordinate near x can fill. */
static void least_side(fmpq_t side, const fmpq_t x)
{
    fmpq_abs(side, x);
    fmpq_div_2exp(side, side, DEEPEST_ZOOM);
}

/* The two sides; one that is too short to show counts as zero. */
static fmpq *sides_of(tri_arena *home, const box *b)
{
    fmpq *side = tri_rationals(home, 3), *least = side + 2;
    for (size_t i = 0; i < 2; i++) {
        fmpq_sub(side + i, b->high + i, b->low + i);
        least_side(least, b->low + i);
        if (fmpq_cmp(side + i, least) < 0)
            fmpq_zero(side + i);
    }
    return side;
}

static box survey_system(const solve_report *r, const tri_sparse *equations, size_t count)
{
    survey s = {r->home, box_make(r->home), NULL};
    for (size_t k = 0; k < r->real_count; k++)
        take_point(&s, r->real[k].low);
    if (r->answer.curve)
        take_landmarks(&s, r->ring, r->answer.curve);

    box fence = box_make(r->home);
    fmpq *reach = tri_rationals(r->home, 1);
    fmpq_mul_ui(reach, larger(sides_of(r->home, &s.all)), LANDMARK_REACH);
    for (size_t i = 0; i < 2; i++) {
        fmpq_sub(fence.low + i, s.all.low + i, reach);
        fmpq_add(fence.high + i, s.all.high + i, reach);
    }
    s.fence = fmpq_is_zero(reach) ? NULL : &fence;
    for (size_t k = 0; k < count; k++)
        take_landmarks(&s, r->ring, equations + k);
    return s.all;
}

void power_of_ten(fmpq_t power, slong exponent)
{
    fmpq_set_si(power, 10, 1);
    fmpq_pow_si(power, power, exponent);
}

/* An axis of about this length around the centre. */
static plot_axis axis_make(tri_arena *home, const fmpq_t centre, const fmpq_t length)
{
    plot_axis axis = {.first = tri_integers(home, 1),
                      .low = tri_rationals(home, 1),
                      .length = tri_rationals(home, 1)};
    fmpq *unit = tri_rationals(home, 2), *x = unit + 1;
    axis.exponent = (slong)fmpz_sizeinbase(fmpq_numref(length), 10) -
                    (slong)fmpz_sizeinbase(fmpq_denref(length), 10) + 1;
    while (axis.units < LEAST_UNITS) {
        power_of_ten(unit, --axis.exponent);
        fmpq_div(x, length, unit);
        axis.units = 2 * (slong)ceil(fmpq_get_d(x) / 2);
    }
    fmpq_div(x, centre, unit);
    fmpz_fdiv_q(axis.first, fmpq_numref(x), fmpq_denref(x));
    fmpz_sub_ui(axis.first, axis.first, (ulong)axis.units / 2);
    fmpq_mul_fmpz(axis.low, unit, axis.first);
    fmpq_mul_si(axis.length, unit, axis.units);
    return axis;
}

plot_window window_choose(const solve_report *r, const tri_sparse *equations, size_t count)
{
    const box shown = survey_system(r, equations, count);
    fmpq *side = sides_of(r->home, &shown), *centre = tri_rationals(r->home, 6);
    fmpq *size = centre + 2, *longest = centre + 4, *x = centre + 5;
    for (size_t i = 0; i < 2; i++) {
        fmpq_add(centre + i, shown.low + i, shown.high + i);
        fmpq_div_2exp(centre + i, centre + i, 1);
        fmpq_abs(size + i, centre + i);
    }

    /* A lone point takes its scale from its distance to the origin. */
    fmpq_set(longest, larger(side));
    if (fmpq_is_zero(longest))
        fmpq_mul_ui(longest, larger(size), 2);
    if (fmpq_is_zero(longest))
        fmpq_set_si(longest, 3, 1);

    plot_window window;
    for (size_t i = 0; i < 2; i++) {
        fmpq_mul_ui(x, side + i, WORST_ASPECT);
        if (fmpq_is_zero(x) || fmpq_cmp(x, longest) >= 0)
            fmpq_set(side + i, longest);
        least_side(x, centre + i);
        if (fmpq_cmp(side + i, x) < 0)
            fmpq_set(side + i, x);
        fmpq_set_si(x, 3, 2); /* the margins */
        fmpq_mul(x, x, side + i);
        window.axis[i] = axis_make(r->home, centre + i, x);
    }
    return window;
}

double axis_place(const plot_axis *axis, const fmpq_t x)
{
    fmpq_t place;
    fmpq_init(place);
    fmpq_sub(place, x, axis->low);
    fmpq_div(place, place, axis->length);
    const bool far = fmpq_cmp_si(place, 2) > 0 || fmpq_cmp_si(place, -2) < 0;
    const double value = far ? 2 * fmpq_sgn(place) : fmpq_get_d(place);
    fmpq_clear(place);
    return value;
}
