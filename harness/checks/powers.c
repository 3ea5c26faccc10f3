#include "harness/checks/powers.h"

#include "harness/oracle/oracle.h"
#include "harness/oracle/word_compose.h"

random_combinations combine_powers(problem *q, ref_powers powers)
{
    const ref_tower T = problem_tower(q);
    random_combinations c = {.trials = random_trials(q), .terms = powers.f[0] * powers.f[1]};
    c.weights = random_words(q, c.trials * c.terms);
    c.sums = problem_words(q, c.trials * ref_tower_dim(T));
    word_compose(q->home->ctx, oracle_tower(q, T), T, c.sums, c.weights, c.trials, powers);
    return c;
}

/* The derivative of T_(i+1) in its last variable, as an element of T. */
static uint64_t *derivative(problem *q, ref_tower T, size_t i)
{
    const size_t width = ref_box_size(i, T.degrees), d = T.degrees[i];
    uint64_t *out = problem_words(q, ref_tower_dim(T));
    for (size_t k = width; k < d * width; k++)
        out[k - width] = ref_mul(T.p, T.tails[i][k], k / width);
    out[(d - 1) * width] = d % T.p;
    return out;
}

uint64_t *euler_traces(problem *q, const uint64_t *a, size_t count)
{
    const ref_tower T = problem_tower(q);
    const word_tower *tower = oracle_tower(q, T);
    const size_t dim = ref_tower_dim(T);
    for (size_t i = 0; i < T.variables; i++) {
        uint64_t *products = problem_words(q, count * dim);
        word_tower_mullow(tower, products, count, a, count, derivative(q, T, i), 1);
        a = products;
    }
    uint64_t *traces = problem_words(q, count);
    for (size_t i = 0; i < count; i++)
        traces[i] = a[(i + 1) * dim - 1];
    return traces;
}
