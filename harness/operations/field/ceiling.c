/* `n` passes of one of the bare loops of field/ceiling.h. */

#include "field/ceiling.h"
#include "harness/operation.h"
#include "reference/field.h"

enum { BUTTERFLY, MULTIPLY_ADD, UPDATE };
enum { IN_CACHE, IN_REGISTERS };
enum { BLOCK = TRI_CEILING_BLOCK, WIDTH = TRI_CEILING_WIDTH, INNER = TRI_CEILING_INNER };

static size_t step_of(const problem *q)
{
    return spec_number(&q->spec, "step");
}

static void generate(problem *q)
{
    static const size_t lengths[][3] = {
        [BUTTERFLY] = {BLOCK, 1, BLOCK},
        [MULTIPLY_ADD] = {(size_t)TRI_CEILING_ROWS * INNER, (size_t)INNER * WIDTH,
                          (size_t)TRI_CEILING_ROWS * WIDTH},
        [UPDATE] = {BLOCK, BLOCK + WIDTH, BLOCK},
    };
    problem_input(q, lengths[step_of(q)][0]);
    problem_input(q, lengths[step_of(q)][1]);
    if (step_of(q) == UPDATE)
        problem_input(q, 3);
    problem_output(q, lengths[step_of(q)][2]);
}

static void level(uint64_t p, uint64_t *x, size_t half, uint64_t w)
{
    for (size_t i = 0; i < half; i++) {
        const uint64_t product = ref_mul(p, w, x[half + i]);
        x[half + i] = ref_sub(p, x[i], product);
        x[i] = ref_add(p, x[i], product);
    }
}

static void one_pass(const problem *q, uint64_t *x)
{
    const uint64_t p = q->p, *b = q->in[1].at, *factor = q->in[2].at;
    if (step_of(q) == BUTTERFLY) {
        level(p, x, BLOCK / 2, *b);
        level(p, x, BLOCK / 4, *b);
        level(p, x + BLOCK / 2, BLOCK / 4, *b);
        return;
    }
    for (size_t i = 0; i < BLOCK; i++) {
        x[i] = ref_addmul(p, ref_mul(p, factor[0], x[i]), factor[1], b[i + WIDTH]);
        x[i] = ref_addmul(p, x[i], factor[2], b[i]);
    }
}

static bool reference(problem *q, answer *right)
{
    const uint64_t p = q->p, passes = spec_number(&q->spec, "n"), *a = q->in[0].at;
    uint64_t *x = answer_add(right, q->out_length[0]);
    if (step_of(q) != MULTIPLY_ADD) {
        memcpy(x, a, BLOCK * sizeof *x);
        for (size_t pass = 0; pass < passes; pass++)
            one_pass(q, x);
        return true;
    }
    for (size_t i = 0; i < q->out_length[0]; i++) {
        for (size_t k = 0; k < INNER; k++)
            x[i] =
                ref_addmul(p, x[i], a[i / WIDTH * INNER + k], q->in[1].at[k * WIDTH + i % WIDTH]);
        x[i] = ref_mul(p, x[i], passes % p);
    }
    return true;
}

static void run(job *j)
{
    const problem *q = j->problem;
    const tri_ceiling_kernels *bare = tri_ceiling_table[j->F->backend];
    const size_t passes = spec_number(&q->spec, "n");
    if (step_of(q) == BUTTERFLY)
        bare->butterflies(j->F, j->out[0], j->in[0], *q->in[1].at, passes,
                          j->variant->method == IN_REGISTERS);
    else if (step_of(q) == MULTIPLY_ADD)
        bare->multiply_adds(j->F, j->out[0], j->in[0], j->in[1], passes);
    else
        bare->updates(j->F, j->out[0], j->in[0], j->in[1], q->in[2].at, passes);
}

static const char *obstacle(const spec *s)
{
    return spec_number(s, "step") == UPDATE && spec_prime(s) == 2 ? "the update needs an odd p"
                                                                  : NULL;
}

static const char *registers_obstacle(const problem *q)
{
    return step_of(q) == BUTTERFLY ? NULL : "only butterflies need nothing from the cache";
}

static const variant variants[] = {
    {"auto", run, .method = IN_CACHE},
    {"registers", run, IN_REGISTERS, .obstacle = registers_obstacle},
    {0},
};

const operation ceiling_operation = {
    .name = "ceiling",
    .summary = "the innermost step of a kernel, bare: the limit of its speed",
    .keys = {{"p", .type = KEY_PRIME},
             {"step", .type = KEY_WORD, .words = "butterfly multiply-add update", .optional = true},
             {"n", .most = 1 << 16, .tested = 40, .optional = true, .fallback = 200}},
    .variants = variants,
    .bench_sizes = "step:butterfly step:multiply-add step:update",
    .verify_sizes = "step:multiply-add/n:70",
    .draws = 100,
    .obstacle = obstacle,
    .generate = generate,
    .reference = reference,
};
