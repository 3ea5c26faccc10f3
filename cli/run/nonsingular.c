/* `run nonsingular`: the sets [U, V] over F_p, and [U, N] over Q and over F_p(t). */

#include "cli/run/curves.h"
#include "cli/run/surfaces.h"
#include "harness/inputs/forms.h"
#include "text/write.h"

static void read_two_curves(run *r)
{
    const size_t variables = r->ring->variables;
    if (variables != 2 && (variables != 3 || !r->ring->p))
        tri_throw_at(r->in.home->ctx, TRI_BAD_INPUT, r->in.system.variables_place,
                     "nonsingular takes 2 variables, or t, x, y with a prime; not %zu%s", variables,
                     variables == 3 ? " over Q" : "");
    if (variables == 3) {
        read_surfaces(r);
        return;
    }
    tri_curves *curves = r->problem->data = TRI_NEW(r->problem->home, tri_curves, 1);
    curves->f = integer_curve(r, source_take(&r->in, "F"));
    curves->g = integer_curve(r, source_take(&r->in, "G"));
    run_set_key(r, "d", &(size_t){tri_curves_degree(curves)}, 1);
    run_check_case(r);
}

static void push(const tri_ring *R, tri_sparse *a, const fmpz_t numerator, const fmpz_t denominator,
                 size_t i, size_t j)
{
    fmpq_t c;
    fmpq_init(c);
    fmpq_set_fmpz_frac(c, numerator, denominator);
    if (!fmpq_is_zero(c))
        tri_sparse_push(R, a, c, (uint64_t[]){i, j});
    fmpq_clear(c);
}

static json_t *set_as_text(const run *r, const fmpz *entries, const fmpz_t denominator,
                           tri_bidegree set)
{
    const tri_ring *R = r->ring;
    tri_arena *scratch = &r->in.home->ctx->scratch;
    TRI_SCOPE(scratch->ctx);
    tri_sparse *U = tri_sparse_new(scratch, R, 2), *V = U + 1;
    push(R, U, denominator, denominator, set.m, 0);
    for (size_t k = 0; k < set.m * (set.n + 1); k++)
        push(R, k < set.m ? U : V, entries + k, denominator, k % set.m,
             k < set.m ? 0 : k / set.m - 1);

    /* The leading coefficient is 1 over F_p, and U' over Q. */
    fmpz *c = tri_integers(scratch, 1);
    for (size_t i = 1; i <= (R->p ? 1 : set.m); i++) {
        fmpz_mul_ui(c, R->p || i == set.m ? denominator : entries + i, i);
        push(R, V, c, denominator, i - 1, set.n);
    }

    json_t *pair = json_array();
    for (tri_sparse *a = U; a <= V; a++) {
        tri_sparse_sort(R, a);
        json_array_append_new(pair, json_string_nocheck(tri_write(scratch, R, a)));
    }
    return pair;
}

static void write_sets(run *r, const answer *a)
{
    if (problem_form_kind(r->problem) == OVER_FUNCTIONS) {
        write_function_sets(r, a);
        return;
    }
    const stated_form form = answer_form(r->in.home, a);
    json_t *sets = run_list(r, "sets");
    const fmpz *entries = form.entries;
    for (size_t k = 0; k < form.shape.count; k++) {
        const tri_bidegree one = tri_bidegree_of(form.shape, k), *set = &one;
        json_array_append_new(sets, set_as_text(r, entries, form.last, *set));
        entries += set->m * (set->n + 1);
    }
}

const struct runner nonsingular_runner = {
    .contents = "two curves F and G",
    .limits = {.max_degree = TRI_MAX_CURVE_DEGREE},
    .rational = true,
    .read = read_two_curves,
    .write = write_sets,
};
