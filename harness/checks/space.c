#include "harness/checks/space.h"

#include "harness/checks/varieties.h"
#include "harness/oracle/flint_words.h"

parametrisation take_parametrisation(tri_arena *home, size_t n, const word_array **part)
{
    parametrisation P = {.dimension = (int)(int64_t)take_word(part)};
    P.distinct = take_word(part);
    int64_t *form = TRI_NEW(home, int64_t, n);
    P.form = take_word(part) ? form : NULL;
    for (size_t i = 0; i < n; i++)
        form[i] = (int64_t)take_word(part);
    P.points.count = take_word(part);
    P.points.at = TRI_NEW(home, tri_integer_points, P.points.count);
    for (tri_integer_points *C = P.points.at; C < P.points.at + P.points.count; C++) {
        *C = tri_integer_points_make(home, take_word(part), n);
        take_integer_poly(C->U, part);
        for (size_t i = 0; i <= n; i++)
            take_integer_poly(C->D + i, part);
    }
    return P;
}

static nmod_poly_struct *new_polys(tri_arena *home, size_t count, uint64_t p)
{
    nmod_poly_struct *polys = TRI_NEW(home, nmod_poly_struct, count);
    for (size_t i = 0; i < count; i++)
        flint_poly_hold(home, polys + i, p);
    return polys;
}

/* A component modulo p: the points x[0], x[1], ... at the roots of a monic U. */
typedef struct {
    tri_arena *scratch;
    size_t n;
    nmod_poly_struct *U, *x;
} image;

/* False if U is constant or not squarefree, or if the denominator vanishes at a root. */
static bool take_image(image *I, tri_arena *scratch, tri_integer_points C, uint64_t p)
{
    nmod_poly_struct *U = new_polys(scratch, C.coordinates + 2, p), *inverse = U + 1;
    *I = (image){scratch, C.coordinates, U, U + 2};
    fmpz_poly_get_nmod_poly(U, C.U);
    if (U->length != C.U->length || U->length < 2 || !nmod_poly_is_squarefree(U))
        return false;
    nmod_poly_make_monic(U, U);
    fmpz_poly_get_nmod_poly(I->x, C.D);
    nmod_poly_rem(I->x, I->x, U);
    if (!I->x->length || !nmod_poly_invmod(inverse, I->x, U))
        return false;
    for (size_t i = 0; i < I->n; i++) {
        fmpz_poly_get_nmod_poly(I->x + i, C.N + i);
        nmod_poly_mulmod(I->x + i, I->x + i, inverse, U);
    }
    return true;
}

/* The value of the terms [from, to), as a polynomial in the variables from FLINT's number v on.
 * They agree in those before. This is Horner's rule. */
static void evaluate(nmod_poly_t out, const image *I, const fmpz_mpoly_t f,
                     const fmpz_mpoly_ctx_t ring, slong from, slong to, size_t v)
{
    nmod_poly_zero(out);
    if (v == I->n) {
        nmod_poly_set_coeff_ui(out, 0, fmpz_fdiv_ui(f->coeffs + from, out->mod.n));
        return;
    }
    TRI_SCOPE(I->scratch->ctx);
    nmod_poly_struct *part = new_polys(I->scratch, 1, out->mod.n);
    for (slong k = from < to ? fmpz_mpoly_get_term_var_exp_si(f, from, (slong)v, ring) : -1; k >= 0;
         k--) {
        slong end = from;
        while (end < to && fmpz_mpoly_get_term_var_exp_si(f, end, (slong)v, ring) == k)
            end++;
        nmod_poly_mulmod(out, out, I->x + I->n - 1 - v, I->U);
        if (end > from) {
            evaluate(part, I, f, ring, from, end, v + 1);
            nmod_poly_add(out, out, part);
        }
        from = end;
    }
}

static const char *component_fault(const system_problem *posed, const image *I, const int64_t *form)
{
    const uint64_t p = I->U->mod.n;
    nmod_poly_struct *value = new_polys(I->scratch, 1, p);
    for (const fmpz_mpoly_struct *f = posed->over_z; f < posed->over_z + I->n; f++) {
        evaluate(value, I, f, posed->ring_over_z, 0, f->length, 0);
        if (value->length)
            return "a point is no solution";
    }
    if (!form)
        return NULL;
    nmod_poly_set_coeff_ui(value, 1, p - 1);
    for (size_t i = 0; i < I->n; i++)
        nmod_poly_scalar_addmul_nmod(value, I->x + i, fmpz_fdiv_ui(&(fmpz){form[i]}, p));
    nmod_poly_rem(value, value, I->U);
    return value->length ? "t is not the form" : NULL;
}

const char *points_fault(const problem *q, const parametrisation *P, uint64_t p)
{
    tri_arena *scratch = &q->home->ctx->scratch;
    TRI_SCOPE(scratch->ctx);
    nmod_poly_struct *product = new_polys(scratch, 1, p);
    nmod_poly_one(product);
    for (size_t k = 0; k < P->points.count; k++) {
        image I;
        if (!take_image(&I, scratch, P->points.at[k], p))
            return "a polynomial is constant or not squarefree, or a denominator vanishes";
        const char *fault = component_fault(q->data, &I, P->form);
        if (fault)
            return fault;
        nmod_poly_mul(product, product, I.U);
    }
    if ((size_t)nmod_poly_degree(product) != P->distinct)
        return "the count is wrong";
    return P->form && !nmod_poly_is_squarefree(product) ? "the form does not separate" : NULL;
}

/* How many points of the image have these coordinates. */
static size_t occurrences(const image *I, const fmpz *at)
{
    TRI_SCOPE(I->scratch->ctx);
    nmod_poly_struct *common = new_polys(I->scratch, 2, I->U->mod.n), *offset = common + 1;
    nmod_poly_set(common, I->U);
    for (size_t i = 0; i < I->n && common->length > 1; i++) {
        nmod_poly_sub_ui(offset, I->x + i, fmpz_fdiv_ui(at + i, I->U->mod.n));
        nmod_poly_gcd(common, common, offset);
    }
    return (size_t)nmod_poly_degree(common);
}

static const char *planted_fault(const system_problem *posed, const parametrisation *P,
                                 const image *images)
{
    if (P->distinct != posed->planted_count)
        return "the solutions are not as many as were planted";
    for (const planted_point *X = posed->planted; X < posed->planted + P->distinct; X++) {
        size_t count = 0;
        for (size_t k = 0; k < P->points.count; k++)
            if (P->points.at[k].multiplicity == X->multiplicity)
                count += occurrences(images + k, X->at);
        if (count != 1)
            return "a planted point is missing, or has another multiplicity";
    }
    return NULL;
}

static size_t count_rational_points(const image *images, size_t count)
{
    size_t total = 0;
    for (const image *I = images; I < images + count; I++)
        for (uint64_t t = 0; t < I->U->mod.n; t++)
            total += !nmod_poly_evaluate_nmod(I->U, t);
    return total;
}

const char *space_fault(const problem *q, const parametrisation *P, uint64_t p)
{
    const char *fault = points_fault(q, P, p);
    if (fault)
        return fault;
    if (P->distinct && !P->form && p > P->distinct * P->distinct)
        return "there is no form, though one exists";

    tri_arena *scratch = &q->home->ctx->scratch;
    TRI_SCOPE(scratch->ctx);
    const system_problem *posed = q->data;
    image *images = TRI_NEW(scratch, image, P->points.count);
    size_t degree = 0;
    for (size_t k = 0; k < P->points.count; k++) {
        take_image(images + k, scratch, P->points.at[k], p);
        degree += P->points.at[k].multiplicity * tri_integer_points_degree(P->points.at[k]);
    }
    const variety truth =
        space_is_small(&q->spec) && !posed->planted
            ? variety_by_reference(scratch->ctx, posed->over_z, posed->ring_over_z, p)
            : (variety){0, space_known_degree(&q->spec), SIZE_MAX};
    if (P->dimension != truth.dimension)
        return "the dimension is wrong";
    if (truth.dimension > 0)
        return NULL;
    if (degree != truth.degree)
        return "a solution is missing, or a multiplicity is wrong";
    if (truth.rational != SIZE_MAX &&
        truth.rational != count_rational_points(images, P->points.count))
        return "enumeration finds another number of points";
    return posed->planted ? planted_fault(posed, P, images) : NULL;
}
