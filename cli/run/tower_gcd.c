/* `run tower-gcd`: the monic GCD of A and B, in the one variable above T. */

#include "cli/run/numbers.h"
#include "cli/run/runner.h"
#include "harness/inputs/number_gcd.h"
#include "harness/inputs/towers.h"

static size_t length_in_top_variable(const run *r, const tri_sparse *a)
{
    uint64_t degrees[TRI_MAX_VARIABLES];
    tri_sparse_degrees(r->ring, degrees, a);
    return degrees[r->ring->variables - 1] + 1;
}

/* A set without variables is given to the operation as X_1 = 0, which no coefficient holds. */
static const tri_tower *input_set(run *r, const triangular_set *set)
{
    if (set->variables)
        return input_tower(r->problem, set);
    problem_tower_generate(r->problem, 1);
    r->problem->in[0].at[0] = 0;
    return tri_tower_ground(r->problem->home, r->problem->F);
}

static void input_padded(run *r, const tri_tower *T, const tri_sparse *a, size_t n)
{
    problem *q = r->problem;
    input_polynomial(q, T, r->ring, a);
    word_array *given = &q->in[q->inputs - 1];
    *given = (word_array){
        memcpy(problem_words(q, n * T->dim), given->at, given->length * sizeof *given->at),
        n * T->dim};
}

static void read_set_and_polynomials(run *r)
{
    const triangular_set set = source_take_set(&r->in, r->ring->variables - 1);
    const size_t one = 1;
    run_set_key(r, "d", set.variables ? set.degrees : &one, tri_max(set.variables, 1));
    const tri_sparse *a = source_take(&r->in, "A"), *b = source_take(&r->in, "B");
    const size_t n = tri_max(length_in_top_variable(r, a), length_in_top_variable(r, b));
    run_set_key(r, "n", &n, 1);
    run_check_case(r);

    if (!r->ring->p) {
        const number_problem *N = number_problem_make(r->problem, input_number_field(&r->in, &set));
        input_over_number_field(&r->in, N->K, N->a, a);
        input_over_number_field(&r->in, N->K, N->b, b);
        return;
    }
    const tri_tower *T = input_set(r, &set);
    input_padded(r, T, a, n);
    input_padded(r, T, b, n);
    problem_output(r->problem, n * T->dim);
}

static const char *answer_text(run *r, const answer *a)
{
    const size_t *degrees = spec_value(&r->problem->spec, "d")->degrees;
    if (r->ring->p)
        return dense_text(r->in.home, r->ring, degrees, a->part[0]);
    fmpq_poly_struct *poly = tri_rational_polys(r->in.home, 1);
    number_answer_get(poly, a);
    return number_text(r->in.home, r->ring, degrees, poly);
}

static void write_gcd(run *r, const answer *a)
{
    json_array_append_new(run_list(r, "result"), json_string_nocheck(answer_text(r, a)));
}

static const char *name_zero_divisor(run *r, const answer *a)
{
    enum { LONGEST = 300 };
    const char *text = answer_text(r, a);
    char *line = TRI_NEW(r->in.home, char, 2 * (size_t)LONGEST);
    snprintf(line, 2 * (size_t)LONGEST,
             "no monic GCD was found: %sEuclid's algorithm met the zero divisor %.*s%s",
             r->ring->p ? "" : "the tower is not a field, and ", LONGEST, text,
             strlen(text) > LONGEST ? "..." : "");
    return line;
}

const struct runner tower_gcd_runner = {
    .contents = "a triangular set in all variables but the last, then A and B",
    .rational = true,
    .read = read_set_and_polynomials,
    .write = write_gcd,
    .explain = name_zero_divisor,
};
