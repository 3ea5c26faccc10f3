#include "cli/run/dense.h"

#include "field/vec.h"
#include "harness/inputs/towers.h"
#include "text/write.h"
#include "tower/split.h"

/* The terms of a polynomial from `next` to `end`; they agree in the variables above some level. */
typedef struct {
    const tri_ring *R;
    const tri_sparse *poly;
    size_t next, end;
} terms;

static terms all_terms(const tri_ring *R, const tri_sparse *poly)
{
    return (terms){R, poly, 0, tri_sparse_length(R, poly)};
}

static uint64_t next_exponent(const terms *rest, size_t variable)
{
    return nmod_mpoly_get_term_var_exp_ui(rest->poly->modular, (slong)rest->next,
                                          tri_generator(rest->R, variable), rest->R->modular);
}

/* Takes the terms that have the highest power of the variable. */
static terms take_power(terms *rest, size_t variable, uint64_t *exponent)
{
    terms taken = *rest;
    *exponent = next_exponent(rest, variable);
    do
        rest->next++;
    while (rest->next < rest->end && next_exponent(rest, variable) == *exponent);
    taken.end = rest->next;
    return taken;
}

/* a X^(d count), where X^d = -tail. */
static void shift_blocks(const tri_tower *T, tri_coeff *a, uint64_t count)
{
    if (!count)
        return;
    TRI_SCOPE(T->F->ctx);
    tri_coeff *square = tri_scratch(T->F, T->dim);
    tri_vec_neg(T->F, square, T->tail, T->dim);
    for (; count; count /= 2) {
        if (count % 2)
            tri_tower_mulmod(T, a, a, square);
        if (count > 1)
            tri_tower_mulmod(T, square, square, square);
    }
}

/* Horner's rule in X^d, for the top variable X and its degree d. Gaps are crossed by powering, so
 * the cost follows the number of terms and not the degree. */
static void normal_form(const tri_tower *T, tri_coeff *out, terms rest)
{
    const tri_field *F = T->F;
    if (!T->variables) {
        tri_set(F, out, 0, rest.poly->modular->coeffs[rest.next]);
        return;
    }
    TRI_SCOPE(F->ctx);
    size_t width = T->below->dim;
    tri_coeff *coefficient = tri_scratch(F, width);
    tri_vec_zero(F, out, T->dim);
    uint64_t block = 0, exponent;
    for (bool first = true; rest.next < rest.end; first = false) {
        normal_form(T->below, coefficient, take_power(&rest, T->variables - 1, &exponent));
        shift_blocks(T, out, first ? 0 : block - exponent / T->degree);
        block = exponent / T->degree;
        tri_coeff *slot = tri_at(F, out, exponent % T->degree * width);
        tri_vec_add(F, slot, slot, coefficient, width);
    }
    shift_blocks(T, out, block);
}

/* `length` elements of T, for a lower degree in the variable above T. */
static void normal_row(const tri_tower *T, tri_coeff *out, size_t length, terms rest)
{
    tri_vec_zero(T->F, out, length * T->dim);
    while (rest.next < rest.end) {
        uint64_t exponent;
        terms coefficient = take_power(&rest, T->variables, &exponent);
        normal_form(T, tri_at(T->F, out, exponent * T->dim), coefficient);
    }
}

static void append_input(problem *q, const tri_coeff *a, size_t length)
{
    q->in[q->inputs] = (word_array){problem_words(q, length), length};
    tri_vec_to_words(q->F, q->in[q->inputs++].at, a, length);
}

/* A level of a split set, with what normal_form reads. */
static const tri_tower *split_level(problem *q, const tri_tower *below, const size_t *degrees,
                                    const tri_coeff *const *tails)
{
    const size_t i = below->variables;
    tri_tower *T = tri_split_tower(q->home, q->F, i + 1, degrees, tails, TRI_SPLIT_HYBRID);
    T->below = below;
    T->degree = degrees[i];
    T->tail = tails[i];
    return T;
}

static const tri_tower *input_levels(problem *q, const triangular_set *set, bool split)
{
    const tri_coeff *tails[TRI_MAX_VARIABLES];
    problem_tower_generate(q, set->variables); /* its tails are overwritten */
    const tri_tower *T = tri_tower_ground(q->home, q->F);
    for (size_t i = 0; i < set->variables; i++) {
        size_t degree = set->degrees[i];
        terms below_leading = all_terms(set->ring, &set->polys[i]);
        below_leading.next++;
        tri_coeff *tail = tri_coeffs(q->home, q->F, degree * T->dim);
        tails[i] = tail;
        normal_row(T, tail, degree, below_leading);
        tri_vec_to_words(q->F, q->in[i].at, tail, degree * T->dim);
        T = split ? split_level(q, T, set->degrees, tails)
                  : tri_tower_extend(q->home, T, degree, tail, TRI_REM_AUTO);
    }
    return T;
}

const tri_tower *input_tower(problem *q, const triangular_set *set)
{
    return input_levels(q, set, false);
}

const tri_tower *input_tower_for_products(problem *q, const triangular_set *set)
{
    return input_levels(q, set, is_split(&q->spec));
}

void input_element(problem *q, const tri_tower *T, const tri_ring *R, const tri_sparse *a)
{
    TRI_SCOPE(q->F->ctx);
    tri_coeff *element = tri_scratch(q->F, T->dim);
    normal_form(T, element, all_terms(R, a));
    append_input(q, element, T->dim);
}

size_t input_polynomial(problem *q, const tri_tower *T, const tri_ring *R, const tri_sparse *a)
{
    TRI_SCOPE(q->F->ctx);
    terms all = all_terms(R, a);
    size_t length = all.end ? next_exponent(&all, T->variables) + 1 : 0;
    tri_coeff *row = tri_scratch(q->F, length * T->dim);
    normal_row(T, row, length, all);
    append_input(q, row, length * T->dim);
    return length;
}

void dense_push(const tri_ring *R, tri_sparse *poly, const fmpq_t c, const size_t *degrees,
                size_t index)
{
    uint64_t exponents[TRI_MAX_VARIABLES], rest = index;
    for (size_t i = 0; i + 1 < R->variables; rest /= degrees[i++])
        exponents[i] = rest % degrees[i];
    exponents[R->variables - 1] = rest;
    tri_sparse_push(R, poly, c, exponents);
}

const char *dense_text(tri_arena *home, const tri_ring *R, const size_t *degrees, word_array a)
{
    tri_sparse *poly = tri_sparse_new(home, R, 1);
    fmpq *c = tri_fraction_new(home);
    for (size_t index = a.length; index--;) {
        fmpq_set_ui(c, a.at[index], 1);
        dense_push(R, poly, c, degrees, index);
    }
    tri_sparse_sort(R, poly);
    return tri_write(home, R, poly);
}
