/* The real roots of a polynomial over Z. */

#include "core/stack.h"
#include "integer/arithmetic.h"
#include "roots/real_roots.h"
#include "trikern_flint.h"

struct tri_intervals {
    tri_arena *owner;
    const fmpz_poly_struct *f; /* squarefree */
    tri_root_list *list;
};

typedef struct {
    tri_intervals **out;
    tri_arena *home;
    const fmpz_poly_struct *f;
} isolation;

static tri_status isolate(void *job)
{
    const isolation *asked = job;
    tri_arena *home = asked->home;
    const fmpz_poly_struct *f = asked->f;
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    fmpz_poly_struct *part = tri_integer_polys(home, 1);
    fmpz_poly_derivative(part, f);
    tri_fmpz_poly_gcd(part, part, f);
    tri_fmpz_poly_divexact(part, f, part);

    tri_intervals *roots = TRI_NEW(home, tri_intervals, 1);
    *roots = (tri_intervals){home, part, tri_root_list_make(home, part)};
    tri_real_roots(ctx, roots->list, part);
    *asked->out = roots;
    return TRI_OK;
}

tri_status tri_fmpz_poly_real_roots(tri_intervals **roots, const fmpz_poly_t f, tri_ctx *ctx)
{
    if (fmpz_poly_is_zero(f))
        return tri_fail(ctx, TRI_BAD_INPUT, "every number is a root of the zero polynomial");
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (!status && (status = tri_with_deep_stack(ctx, isolate, &(isolation){roots, home, f})))
        tri_arena_delete(home);
    return status;
}

void tri_intervals_free(tri_intervals *roots)
{
    if (roots)
        tri_arena_delete(roots->owner);
}

size_t tri_intervals_count(const tri_intervals *roots)
{
    return roots->list->count;
}

static tri_root *root_at(const tri_intervals *roots, size_t k)
{
    tri_ctx *ctx = roots->owner->ctx;
    if (k >= roots->list->count)
        tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT,
                                "there is no root %zu: there are %zu, counted from 0", k,
                                roots->list->count));
    return roots->list->at + k;
}

static void set_dyadic(fmpq_t x, const fmpz_t mantissa, slong exponent)
{
    fmpz_set(fmpq_numref(x), mantissa);
    fmpz_one(fmpq_denref(x));
    (exponent < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(x, x, (ulong)FLINT_ABS(exponent));
}

tri_status tri_intervals_get(fmpq_t low, fmpq_t high, const tri_intervals *roots, size_t k)
{
    TRI_ENTER(roots->owner->ctx);
    const tri_root *root = root_at(roots, k);
    set_dyadic(low, root->low, root->exponent);
    set_dyadic(high, root->high, root->exponent);
    return TRI_OK;
}

typedef struct {
    tri_intervals *roots;
    tri_root *root;
    slong bits;
    bool relative;
} refinement;

static tri_status refine_root(void *job)
{
    const refinement *r = job;
    (r->relative ? tri_root_refine_relative : tri_root_refine)(r->roots->owner->ctx, r->root,
                                                               r->roots->f, r->bits);
    return TRI_OK;
}

static tri_status refine(tri_intervals *roots, size_t k, slong bits, bool relative)
{
    const slong most = 16L * TRI_MAX_PRECISION;
    tri_ctx *ctx = roots->owner->ctx;
    TRI_ENTER(ctx);
    if (bits > most || bits < -most)
        return tri_fail(ctx, TRI_TOO_LARGE, "the precision is past %ld bits", (long)most);
    return tri_with_deep_stack(ctx, refine_root,
                               &(refinement){roots, root_at(roots, k), bits, relative});
}

tri_status tri_intervals_refine(tri_intervals *roots, size_t k, slong bits)
{
    return refine(roots, k, bits, false);
}

tri_status tri_intervals_refine_relative(tri_intervals *roots, size_t k, slong bits)
{
    return refine(roots, k, bits, true);
}
