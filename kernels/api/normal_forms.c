/* Normal forms of sparse polynomials of any degree, modulo a triangular set. */

#include <string.h>

#include "api/number_fields.h"
#include "field/vec.h"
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

/* A level of a set of univariate polynomials, with what normal_form reads. */
static const tri_tower *split_level(const tri_tower *below, const size_t *degrees,
                                    const tri_coeff *const *tails)
{
    const tri_field *F = below->F;
    const size_t i = below->variables;
    tri_tower *T = tri_split_tower(&F->ctx->scratch, F, i + 1, degrees, tails, TRI_SPLIT_HYBRID);
    T->below = below;
    T->degree = degrees[i];
    T->tail = tails[i];
    return T;
}

static bool can_split(const tri_sparse_set *set)
{
    for (size_t level = 0; level < set->variables; level++) {
        uint64_t degrees[TRI_MAX_UNKNOWNS];
        tri_system_degrees(degrees, set->system, set->first + level);
        for (size_t i = 0; i < level; i++)
            if (degrees[i])
                return false;
    }
    return !tri_split_obstacle(set->system->ring->p, set->variables, set->degrees,
                               TRI_SPLIT_HYBRID);
}

/* In the scratch memory. Only products are needed, so a set of univariate polynomials may pass the
 * limits of a tower. */
static const tri_tower *tower_of(const tri_sparse_set *set)
{
    const tri_ring *R = set->system->ring;
    tri_arena *home = &R->ctx->scratch;
    const tri_field *F = tri_field_make(home, R->p);
    const bool split = can_split(set);
    const tri_coeff *tails[TRI_MAX_VARIABLES];
    const tri_tower *T = tri_tower_ground(home, F);
    for (size_t i = 0; i < set->variables; i++) {
        const size_t degree = set->degrees[i];
        terms below_leading = all_terms(R, set->system->polys + set->first + i);
        below_leading.next++;
        tri_coeff *tail = tri_coeffs(home, F, degree * T->dim);
        tails[i] = tail;
        normal_row(T, tail, degree, below_leading);
        T = split ? split_level(T, set->degrees, tails)
                  : tri_tower_extend(home, T, degree, tail, TRI_REM_AUTO);
    }
    return T;
}

/* The set, as T over F_p or as K over Q. Either is made only when a polynomial needs it. */
typedef struct {
    tri_sparse_set set;
    const tri_tower *T;
    const tri_number_field *K;
} quotient;

/* Appends the normal form of some terms of polynomial k, whose exponents above the set are those in
 * `exponents`. */
static void push_normal_form(tri_sparse *out, const quotient *Q, size_t k, terms part,
                             uint64_t *exponents)
{
    const tri_ring *R = part.R;
    TRI_SCOPE(R->ctx);
    fmpq *c = tri_rationals(&R->ctx->scratch, 1);
    fmpq_poly_struct *rational = tri_rational_polys(&R->ctx->scratch, 1);
    tri_coeff *modular = R->p ? tri_scratch(Q->T->F, Q->T->dim) : NULL;
    if (R->p)
        normal_form(Q->T, modular, part);
    else
        tri_number_element_of(rational, Q->K, &Q->set, k, part.next, part.end);

    for (size_t index = R->p ? Q->T->dim : (size_t)rational->length; index--;) {
        if (R->p)
            fmpq_set_ui(c, tri_get(Q->T->F, modular, index), 1);
        else
            fmpq_poly_get_coeff_fmpq(c, rational, (slong)index);
        tri_exponents_at(exponents, Q->set.variables, Q->set.degrees, index);
        if (!fmpq_is_zero(c))
            tri_sparse_push(R, out, c, exponents);
    }
}

static bool is_reduced(const tri_sparse_set *set, size_t k)
{
    uint64_t degrees[TRI_MAX_UNKNOWNS];
    tri_system_degrees(degrees, set->system, k);
    for (size_t i = 0; i < set->variables; i++)
        if (degrees[i] >= set->degrees[i])
            return false;
    return true;
}

/* Terms that agree in the variables above the set lie side by side, and are reduced together. */
static void reduce(tri_sparse *out, quotient *Q, size_t k)
{
    const tri_ring *R = Q->set.system->ring;
    const tri_sparse *a = tri_system_at(Q->set.system, k);
    if (is_reduced(&Q->set, k)) {
        tri_sparse_add(R, out, a);
        return;
    }
    if (R->p && !Q->T)
        Q->T = tower_of(&Q->set);
    if (!R->p && !Q->K)
        Q->K = tri_number_field_of(tri_arena_within(&R->ctx->scratch), &Q->set);

    const size_t n = Q->set.variables, length = tri_sparse_length(R, a);
    for (terms part = {R, a, 0, 0}; part.next < length; part.next = part.end) {
        uint64_t exponents[TRI_MAX_UNKNOWNS], other[TRI_MAX_UNKNOWNS];
        tri_sparse_exponents(R, exponents, a, part.next);
        for (part.end = n == R->variables ? length : part.next + 1; part.end < length; part.end++) {
            tri_sparse_exponents(R, other, a, part.end);
            if (memcmp(exponents + n, other + n, (R->variables - n) * sizeof *other) != 0)
                break;
        }
        push_normal_form(out, Q, k, part, exponents);
    }
    tri_sparse_sort(R, out);
}

tri_status tri_system_normal_forms(tri_system **forms, const tri_system *system, size_t n,
                                   size_t first, size_t count)
{
    const tri_ring *R = system->ring;
    TRI_ENTER(R->ctx);
    quotient Q = {.set = tri_sparse_set_at(system, 0, n)};
    tri_system **draft = tri_system_draft(R);
    tri_sparse *form = tri_sparse_new(&R->ctx->scratch, R, 1);
    for (size_t i = 0; i < count; i++) {
        reduce(form, &Q, first + i);
        tri_system_adopt(*draft, form);
    }
    *forms = tri_system_release(draft);
    return TRI_OK;
}
