#include "solve/space/certify.h"

#include "core/parallel.h"
#include "integer/arithmetic.h"
#include "solve/space/buchberger.h"

/* What may be spent on a proof that nobody has asked for: bits in all the products of the
 * substitution; and Bezout's bound and the budget for a basis over Q. */
enum { CHEAP_BITS = 1 << 19, CHEAP_BEZOUT = 32, CHEAP_BUDGET = 1 << 16 };

/* For a basis over Q that has been asked for. It lasts some seconds. */
static const double long_budget = 0x1p28;

bool tri_meets_bezout_bound(const tri_space_start *S)
{
    return !S->first.dimension && S->count == S->R->variables &&
           (double)S->first.distinct == tri_bezout_bound(S->R, S->equations, S->count);
}

/* An equation at the points of one component. Nothing is reduced modulo U on the way, since each
 * step of a division would lengthen the coefficients by those of U. */
typedef struct {
    tri_ctx *ctx;
    const fmpz_mpoly_struct *f;
    const fmpz_mpoly_ctx_struct *ring;
    tri_integer_points P;
    fmpz_poly_struct *powers; /* of D; each is zero until it is needed */
} evaluation;

static void multiply_by_denominator(const evaluation *E, fmpz_poly_t a, ulong exponent)
{
    if (fmpz_poly_is_zero(E->powers + exponent))
        tri_fmpz_poly_pow(E->powers + exponent, E->P.D, exponent);
    tri_fmpz_poly_mul(a, a, E->powers + exponent);
}

static ulong exponent_in(const evaluation *E, slong term, size_t variables)
{
    return fmpz_mpoly_get_term_var_exp_ui(E->f, term, (slong)(E->P.coordinates - variables),
                                          E->ring);
}

/* These terms agree in all but the first `variables` variables, and are taken as a polynomial in
 * those. Returns its degree e, and sets D^e times its value, by Horner's rule in the last one. */
static ulong evaluate(fmpz_poly_t out, const evaluation *E, slong from, slong to, size_t variables)
{
    if (!variables) {
        fmpz_poly_set_fmpz(out, E->f->coeffs + from);
        return 0;
    }
    TRI_SCOPE(E->ctx);
    fmpz_poly_struct *part = tri_integer_polys(&E->ctx->scratch, 1);
    fmpz_poly_zero(out);
    ulong degree = 0;
    for (slong end = from; from < to; from = end) {
        const ulong exponent = exponent_in(E, from, variables);
        while (end < to && exponent_in(E, end, variables) == exponent)
            end++;
        const ulong own = evaluate(part, E, from, end, variables - 1);
        multiply_by_denominator(E, own < degree ? part : out,
                                own < degree ? degree - own : own - degree);
        fmpz_poly_add(out, out, part);

        const ulong gap = exponent - (end < to ? exponent_in(E, end, variables) : 0);
        tri_fmpz_poly_pow(part, E->P.N + variables - 1, gap);
        tri_fmpz_poly_mul(out, out, part);
        degree = FLINT_MAX(degree, own) + gap;
    }
    return degree;
}

typedef struct {
    const tri_space_start *S;
    tri_integer_components points;
    atomic_bool failed;
} substitution;

static void substitute_in_equation(tri_ctx *worker, size_t index, void *data)
{
    substitution *work = data;
    const tri_ring *R = work->S->R;
    const tri_sparse *f = work->S->equations + index / work->points.count;
    const evaluation E = {worker, f->rational->zpoly, R->rational->zctx,
                          work->points.at[index % work->points.count],
                          tri_integer_polys(&worker->scratch, tri_total_degree(R, f) + 1)};
    fmpz_poly_struct *value = tri_integer_polys(&worker->scratch, 2), *quotient = value + 1;
    evaluate(value, &E, 0, E.f->length, R->variables);
    if (!tri_fmpz_poly_divides(quotient, value, E.P.U))
        atomic_store(&work->failed, true);
}

/* About how many bits the products of the substitution have. */
static double substitution_bits(const tri_space_start *S, tri_integer_components points)
{
    double size = 0, terms = 0;
    for (size_t i = 0; i < points.count; i++)
        size += (double)points.at[i].U->length *
                (double)(tri_integer_points_bits(points.at[i]) + FLINT_BITS);
    for (const tri_sparse *f = S->equations; f < S->equations + S->count; f++) {
        const double degree = (double)tri_total_degree(S->R, f);
        terms += (double)tri_sparse_length(S->R, f) * degree * degree;
    }
    return size * terms;
}

/* That the points are distinct has been seen modulo a prime, which proves it. */
tri_proof tri_certify_in_space(tri_driver *driver, const tri_space_start *S,
                               tri_integer_components points)
{
    const double bits = substitution_bits(S, points);
    if (!driver->certify && bits > CHEAP_BITS)
        return TRI_NOTHING_PROVED;
    tri_driver_report(driver, TRI_STAGE_CHECK, "the proof", 0, 0);
    substitution work = {S, points, false};
    tri_parallel_for_work(driver->ctx, S->count * points.count, bits > CHEAP_BITS ? SIZE_MAX : 0,
                          substitute_in_equation, &work);
    if (atomic_load(&work.failed))
        return TRI_DISPROVED;
    if (tri_meets_bezout_bound(S))
        return TRI_ALL_PROVED;
    if (driver->certify)
        return tri_prove_by_buchberger(S, points, long_budget);
    const bool cheap =
        S->count < 2 || tri_bezout_bound(S->R, S->equations, S->count) <= CHEAP_BEZOUT;
    return cheap ? tri_prove_by_buchberger(S, points, CHEAP_BUDGET) : TRI_POINTS_PROVED;
}
