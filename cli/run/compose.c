/* `run compose`, `run project` and `run charpoly`. */

#include <inttypes.h>

#include "cli/run/runner.h"

/* F is no element, so it is not reduced: it fills the box of its own degrees. */
static void input_outer_polynomial(run *r, const tri_sparse *F, const size_t *bounds)
{
    problem *q = r->problem;
    uint64_t *words = problem_words(q, bounds[0] * bounds[1]);
    q->in[q->inputs++] = (word_array){words, bounds[0] * bounds[1]};
    for (size_t term = 0; term < tri_sparse_length(r->ring, F); term++) {
        uint64_t exponents[2] = {0};
        tri_sparse_exponents(r->ring, exponents, F, term);
        words[exponents[0] + bounds[0] * exponents[1]] = F->modular->coeffs[term];
    }
}

static void read_composition(run *r)
{
    tri_ctx *ctx = r->in.home->ctx;
    const size_t n = r->ring->variables;
    if (n > 2)
        tri_throw_at(ctx, TRI_UNSUPPORTED, r->in.system.variables_place,
                     "compose takes one or two variables, not %zu", n);
    triangular_set set = run_take_set(r);
    const tri_sparse *F = source_take(&r->in, "F");
    uint64_t degrees[2] = {0};
    tri_sparse_degrees(r->ring, degrees, F);
    const size_t bounds[2] = {degrees[0] + 1, degrees[1] + 1};
    if (bounds[0] > TRI_MAX_TERMS / bounds[1])
        tri_throw_at(ctx, TRI_TOO_LARGE, source_place(&r->in),
                     "written densely, F is past the limit of 2^24 coefficients");
    run_set_key(r, "f", bounds, n);
    const tri_sparse *G1 = source_take(&r->in, n > 1 ? "G1" : "G");
    const tri_sparse *G2 = n > 1 ? source_take(&r->in, "G2") : NULL;
    run_check_case(r);

    const tri_tower *T = input_tower(r->problem, &set);
    input_outer_polynomial(r, F, bounds);
    input_element(r->problem, T, r->ring, G1);
    if (bounds[1] > 1)
        input_element(r->problem, T, r->ring, G2);
    problem_output(r->problem, T->dim);
}

/* A form has values only at the monomials that are reduced. */
static const tri_sparse *take_form(run *r, const triangular_set *set)
{
    const tri_sparse *L = source_take(&r->in, "L");
    uint64_t degrees[TRI_MAX_VARIABLES];
    tri_sparse_degrees(r->ring, degrees, L);
    for (size_t i = 0; i < set->variables; i++)
        if (degrees[i] >= set->degrees[i])
            tri_throw_at(r->in.home->ctx, TRI_BAD_INPUT, source_place(&r->in),
                         "L has degree %" PRIu64 " in %s, but a form has values only below the "
                         "degree %zu of T%zu",
                         degrees[i], r->ring->names[i], set->degrees[i], i + 1);
    return L;
}

static void read_projection(run *r)
{
    triangular_set set = run_take_set(r);
    run_set_key(r, "m", &(size_t){1}, 1);
    const tri_sparse *L = take_form(r, &set), *G = source_take(&r->in, "G");
    run_check_case(r);

    const tri_tower *T = input_tower(r->problem, &set);
    input_element(r->problem, T, r->ring, L);
    input_element(r->problem, T, r->ring, G);
    problem_output(r->problem, T->dim);
}

static void read_element(run *r)
{
    problem_output(r->problem, run_read_set_and_element(r) + 1);
}

static void write_in_t(run *r, const answer *a)
{
    static const char *const names[] = {"t"};
    r->ring = tri_ring_make(r->in.home, r->ring->p, 1, names);
    run_append(r, run_list(r, "result"), NULL, a->part[0]);
}

const struct runner compose_runner = {
    .contents = "a triangular set, F, then one G for each variable",
    .read = read_composition,
    .write = run_write_element,
};

const struct runner project_runner = {
    .contents = "a triangular set with one polynomial for each variable, then L and G",
    .read = read_projection,
    .write = write_in_t,
};

const struct runner charpoly_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A",
    .read = read_element,
    .write = write_in_t,
};
