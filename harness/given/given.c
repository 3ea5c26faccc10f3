#include "harness/given/given.h"

#include "api/curves.h"
#include "api/number_fields.h"
#include "bivariate/integer_resultant.h"
#include "harness/inputs/curves.h"
#include "harness/inputs/number_gcd.h"
#include "harness/inputs/sets.h"
#include "harness/inputs/systems.h"
#include "harness/inputs/towers.h"
#include "harness/pattern.h"
#include "harness/support/fail.h"
#include "harness/support/progress.h"

struct given {
    problem problem;
    const variant *variant;
    answer answer;
};

bool given_knows(const char *operation_name)
{
    return operation_named(operation_name) != NULL;
}

void given_require_variant(const char *operation_name, const char *variant_name)
{
    const operation *op = operation_named(operation_name);
    if (variant_named(op, variant_name))
        return;
    case_error error;
    refuse_variant(op, variant_name, &error);
    die(EXIT_BAD_INPUT, "%s", error.cause);
}

static tri_status use(tri_ctx *ctx, given_request request, void (*work)(given *, void *),
                      void *data)
{
    TRI_ENTER(ctx);
    const operation *op = operation_named(request.operation);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    given *g = TRI_NEW(home, given, 1);
    *g = (given){{.spec = {.operation = op}, .seed = request.seed, .p = request.p, .home = home},
                 .variant = variant_named(op, request.variant)};
    problem *q = &g->problem;
    q->F = q->p ? tri_field_make(home, q->p) : NULL;
    for (size_t i = 0; i < key_count(op); i++)
        if (op->keys[i].type == KEY_PRIME)
            q->spec.values[i] = (case_value){.given = true, .number = q->p};
    ctx->random = (tri_random){request.seed};
    work(g, data);
    return TRI_OK;
}

void given_use(tri_ctx *ctx, given_request request, void (*work)(given *, void *), void *data)
{
    require_ok(ctx, use(ctx, request, work, data));
}

spec *given_spec(given *g)
{
    return &g->problem.spec;
}

uint64_t *given_words(given *g, size_t n)
{
    return problem_words(&g->problem, n);
}

uint64_t *given_input(given *g, size_t length)
{
    problem *q = &g->problem;
    q->in[q->inputs] = (word_array){problem_words(q, length), length};
    return q->in[q->inputs++].at;
}

void given_output(given *g, size_t length)
{
    problem_output(&g->problem, length);
}

/* A tail is the start of its polynomial's array, before the row of the leading term. */
static ref_tower set_at(problem *q, const tri_system *system, size_t first, size_t n)
{
    tri_ctx *ctx = q->home->ctx;
    size_t *degrees = TRI_NEW(q->home, size_t, n), bounds[TRI_MAX_VARIABLES];
    const uint64_t **tails = TRI_NEW(q->home, const uint64_t *, n);
    require_ok(ctx, tri_system_check_set(degrees, system, first, n));
    for (size_t i = 0; i < TRI_MAX_VARIABLES; i++)
        bounds[i] = 1;
    for (size_t i = 0, below = 1; i < n; below *= degrees[i++]) {
        bounds[i] = degrees[i] + 1;
        uint64_t *words = problem_words(q, below * bounds[i]);
        require_ok(ctx, tri_system_get_words(words, system, first + i, bounds));
        tails[i] = words;
        bounds[i] = degrees[i];
    }
    return (ref_tower){q->p, n, degrees, tails};
}

void given_tower(given *g, const tri_system *system, size_t n)
{
    problem *q = &g->problem;
    const ref_tower T = set_at(q, system, 0, n);
    problem_tower_generate(q, tri_max(n, 1)); /* its tails are overwritten */
    q->in[0].at[0] = 0;
    for (size_t i = 0; i < n; i++)
        memcpy(q->in[i].at, T.tails[i], q->in[i].length * sizeof *q->in[i].at);
}

void given_sets(given *g, const tri_system *plus, size_t count, const tri_system *minus,
                const size_t *order)
{
    problem *q = &g->problem;
    const size_t n = plus->ring->variables, added = count / n,
                 removed = minus ? minus->count / n : 0;
    ref_tower *sets = TRI_NEW(q->home, ref_tower, added + removed);
    for (size_t k = 0; k < added; k++)
        sets[k] = set_at(q, plus, k * n, n);
    for (size_t k = 0; k < removed; k++)
        sets[added + k] = set_at(q, minus, k * n, n);
    size_t *kept = memcpy(TRI_NEW(q->home, size_t, n), order, n * sizeof *order);
    set_problem *input = q->data = TRI_NEW(q->home, set_problem, 1);
    *input = (set_problem){.posed = {sets, added, removed, kept, q->inputs ? q->in[0].at : NULL}};
}

size_t given_resultant_length(const given *g)
{
    return curves_resultant_length(&g->problem.spec);
}

void given_pair(given *g, const tri_system *curves)
{
    system_problem *posed = g->problem.data = TRI_NEW(g->problem.home, system_problem, 1);
    *posed = (system_problem){curves->ring, .pair = curves->polys};
}

void given_require_applies(const given *g)
{
    const char *obstacle = variant_obstacle(g->variant, &g->problem);
    if (obstacle)
        die(EXIT_UNSUPPORTED, "%s does not apply: %s",
            spec_name(&g->problem.spec, g->variant->name).text, obstacle);
}

static void free_job(void *j)
{
    job_free(j);
}

tri_status given_solve(given *g)
{
    problem *q = &g->problem;
    given_require_applies(g);
    job *j = job_new(q, g->variant, q->home->ctx, 0);
    tri_defer(q->home, free_job, j);
    job_run(j, 1);
    progress_clear();
    g->answer = job_answer(j);
    if (g->answer.status != TRI_NOT_INVERTIBLE)
        require_ok(q->home->ctx, g->answer.status);
    return g->answer.status;
}

size_t given_parts(const given *g)
{
    return g->answer.parts;
}

given_part given_part_at(const given *g, size_t i)
{
    return (given_part){g->answer.part[i].at, g->answer.part[i].length};
}

static void require_short_resultant(const problem *q, const tri_system *system)
{
    const tri_curves *curves = q->data;
    const size_t contents =
        (curves->g.ny - 1) * fmpq_height_bits(system->polys[0].rational->content) +
        (curves->f.ny - 1) * fmpq_height_bits(system->polys[1].rational->content);
    const size_t bits = tri_integer_resultant_bits(q->home->ctx, curves) + contents;
    if (bits > TRI_MAX_COEFFICIENT_BITS ||
        bits * curves_resultant_length(&q->spec) > TRI_MAX_EXPANDED_BITS)
        tri_system_refuse(system, 0, TRI_TOO_LARGE,
                          "the resultant may be past the limit of 2^25 bits in a coefficient, or "
                          "of 2 GiB in all");
}

/* The operation takes the primitive parts. The content of each curve comes back, to the power of
 * the other's degree in y. */
tri_system *given_rational_resultant(given *g, const tri_system *curves)
{
    problem *q = &g->problem;
    const tri_ring *R = curves->ring;
    tri_curves *dense = q->data = TRI_NEW(q->home, tri_curves, 1);
    *dense = tri_curves_of(q->home, curves);
    require_short_resultant(q, curves);
    require_ok(R->ctx, given_solve(g));

    tri_sparse *resultant = tri_sparse_new(q->home, R, 1);
    fmpq *c = tri_fraction_new(q->home);
    for (size_t i = g->answer.parts; i--;) {
        take_integer(fmpq_numref(c), &(const word_array *){g->answer.part + i});
        tri_sparse_push(R, resultant, c, (uint64_t[]){i, 0});
    }
    tri_sparse_sort(R, resultant);
    for (size_t i = 0; i < 2; i++) {
        fmpq_pow_si(c, curves->polys[i].rational->content, (slong)(i ? dense->f : dense->g).ny - 1);
        fmpq_mpoly_scalar_mul_fmpq(resultant->rational, resultant->rational, c, R->rational);
    }
    tri_system **draft = tri_system_draft(R);
    tri_system_adopt(*draft, resultant);
    return tri_system_release(draft);
}

tri_status given_number_gcd(tri_system **gcd, given *g, const tri_system *system)
{
    problem *q = &g->problem;
    const tri_sparse_set set = tri_sparse_set_at(system, 0, system->ring->variables - 1);
    const number_problem *N = number_problem_make(q, tri_number_field_of(q->home, &set));
    tri_number_poly_of(N->a, N->K, &set, set.variables);
    tri_number_poly_of(N->b, N->K, &set, set.variables + 1);
    const tri_status status = given_solve(g);

    fmpq_poly_struct *result = tri_rational_polys(q->home, 1);
    number_answer_get(result, &g->answer);
    *gcd = tri_number_poly_system(&set, result);
    return status;
}
