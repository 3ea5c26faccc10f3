/* `run decompose`, `run change-order` and `run quasi-inverse`. */

#include "cli/run/runner.h"
#include "harness/checks/sets.h"
#include "harness/support/fail.h"

static const char several_sets[] = "triangular sets, each with one polynomial for each variable";

/* The variables that --order names; without it, those of the file, or their reverse. */
static const size_t *read_order(const run *r, bool reversed)
{
    const size_t n = r->ring->variables;
    size_t *order = TRI_NEW(r->in.home, size_t, n), count = 0;
    bool named[TRI_MAX_VARIABLES] = {false};
    const char *text = r->options.order;
    for (; !text && count < n; count++)
        named[order[count] = reversed ? n - 1 - count : count] = true;
    for (size_t length; text && *(text += strspn(text, ", ")); text += length) {
        const tri_word name = {text, length = strcspn(text, ", ")};
        size_t i = 0;
        while (i < n && !tri_word_is(name, r->ring->names[i]))
            i++;
        if (i == n || named[i])
            die(EXIT_BAD_INPUT, "--order: '%.*s' %s", (int)length, text,
                i < n ? "is named twice" : "is not a variable of the file");
        named[order[count++] = i] = true;
    }
    for (size_t i = 0; i < n; i++)
        if (!named[i])
            die(EXIT_BAD_INPUT, "--order: '%s' is missing; name every variable, lowest first",
                r->ring->names[i]);
    return order;
}

static ref_tower take_set(source *in)
{
    const triangular_set set = source_take_set(in, in->system.ring->variables);
    size_t *degrees = TRI_NEW(in->home, size_t, set.variables);
    const uint64_t **tails = TRI_NEW(in->home, const uint64_t *, set.variables);
    for (size_t i = 0, dim = 1; i < set.variables; i++) {
        dim *= degrees[i] = set.degrees[i];
        uint64_t *tail = memset(TRI_NEW(in->home, uint64_t, dim), 0, dim * sizeof *tail);
        for (size_t term = 1; term < tri_sparse_length(set.ring, &set.polys[i]); term++) {
            uint64_t exponents[TRI_MAX_VARIABLES], index = 0;
            tri_sparse_exponents(set.ring, exponents, &set.polys[i], term);
            for (size_t k = i + 1; k--;)
                index = index * degrees[k] + exponents[k];
            tail[index] = set.polys[i].modular->coeffs[term];
        }
        tails[i] = tail;
    }
    return (ref_tower){set.ring->p, set.variables, degrees, tails};
}

static source read_minus(const run *r)
{
    const source in =
        source_read(r->in.home, r->options.minus, several_sets, (tri_read_options){0});
    const tri_ring *ring = in.system.ring;
    bool same = ring->variables == r->ring->variables;
    for (size_t i = 0; same && i < ring->variables; i++)
        same = !strcmp(ring->names[i], r->ring->names[i]);
    if (!same || ring->p != r->ring->p)
        tri_throw_at(in.home->ctx, TRI_BAD_INPUT,
                     same ? in.system.characteristic_place : in.system.variables_place,
                     "the %s of the first file",
                     same ? "characteristic must be that"
                          : "variables and their order must be those");
    return in;
}

/* The keys describe generated input alone, so they get their least values. */
static set_problem *pose(run *r, const ref_tower *sets, size_t plus, size_t minus, bool reversed)
{
    run_set_key(r, "n", &r->ring->variables, 1);
    run_set_key(r, "d", &(size_t){1}, 1);
    run_check_case(r);
    set_problem *input = r->problem->data = TRI_NEW(r->in.home, set_problem, 1);
    *input = (set_problem){.posed = {sets, plus, minus, read_order(r, reversed), NULL}};
    return input;
}

static void read_sets(run *r)
{
    source minus = r->options.minus ? read_minus(r) : (source){0};
    ref_tower *sets =
        TRI_NEW(r->in.home, ref_tower,
                tri_ceil_div(r->in.system.count + minus.system.count, r->ring->variables));
    size_t count = 0;
    while (!source_ended(&r->in))
        sets[count++] = take_set(&r->in);
    const size_t plus = count;
    while (!source_ended(&minus))
        sets[count++] = take_set(&minus);
    pose(r, sets, plus, count - plus, false);
}

static const ref_tower *take_one_set(run *r)
{
    ref_tower *T = TRI_NEW(r->in.home, ref_tower, 1);
    *T = take_set(&r->in);
    return T;
}

static void read_set(run *r)
{
    pose(r, take_one_set(r), 1, 0, true);
}

static void read_set_and_element(run *r)
{
    problem *q = r->problem;
    const ref_tower *T = take_one_set(r);
    const tri_sparse *a = source_take(&r->in, "A");
    set_problem *input = pose(r, T, 1, 0, false);

    TRI_SCOPE(q->F->ctx);
    input_element(q, tower_for_kernels(q->F, *T), r->ring, a);
    input->posed.element = q->in[0].at;
}

static void write_sets(run *r, const answer *a)
{
    const ref_set_problem posed = problem_sets(r->problem);
    const size_t n = r->ring->variables;
    const char **names = TRI_NEW(r->in.home, const char *, n);
    for (size_t i = 0; i < n; i++)
        names[i] = r->ring->names[posed.order[i]];
    json_t *zero = run_list(r, posed.element ? "zero" : "sets"), *others = run_list(r, "sets");
    json_t *inverses = posed.element ? run_list(r, "inverses") : NULL;

    for (size_t start = 0; start < a->parts; start += n + 2) {
        const word_array *parts = a->part + start;
        const ref_tower T = answer_set(r->problem, parts);
        json_t *set = json_array();
        for (size_t i = 0; i < n; i++) {
            const size_t dim = parts[1 + i].length;
            const word_array monic = {problem_words(r->problem, dim + 1), dim + 1};
            memcpy(monic.at, T.tails[i], dim * sizeof *monic.at);
            monic.at[dim] = 1;
            r->ring = tri_ring_make(r->in.home, T.p, i + 1, names);
            run_append(r, set, T.degrees, monic);
        }
        json_array_append_new(parts[n + 1].length ? others : zero, set);
        if (parts[n + 1].length)
            run_append(r, inverses, T.degrees, parts[n + 1]);
    }
}

const struct runner decompose_runner = {
    .contents = several_sets,
    .takes_order = true,
    .takes_minus = true,
    .read = read_sets,
    .write = write_sets,
};

const struct runner change_order_runner = {
    .contents = "a triangular set with one polynomial for each variable",
    .takes_order = true,
    .read = read_set,
    .write = write_sets,
};

const struct runner quasi_inverse_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A",
    .takes_order = true,
    .read = read_set_and_element,
    .write = write_sets,
};
