/* All solutions of two curves, the real ones included; over Q, unless p is given. */

#include <stdlib.h>

#include "cli/solve/report.h"
#include "harness/checks/systems.h"
#include "harness/inputs/systems.h"
#include "harness/peers/msolve.h"
#include "harness/support/stages.h"
#include "text/read.h"

enum { CERTIFIED = TRI_SOLVE_LIFT + 1 };

typedef struct {
    solve_report report;
    const char *text; /* the system, for the variant that reads it */
} state;

static void prepare(job *j)
{
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){.text = system_text(j->home, j->problem)};
}

static void solve(job *j, const tri_ring *ring, const tri_sparse *pair, size_t bits)
{
    const problem *q = j->problem;
    const bool certify = j->variant->method == CERTIFIED;
    const tri_solve_method method = certify ? TRI_SOLVE_AUTO : (tri_solve_method)j->variant->method;
    const tri_solve_options options = {method, certify, .seed = q->seed,
                                       .progress = stages_follow_solver,
                                       .unfactored = method != TRI_SOLVE_AUTO};
    solve_report *r = &((state *)j->state)->report;
    *r = (solve_report){&j->results, ring, .bits = bits};
    const tri_status status = tri_solve(&r->answer, r->home, ring, pair, 2, options);
    if (status)
        tri_throw(j->ctx, status);
    stages_enter(STAGE_REAL);
    if (!q->p)
        r->real_count = tri_real_solutions(r->home, &r->real, &r->answer.points, r->bits);
}

static void run_solver(job *j)
{
    const system_problem *posed = j->problem->data;
    solve(j, posed->ring, posed->pair, spec_number(&j->problem->spec, "precision"));
}

/* From text to JSON, as the command goes, under the stopwatch. */
static void run_staged(job *j)
{
    const state *s = j->state;
    stages_start();
    tri_system system;
    const tri_status status =
        tri_read(&system, &j->results, "system", s->text, strlen(s->text),
                 (tri_read_options){.max_degree = TRI_SOLVE_MAX_DEGREE, .max_variables = 2});
    if (status)
        tri_throw(j->ctx, status);
    solve(j, system.ring, system.polys,
          tri_max(spec_number(&j->problem->spec, "precision"), REPORT_LEAST_BITS));
    stages_enter(STAGE_WRITING);
    json_t *report = report_json(&s->report);
    free(json_dumps(report, 0));
    json_decref(report);
}

static void collect(job *j, answer *a)
{
    const solve_report *r = &((const state *)j->state)->report;
    answer_add_boxes(a, r->real, r->real_count);
    answer_add_solutions(a, &r->answer);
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
    {"staged", run_staged, TRI_SOLVE_AUTO, .prepare = prepare, .collect = collect},
    {"msolve", .prepare = msolve_prepare, .obstacle = msolve_obstacle, .peer = true,
     .external = true},
    {0},
};

const operation solve_operation = {
    .name = "solve",
    .summary = "all solutions of two curves, with their multiplicities and the real ones",
    .keys = {SYSTEM_KEYS(65),
             {"p", .type = KEY_PRIME, .optional = true, .zero = true},
             {"precision", .least = 1, .most = 1 << 20, .tested = 200, .optional = true,
              .fallback = 64}},
    .variants = variants,
    .bench_sizes = "d:16 family:grid/d:8 family:singular/d:12 family:chebyshev/d:10/precision:256",
    .verify_sizes = "family:planted/d:3 family:planted/d:5 family:planted/d:3/p:2 "
                    "family:planted/d:5/p:3 family:dense/d:4/p:2 family:dense/d:4/p:5 "
                    "family:singular/d:5/p:3 family:singular/d:6",
    .draws = 40,
    .generate = system_generate,
    .check = solutions_check,
};
