/* All solutions of two curves, the real ones included; over Q, unless p is given. */

#include "harness/operations/common/systems.h"
#include "harness/peers/msolve.h"

enum { CERTIFIED = TRI_SOLVE_LIFT + 1 };

typedef struct {
    tri_solve_answer solved;
    tri_real_solution *real;
    size_t real_count;
} result;

static void run_solver(job *j)
{
    const problem *q = j->problem;
    const system_problem *posed = q->data;
    const bool certify = j->variant->method == CERTIFIED;
    const tri_solve_method method = certify ? TRI_SOLVE_AUTO : (tri_solve_method)j->variant->method;
    const tri_solve_options options = {method, certify, .seed = q->seed,
                                       .unfactored = method != TRI_SOLVE_AUTO};
    result *r = j->state = TRI_NEW(&j->results, result, 1);
    *r = (result){0};
    const tri_status status =
        tri_solve(&r->solved, &j->results, posed->ring, posed->pair, 2, options);
    if (status)
        tri_throw(j->ctx, status);
    if (!q->p)
        r->real_count = tri_real_solutions(&j->results, &r->real, &r->solved.points,
                                           spec_number(&q->spec, "precision"));
}

static void collect(job *j, answer *a)
{
    const result *r = j->state;
    answer_add_boxes(a, r->real, r->real_count);
    answer_add_solutions(a, &r->solved);
}

static const char *needs_rationals(const problem *q)
{
    return q->p ? "over a prime field there is nothing to carry to Q" : NULL;
}

static const variant variants[] = {
    {"auto", run_solver, TRI_SOLVE_AUTO, .collect = collect},
    {"crt", run_solver, TRI_SOLVE_CRT, .collect = collect, .obstacle = needs_rationals},
    {"lift", run_solver, TRI_SOLVE_LIFT, .collect = collect, .obstacle = needs_rationals},
    {"certified", run_solver, CERTIFIED, .collect = collect},
    {"msolve", .prepare = msolve_prepare, .obstacle = msolve_obstacle, .peer = true},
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
    .bench_sizes = "d:16 family:grid/d:8 family:singular/d:12 family:chebyshev/d:10",
    .verify_sizes = "family:planted/d:3 family:planted/d:5 family:planted/d:3/p:2 "
                    "family:planted/d:5/p:3 family:dense/d:4/p:2 family:dense/d:4/p:5 "
                    "family:singular/d:5/p:3 family:singular/d:6",
    .draws = 40,
    .generate = system_generate,
    .check = solutions_check,
};
