/* What a FLINT program gains by swapping in one call. Both variants work on FLINT's own objects, so
 * our conversions are in the timed part. The right answer is FLINT's, since that is the contract
 * of trikern_flint.h; the kernels below meet the references in their own operations. */

#include "harness/operations/api/calls.h"
#include "harness/peers/factors.h"

static const drop_in_call *call_of(const spec *s)
{
    return drop_in_calls + spec_number(s, "call");
}

/* Its lowest and top coefficients are not zero. */
static void draw_input(problem *q, size_t length)
{
    uint64_t *a = problem_input(q, length);
    a[0] = tri_max(a[0], 1);
    a[length - 1] = tri_max(a[length - 1], 1);
}

/* The inputs are a, b and f. For a call on points, b holds those. */
static void generate(problem *q)
{
    const call_needs needs = call_of(&q->spec)->needs;
    const size_t n = spec_number(&q->spec, "n"), length = needs == NEEDS_MATRICES ? n * n : n;
    draw_input(q, needs == NEEDS_LONG_A ? 2 * n : length);
    draw_input(q, length);
    q->in[q->inputs++] =
        factors_draw(q, n, needs == NEEDS_SPLIT_F ? FACTORS_SPLIT : FACTORS_RANDOM);

    /* Point i lies in the i-th of n stretches of [0, p). */
    const uint64_t stretch = tri_max(q->p / n, 1);
    for (size_t i = 0; needs == NEEDS_POINTS && i < n; i++)
        q->in[1].at[i] = (i * stretch + q->in[1].at[i] % stretch) % q->p;
}

static void clear_matrix(void *matrix)
{
    nmod_mat_clear(matrix);
}

static nmod_mat_struct *matrices_of(tri_arena *home, const problem *q, slong n)
{
    nmod_mat_struct *matrices = TRI_NEW(home, nmod_mat_struct, 3);
    for (size_t k = 0; k < 3; k++) {
        nmod_mat_init(matrices + k, n, n, q->p);
        tri_defer(home, clear_matrix, matrices + k);
        for (slong i = 0; k < 2 && i < n; i++)
            _nmod_vec_set(&nmod_mat_entry(matrices + k, i, 0), q->in[k].at + i * n, n);
    }
    return matrices;
}

static call_objects *objects_of(tri_arena *home, const problem *q)
{
    const call_needs needs = call_of(&q->spec)->needs;
    const size_t n = spec_number(&q->spec, "n");
    nmod_poly_struct *polys = flint_polys(home, q->p, 7);
    for (size_t k = 0; k < 3; k++)
        flint_poly_set(polys + k, q->in[k].at, q->in[k].length);
    call_objects *x = TRI_NEW(home, call_objects, 1);
    *x = (call_objects){.n = (slong)n,
                        .a = polys,
                        .b = polys + 1,
                        .f = polys + 2,
                        .f_inverse = polys + 3,
                        .points = q->in[1].at,
                        .matrices = matrices_of(home, q, needs == NEEDS_MATRICES ? (slong)n : 0),
                        .out = polys + 4,
                        .values = memset(TRI_NEW(home, ulong, n), 0, n * sizeof(ulong)),
                        .list = flint_factor_list(home)};
    if (needs == NEEDS_MODULUS) {
        nmod_poly_reverse(x->f_inverse, x->f, x->n + 1);
        nmod_poly_inv_series(x->f_inverse, x->f_inverse, x->n + 1);
    }
    return x;
}

/* All outputs, whichever of them the call writes. */
static void answer_of(answer *a, const call_objects *x)
{
    for (const nmod_poly_struct *out = x->out; out < x->out + 3; out++)
        _nmod_vec_set(answer_add(a, (size_t)out->length), out->coeffs, out->length);
    _nmod_vec_set(answer_add(a, (size_t)x->n), x->values, x->n);
    const nmod_mat_struct *product = x->matrices + 2;
    for (slong i = 0; i < product->r; i++)
        _nmod_vec_set(answer_add(a, (size_t)x->n), &nmod_mat_entry(product, i, 0), x->n);
    answer_of_factors(a, x->value, word_powers_of_flint(a->home, x->list));
}

static bool reference(problem *q, answer *right)
{
    call_objects *x = objects_of(q->home, q);
    call_of(&q->spec)->flint(x);
    answer_of(right, x);
    return true;
}

typedef struct {
    const drop_in_call *call;
    call_objects *objects;
} state;

static void free_tower(void *tower)
{
    tri_tower_free(tower);
}

static void prepare(job *j)
{
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){call_of(&j->problem->spec), objects_of(j->home, j->problem)};
    if (s->call->needs == NEEDS_MODULUS && !j->variant->peer) {
        problem_require_ok(j->problem, j->variant->name, j->ctx,
                           tri_tower_new_nmod_poly(&s->objects->modulus, s->objects->f, j->F));
        tri_defer(j->home, free_tower, s->objects->modulus);
    }
}

static void run_ours(job *j)
{
    const state *s = j->state;
    j->status = s->call->ours(s->objects, j->F);
}

static void run_flint(job *j)
{
    const state *s = j->state;
    s->call->flint(s->objects);
}

static void collect(job *j, answer *a)
{
    answer_of(a, ((const state *)j->state)->objects);
}

static const variant variants[] = {
    {"auto", run_ours, .prepare = prepare, .collect = collect, .allocates = true},
    {"flint", run_flint, .prepare = prepare, .collect = collect, .peer = true},
    {0}};

static const char *obstacle(const spec *s)
{
    enum { LARGEST_MATRIX = 4096 };
    const uint64_t n = spec_number(s, "n");
    if (call_of(s)->needs == NEEDS_MATRICES && n > LARGEST_MATRIX)
        return "a matrix has at most 4096 rows";
    const bool interpolates =
        !strcmp(word_at(DROP_IN_NAMES, spec_number(s, "call")).text, "interpolate");
    return interpolates && n > spec_prime(s) ? "the field has too few points" : NULL;
}

const operation drop_in_operation = {
    .name = "drop-in",
    .summary = "a call of trikern_flint.h on FLINT's objects, conversions included",
    .keys = {{"p", .type = KEY_PRIME},
             {"call", .type = KEY_WORD, .words = DROP_IN_NAMES, .optional = true},
             {"n", .least = 2, .most = 1 << 22, .tested = 100}},
    .variants = variants,
    .bench_sizes = "n:20 n:300",
    .draws = 300,
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
