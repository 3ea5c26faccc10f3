/* The non-singular solutions of two curves: over Q; with p, over F_p; with `precision` too, those
 * over Q modulo an integer of the size of p^precision; and with `tdegree` instead, over F_p(t). */

#include "nonsingular/nonsingular.h"
#include "harness/checks/forms.h"
#include "harness/inputs/forms.h"
#include "harness/inputs/function_field.h"
#include "harness/inputs/integer_curves.h"
#include "harness/operation.h"
#include "harness/peers/baseline.h"
#include "nonsingular/direct.h"

enum { AUTO, CRT, LIFT };

static const struct {
    tri_nonsingular_solver *rational;
    tri_modular_solver *modular;
    tri_parametric_solver *functions;
} solvers[] = {
    [AUTO] = {tri_nonsingular_auto, tri_modular_auto, tri_parametric_crt},
    [CRT] = {tri_nonsingular_crt, tri_modular_crt, tri_parametric_crt},
    [LIFT] = {tri_nonsingular_lift, tri_modular_lift, tri_parametric_lift},
};

static const char *obstacle(const spec *s)
{
    if (spec_value(s, "tdegree")->given)
        return function_field_obstacle(s);
    return spec_value(s, "precision")->given && !spec_prime(s) ? "a precision needs a prime p"
                                                               : NULL;
}

/* Most fills take the least coefficients, which make special positions common. */
static void generate(problem *q)
{
    const form_kind kind = problem_form_kind(q);
    size_t bits = kind == OVER_PRIME_FIELD || kind == OVER_FUNCTIONS ? 64 : 30;
    if (spec_value(&q->spec, "bits")->given)
        bits = spec_number(&q->spec, "bits");
    if (q->fill != FILL_RANDOM && q->fill != FILL_HALF)
        bits = tri_min(bits, q->fill == FILL_LARGEST ? 2 : 1);
    if (kind == OVER_FUNCTIONS) {
        function_field_generate(q, bits);
        return;
    }
    tri_curves *curves = q->data = TRI_NEW(q->home, tri_curves, 1);
    *curves =
        integer_curves_generate(q->home, &q->random, (curves_family)spec_number(&q->spec, "family"),
                                spec_number(&q->spec, "d"), bits);
}

typedef struct {
    tri_bipoly f, g; /* over F_p */
    tri_bisets sets;
    stated_form form;
    tri_function_form functions;
} state;

static tri_bipoly kept(tri_arena *home, const tri_field *F, tri_bipoly f)
{
    return (tri_bipoly){tri_span_keep(home, F, (tri_span){f.at, f.nx * f.ny}).at, f.nx, f.ny};
}

static void over_prime_field(job *j)
{
    state *S = j->state;
    TRI_SCOPE(j->ctx);
    const tri_bisets sets = tri_nonsingular_direct(j->F, S->f, S->g);
    S->sets = (tri_bisets){sets.count, TRI_NEW(&j->results, tri_biset, sets.count)};
    for (size_t i = 0; i < sets.count; i++)
        S->sets.set[i] = (tri_biset){tri_span_keep(&j->results, j->F, sets.set[i].U),
                                     kept(&j->results, j->F, sets.set[i].V)};
}

static void collect_sets(job *j, answer *a)
{
    const tri_bisets sets = ((state *)j->state)->sets;
    const tri_shape shape = tri_shape_of(a->home, sets);
    fmpz *entries = tri_integers(a->home, shape.entries + 1), *next = entries;
    for (const tri_biset *set = sets.set; set < sets.set + sets.count; set++) {
        for (size_t i = 0; i < set->V.nx; i++)
            fmpz_set_ui(next++, tri_get(j->F, set->U.at, i));
        for (size_t i = 0; i < set->V.nx * (set->V.ny - 1); i++)
            fmpz_set_ui(next++, tri_get(j->F, set->V.at, i));
    }
    fmpz_one(next);
    answer_add_form(a, (stated_form){shape, entries, next});
}

/* `verify` hands over small primes first, which are often unlucky. */
static void over_rationals(job *j)
{
    static const uint64_t small[] = {2, 3, 5, 7};
    const problem *q = j->problem;
    const size_t forced = q->fill == FILL_RANDOM ? 0 : sizeof small / sizeof *small;
    const tri_small_form form =
        solvers[j->variant->method].rational(&j->results, problem_curves(q), small, forced);
    ((state *)j->state)->form =
        (stated_form){form.shape, form.entries.numerators, form.entries.denominator};
}

static void to_a_precision(job *j)
{
    const problem *q = j->problem;
    const tri_small_form form = solvers[j->variant->method].modular(
        &j->results, problem_curves(q), q->p, spec_number(&q->spec, "precision"));
    ((state *)j->state)->form = (stated_form){form.shape, form.entries.numerators, form.modulus};
}

static void collect_form(job *j, answer *a)
{
    answer_add_form(a, ((state *)j->state)->form);
}

static void over_functions(job *j)
{
    const tri_parametric_pair curves = problem_curves_in_t(j->problem, j->F, j->in);
    ((state *)j->state)->functions = solvers[j->variant->method].functions(&j->results, &curves);
}

static void collect_functions(job *j, answer *a)
{
    const tri_function_form form = ((state *)j->state)->functions;
    answer_add_shape(a, form.shape);
    answer_add_coeffs(a, j->F, form.fractions.at, form.fractions.nx * form.fractions.ny);
}

static void prepare(job *j)
{
    state *S = j->state = TRI_NEW(j->home, state, 1);
    const form_kind kind = problem_form_kind(j->problem);
    j->run = kind == OVER_RATIONALS ? over_rationals : to_a_precision;
    j->collect = collect_form;
    if (kind == OVER_PRIME_FIELD) {
        S->f = kept(j->home, j->F, tri_integer_bipoly_mod(j->F, problem_curves(j->problem)->f));
        S->g = kept(j->home, j->F, tri_integer_bipoly_mod(j->F, problem_curves(j->problem)->g));
        j->run = over_prime_field;
        j->collect = collect_sets;
    } else if (kind == OVER_FUNCTIONS) {
        j->run = over_functions;
        j->collect = collect_functions;
    }
}

static const char *needs_prime_field(const problem *q)
{
    return problem_form_kind(q) == OVER_PRIME_FIELD ? NULL : "it works over F_p alone";
}

static const char *needs_rationals(const problem *q)
{
    return problem_form_kind(q) == OVER_PRIME_FIELD ? "it carries an answer from F_p to Q" : NULL;
}

static const char *lift_obstacle(const problem *q)
{
    return problem_form_kind(q) == OVER_FUNCTIONS ? function_field_lift_obstacle(q)
                                                  : needs_rationals(q);
}

static const char *flint_obstacle(const problem *q)
{
    return baseline_obstacle(q, "flint");
}

static const char *ntl_obstacle(const problem *q)
{
    return baseline_obstacle(q, "ntl");
}

static bool reference(problem *q, answer *right)
{
    return problem_form_kind(q) != OVER_FUNCTIONS && form_reference(q, right);
}

static const char *check(problem *q, const answer *a)
{
    if (problem_form_kind(q) == OVER_FUNCTIONS)
        return function_field_check(q, a);
    return is_baseline_answer(a) ? baseline_check(q, a) : form_check(q, a);
}

static const variant variants[] = {
    {"auto", .method = AUTO, .prepare = prepare},
    {"direct", .prepare = prepare, .obstacle = needs_prime_field},
    {"crt", .method = CRT, .prepare = prepare, .obstacle = needs_rationals},
    {"flint", .prepare = baseline_prepare, .obstacle = flint_obstacle, .peer = true},
    {"ntl", .prepare = baseline_prepare, .obstacle = ntl_obstacle, .peer = true},
    {"lift", .method = LIFT, .prepare = prepare, .obstacle = lift_obstacle},
    {0},
};

const operation nonsingular_operation = {
    .name = "nonsingular",
    .summary = "the non-singular solutions of two curves (peers: the resultant alone)",
    .keys = {{"p", .type = KEY_PRIME, .optional = true, .zero = true},
             {"d", .most = TRI_MAX_CURVE_DEGREE, .tested = 6},
             {"bits", .least = 1, .most = 1 << 24, .tested = 70, .optional = true},
             {"precision", .least = 1, .most = 1 << 16, .tested = 9, .optional = true},
             {"tdegree", .most = TRI_MAX_CURVE_DEGREE, .tested = 2, .optional = true},
             {"family", .type = KEY_WORD, .words = CURVES_FAMILY_WORDS, .optional = true}},
    .variants = variants,
    .bench_sizes = "p:1108307720798209/d:30 d:10/bits:30 d:20/bits:30 p:962592769/d:10/tdegree:4",
    .verify_sizes = "p:962592769/d:12 p:2/d:10 p:962592769/d:12/family:stacked d:9/bits:8 "
                    "d:4/bits:300/family:masked p:1108307720798209/d:7/precision:4 "
                    "p:962592769/d:13/precision:3 p:962592769/d:8/tdegree:2 "
                    "p:1108307720798209/d:2/tdegree:40",
    .draws = 150,
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = obstacle,
};
