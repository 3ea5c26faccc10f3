/* The normal forms of a polynomial with n powers of x and of y, modulo p^precision and `sets`
 * triangular sets. For d = m x h, set i has the bidegree (m, h + i). */

#include <math.h>

#include "adic/normal_form_ku.h"
#include "adic/normal_form_sets.h"
#include "harness/inputs/digits.h"
#include "harness/operation.h"
#include "harness/operations/compose/tables.h"
#include "reference/padic.h"

enum { MOST_SETS = 8 };

/* The inputs; u and v of each set follow. */
enum { PLUS, MINUS, TAILS };

static ref_padic_set set_of(const problem *q, size_t i)
{
    const size_t *d = spec_value(&q->spec, "d")->degrees;
    const word_array *tails = q->in + TAILS + 2 * i;
    return (ref_padic_set){q->p, precision_of(q), d[0], d[1] + i, tails[0].at, tails[1].at};
}

static void generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), N = precision_of(q);
    problem_input(q, n * n * N);
    problem_input(q, n * n * N);
    for (size_t i = 0; i < spec_number(&q->spec, "sets"); i++) {
        const ref_padic_set T = set_of(q, i);
        problem_input(q, T.m * N);
        problem_input(q, T.m * T.n * N);
    }

    /* As with curves over Z, the coefficients are short, and of either sign. */
    for (size_t i = 0; i < n * n * N; i++)
        if (i >= spec_number(&q->spec, "digits") * n * n)
            q->in[PLUS].at[i] = q->in[MINUS].at[i] = 0;
        else
            q->in[tri_random_below(&q->random, 2)].at[i] = 0;
}

static const char *obstacle(const spec *s)
{
    const size_t *d = spec_value(s, "d")->degrees;
    const double n = (double)spec_number(s, "n"), sets = (double)spec_number(s, "sets");
    return too_many_digits(s, ((double)d[0] * sets + n) * ((double)d[1] + sets - 1) + n * n);
}

static bool reference(problem *q, answer *right)
{
    const size_t n = spec_number(&q->spec, "n");
    for (size_t i = 0; i < spec_number(&q->spec, "sets"); i++) {
        const ref_padic_set T = set_of(q, i);
        ref_padic_normal_form(T, answer_add(right, T.m * T.n * T.precision), q->in[PLUS].at,
                              q->in[MINUS].at, n, n);
    }
    return true;
}

typedef struct {
    const tri_adic *R;
    tri_adic_bipoly f;
    size_t sets;
    tri_adic_set set[MOST_SETS];
    tri_digits out[MOST_SETS];
} reduction;

static void prepare(job *j)
{
    const spec *s = &j->problem->spec;
    reduction *r = j->state = TRI_NEW(j->home, reduction, 1);
    r->R = tri_padic_make(j->home, j->F, precision_of(j->problem));
    r->f = (tri_adic_bipoly){tri_digits_trim(job_digits(j, PLUS)),
                             tri_digits_trim(job_digits(j, MINUS)), spec_number(s, "n")};
    r->sets = spec_number(s, "sets");
    for (size_t i = 0; i < r->sets; i++) {
        r->set[i] = (tri_adic_set){job_digits(j, TAILS + 2 * i), job_digits(j, TAILS + 2 * i + 1)};
        r->out[i] = tri_digits_zero(j->home, r->set[i].v.length, r->R->precision);
    }
}

static void by_steps(job *j)
{
    const reduction *r = j->state;
    tri_normal_forms(r->set, r->sets, &(tri_normal_batch){r->R, 1, &r->f, r->out}, 1);
}

static void horner(job *j)
{
    const reduction *r = j->state;
    for (size_t i = 0; i < r->sets; i++)
        tri_normal_form_horner(r->R, r->out[i], r->set[i], r->f);
}

static void by_ku(job *j)
{
    const reduction *r = j->state;
    tri_normal_forms_with(tri_normal_forms_by_ku, r->set, r->sets,
                          &(tri_normal_batch){r->R, 1, &r->f, r->out}, 1);
}

/* The cost of all classes of sets, each merged into one, and the most memory of any. */
static tri_ku_plan ku_price(const problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), sets = spec_number(&q->spec, "sets");
    tri_ku_plan all = {0};
    for (size_t i = 0, m = 0; i < sets; i++) {
        const size_t *d = spec_value(&q->spec, "d")->degrees, height = d[1] + i;
        m += d[0];
        if (i + 1 < sets && tri_bit_length(height + 1) == tri_bit_length(height))
            continue;
        const tri_ku_plan plan =
            tri_normal_plan_best((tri_normal_task){q->p, precision_of(q), m, height, n, n}).ku;
        all.cost += plan.cost;
        all.bytes = fmax(all.bytes, plan.bytes);
        m = 0;
    }
    return all;
}

static const char *ku_obstacle(const problem *q)
{
    const tri_ku_plan price = ku_price(q);
    return tables_obstacle(&price);
}

static bool ku_is_slow(const problem *q)
{
    return ku_price(q).cost > TABLES_SLOW_COST;
}

static void collect(job *j, answer *a)
{
    const reduction *r = j->state;
    for (size_t i = 0; i < r->sets; i++)
        answer_add_digits(a, r->out[i]);
}

static const variant variants[] = {
    {"auto", by_steps, .prepare = prepare, .collect = collect},
    {"baby-giant", by_steps, .prepare = prepare, .collect = collect},
    {"horner", horner, .prepare = prepare, .collect = collect},
    {"kedlaya-umans", by_ku, .prepare = prepare, .collect = collect, .obstacle = ku_obstacle,
     .is_slow = ku_is_slow},
    {0},
};

static size_t form_length(const problem *q, size_t set)
{
    return q->in[TAILS + 2 * set + 1].length;
}

static void pose(const problem *q, plain_problem *plain)
{
    const ref_padic_set T = set_of(q, 0);
    const size_t sets = spec_number(&q->spec, "sets");
    PLAIN_SET_SIZES(plain, spec_number(&q->spec, "n"), T.precision, sets, T.m, T.n);
    plain->in[TAILS] = plain_joined(plain, q->in + TAILS, 2 * sets);
    for (size_t i = 0; i < sets; i++)
        plain->out_length[0] += form_length(q, i);
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    word_array forms = out->residues(out, 0);
    for (size_t i = 0; i < spec_number(&out->q->spec, "sets"); i++)
        if (!answer_take(a, &forms, form_length(out->q, i)))
            return "the normal forms are cut short";
    return NULL;
}

const operation normal_form_operation = {
    .name = "normal-form",
    .summary = "a polynomial in x and y, modulo triangular sets and a power of p",
    .keys = {{"p", .type = KEY_PRIME},
             {"d", .type = KEY_DEGREES, .least = 1, .most = 1 << 20, .tested = 24,
              .variables = {2, 2}},
             {"n", .least = 1, .most = 1 << 12, .tested = 24},
             {"precision", .least = 1, .most = 1 << 14, .tested = 6, .optional = true,
              .fallback = 1},
             {"digits", .least = 1, .most = 1 << 14, .tested = 6, .optional = true, .fallback = 1},
             {"sets", .least = 1, .most = MOST_SETS, .tested = 4, .optional = true, .fallback = 1}},
    .variants = variants,
    .bench_sizes = "d:400x1/n:21/precision:8 d:20x10/n:41/precision:8",
    .verify_sizes = "d:300x1/n:20 d:260x2/n:7/precision:2 d:9x1/n:21/precision:26/digits:15 "
                    "d:3x4/n:30/precision:3/sets:5 d:5x1/n:3/precision:2 d:1x2/n:3/sets:2",
    .draws = 40,
    .plain = {"plus minus tails", "forms", "n precision sets m h", .pose = pose,
              .read = read_plain},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
