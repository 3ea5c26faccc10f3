/* Systems of FLINT's polynomials, and their solutions as FLINT's numbers. */

#include "api/convert.h"
#include "solve/public.h"

/* Exactly one of the rings is set. The equations and the curve are of its type. */
typedef struct {
    const fmpz_mpoly_ctx_struct *integer;
    const nmod_mpoly_ctx_struct *modular;
    const void *equations;
    size_t count;
    void *curve;
} flint_system;

static void take_equation(tri_ctx *ctx, const tri_ring *R, tri_sparse *out, const flint_system *S,
                          size_t i)
{
    TRI_SCOPE(ctx);
    const fmpz_mpoly_struct *integer = S->equations;
    const nmod_mpoly_struct *modular = S->equations;
    const tri_monomials a = S->modular ? TRI_MONOMIALS(modular + i, S->modular)
                                       : TRI_MONOMIALS(integer + i, S->integer);
    tri_monomials_degrees(ctx, a); /* so that exponents fit in words */
    fmpq *c = tri_fraction_new(&ctx->scratch);
    for (size_t term = 0; term < a.count; term++) {
        ulong exponents[2];
        tri_monomials_get(exponents, a, term);
        if (S->modular)
            fmpz_set_ui(fmpq_numref(c), modular[i].coeffs[term]);
        else
            fmpz_set(fmpq_numref(c), integer[i].coeffs + term);
        tri_sparse_push(R, out, c, exponents);
    }
    tri_sparse_sort(R, out);
}

/* Over Q the curve is primitive, so its coefficients are integers. */
static void give_curve(const flint_system *S, const tri_ring *R, const tri_solve_answer *A,
                       fmpq_t c)
{
    const ulong constant = !A->curve && A->dimension < 1;
    if (S->modular)
        nmod_mpoly_set_ui(S->curve, constant, S->modular);
    else
        fmpz_mpoly_set_ui(S->curve, constant, S->integer);
    for (size_t term = 0; A->curve && term < tri_sparse_length(R, A->curve); term++) {
        ulong exponents[2];
        tri_sparse_exponents(R, exponents, A->curve, term);
        tri_sparse_coefficient(R, c, A->curve, term);
        if (S->modular)
            nmod_mpoly_set_coeff_ui_ui(S->curve, fmpz_get_ui(fmpq_numref(c)), exponents,
                                       S->modular);
        else
            fmpz_mpoly_set_coeff_fmpz_ui(S->curve, fmpq_numref(c), exponents, S->integer);
    }
}

typedef struct {
    tri_flint_solutions solutions;
    tri_arena *owner;
} held_solutions;

static const tri_flint_solutions *hold(tri_arena *home, const tri_solved *solved)
{
    const tri_solve_answer *A = &solved->answer;
    tri_flint_component *components = TRI_NEW(home, tri_flint_component, A->points.count);
    for (size_t i = 0; i < A->points.count; i++) {
        const tri_component C = A->points.component[i];
        components[i] = (tri_flint_component){
            C.multiplicity, C.polynomial, C.denominator, {C.numerators, C.numerators + 1}};
    }
    tri_flint_box *boxes = TRI_NEW(home, tri_flint_box, solved->real_count);
    for (size_t i = 0; i < solved->real_count; i++) {
        const tri_real_solution B = solved->real[i];
        boxes[i] = (tri_flint_box){B.multiplicity, {B.low, B.low + 1}, {B.high, B.high + 1}};
    }
    held_solutions *held = TRI_NEW(home, held_solutions, 1);
    *held = (held_solutions){{.dimension = A->dimension,
                              .proved = A->proved,
                              .distinct = A->distinct,
                              .form = {A->points.form[0], A->points.form[1]},
                              .component_count = A->points.count,
                              .real_count = solved->real_count,
                              .components = components,
                              .real = boxes},
                             home};
    return &held->solutions;
}

static tri_status fill(const tri_flint_solutions **out, tri_arena *home, const flint_system *S,
                       tri_solve_request request)
{
    static const char *const names[] = {"x", "y"};
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    const size_t variables = (size_t)(S->modular ? S->modular->minfo : S->integer->minfo)->nvars;
    if (variables < 1 || variables > 2)
        return tri_fail(ctx, variables ? TRI_TOO_LARGE : TRI_BAD_INPUT,
                        "the solver takes one or two variables, not %zu", variables);
    const tri_ring *R = tri_ring_make(home, S->modular ? S->modular->mod.n : 0, variables, names);
    tri_sparse *equations = tri_sparse_new(home, R, S->count);
    for (size_t i = 0; i < S->count; i++)
        take_equation(ctx, R, equations + i, S, i);

    tri_solved solved;
    const tri_status status = tri_solve_as_asked(&solved, home, R, equations, S->count, request);
    if (status)
        return status;
    fmpq *c = tri_fraction_new(&ctx->scratch);
    *out = hold(home, &solved);
    if (S->curve)
        give_curve(S, R, &solved.answer, c);
    return TRI_OK;
}

static tri_status solve(const tri_flint_solutions **out, tri_ctx *ctx, flint_system S,
                        tri_solve_request request)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (!status && (status = fill(out, home, &S, request)))
        tri_arena_delete(home);
    return status;
}

tri_status tri_fmpz_mpoly_solve(const tri_flint_solutions **solutions, fmpz_mpoly_t curve,
                                const fmpz_mpoly_struct *equations, size_t count, size_t precision,
                                int certify, uint64_t seed, const fmpz_mpoly_ctx_t ring,
                                tri_ctx *ctx)
{
    *solutions = NULL;
    if (tri_require_precision(ctx, precision))
        return TRI_TOO_LARGE;
    return solve(solutions, ctx, (flint_system){ring, NULL, equations, count, curve},
                 (tri_solve_request){precision, certify, seed});
}

tri_status tri_nmod_mpoly_solve(const tri_flint_solutions **solutions, nmod_mpoly_t curve,
                                const nmod_mpoly_struct *equations, size_t count, uint64_t seed,
                                const nmod_mpoly_ctx_t ring, const tri_field *field)
{
    *solutions = NULL;
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, ring->mod.n);
    return solve(solutions, field->ctx, (flint_system){NULL, ring, equations, count, curve},
                 (tri_solve_request){.certify = true, .seed = seed});
}

void tri_flint_solutions_free(const tri_flint_solutions *solutions)
{
    if (solutions)
        tri_arena_delete(((const held_solutions *)solutions)->owner);
}
