/* All solutions of n equations in n variables, the real ones included; over Q, unless p is given.
 */

#include "api/answer.h"
#include "harness/checks/systems.h"
#include "harness/inputs/space.h"
#include "harness/peers/msolve.h"
#include "harness/support/stages.h"

enum { CERTIFIED = TRI_SOLVE_LIFT + 1 };

typedef struct {
    tri_solve_answer found;
    tri_real_solution *real;
    size_t real_count;
    const char *text; /* the system, for the variant that reads it */
} state;

static void prepare(job *j)
{
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){.text = system_text(j->home, j->problem)};
}

static void require(const job *j, tri_status status)
{
    if (status)
        tri_throw(j->ctx, status);
}

static void run_solver(job *j)
{
    const problem *q = j->problem;
    const system_problem *posed = q->data;
    const bool certify = j->variant->method == CERTIFIED;
    const tri_solve_method method = certify ? TRI_SOLVE_AUTO : (tri_solve_method)j->variant->method;
    const tri_solve_options options = {method, certify, .seed = q->seed,
                                       .unfactored = method != TRI_SOLVE_AUTO};
    state *s = j->state;
    const size_t n = posed->ring->variables;
    require(j, tri_solve(&s->found, &j->results, posed->ring, posed->pair, n, options));
    if (q->p)
        return;
    const size_t precision = spec_number(&q->spec, "precision");
    s->real_count = tri_real_solutions_of(
        &j->results, &s->real, s->found.points, s->found.form, precision,
        tri_equations_for_boxes(&j->results, posed->ring, posed->pair, n, precision));
}

static void discard(const job *j, tri_status status, char **text)
{
    require(j, status);
    tri_text_free(*text);
}

/* Every string that the command's JSON holds. */
static void write_answer(const job *j, const tri_answer *A)
{
    char *text;
    for (size_t k = 0; k < A->component_count; k++) {
        discard(j, tri_answer_polynomial_text(&text, A, k, "t"), &text);
        discard(j, tri_answer_denominator_text(&text, A, k, "t"), &text);
        for (size_t i = 0; i < A->variables; i++)
            discard(j, tri_answer_numerator_text(&text, A, k, i, "t"), &text);
    }
    for (size_t k = 0; k < A->real_count; k++)
        for (size_t i = 0; i < A->variables; i++) {
            discard(j, tri_answer_low_text(&text, A, k, i), &text);
            discard(j, tri_answer_high_text(&text, A, k, i), &text);
            discard(j, tri_answer_decimal(&text, A, k, i), &text);
        }
}

static void free_system(void *system)
{
    tri_system_free(system);
}

static void free_answer(void *solved)
{
    tri_answer_free(solved);
}

/* From text to text through the public calls, as the command goes, under the stopwatch. */
static void run_staged(job *j)
{
    state *s = j->state;
    tri_options options = TRI_OPTIONS_INIT;
    options.precision = tri_max(options.precision, spec_number(&j->problem->spec, "precision"));
    options.seeded = 1;
    options.seed = j->problem->seed;
    options.progress = stages_follow_library;

    stages_start();
    tri_system *system = NULL;
    tri_answer *solved = NULL;
    const tri_reading reading = {sizeof reading, .to_solve = 1};
    require(j, tri_system_read(&system, j->ctx, s->text, strlen(s->text), &reading));
    tri_defer(&j->results, free_system, system);
    require(j, tri_system_solve(&solved, system, &options));
    tri_defer(&j->results, free_answer, solved);
    stages_enter(STAGE_WRITING);
    write_answer(j, solved);
    *s = (state){tri_held(solved)->found, tri_held(solved)->real, solved->real_count, s->text};
}

static void collect(job *j, answer *a)
{
    const state *s = j->state;
    const size_t n = spec_number(&j->problem->spec, "n");
    answer_add_boxes(a, s->real, s->real_count, n);
    answer_add_solutions(a, &s->found, n);
}

static const char *needs_rationals(const problem *q)
{
    return q->p ? "over a prime field there is nothing to carry to Q" : NULL;
}

static const variant variants[] = {
    {"auto", run_solver, TRI_SOLVE_AUTO, .prepare = prepare, .collect = collect},
    {"crt", run_solver, TRI_SOLVE_CRT, .prepare = prepare, .collect = collect,
     .obstacle = needs_rationals},
    {"lift", run_solver, TRI_SOLVE_LIFT, .prepare = prepare, .collect = collect,
     .obstacle = needs_rationals},
    {"certified", run_solver, CERTIFIED, .prepare = prepare, .collect = collect},
    {"staged", run_staged, TRI_SOLVE_AUTO, .prepare = prepare, .collect = collect,
     .allocates = true},
    {"command", .prepare = own_command_prepare, .obstacle = own_command_obstacle, .peer = true,
     .external = true, .ours = true},
    {"msolve", .prepare = msolve_prepare, .obstacle = msolve_obstacle, .peer = true,
     .external = true},
    {"msolve-l44", .method = MSOLVE_PROBABILISTIC, .prepare = msolve_prepare,
     .obstacle = msolve_obstacle, .peer = true, .external = true},
    {0},
};

static void generate(problem *q)
{
    (is_in_space(&q->spec) ? space_generate : system_generate)(q);
}

const operation solve_operation = {
    .name = "solve",
    .summary = "all solutions of a system, with their multiplicities and the real ones",
    .keys = {{"family", .type = KEY_WORD, .words = PLANE_FAMILIES " katsura eco noon cyclic reimer",
              .optional = true},
             {"n", .least = 2, .most = TRI_MAX_UNKNOWNS, .tested = 3, .optional = true,
              .fallback = 2},
             {"d", .least = 2, .most = TRI_SOLVE_MAX_DEGREE, .tested = 4, .fallback = 2,
              .unless = "n"},
             {"bits", .least = 1, .most = 1 << 16, .tested = 65, .optional = true, .fallback = 8},
             {"p", .type = KEY_PRIME, .optional = true, .zero = true},
             {"precision", .least = 1, .most = 1 << 20, .tested = 200, .optional = true,
              .fallback = 64}},
    .variants = variants,
    .bench_sizes = "d:16 family:grid/d:8 family:singular/d:12 family:chebyshev/d:10/precision:256 "
                   "family:katsura/n:8 family:eco/n:9 n:3/d:6",
    .verify_sizes =
        "family:planted/d:3 family:planted/d:5 family:planted/d:3/p:2 "
        "family:planted/d:5/p:3 family:dense/d:4/p:2 family:dense/d:4/p:5 "
        "family:singular/d:5/p:3 family:singular/d:6 family:sparse/d:6 family:sparse/d:24 "
        "family:katsura/n:5 family:eco/n:5 family:noon/n:4 family:cyclic/n:4 family:cyclic/n:5 "
        "family:reimer/n:4 family:katsura/n:5/p:1073741827 n:4/d:2/p:2 family:planted/n:3/d:3 "
        "family:planted/n:4/d:2 family:planted/n:3/d:3/p:3",
    .draws = 60,
    .generate = generate,
    .obstacle = space_obstacle,
    .check = solutions_check,
};
