#include "cli/run/surfaces.h"

#include "harness/inputs/forms.h"
#include "nonsingular/functions.h"

enum { T, X, Y };

void read_surfaces(run *r)
{
    problem *q = r->problem;
    const tri_sparse *curves[2];
    size_t d = 0, tdegree = 0;
    uint64_t e[3];
    for (size_t i = 0; i < 2; i++) {
        curves[i] = source_take(&r->in, i ? "G" : "F");
        for (size_t term = 0; term < tri_sparse_length(r->ring, curves[i]); term++) {
            tri_sparse_exponents(r->ring, e, curves[i], term);
            d = tri_max(d, e[X] + e[Y]);
            tdegree = tri_max(tdegree, e[T]);
        }
    }
    run_set_key(r, "d", &d, 1);
    run_set_key(r, "tdegree", &tdegree, 1);
    run_check_case(r);

    const size_t nt = tdegree + 1, size = nt * (d + 1) * (d + 1);
    for (size_t i = 0; i < 2; i++) {
        uint64_t *words = problem_words(q, size);
        for (size_t term = 0; term < tri_sparse_length(r->ring, curves[i]); term++) {
            tri_sparse_exponents(r->ring, e, curves[i], term);
            words[e[T] + nt * (e[X] + (d + 1) * e[Y])] = curves[i]->modular->coeffs[term];
        }
        q->in[q->inputs++] = (word_array){words, size};
    }
}

/* The first `terms` of these fractions, which are in rows of `width` powers of x. */
static void append_cleared(run *r, json_t *list, tri_bipoly fractions, size_t terms, size_t width)
{
    const tri_field *F = r->problem->F;
    const tri_bipoly cleared = tri_functions_cancel(&F->ctx->scratch, F, fractions);
    const size_t length = terms * cleared.nx;
    uint64_t *words = TRI_NEW(&F->ctx->scratch, uint64_t, length);
    tri_vec_to_words(F, words, cleared.at, length);
    run_append(r, list, (size_t[]){cleared.nx, width}, (word_array){words, length});
}

static json_t *set_as_text(run *r, const uint64_t *entries, word_array denominator,
                           tri_bidegree set)
{
    const tri_field *F = r->problem->F;
    TRI_SCOPE(F->ctx);
    const size_t nt = denominator.length, m = set.m, terms = m * (set.n + 1);

    /* The denominator is also the leading coefficient of U; and that of N in y is U'. */
    tri_coeff *U = tri_scratch(F, (m + 1) * nt), *N = tri_scratch(F, (terms + 1) * nt);
    tri_vec_from_words(F, U, entries, m * nt);
    tri_vec_from_words(F, tri_at(F, U, m * nt), denominator.at, nt);
    tri_vec_from_words(F, N, entries + m * nt, m * set.n * nt);
    tri_vec_copy(F, tri_at(F, N, m * set.n * nt), tri_bipoly_dy(F, (tri_bipoly){U, nt, m + 1}).at,
                 m * nt);
    tri_vec_from_words(F, tri_at(F, N, terms * nt), denominator.at, nt);

    json_t *pair = json_array();
    append_cleared(r, pair, (tri_bipoly){U, nt, m + 1}, m + 1, m + 1);
    append_cleared(r, pair, (tri_bipoly){N, nt, terms + 1}, terms, m);
    return pair;
}

void write_function_sets(run *r, const answer *a)
{
    const tri_shape shape = answer_shape(r->in.home, a);
    const size_t nt = a->part[1].length / (shape.entries + 1);
    const word_array denominator = {a->part[1].at + shape.entries * nt, nt};
    json_t *sets = run_list(r, "sets");
    const uint64_t *entries = a->part[1].at;
    for (size_t k = 0; k < shape.count; k++) {
        const tri_bidegree one = tri_bidegree_of(shape, k), *set = &one;
        json_array_append_new(sets, set_as_text(r, entries, denominator, *set));
        entries += set->m * (set->n + 1) * nt;
    }
}
