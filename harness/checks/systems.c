/* Answers of `solve`. The parametrisation is checked modulo the problem's prime, or over Q modulo a
 * random one: its points are distinct solutions, and with their multiplicities they account for the
 * resultant. Planted points are looked up, and tiny fields are enumerated. checks/space.h does that
 * part in more variables.
 *
 * Over Q, the real solutions are then the real roots of its polynomials, and the reference counts
 * those at any degree. A peer gives only boxes, which must match those of an answer that passed;
 * or over F_p points, which must be as many solutions as that has. */

#include "harness/checks/systems.h"

#include "harness/checks/space.h"
#include "harness/oracle/flint_words.h"
#include "harness/support/fail.h"
#include "reference/real_roots.h"

enum { LARGEST_ENUMERATED_FIELD = 27, LARGEST_EXTENDED_FIELD = 256, RESULTANT_TRIALS = 3 };

typedef struct {
    problem *q;
    const system_problem *posed;
    size_t n; /* variables */
    tri_arena *home;
    tri_random random;
    const word_array *next;

    tri_real_solution *boxes;
    size_t box_count;
    bool from_peer; /* it has no multiplicities, and over Q no parametrisation */

    uint64_t p;
    parametrisation given;
    ref_points *parts; /* its image for two curves, and one more as room */
    size_t count, distinct;
} inspection;

static bool holds_point(const tri_real_solution *box, const planted_point *point, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (fmpq_cmp_fmpz(box->low + i, point->at + i) > 0 ||
            fmpq_cmp_fmpz(box->high + i, point->at + i) < 0)
            return false;
    return box->multiplicity == point->multiplicity;
}

static bool boxes_meet(const tri_real_solution *a, const tri_real_solution *b, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (fmpq_cmp(a->low + i, b->high + i) > 0 || fmpq_cmp(b->low + i, a->high + i) > 0)
            return false;
    return true;
}

static inspection *inspection_new(problem *q, const answer *a)
{
    tri_arena *scratch = &q->home->ctx->scratch;
    inspection *in = TRI_NEW(scratch, inspection, 1);
    const size_t n = ((const system_problem *)q->data)->ring->variables;
    *in = (inspection){q, q->data, n, scratch, {~q->seed}, .next = a->part};
    in->p = checking_prime(q, &in->random);
    in->box_count = take_word(&in->next);
    in->boxes = TRI_NEW(scratch, tri_real_solution, in->box_count);
    for (tri_real_solution *box = in->boxes; box < in->boxes + in->box_count; box++) {
        fmpq *ends = tri_rationals(scratch, 2 * n);
        *box = (tri_real_solution){take_word(&in->next), ends, ends + n};
        for (size_t i = 0; i < n; i++) {
            take_rational(box->low + i, &in->next);
            take_rational(box->high + i, &in->next);
        }
    }
    in->from_peer = in->next == a->part + a->parts;
    if (in->from_peer)
        return in;
    in->given = take_parametrisation(scratch, n, &in->next);
    in->count = in->given.points.count;
    in->distinct = in->given.distinct;
    in->from_peer = in->count && !in->given.points.at->multiplicity;
    return in;
}

static const char *check_boxes(const inspection *in)
{
    const size_t bits = spec_number(&in->q->spec, "precision");
    const tri_real_solution *end = in->boxes + in->box_count;
    for (const tri_real_solution *box = in->boxes; box < end; box++) {
        for (size_t i = 0; i < in->n; i++)
            if (!in->from_peer && !is_narrow(box->low + i, box->high + i, bits))
                return "a box is too wide";
        for (size_t i = 0; i < in->n; i++)
            if (!ref_box_is_plausible(in->posed->over_z + i, in->posed->ring_over_z, box->low,
                                      box->high))
                return "a box holds no solution";
        for (const tri_real_solution *other = in->boxes; !in->from_peer && other < box; other++)
            if (boxes_meet(box, other, in->n))
                return "two boxes meet";
    }
    for (size_t n = 0; !in->from_peer && n < in->posed->planted_count; n++) {
        const tri_real_solution *box = in->boxes;
        while (box < end && !holds_point(box, in->posed->planted + n, in->n))
            box++;
        if (box == end)
            return "a planted point has no box of its multiplicity";
    }
    return NULL;
}

/* The form has integer coefficients, and the coordinates are rational functions of it. So a
 * solution is real just if its value of the form is. In two families all are, by construction. */
static const char *check_real_counts(const inspection *in)
{
    size_t *unmatched = TRI_NEW(in->home, size_t, in->count), total = 0;
    const bool all_real =
        in->posed->planted || spec_number(&in->q->spec, "family") == FAMILY_CHEBYSHEV;
    for (size_t i = 0; i < in->count; i++) {
        const fmpz_poly_struct *f = in->given.points.at[i].U;
        total += unmatched[i] = all_real ? (size_t)fmpz_poly_degree(f) : ref_count_on_balls(f);
    }
    if (total != in->box_count)
        return "the number of real solutions is wrong";
    for (const tri_real_solution *box = in->boxes; box < in->boxes + in->box_count; box++) {
        size_t i = 0;
        while (i < in->count &&
               !(unmatched[i] && in->given.points.at[i].multiplicity == box->multiplicity))
            i++;
        if (i == in->count)
            return "a real solution has the wrong multiplicity";
        unmatched[i]--;
    }
    return NULL;
}

static const char *take_component(inspection *in, ref_points *P, const int64_t *form)
{
    nmod_poly_struct *inverse = in->parts[in->count].x, *sum = in->parts[in->count].y;
    const tri_integer_points whole = in->given.points.at[P - in->parts];
    P->multiplicity = whole.multiplicity;
    fmpz_poly_get_nmod_poly(P->polynomial, whole.U);
    fmpz_poly_get_nmod_poly(sum, whole.D);
    if (P->polynomial->length < 2 || !nmod_poly_is_squarefree(P->polynomial))
        return "a polynomial is constant, or not squarefree";
    nmod_poly_make_monic(P->polynomial, P->polynomial);
    nmod_poly_rem(sum, sum, P->polynomial);
    if (!sum->length || !nmod_poly_invmod(inverse, sum, P->polynomial))
        return "a denominator vanishes";

    nmod_poly_zero(sum);
    nmod_poly_set_coeff_ui(sum, 1, in->p - 1);
    for (int i = 0; i < 2; i++) {
        nmod_poly_struct *coordinate = i ? P->y : P->x;
        fmpz_poly_get_nmod_poly(coordinate, whole.N + i);
        nmod_poly_mulmod(coordinate, coordinate, inverse, P->polynomial);
        if (form)
            nmod_poly_scalar_addmul_nmod(sum, coordinate, fmpz_fdiv_ui(&(fmpz){form[i]}, in->p));
    }
    nmod_poly_rem(sum, sum, P->polynomial);
    if (form && sum->length)
        return "t is not the form";
    for (const ref_points *other = in->parts; form && other < P; other++)
        if (!nmod_poly_resultant(other->polynomial, P->polynomial))
            return "the form does not separate";
    return ref_are_solutions(in->posed->plain, P) ? NULL : "a point is no solution";
}

static bool has_point(const inspection *in, const ref_points *P, const planted_point *point)
{
    nmod_poly_struct *common = in->parts[in->count].x, *offset = in->parts[in->count].y;
    nmod_poly_set(common, P->polynomial);
    for (int i = 0; i < 2; i++) {
        nmod_poly_sub_ui(offset, i ? P->y : P->x, fmpz_fdiv_ui(point->at + i, in->p));
        nmod_poly_gcd(common, common, offset);
    }
    return common->length == 2;
}

/* Over Q, the boxes have shown the points. */
static const char *check_planted(const inspection *in)
{
    if (in->distinct != in->posed->planted_count)
        return "the solutions are not as many as were planted";
    for (size_t n = 0; in->q->p && n < in->distinct; n++) {
        const ref_points *P = in->parts;
        while (P < in->parts + in->count && !has_point(in, P, in->posed->planted + n))
            P++;
        if (P == in->parts + in->count || P->multiplicity != in->posed->planted[n].multiplicity)
            return "a planted point is missing, or has another multiplicity";
    }
    return NULL;
}

/* The points over the field of q elements are the roots of t^q - t. */
static const char *check_by_enumeration(const inspection *in)
{
    nmod_poly_struct *f = in->parts[in->count].x;
    for (uint64_t k = 1, q = in->p; q <= LARGEST_ENUMERATED_FIELD; k++, q *= in->p) {
        size_t count = 0;
        for (size_t i = 0; i < in->count; i++) {
            nmod_poly_zero(f);
            nmod_poly_set_coeff_ui(f, (slong)q, 1);
            nmod_poly_set_coeff_ui(f, 1, in->p - 1);
            nmod_poly_gcd(f, f, in->parts[i].polynomial);
            count += (size_t)nmod_poly_degree(f);
        }
        if (count != ref_count_by_enumeration(in->posed->plain, in->p, k))
            return "enumeration finds another number of points";
    }
    return NULL;
}

static bool accounts_for_resultant(inspection *in)
{
    const ref_system *S = in->posed->plain;
    if (in->p <= LARGEST_EXTENDED_FIELD) {
        uint64_t words[3];
        for (int i = 0; i < 3; i++)
            words[i] = tri_random_word(&in->random);
        return ref_account_in_extension(S, in->p, in->parts, in->count, words);
    }
    for (int trial = 0; trial < RESULTANT_TRIALS; trial++) {
        const uint64_t a = tri_random_below(&in->random, in->p);
        const uint64_t t = tri_random_below(&in->random, in->p);
        if (!ref_account_for_resultant(S, in->p, in->parts, in->count, a, t))
            return false;
    }
    return true;
}

static const char *check_parametrisation(inspection *in)
{
    if (!in->posed->plain)
        return space_fault(in->q, &in->given, in->p);
    in->parts = TRI_NEW(in->home, ref_points, in->count + 1);
    for (size_t i = 0; i <= in->count; i++) {
        flint_poly_hold(in->home, in->parts[i].polynomial, in->p);
        flint_poly_hold(in->home, in->parts[i].x, in->p);
        flint_poly_hold(in->home, in->parts[i].y, in->p);
    }

    size_t degree = 0;
    for (ref_points *P = in->parts; P < in->parts + in->count; P++) {
        const char *fault = take_component(in, P, in->given.form);
        if (fault)
            return fault;
        degree += (size_t)nmod_poly_degree(P->polynomial);
    }
    const int common = ref_common_dimension(in->posed->plain, in->p);
    if (degree != in->distinct || in->given.dimension != (common || degree ? common : -1))
        return "the dimension or the count is wrong";
    if (degree && !in->given.form && in->p > degree * degree)
        return "there is no form, though one exists";
    const char *fault = in->posed->planted ? check_planted(in) : NULL;
    fault = fault ? fault : check_by_enumeration(in);
    if (!fault && !common && !accounts_for_resultant(in))
        return "a solution is missing, or a multiplicity is wrong";
    return fault;
}

static const char *check_own(inspection *in)
{
    if (in->q->p)
        return in->box_count ? "there are real solutions modulo a prime"
                             : check_parametrisation(in);
    const char *fault = check_boxes(in);
    fault = fault ? fault : check_parametrisation(in);
    return fault ? fault : check_real_counts(in);
}

/* An answer of ours that has passed: the one that is known, or else that of `auto`. */
static const inspection *checked_answer(problem *q)
{
    inspection *ours = q->knowledge == KNOWN_CHECKED ? inspection_new(q, &q->known) : NULL;
    if (ours && !ours->from_peer)
        return ours;
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    job *j = job_new(q, variant_named(q->spec.operation, "auto"), ctx, 0);
    job_run(j, 1);
    const answer a = job_answer(j);
    ours = inspection_new(q, &a);
    const char *fault = check_own(ours);
    if (fault)
        die(EXIT_FAILED, "%s is wrong, so no peer can be checked: %s",
            spec_name(&q->spec, "auto").text, fault);
    job_free(j);
    tri_ctx_free(ctx);
    return ours;
}

static const char *check_peer(const inspection *in)
{
    if (in->q->p && !in->count)
        return "there is no parametrisation";
    const char *fault = in->q->p ? points_fault(in->q, &in->given, in->p) : check_boxes(in);
    if (fault)
        return fault;
    const inspection *ours = checked_answer(in->q);
    if (in->q->p && in->distinct != ours->distinct)
        return "the number of solutions is wrong";
    if (in->box_count != ours->box_count)
        return "the number of real solutions is wrong";
    for (size_t k = 0; k < ours->box_count; k++) {
        size_t i = 0;
        while (i < in->box_count && !boxes_meet(in->boxes + i, ours->boxes + k, in->n))
            i++;
        if (i == in->box_count)
            return "a real solution has no box";
    }
    return NULL;
}

const char *solutions_check(problem *q, const answer *a)
{
    TRI_SCOPE(q->home->ctx);
    inspection *in = inspection_new(q, a);
    return in->from_peer ? check_peer(in) : check_own(in);
}
