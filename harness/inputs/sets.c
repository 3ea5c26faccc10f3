/* The shapes of input.
 *
 * In `rational` and `algebraic`, T_i is a product of factors Y - r, and in the latter Y^2 - r too,
 * where Y is X_i or X_i - X_(i-1). All the r come from one short list. So coordinates coincide,
 * sets overlap, and nearly every answer splits. */

#include <math.h>

#include "harness/inputs/sets.h"

#include "harness/inputs/spans.h"

enum { MOST_PLUS = 3, MOST_MINUS = 2, REDRAWS = 20 };

static bool is_word(const spec *s, const char *name, const char *word)
{
    const case_key *key = &s->operation->keys[spec_value(s, name) - s->values];
    return !strcmp(word_at(key->words, spec_number(s, name)).text, word);
}

static double full_degree(const spec *s)
{
    return pow((double)spec_number(s, "d"), (double)spec_number(s, "n"));
}

/* C(n + d - 1, n) */
static double staircase_size(const spec *s)
{
    double size = 1;
    for (uint64_t i = 1; i <= spec_number(s, "n"); i++)
        size = size * (double)(spec_number(s, "d") - 1 + i) / (double)i;
    return size;
}

static const char *planted_obstacle(const spec *s, double sets)
{
    const bool rational = is_word(s, "shape", "rational");
    return sets * full_degree(s) > (rational ? MOST_INTERPOLATED : MOST_BY_ALGEBRA)
               ? "sets of this shape are too large for the reference"
               : NULL;
}

const char *union_obstacle(const spec *s)
{
    if (!is_word(s, "shape", "staircase"))
        return planted_obstacle(s, MOST_PLUS + MOST_MINUS);
    return staircase_size(s) > MOST_POINTS || spec_number(s, "d") > MOST_INTERPOLATED / 16
               ? "the staircase passes 8192 points, or 64 along a variable"
               : NULL;
}

const char *one_set_obstacle(const spec *s)
{
    if (!is_word(s, "shape", "dense"))
        return planted_obstacle(s, 1);
    return full_degree(s) > 1 << 20 ? "the degree passes 2^20" : NULL;
}

static uint64_t below(problem *q, uint64_t bound)
{
    return tri_random_below(&q->random, bound);
}

static void shuffle(problem *q, size_t *list, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        const size_t place = below(q, i + 1);
        list[i] = i;
        list[i] = list[place];
        list[place] = i;
    }
}

/* A problem whose sets have degrees and tails that the caller may write. */
static set_problem *new_problem(problem *q, size_t plus, size_t minus)
{
    const size_t n = spec_number(&q->spec, "n");
    size_t *order = TRI_NEW(q->home, size_t, n);
    shuffle(q, order, n);
    for (size_t i = 0; !is_word(&q->spec, "order", "random") && i < n; i++)
        order[i] = is_word(&q->spec, "order", "same") ? i : n - 1 - i;
    ref_tower *sets = TRI_NEW(q->home, ref_tower, plus + minus);
    for (size_t k = 0; k < plus + minus; k++)
        sets[k] = (ref_tower){q->p, n, TRI_NEW(q->home, size_t, n),
                              TRI_NEW(q->home, const uint64_t *, n)};
    set_problem *input = q->data = TRI_NEW(q->home, set_problem, 1);
    *input = (set_problem){.posed = {sets, plus, minus, order, NULL}};
    return input;
}

/* Gives T_i a degree and a tail of zeros, with room for the leading coefficient. */
static uint64_t *new_tail(problem *q, ref_tower T, size_t i, size_t degree)
{
    ((size_t *)T.degrees)[i] = degree;
    uint64_t *tail = problem_words(q, (degree + 1) * ref_box_size(i, T.degrees));
    return (uint64_t *)(((const uint64_t **)T.tails)[i] = tail);
}

/* The points (v_1[e_1], ..., v_n[e_n]) with e_1 + ... + e_n < d, each as a set. */
static void staircase(problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), d = spec_number(&q->spec, "d");
    const size_t count = (size_t)round(staircase_size(&q->spec));
    set_problem *input = new_problem(q, count, 0);
    uint64_t *points = problem_words(q, count * n), *v = problem_words(q, n * d);
    for (size_t k = 0; k < n * d; k++) {
        v[k] = below(q, q->p);
        for (size_t j = k - k % d; j < k && d <= q->p;)
            if (v[j++] == v[k]) {
                v[k] = below(q, q->p);
                j = k - k % d;
            }
    }
    size_t e[TRI_MAX_VARIABLES + 1] = {0}, sum = 0;
    for (size_t k = 0; k < count; k++) {
        for (size_t i = 0; i < n; i++) {
            points[k * n + i] = v[i * d + e[i]];
            *new_tail(q, input->posed.sets[k], i, 1) = ref_sub(q->p, 0, points[k * n + i]);
        }
        size_t i = 0;
        for (; i < n && sum + 1 == d; e[i++] = 0)
            sum -= e[i];
        e[i]++;
        sum++;
    }
    input->points = points;
}

/* poly = poly ((X - shift)^e - r) over L, where poly has room for `length` elements. */
static void times_factor(problem *q, ref_tower L, uint64_t *poly, size_t length,
                         const uint64_t *shift, size_t e, uint64_t r)
{
    const size_t dim = ref_tower_dim(L), size = length * dim;
    uint64_t *old = problem_words(q, 2 * size + 2 * dim), *copy = old + size, *Y = copy + size;
    memcpy(old, poly, size * sizeof *old);
    for (size_t k = 0; k < dim; k++)
        Y[k] = ref_sub(q->p, 0, shift[k]);
    Y[dim] = 1;
    while (e--) {
        memcpy(copy, poly, size * sizeof *copy);
        ref_tower_mul_slice(L, poly, 0, length, copy, length, Y, 2);
    }
    for (size_t k = 0; k < size; k++)
        poly[k] = ref_addmul(q->p, poly[k], ref_sub(q->p, 0, r), old[k]);
}

/* Writes the points too, which mean nothing if a factor is not linear. */
static void plant_set(problem *q, ref_tower T, bool full, uint64_t unit, uint64_t *points)
{
    const size_t n = T.variables, d = spec_number(&q->spec, "d");
    const bool rational = is_word(&q->spec, "shape", "rational");
    size_t *choice = TRI_NEW(q->home, size_t, d + 1);
    for (size_t i = 0, dim = 1; i < n; dim *= T.degrees[i++]) {
        const ref_tower L = {q->p, i, T.degrees, T.tails};
        const size_t degree = full ? d : 1 + below(q, d);
        const bool sheared = i && !below(q, full ? 2 : 4);
        uint64_t *poly = new_tail(q, T, i, degree), *shift = problem_words(q, dim);
        if (sheared)
            ref_tower_variable(L, shift, i - 1);
        *poly = 1;
        shuffle(q, choice, d + 1);
        for (size_t k = 0, e; k < degree; k += e) {
            e = !rational && k + 1 < degree && choice[k] % 2 ? 2 : 1;
            const uint64_t r = ref_mul(q->p, unit, choice[k]);
            times_factor(q, L, poly, degree + 1, shift, e, r);
            for (size_t j = 0; j < dim; j++) {
                uint64_t *x = memmove(points + (k * dim + j) * n, points + j * n, i * sizeof *x);
                x[i] = ref_add(q->p, r, sheared ? x[i - 1] : 0);
            }
        }
    }
}

static void plant_sets(problem *q, set_problem *input, bool full)
{
    const ref_set_problem posed = input->posed;
    const size_t count = posed.plus + posed.minus, n = posed.sets->variables;
    uint64_t *points = problem_words(q, count * n * (size_t)round(full_degree(&q->spec)));
    const uint64_t unit = 1 + below(q, q->p - 1);
    for (size_t k = 0, start = 0; k < count; start += ref_tower_dim(posed.sets[k++]))
        plant_set(q, posed.sets[k], full, unit, points + start * n);
    if (is_word(&q->spec, "shape", "rational") && spec_number(&q->spec, "d") < q->p)
        input->points = points;
}

void union_generate(problem *q)
{
    if (is_word(&q->spec, "shape", "staircase")) {
        staircase(q);
        return;
    }
    const size_t plus = 1 + below(q, MOST_PLUS);
    plant_sets(q, new_problem(q, plus, below(q, MOST_MINUS + 1)), false);
}

/* No reference can confirm that a large set is not radical, so such a one is drawn again; unless
 * p is so large that there will be none. */
void one_set_generate(problem *q)
{
    set_problem *input = new_problem(q, 1, 0);
    if (!is_word(&q->spec, "shape", "dense")) {
        plant_sets(q, input, true);
        return;
    }
    const ref_tower T = *input->posed.sets;
    for (size_t i = 0; i < T.variables; i++)
        new_tail(q, T, i, spec_number(&q->spec, "d"));
    const size_t dim = ref_tower_dim(T);
    const bool large = dim > MOST_BY_ALGEBRA, in_doubt = large && dim < q->p && q->p < 1 << 28;
    for (size_t draws = 0; !draws || (in_doubt && draws < REDRAWS && !seems_radical(q->F, T));
         draws++)
        for (size_t i = 0; i < T.variables; i++) {
            uint64_t *tail = (uint64_t *)T.tails[i];
            const size_t length = ref_box_size(i + 1, T.degrees);
            problem_fill(q, tail, length);
            for (size_t k = 0; large && k < length; k++)
                tail[k] = below(q, q->p);
        }
}

/* In the planted shapes, the element has a factor X_i - X_j, or X_i. */
void set_and_element_generate(problem *q)
{
    one_set_generate(q);
    set_problem *input = q->data;
    const ref_tower T = *input->posed.sets;
    const size_t dim = ref_tower_dim(T);
    uint64_t *a = problem_words(q, 4 * dim), *x = a + dim, *y = x + dim, *product = y + dim;
    problem_fill(q, a, dim);
    input->posed.element = a;
    if (is_word(&q->spec, "shape", "dense"))
        return;
    const size_t i = below(q, T.variables), j = below(q, T.variables);
    ref_tower_variable(T, x, i);
    ref_tower_variable(T, y, j);
    for (size_t k = 0; i != j && k < dim; k++)
        x[k] = ref_sub(q->p, x[k], y[k]);
    ref_tower_mul(T, product, a, x);
    input->posed.element = product;
}

tri_triangular set_for_kernels(tri_arena *home, const tri_field *F, ref_tower T)
{
    const tri_coeff **tails = TRI_NEW(home, const tri_coeff *, T.variables);
    for (size_t i = 0; i < T.variables; i++)
        tails[i] = coeffs_of(home, F, T.tails[i], ref_box_size(i + 1, T.degrees));
    return (tri_triangular){T.variables, ref_tower_dim(T), T.degrees, tails};
}

const tri_tower *tower_for_kernels(const tri_field *F, ref_tower T)
{
    tri_arena *scratch = &F->ctx->scratch;
    return tri_tower_make(scratch, F, T.variables, T.degrees, set_for_kernels(scratch, F, T).tails,
                          TRI_REM_AUTO);
}

bool seems_radical(const tri_field *F, ref_tower T)
{
    TRI_SCOPE(F->ctx);
    return tri_chain_make(F, set_for_kernels(&F->ctx->scratch, F, T), 0);
}

const char *set_obstacle(const problem *q, ref_set_problem posed)
{
    if (q->p <= ref_total_degree(posed))
        return "p is no larger than the degree";
    for (size_t i = 0; i < posed.plus + posed.minus; i++)
        if (!seems_radical(q->F, posed.sets[i]))
            return "the ideal is not radical";
    return NULL;
}
