/* A product modulo a triangular set of degrees d, whose second factor is known in advance. */

#include "harness/checks/towers.h"
#include "harness/inputs/towers.h"
#include "tower/stored.h"

enum { AUTO, PLAIN, SHOUP };

static void generate(problem *q)
{
    problem_output(q, problem_elements_generate(q, 2));
}

static void prepare(job *j)
{
    tri_element_storer *const store[] = {[AUTO] = tri_store_element,
                                         [PLAIN] = tri_store_element_plain,
                                         [SHOUP] = tri_store_element_shoup};
    const tri_tower *T = job_tower_by(j, j->home, TRI_REM_AUTO);
    j->state = (void *)store[j->variant->method](j->home, T, j->in[T->variables + 1]);
}

static void multiply(job *j)
{
    tri_mulmod_stored(j->state, j->out[0], j->in[j->problem->inputs - 2]);
}

static const variant variants[] = {
    {"auto", multiply, AUTO, .prepare = prepare},
    {"plain", multiply, PLAIN, .prepare = prepare},
    {"shoup", multiply, SHOUP, .prepare = prepare},
    {0},
};

const operation tower_mul_stored_operation = {
    .name = "tower-mul-stored",
    .summary = "a product by a fixed element, modulo a triangular set",
    .keys = {TOWER_KEYS(300)},
    .variants = variants,
    .bench_sizes = "d:1000 d:10000 d:100x100",
    .verify_sizes = "d:513 d:1024 d:1300 d:17x18 d:1x100x1",
    .draws = 60,
    .plain = {"a fixed", "product", .modulo_set = true},
    .generate = generate,
    .reference = tower_mullow_reference,
    .obstacle = element_obstacle,
};
