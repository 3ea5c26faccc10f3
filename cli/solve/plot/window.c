/* The window holds every real solution. It also holds the landmarks of the curves: where they meet
 * the axes, and where their distance from the origin is critical, which it is somewhere on each
 * branch. Landmarks so far away that the solutions would run together are left out. */

#include "cli/solve/plot/window.h"

#include <flint/fmpq_vec.h>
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
    fmpq low[2], high[2];
} box;

typedef struct {
    tri_ctx *ctx;
    const fmpq_mpoly_ctx_struct *ring;
    box all;
    const box *fence; /* unless NULL, points outside it are passed over */
} survey;

static box box_make(void)
{
    box b = {false};
    for (size_t i = 0; i < 2; i++) {
        fmpq_init(b.low + i);
        fmpq_init(b.high + i);
    }
    return b;
}

static void box_clear(box *b)
{
    for (size_t i = 0; i < 2; i++) {
        fmpq_clear(b->low + i);
        fmpq_clear(b->high + i);
    }
}

static void take_point(survey *s, const fmpq *const point[2])
{
    for (size_t i = 0; s->fence && i < 2; i++)
        if (fmpq_cmp(point[i], s->fence->low + i) < 0 || fmpq_cmp(point[i], s->fence->high + i) > 0)
            return;
    for (size_t i = 0; i < 2; i++) {
        if (!s->all.filled || fmpq_cmp(point[i], s->all.low + i) < 0)
            fmpq_set(s->all.low + i, point[i]);
        if (!s->all.filled || fmpq_cmp(point[i], s->all.high + i) > 0)
            fmpq_set(s->all.high + i, point[i]);
    }
    s->all.filled = true;
}

static void take_solutions(survey *s, const tri_answer *a)
{
    for (size_t k = 0; k < a->real_count; k++)
        take_point(s, (const fmpq *[]){tri_answer_low(a, k, 0), tri_answer_low(a, k, 1)});
}

static void take_intercepts(survey *s, const fmpq_mpoly_t f, size_t along)
{
    FRACTION(zero);
    FRACTION(low);
    FRACTION(high);
    tri_intervals *roots = section_roots(s->ctx, f, along, zero, s->ring);
    for (size_t k = 0; k < tri_intervals_count(roots); k++) {
        require_ok(s->ctx, tri_intervals_refine_relative(roots, k, REPORT_LEAST_BITS));
        require_ok(s->ctx, tri_intervals_get(low, high, roots, k));
        take_point(s, (const fmpq *[]){along ? zero : low, along ? low : zero});
    }
    tri_intervals_free(roots);
}

/* The solutions of f = x df/dy - y df/dx = 0. They only place the window, so a fixed seed serves,
 * and gives the same picture each time. */
static void take_critical_points(survey *s, const fmpq_mpoly_t f)
{
    if (fmpq_mpoly_total_degree_si(f, s->ring) > LANDMARK_DEGREE ||
        FLINT_ABS(fmpz_mpoly_max_bits(f->zpoly)) > LANDMARK_BITS)
        return;
    fmpq_mpoly_struct terms[3], *variable = terms + 2;
    for (slong i = 0; i < 3; i++)
        fmpq_mpoly_init(terms + i, s->ring);
    for (slong i = 0; i < 2; i++) {
        fmpq_mpoly_derivative(terms + i, f, !i, s->ring);
        fmpq_mpoly_gen(variable, i, s->ring);
        fmpq_mpoly_mul(terms + i, terms + i, variable, s->ring);
    }
    fmpq_mpoly_sub(terms, terms, terms + 1, s->ring);

    const tri_options options = {sizeof options, REPORT_LEAST_BITS, .seeded = 1};
    tri_system *system = NULL;
    tri_answer *answer = NULL;
    require_ok(s->ctx, tri_system_new(&system, s->ctx, 0, 2, NULL));
    require_ok(s->ctx, tri_system_append_fmpq_mpoly(system, f, s->ring));
    require_ok(s->ctx, tri_system_append_fmpq_mpoly(system, terms, s->ring));
    require_ok(s->ctx, tri_system_solve(&answer, system, &options));
    take_solutions(s, answer);
    tri_answer_free(answer);
    tri_system_free(system);
    for (slong i = 0; i < 3; i++)
        fmpq_mpoly_clear(terms + i, s->ring);
}

static void take_landmarks(survey *s, const fmpq_mpoly_t f)
{
    if (fmpq_mpoly_is_fmpq(f, s->ring))
        return;
    take_intercepts(s, f, 0);
    take_intercepts(s, f, 1);
    take_critical_points(s, f);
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
static void measure_sides(fmpq side[2], const box *b)
{
    FRACTION(least);
    for (size_t i = 0; i < 2; i++) {
        fmpq_sub(side + i, b->high + i, b->low + i);
        least_side(least, b->low + i);
        if (fmpq_cmp(side + i, least) < 0)
            fmpq_zero(side + i);
    }
}

static box survey_system(const plot_scene *scene)
{
    survey s = {scene->report->ctx, scene->ring, box_make(), NULL};
    take_solutions(&s, scene->report->answer);
    take_landmarks(&s, scene->equations + scene->count);

    box fence = box_make();
    FRACTION(reach);
    fmpq *side = _fmpq_vec_init(2);
    measure_sides(side, &s.all);
    fmpq_mul_ui(reach, larger(side), LANDMARK_REACH);
    _fmpq_vec_clear(side, 2);
    for (size_t i = 0; i < 2; i++) {
        fmpq_sub(fence.low + i, s.all.low + i, reach);
        fmpq_add(fence.high + i, s.all.high + i, reach);
    }
    s.fence = fmpq_is_zero(reach) ? NULL : &fence;
    for (size_t k = 0; k < scene->count; k++)
        take_landmarks(&s, scene->equations + k);
    box_clear(&fence);
    return s.all;
}

void power_of_ten(fmpq_t power, slong exponent)
{
    fmpq_set_si(power, 10, 1);
    fmpq_pow_si(power, power, exponent);
}

/* An axis of about this length around the centre. */
static plot_axis axis_make(const fmpq_t centre, const fmpq_t length)
{
    plot_axis axis = {.units = 0};
    fmpz_init(axis.first);
    fmpq_init(axis.low);
    fmpq_init(axis.length);
    FRACTION(unit);
    FRACTION(x);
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

plot_window window_choose(const plot_scene *scene)
{
    box shown = survey_system(scene);
    fmpq *side = _fmpq_vec_init(6), *centre = side + 2, *size = side + 4;
    FRACTION(longest);
    FRACTION(x);
    measure_sides(side, &shown);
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
        window.axis[i] = axis_make(centre + i, x);
    }
    _fmpq_vec_clear(side, 6);
    box_clear(&shown);
    return window;
}

void window_clear(plot_window *window)
{
    for (plot_axis *axis = window->axis; axis < window->axis + 2; axis++) {
        fmpz_clear(axis->first);
        fmpq_clear(axis->low);
        fmpq_clear(axis->length);
    }
}

double axis_place(const plot_axis *axis, const fmpq_t x)
{
    FRACTION(place);
    fmpq_sub(place, x, axis->low);
    fmpq_div(place, place, axis->length);
    const bool far = fmpq_cmp_si(place, 2) > 0 || fmpq_cmp_si(place, -2) < 0;
    return far ? 2 * fmpq_sgn(place) : fmpq_get_d(place);
}
