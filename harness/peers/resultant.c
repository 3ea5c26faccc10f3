#include "harness/peers/resultant.h"

#include "harness/inputs/curves.h"
#include "harness/inputs/spans.h"
#include "harness/oracle/flint_words.h"
#include "harness/peers/fft_small.h"
#include "harness/peers/ntl.h"

/* For a.length >= b.length >= 1, without zeros on top. */
typedef uint64_t univariate_resultant(void *peer, word_array a, word_array b);

typedef struct {
    ref_bipoly f, g;
    nmod_t mod;
    peer_points points;
    univariate_resultant *resultant;
    void *peer;
    size_t stride; /* between rows of values: an odd number of cache lines */
    uint64_t *values, *column, *results, *out;
} task;

static size_t points_needed(const problem *q)
{
    return tri_max(q->out_length[0], curve_width(&q->spec));
}

const char *peer_points_obstacle(const problem *q)
{
    if (!q->p)
        return "the peers are set up only modulo a prime";
    return q->p > 2 * points_needed(q) + 1 ? NULL : "the field has too few points";
}

const char *ntl_resultant_obstacle(const problem *q)
{
    const char *obstacle = peer_points_obstacle(q);
    return obstacle ? obstacle
                    : ntl_obstacle(q->p, 4 * (points_needed(q) + spec_number(&q->spec, "d")));
}

/* Sylvester's determinant, where a leading coefficient may be zero. */
static uint64_t determinant(const task *t, word_array a, word_array b)
{
    const size_t m = a.length - 1, n = b.length - 1;
    if (!n)
        return nmod_pow_ui(b.at[0], m, t->mod);
    if (m && a.at[m] && !b.at[n])
        return nmod_mul(a.at[m], determinant(t, a, (word_array){b.at, n}), t->mod);
    if (m && !a.at[m] && !b.at[n])
        return 0;
    if (m >= n && a.at[m])
        return t->resultant(t->peer, a, b);
    const uint64_t swapped = determinant(t, b, a);
    return m & n & 1 ? nmod_neg(swapped, t->mod) : swapped;
}

static void evaluate_rows(const task *t, uint64_t *values, ref_bipoly f)
{
    for (size_t j = 0; j < f.ny; j++) {
        const uint64_t *row = f.at + j * f.nx;
        t->points.evaluate(t->points.state, values + j * t->stride, row,
                           tri_max(ref_poly_length(row, f.nx), 1));
    }
}

static void run(job *j)
{
    const task *t = j->state;
    if (!t->f.ny || !t->g.ny)
        return;
    evaluate_rows(t, t->values, t->f);
    evaluate_rows(t, t->values + t->f.ny * t->stride, t->g);
    const word_array a = {t->column, t->f.ny}, b = {t->column + t->f.ny, t->g.ny};
    for (size_t i = 0; i < t->points.count; i++) {
        for (size_t row = 0; row < a.length + b.length; row++)
            t->column[row] = t->values[row * t->stride + i];
        t->results[i] = determinant(t, a, b);
    }
    t->points.interpolate(t->points.state, t->out, t->results);
}

static void collect(job *j, answer *a)
{
    const task *t = j->state;
    answer_add_trimmed(a, t->out, t->f.ny && t->g.ny ? t->points.count : 0);
}

static task *task_new(job *j, peer_points points, univariate_resultant *resultant)
{
    task *t = j->state = TRI_NEW(j->home, task, 1);
    *t = (task){.f = ref_bipoly_trim(problem_curve(j->problem, 0)),
                .g = ref_bipoly_trim(problem_curve(j->problem, 1)),
                .points = points,
                .resultant = resultant,
                .stride = tri_round_up(points.count, 16) + 8};
    nmod_init(&t->mod, j->problem->p);
    t->values = TRI_NEW(j->home, uint64_t, (t->f.ny + t->g.ny) * t->stride);
    t->column = TRI_NEW(j->home, uint64_t, t->f.ny + t->g.ny);
    t->results = TRI_NEW(j->home, uint64_t, points.count);
    t->out = TRI_NEW(j->home, uint64_t, points.count);
    j->run = run;
    j->collect = collect;
    return t;
}

/* A transform rounds the number of points up, and each point costs a resultant. */
static bool is_worthwhile(peer_points points, size_t needed)
{
    return points.count && points.count <= needed + needed / 7;
}

static uint64_t by_flint(void *mod, word_array a, word_array b)
{
    return _nmod_poly_resultant(a.at, (slong)a.length, b.at, (slong)b.length, *(nmod_t *)mod);
}

/* At least n points of FLINT's own transform, or none. */
static peer_points flint_transform_points(tri_arena *home, uint64_t p, size_t n)
{
    const fft_small_functions *fft = fft_small();
    kept_roots *roots = fft && fft_small_has_roots(p, n) ? fft->keep_roots(home, p) : NULL;
    return roots ? fft->points_with(roots, n) : (peer_points){0};
}

void flint_prepare_resultant(job *j)
{
    const size_t n = points_needed(j->problem);
    peer_points points = flint_transform_points(j->home, j->problem->p, n);
    if (!is_worthwhile(points, n))
        points = flint_geometric_points(j->home, j->problem->p, n);
    task *t = task_new(j, points, by_flint);
    t->peer = &t->mod;
}

static uint64_t by_ntl(void *peer, word_array a, word_array b)
{
    ntl_set(peer, NTL_SLOT_A, a.at, a.length);
    ntl_set(peer, NTL_SLOT_B, b.at, b.length);
    return ntl_resultant(peer);
}

static void ntl_product(void *peer, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                        const uint64_t *b, size_t nb)
{
    ntl_set(peer, NTL_SLOT_A, a, na);
    ntl_set(peer, NTL_SLOT_B, b, nb);
    ntl_mullow(peer, NTL_SLOT_B, n);
    ntl_get(peer, NTL_SLOT_RESULT, out, n);
}

void ntl_prepare_resultant(job *j)
{
    const problem *q = j->problem;
    const size_t n = points_needed(q);
    ntl_task *peer = ntl_task_new(q->p, 4 * (n + spec_number(&q->spec, "d")));
    tri_defer(j->home, ntl_task_free, peer);
    peer_points points = {ntl_choose_points(peer, n), peer, ntl_evaluate, ntl_interpolate};
    if (!is_worthwhile(points, n))
        points = geometric_points(j->home, q->p, n, (word_arithmetic){peer, ntl_product, NULL});
    task_new(j, points, by_ntl)->peer = peer;
}
