#include "harness/inputs/systems.h"

#include <inttypes.h>
#include <stdio.h>

#include "text/write.h"

typedef struct {
    problem *q;
    system_problem *made;
    const fmpz_mpoly_ctx_struct *ring;
    fmpz_mpoly_struct *curve[2], *spare, *axis; /* two of each */
    fmpz *c;
    size_t d, bits;
} builder;

static void dense_curve(builder *b, fmpz_mpoly_t f, size_t d, size_t bits)
{
    fmpz_mpoly_zero(f, b->ring);
    for (size_t j = d + 1; j--;)
        for (size_t i = d - j + 1; i--;) {
            draw_integer(b->c, &b->q->random, bits);
            fmpz_mpoly_push_term_fmpz_ui(f, b->c, (ulong[]){[REF_X] = i, [REF_Y] = j}, b->ring);
        }
}

static void singular(builder *b)
{
    dense_curve(b, b->spare, b->d / 2, (b->bits + 1) / 2);
    dense_curve(b, b->spare + 1, (b->d + 1) / 2, (b->bits + 1) / 2);
    fmpz_mpoly_mul(b->curve[0], b->spare, b->spare + 1, b->ring);
    fmpz_mpoly_derivative(b->curve[1], b->curve[0], REF_Y, b->ring);
}

static void chebyshev(builder *b)
{
    fmpz_poly_struct *T = tri_integer_polys(b->q->home, 1);
    fmpz_poly_chebyshev_t(T, b->d);
    for (int k = 0; k < 2; k++) {
        fmpz_mpoly_set_fmpz_poly(b->curve[k], T, k ? REF_Y : REF_X, b->ring);
        fmpz_mpoly_sub(b->curve[k], b->curve[k], b->axis + !k, b->ring);
    }
}

/* For even d the solutions come in fours, so that neither coordinate separates them. */
static void sparse(builder *b)
{
    for (int k = 0; k < 2; k++) {
        const ulong d = k ? 2 : b->d;
        const ulong terms[3][2] = {{[REF_Y] = d}, {[REF_X] = d}, {0, 0}};
        fmpz_mpoly_zero(b->curve[k], b->ring);
        for (int i = 0; i < 3; i++) {
            draw_integer(b->c, &b->q->random, b->bits);
            fmpz_abs(b->c, b->c);
            if (fmpz_is_zero(b->c) || (k && i < 2))
                fmpz_one(b->c);
            if (i == 2 && !k && d == 2) /* or else one bit would give the circle twice */
                fmpz_add_ui(b->c, b->c, 1);
            if (i == 2)
                fmpz_neg(b->c, b->c);
            fmpz_mpoly_push_term_fmpz_ui(b->curve[k], b->c, terms[i], b->ring);
        }
    }
}

static bool is_new(const problem *q, const pencil *lines)
{
    const fmpz *last = lines->at + lines->count;
    for (const fmpz *at = lines->at; at < last; at++)
        if (q->p ? fmpz_fdiv_ui(at, q->p) == fmpz_fdiv_ui(last, q->p) : fmpz_equal(at, last))
            return false;
    return true;
}

pencil draw_pencil(problem *q, fmpz_mpoly_t f, const fmpz_mpoly_t u, const fmpz_mpoly_ctx_t ring,
                   bool repeat)
{
    const size_t d = spec_number(&q->spec, "d"), bits = spec_number(&q->spec, "bits");
    pencil lines = {tri_integers(q->home, d), problem_words(q, d), 0};
    fmpz_mpoly_t factor;
    fmpz_mpoly_init(factor, ring);
    fmpz_mpoly_one(f, ring);
    for (size_t i = 0; i < d; i++) {
        if (!i || (lines.count != q->p && !(repeat && tri_random_below(&q->random, 2)))) {
            do
                draw_integer(lines.at + lines.count, &q->random,
                             tri_max(bits, tri_bit_length(d) + 1));
            while (!is_new(q, &lines));
            lines.count++;
        }
        lines.times[lines.count - 1]++;
        fmpz_mpoly_sub_fmpz(factor, u, lines.at + lines.count - 1, ring);
        fmpz_mpoly_mul(f, f, factor, ring);
    }
    fmpz_mpoly_clear(factor, ring);
    return lines;
}

/* A grid in the coordinates v = y + r x and u = x + s v + e v^2, which are invertible over Z. */
static void plant(builder *b, bool disguised)
{
    tri_random *random = &b->q->random;
    const slong r = disguised ? (slong)tri_random_below(random, 7) - 3 : 0,
                s = disguised ? (slong)tri_random_below(random, 7) - 3 : 0,
                e = disguised && b->d < 4 && tri_random_below(random, 2);
    fmpz_mpoly_struct *u = b->axis, *v = b->axis + 1;
    fmpz_mpoly_scalar_mul_si(b->spare, u, r, b->ring);
    fmpz_mpoly_add(v, v, b->spare, b->ring);
    fmpz_mpoly_scalar_mul_si(b->spare, v, e, b->ring);
    fmpz_mpoly_add_si(b->spare, b->spare, s, b->ring);
    fmpz_mpoly_mul(b->spare, b->spare, v, b->ring);
    fmpz_mpoly_add(u, u, b->spare, b->ring);
    const pencil us = draw_pencil(b->q, b->curve[0], u, b->ring, disguised);
    const pencil vs = draw_pencil(b->q, b->curve[1], v, b->ring, disguised);
    if (disguised) { /* the ideal stays the same */
        dense_curve(b, b->spare, b->d < 4 ? tri_random_below(random, 2) : 0, 2);
        fmpz_mpoly_mul(b->spare, b->spare, b->curve[0], b->ring);
        fmpz_mpoly_add(b->curve[1], b->curve[1], b->spare, b->ring);
    }

    b->made->planted_count = us.count * vs.count;
    b->made->planted = TRI_NEW(b->q->home, planted_point, b->made->planted_count);
    for (size_t n = 0; n < b->made->planted_count; n++) {
        const size_t i = n % us.count, j = n / us.count;
        fmpz *at = tri_integers(b->q->home, 2);
        fmpz_mul_si(b->c, vs.at + j, e);
        fmpz_add_si(b->c, b->c, s);
        fmpz_set(at, us.at + i);
        fmpz_submul(at, b->c, vs.at + j);
        fmpz_mul_si(at + 1, at, -r);
        fmpz_add(at + 1, at + 1, vs.at + j);
        b->made->planted[n] = (planted_point){us.times[i] * vs.times[j], at};
    }
}

static void draw_family(builder *b, system_family family)
{
    fmpz_mpoly_gen(b->axis, REF_X, b->ring);
    fmpz_mpoly_gen(b->axis + 1, REF_Y, b->ring);
    if (family == FAMILY_DENSE)
        for (int k = 0; k < 2; k++)
            dense_curve(b, b->curve[k], b->d, b->bits);
    else if (family == FAMILY_SINGULAR)
        singular(b);
    else if (family == FAMILY_CHEBYSHEV)
        chebyshev(b);
    else if (family == FAMILY_SPARSE)
        sparse(b);
    else
        plant(b, family == FAMILY_PLANTED);
}

const tri_sparse *system_for_kernels(tri_arena *home, const system_problem *posed)
{
    const tri_ring *R = posed->ring;
    const size_t n = R->variables;
    tri_sparse *equations = tri_sparse_new(home, R, n);
    fmpq *c = tri_rationals(home, 1);
    for (size_t k = 0; k < n; k++) {
        const fmpz_mpoly_struct *f = posed->over_z + k;
        for (slong i = 0; i < f->length; i++) {
            uint64_t exponents[TRI_MAX_UNKNOWNS];
            for (size_t v = 0; v < n; v++)
                exponents[v] =
                    fmpz_mpoly_get_term_var_exp_ui(f, i, tri_generator(R, v), posed->ring_over_z);
            fmpz_set(fmpq_numref(c), f->coeffs + i);
            if (R->p)
                fmpz_mod_ui(fmpq_numref(c), fmpq_numref(c), R->p);
            tri_sparse_push(R, equations + k, c, exponents);
        }
        tri_sparse_sort(R, equations + k);
    }
    return equations;
}

typedef struct {
    ref_system plain;
    fmpz_mpoly_struct room[4];
} storage;

static void clear_storage(void *object)
{
    storage *s = object;
    for (int i = 0; i < 6; i++)
        fmpz_mpoly_clear(i < 2 ? s->plain.curve[i] : &s->room[i - 2], s->plain.ring);
    fmpz_mpoly_ctx_clear(s->plain.ring);
}

void system_generate(problem *q)
{
    storage *s = TRI_NEW(q->home, storage, 1);
    fmpz_mpoly_ctx_init(s->plain.ring, 2, ORD_LEX);
    for (int i = 0; i < 6; i++)
        fmpz_mpoly_init(i < 2 ? s->plain.curve[i] : &s->room[i - 2], s->plain.ring);
    tri_defer(q->home, clear_storage, s);

    static const char *const names[] = {"x", "y"};
    system_problem *made = q->data = TRI_NEW(q->home, system_problem, 1);
    *made = (system_problem){tri_ring_make(q->home, q->p, 2, names), .over_z = s->plain.curve[0],
                             .ring_over_z = s->plain.ring, .plain = &s->plain};
    builder b = {.q = q,
                 .made = made,
                 .ring = s->plain.ring,
                 .curve = {s->plain.curve[0], s->plain.curve[1]},
                 .spare = s->room,
                 .axis = s->room + 2,
                 .c = tri_integers(q->home, 1),
                 .d = spec_number(&q->spec, "d"),
                 .bits = spec_number(&q->spec, "bits")};
    do
        draw_family(&b, (system_family)spec_number(&q->spec, "family"));
    while (!q->p && ref_common_dimension(made->plain, checking_prime(q, &q->random)));
    made->pair = system_for_kernels(q->home, made);
}

const char *system_text(tri_arena *home, const problem *q)
{
    const system_problem *posed = q->data;
    const tri_ring *R = posed->ring;
    const size_t n = R->variables;
    const char **equations = TRI_NEW(home, const char *, n);
    size_t size = sizeof "18446744073709551615\n";
    for (size_t i = 0; i < n; i++) {
        equations[i] = tri_write(home, R, posed->pair + i);
        size += strlen(R->names[i]) + strlen(equations[i]) + strlen(",,\n");
    }
    char *text = TRI_NEW(home, char, size), *end = text;
    for (size_t i = 0; i < n; i++)
        end = stpcpy(stpcpy(end, R->names[i]), i + 1 < n ? "," : "\n");
    end += snprintf(end, size - (size_t)(end - text), "%" PRIu64 "\n", q->p);
    for (size_t i = 0; i < n; i++)
        end = stpcpy(stpcpy(end, equations[i]), i + 1 < n ? ",\n" : "\n");
    return text;
}

void answer_add_boxes(answer *a, const tri_real_solution *boxes, size_t count, size_t n)
{
    answer_add_word(a, count);
    for (size_t k = 0; k < count; k++) {
        answer_add_word(a, boxes[k].multiplicity);
        for (size_t i = 0; i < n; i++) {
            answer_add_rational(a, boxes[k].low + i);
            answer_add_rational(a, boxes[k].high + i);
        }
    }
}

void answer_add_solutions(answer *a, const tri_solve_answer *solved, size_t n)
{
    const tri_integer_components *P = &solved->points;
    const int64_t *form = solved->form;
    answer_add_word(a, (uint64_t)solved->dimension);
    answer_add_word(a, solved->distinct);
    answer_add_word(a, form != NULL);
    for (size_t i = 0; i < n; i++)
        answer_add_word(a, form ? (uint64_t)form[i] : 0);
    answer_add_word(a, P->count);
    for (size_t k = 0; k < P->count; k++) {
        const tri_integer_points *C = P->at + k;
        answer_add_word(a, C->multiplicity);
        answer_add_integer_poly(a, C->U);
        answer_add_integer_poly(a, C->D);
        for (size_t i = 0; i < n; i++)
            answer_add_integer_poly(a, C->N + i);
    }
}

uint64_t checking_prime(const problem *q, tri_random *random)
{
    return q->p ? q->p : n_nextprime(tri_random_word(random) >> 3 | (uint64_t)1 << 61, 1);
}
