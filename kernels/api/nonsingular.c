/* The non-singular solutions of two curves: the sets [U, V] over F_p, and [U, N] over Q and over
 * F_p(t). nonsingular/small_form.h has the layout of the entries. */

#include "nonsingular/nonsingular.h"
#include "api/curves.h"
#include "api/options.h"
#include "core/stack.h"
#include "nonsingular/direct.h"
#include "nonsingular/parametric.h"

static tri_integer_bipoly integer_curve(tri_arena *home, const tri_ring *R, const tri_sparse *f)
{
    uint64_t degrees[2], exponents[2];
    tri_sparse_degrees(R, degrees, f);
    const size_t nx = degrees[0] + 1, ny = degrees[1] + 1;
    fmpz *at = tri_integers(home, nx * ny);
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        tri_sparse_exponents(R, exponents, f, term);
        fmpz *c = at + exponents[0] + nx * exponents[1];
        if (R->p)
            fmpz_set_ui(c, f->modular->coeffs[term]);
        else
            fmpz_set(c, f->rational->zpoly->coeffs + term);
    }
    return (tri_integer_bipoly){at, nx, ny};
}

tri_curves tri_curves_of(tri_arena *home, const tri_system *system)
{
    return (tri_curves){integer_curve(home, system->ring, system->polys),
                        integer_curve(home, system->ring, system->polys + 1)};
}

static void append_dense(tri_system *sets, const tri_field *F, const tri_coeff *a, size_t length,
                         const size_t *bounds)
{
    TRI_SCOPE(F->ctx);
    uint64_t *words = TRI_NEW(&F->ctx->scratch, uint64_t, length);
    tri_vec_to_words(F, words, a, length);
    const tri_status status = tri_system_append_words(sets, words, length, bounds);
    if (status)
        tri_throw(F->ctx, status);
}

static void over_prime_field(tri_system *sets, const tri_curves *curves)
{
    const tri_field *F = tri_field_make(&sets->ring->ctx->scratch, sets->ring->p);
    const tri_bisets found = tri_nonsingular_direct(F, tri_integer_bipoly_mod(F, curves->f),
                                                    tri_integer_bipoly_mod(F, curves->g));
    for (const tri_biset *set = found.set; set < found.set + found.count; set++) {
        append_dense(sets, F, set->U.at, set->U.length, &set->U.length);
        append_dense(sets, F, set->V.at, set->V.nx * set->V.ny, &set->V.nx);
    }
}

static void append_rational_set(tri_system *sets, const fmpz *entries, const fmpz_t denominator,
                                tri_bidegree set)
{
    const tri_ring *R = sets->ring;
    TRI_SCOPE(R->ctx);
    tri_sparse *U = tri_sparse_new(&R->ctx->scratch, R, 2), *N = U + 1;
    fmpq *c = tri_rationals(&R->ctx->scratch, 1);
    for (size_t i = 0; i <= set.m; i++) {
        fmpq_set_fmpz_frac(c, i < set.m ? entries + i : denominator, denominator);
        if (fmpq_is_zero(c))
            continue;
        tri_sparse_push(R, U, c, (uint64_t[]){i, 0});

        /* The leading coefficient of N in y is U'. */
        fmpq_mul_ui(c, c, i);
        if (i)
            tri_sparse_push(R, N, c, (uint64_t[]){i - 1, set.n});
    }
    for (size_t k = 0; k < set.m * set.n; k++) {
        fmpq_set_fmpz_frac(c, entries + set.m + k, denominator);
        if (!fmpq_is_zero(c))
            tri_sparse_push(R, N, c, (uint64_t[]){k % set.m, k / set.m});
    }
    for (tri_sparse *a = U; a <= N; a++) {
        tri_sparse_sort(R, a);
        tri_system_adopt(sets, a);
    }
}

static bool over_rationals(tri_system *sets, const tri_curves *curves, tri_solve_method method)
{
    static tri_nonsingular_solver *const solvers[] = {[TRI_SOLVE_AUTO] = tri_nonsingular_auto,
                                                      [TRI_SOLVE_CRT] = tri_nonsingular_crt,
                                                      [TRI_SOLVE_LIFT] = tri_nonsingular_lift};
    const tri_small_form form =
        solvers[method](tri_arena_within(&sets->ring->ctx->scratch), curves, NULL, 0);
    const fmpz *entries = form.entries.numerators;
    for (size_t k = 0; k < form.shape.count; k++) {
        const tri_bidegree set = tri_bidegree_of(form.shape, k);
        append_rational_set(sets, entries, form.entries.denominator, set);
        entries += set.m * (set.n + 1);
    }
    return form.proved;
}

/* The first `terms` of these fractions, which are in rows of `width` powers of x. */
static void append_cleared(tri_system *sets, const tri_field *F, tri_bipoly fractions, size_t terms,
                           size_t width)
{
    const tri_bipoly cleared = tri_functions_cancel(&F->ctx->scratch, F, fractions);
    append_dense(sets, F, cleared.at, terms * cleared.nx, (size_t[]){cleared.nx, width});
}

static void append_function_set(tri_system *sets, const tri_field *F, const tri_coeff *entries,
                                tri_span denominator, tri_bidegree set)
{
    TRI_SCOPE(F->ctx);
    const size_t nt = denominator.length, m = set.m, terms = m * (set.n + 1);

    /* The denominator is also the leading coefficient of U; and that of N in y is U'. */
    tri_coeff *U = tri_scratch(F, (m + 1) * nt), *N = tri_scratch(F, (terms + 1) * nt);
    tri_vec_copy(F, U, entries, m * nt);
    tri_vec_copy(F, tri_at(F, U, m * nt), denominator.at, nt);
    tri_vec_copy(F, N, tri_at(F, entries, m * nt), m * set.n * nt);
    tri_vec_copy(F, tri_at(F, N, m * set.n * nt), tri_bipoly_dy(F, (tri_bipoly){U, nt, m + 1}).at,
                 m * nt);
    tri_vec_copy(F, tri_at(F, N, terms * nt), denominator.at, nt);
    append_cleared(sets, F, (tri_bipoly){U, nt, m + 1}, m + 1, m + 1);
    append_cleared(sets, F, (tri_bipoly){N, nt, terms + 1}, terms, m);
}

/* Both curves go into one box, of the greatest degree in t and total degree in x and y. */
static tri_parametric_pair parametric_pair(const tri_field *F, const tri_system *curves)
{
    enum { T, X, Y };
    const tri_ring *R = curves->ring;
    size_t d = 0, nt = 1;
    uint64_t e[3];
    for (const tri_sparse *f = curves->polys; f < curves->polys + 2; f++)
        for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
            tri_sparse_exponents(R, e, f, term);
            d = tri_max(d, e[X] + e[Y]);
            nt = tri_max(nt, e[T] + 1);
        }
    if ((d * d + 1) * (2 * d * (nt - 1) + 1) > TRI_MAX_TERMS)
        tri_system_refuse(curves, 0, TRI_TOO_LARGE,
                          "the resultant may have more than 2^24 coefficients in t and x");

    tri_parametric_curve dense[2];
    for (size_t i = 0; i < 2; i++) {
        const tri_sparse *f = curves->polys + i;
        tri_coeff *at = tri_scratch(F, nt * (d + 1) * (d + 1));
        tri_vec_zero(F, at, nt * (d + 1) * (d + 1));
        for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
            tri_sparse_exponents(R, e, f, term);
            tri_set(F, at, e[T] + nt * (e[X] + (d + 1) * e[Y]), f->modular->coeffs[term]);
        }
        dense[i] = (tri_parametric_curve){at, nt, d + 1, d + 1};
    }
    return tri_parametric_make(F, dense[0], dense[1]);
}

static bool over_functions(tri_system *sets, const tri_system *curves, tri_solve_method method)
{
    tri_ctx *ctx = curves->ring->ctx;
    const tri_field *F = tri_field_make(&ctx->scratch, curves->ring->p);
    const tri_parametric_pair pair = parametric_pair(F, curves);
    const char *obstacle = method == TRI_SOLVE_LIFT ? tri_parametric_lift_obstacle(&pair) : NULL;
    if (obstacle)
        tri_throw(ctx, tri_fail(ctx, TRI_UNSUPPORTED, "lifting does not apply: %s", obstacle));
    const tri_function_form form =
        (method == TRI_SOLVE_LIFT ? tri_parametric_lift
                                  : tri_parametric_crt)(tri_arena_within(&ctx->scratch), &pair);

    const size_t nt = form.fractions.nx;
    const tri_coeff *entries = form.fractions.at;
    const tri_span denominator = {tri_at(F, entries, form.shape.entries * nt), nt};
    for (size_t k = 0; k < form.shape.count; k++) {
        const tri_bidegree set = tri_bidegree_of(form.shape, k);
        append_function_set(sets, F, entries, denominator, set);
        entries = tri_at(F, entries, set.m * (set.n + 1) * nt);
    }
    return form.proved;
}

typedef struct {
    tri_system *sets;
    const tri_system *curves;
    tri_solve_method method;
    bool proved;
} search;

static tri_status find_sets(void *job)
{
    search *s = job;
    const tri_ring *R = s->curves->ring;
    if (R->variables == 3) {
        s->proved = over_functions(s->sets, s->curves, s->method);
        return TRI_OK;
    }
    const tri_curves dense = tri_curves_of(&R->ctx->scratch, s->curves);
    if (R->p)
        over_prime_field(s->sets, &dense);
    else
        s->proved = over_rationals(s->sets, &dense, s->method);
    return TRI_OK;
}

tri_status tri_system_nonsingular(tri_system **sets, int *proved, const tri_system *curves,
                                  const tri_options *options)
{
    const tri_ring *R = curves->ring;
    tri_ctx *ctx = R->ctx;
    TRI_ENTER_CALL(call, ctx, options);
    if (curves->count != 2 || (R->variables != 2 && (R->variables != 3 || !R->p)))
        return tri_fail(ctx, TRI_BAD_INPUT,
                        "the non-singular solutions need two curves, in x and y, or in t, x and y "
                        "modulo a prime");
    for (size_t k = 0; k < 2; k++)
        if (tri_system_degree(curves, k) > TRI_MAX_CURVE_DEGREE)
            tri_system_refuse(curves, k, TRI_TOO_LARGE, "the total degree passes the limit of %d",
                              TRI_MAX_CURVE_DEGREE);
    if (R->variables == 2 && R->p && call.options.method)
        return tri_fail(ctx, TRI_UNSUPPORTED,
                        "the method carries an answer from F_p to Q, and this one stays in F_p");

    tri_system **draft = tri_system_draft(R);
    search s = {*draft, curves, call.options.method, true};
    tri_run_deep(ctx, find_sets, &s);
    *sets = tri_system_release(draft);
    if (proved)
        *proved = s.proved;
    return TRI_OK;
}
