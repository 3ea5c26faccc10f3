/* Answers of `solve`. The parametrisation is checked modulo the problem's prime, or over Q modulo a
 * random one: its points are distinct solutions, and with their multiplicities they account for the
 * resultant. Planted points are looked up, and tiny fields are enumerated. */

#include "harness/checks/systems.h"

#include "harness/oracle/flint_words.h"

enum { LARGEST_ENUMERATED_FIELD = 27, LARGEST_COUNTED_DEGREE = 6, RESULTANT_TRIALS = 3 };

typedef struct {
    const problem *q;
    const system_problem *posed;
    tri_arena *home;
    tri_random random;
    const word_array *next;

    uint64_t p;
    ref_points *parts; /* and one more, as room */
    size_t count, distinct;
} inspection;

static bool holds_point(const tri_real_solution *box, const planted_point *point)
{
    for (int i = 0; i < 2; i++)
        if (fmpq_cmp_fmpz(box->low + i, point->at + i) > 0 ||
            fmpq_cmp_fmpz(box->high + i, point->at + i) < 0)
            return false;
    return !box->multiplicity || box->multiplicity == point->multiplicity;
}

static bool boxes_meet(const tri_real_solution *a, const tri_real_solution *b)
{
    for (int i = 0; i < 2; i++)
        if (fmpq_cmp(a->low + i, b->high + i) > 0 || fmpq_cmp(b->low + i, a->high + i) > 0)
            return false;
    return true;
}

/* Of a large random system, the variants and the peer must agree with each other. */
static bool is_real_count(inspection *in, size_t count)
{
    const problem *q = in->q;
    const size_t d = spec_number(&q->spec, "d");
    if (in->posed->planted)
        return count == in->posed->planted_count;
    if (spec_number(&q->spec, "family") == FAMILY_CHEBYSHEV)
        return count == d * d;
    if (d <= LARGEST_COUNTED_DEGREE)
        return count ==
               ref_count_real_solutions(in->posed->plain, tri_random_word(&in->random) >> 32);
    return q->knowledge != KNOWN_CHECKED || count == *q->known.part->at;
}

static const char *check_boxes(inspection *in)
{
    const size_t count = take_word(&in->next);
    if (in->q->p)
        return NULL;
    tri_real_solution *boxes = TRI_NEW(in->home, tri_real_solution, count);
    for (tri_real_solution *box = boxes; box < boxes + count; box++) {
        fmpq *ends = tri_rationals(in->home, 4);
        *box = (tri_real_solution){take_word(&in->next), ends, ends + 2};
        for (int i = 0; i < 2; i++) {
            take_rational(box->low + i, &in->next);
            take_rational(box->high + i, &in->next);
            if (box->multiplicity &&
                !is_narrow(box->low + i, box->high + i, spec_number(&in->q->spec, "precision")))
                return "a box is too wide";
        }
        if (!ref_box_is_plausible(in->posed->plain, box->low, box->high))
            return "a box holds no solution";
        for (const tri_real_solution *other = boxes; box->multiplicity && other < box; other++)
            if (boxes_meet(box, other))
                return "two boxes meet";
    }
    for (size_t n = 0; n < in->posed->planted_count; n++) {
        size_t k = 0;
        while (k < count && !holds_point(boxes + k, in->posed->planted + n))
            k++;
        if (k == count)
            return "a planted point has no box of its multiplicity";
    }
    return is_real_count(in, count) ? NULL : "the number of real solutions is wrong";
}

static void take_image(inspection *in, nmod_poly_t image)
{
    TRI_SCOPE(in->home->ctx);
    fmpz_poly_struct *f = tri_integer_polys(in->home, 1);
    take_integer_poly(f, &in->next);
    fmpz_poly_get_nmod_poly(image, f);
}

static const char *take_component(inspection *in, ref_points *P, const int64_t *form)
{
    nmod_poly_struct *inverse = in->parts[in->count].x, *sum = in->parts[in->count].y;
    P->multiplicity = take_word(&in->next);
    take_image(in, P->polynomial);
    take_image(in, sum);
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
        take_image(in, coordinate);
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

static const char *check_parametrisation(inspection *in)
{
    const int64_t dimension = (int64_t)take_word(&in->next);
    in->distinct = take_word(&in->next);
    const bool has_form = take_word(&in->next);
    int64_t form[2];
    for (int i = 0; i < 2; i++)
        form[i] = (int64_t)take_word(&in->next);
    in->count = take_word(&in->next);
    in->parts = TRI_NEW(in->home, ref_points, in->count + 1);
    for (size_t i = 0; i <= in->count; i++) {
        flint_poly_hold(in->home, in->parts[i].polynomial, in->p);
        flint_poly_hold(in->home, in->parts[i].x, in->p);
        flint_poly_hold(in->home, in->parts[i].y, in->p);
    }

    size_t degree = 0;
    for (ref_points *P = in->parts; P < in->parts + in->count; P++) {
        const char *fault = take_component(in, P, has_form ? form : NULL);
        if (fault)
            return fault;
        degree += (size_t)nmod_poly_degree(P->polynomial);
    }
    const int common = ref_common_dimension(in->posed->plain, in->p);
    if (degree != in->distinct || dimension != (common || degree ? common : -1))
        return "the dimension or the count is wrong";
    if (degree && !has_form && in->p > degree * degree)
        return "there is no form, though one exists";
    for (int trial = 0; !common && trial < RESULTANT_TRIALS; trial++) {
        const uint64_t a = tri_random_below(&in->random, in->p);
        if (!ref_account_for_resultant(in->posed->plain, in->p, in->parts, in->count, a,
                                       tri_random_below(&in->random, in->p)))
            return "a solution is missing, or a multiplicity is wrong";
    }
    const char *fault = in->posed->planted ? check_planted(in) : NULL;
    return fault ? fault : check_by_enumeration(in);
}

const char *solutions_check(problem *q, const answer *a)
{
    TRI_SCOPE(q->home->ctx);
    tri_arena *scratch = &q->home->ctx->scratch;
    inspection *in = TRI_NEW(scratch, inspection, 1);
    *in = (inspection){q, q->data, scratch, {~q->seed}, .next = a->part};
    in->p = checking_prime(q, &in->random);
    const char *fault = check_boxes(in);
    return fault || in->next == a->part + a->parts ? fault : check_parametrisation(in);
}
