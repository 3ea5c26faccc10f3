/* Solving in one call, with an answer in plain structs of two coordinates. Each of these functions
 * makes a system, calls tri_system_solve, and keeps both behind its struct. */

#include <string.h>

#include "api/answer.h"
#include "api/convert.h"
#include "api/numerals.h"
#include "api/options.h"
#include "text/write.h"

typedef struct {
    union {
        tri_solutions text;
        tri_flint_solutions flint;
    };
    tri_system *system;
    tri_answer *answer; /* its arena holds this struct too */
} held_solutions;

static void release(held_solutions held)
{
    tri_answer_free(held.answer);
    tri_system_free(held.system);
}

static tri_status solve_in_plane(held_solutions *held, tri_options options)
{
    const tri_ring *R = held->system->ring;
    if (R->variables > 2)
        return tri_fail(R->ctx, TRI_TOO_LARGE,
                        "this call takes one or two variables, not %zu; see tri_system_solve",
                        R->variables);
    return tri_system_solve(&held->answer, held->system, &options);
}

/* The answer as FLINT's numbers. In one variable, y is 0. */
static tri_flint_solutions describe(const tri_answer *A)
{
    tri_arena *home = tri_held(A)->owner;
    const bool line = A->variables == 1;
    const fmpz_poly_struct *zero_poly = tri_integer_polys(home, 1);
    const fmpq *zero = tri_rationals(home, 1);

    tri_flint_component *components = TRI_NEW(home, tri_flint_component, A->component_count);
    for (size_t k = 0; k < A->component_count; k++)
        components[k] = (tri_flint_component){
            tri_answer_multiplicity(A, k),
            tri_answer_polynomial(A, k),
            tri_answer_denominator(A, k),
            {tri_answer_numerator(A, k, 0), line ? zero_poly : tri_answer_numerator(A, k, 1)}};
    tri_flint_box *boxes = TRI_NEW(home, tri_flint_box, A->real_count);
    for (size_t k = 0; k < A->real_count; k++)
        boxes[k] =
            (tri_flint_box){tri_answer_real_multiplicity(A, k),
                            {tri_answer_low(A, k, 0), line ? zero : tri_answer_low(A, k, 1)},
                            {tri_answer_high(A, k, 0), line ? zero : tri_answer_high(A, k, 1)}};
    return (tri_flint_solutions){
        .dimension = A->dimension,
        .proved = A->proved,
        .distinct = A->distinct,
        .form = {A->form ? A->form[0] : 0, A->form && !line ? A->form[1] : 0},
        .component_count = A->component_count,
        .real_count = A->real_count,
        .components = components,
        .real = boxes};
}

static held_solutions *keep(held_solutions held)
{
    return memcpy(TRI_NEW(tri_held(held.answer)->owner, held_solutions, 1), &held, sizeof held);
}

static tri_status write_text(const tri_solutions **out, held_solutions held)
{
    tri_arena *home = tri_held(held.answer)->owner;
    TRI_ENTER(home->ctx);
    const tri_flint_solutions S = describe(held.answer);
    tri_solution_component *components = TRI_NEW(home, tri_solution_component, S.component_count);
    for (size_t k = 0; k < S.component_count; k++) {
        const tri_flint_component C = S.components[k];
        components[k] = (tri_solution_component){C.multiplicity,
                                                 tri_polynomial_text(home, C.polynomial, "t"),
                                                 tri_polynomial_text(home, C.denominator, "t"),
                                                 {tri_polynomial_text(home, C.numerators[0], "t"),
                                                  tri_polynomial_text(home, C.numerators[1], "t")}};
    }
    tri_solution_box *boxes = TRI_NEW(home, tri_solution_box, S.real_count);
    for (size_t k = 0; k < S.real_count; k++) {
        boxes[k].multiplicity = S.real[k].multiplicity;
        for (size_t i = 0; i < 2; i++) {
            boxes[k].low[i] = tri_fraction_text(home, S.real[k].low[i]);
            boxes[k].high[i] = tri_fraction_text(home, S.real[k].high[i]);
        }
    }
    const tri_system *curve = held.answer->curve;
    held_solutions *kept = keep(held);
    kept->text = (tri_solutions){.dimension = S.dimension,
                                 .proved = S.proved,
                                 .curve = curve ? tri_write(home, curve->ring, curve->polys) : NULL,
                                 .distinct = S.distinct,
                                 .form = {S.form[0], S.form[1]},
                                 .component_count = S.component_count,
                                 .real_count = S.real_count,
                                 .components = components,
                                 .real = boxes};
    *out = &kept->text;
    return TRI_OK;
}

tri_status tri_solutions_new(const tri_solutions **solutions, tri_ctx *ctx, const char *text,
                             size_t precision, int certify, uint64_t seed)
{
    *solutions = NULL;
    TRI_ENTER(ctx); /* one call, for tri_ctx_cancel */
    held_solutions held = {.system = NULL};
    tri_status status = tri_require_precision(ctx, precision);
    if (status || (status = tri_system_read_plane(&held.system, ctx, text)) ||
        (status = solve_in_plane(&held, tri_options_of(precision, certify, seed))) ||
        (status = write_text(solutions, held)))
        release(held);
    return status;
}

void tri_solutions_free(const tri_solutions *solutions)
{
    if (solutions)
        release(*(const held_solutions *)solutions);
}

static tri_status write_numbers(const tri_flint_solutions **out, held_solutions held)
{
    TRI_ENTER(held.system->ring->ctx);
    held_solutions *kept = keep(held);
    kept->flint = describe(held.answer);
    *out = &kept->flint;
    return TRI_OK;
}

/* Takes over the system, which was built unless the status says otherwise. The answer is set only
 * after a success. */
static tri_status solve_built(const tri_flint_solutions **out, const tri_answer **answer,
                              tri_system *system, tri_status status, tri_options options)
{
    *out = NULL;
    held_solutions held = {.system = system};
    if (status || (status = solve_in_plane(&held, options)) || (status = write_numbers(out, held)))
        release(held);
    else
        *answer = held.answer;
    return status;
}

tri_status tri_fmpz_mpoly_solve(const tri_flint_solutions **solutions, fmpz_mpoly_t curve,
                                const fmpz_mpoly_struct *equations, size_t count, size_t precision,
                                int certify, uint64_t seed, const fmpz_mpoly_ctx_t ring,
                                tri_ctx *ctx)
{
    TRI_ENTER(ctx); /* one call, for tri_ctx_cancel */
    tri_system *system = NULL;
    tri_status status = tri_system_new(&system, ctx, 0, (size_t)ring->minfo->nvars, NULL);
    for (size_t k = 0; !status && k < count; k++)
        status = tri_system_append_fmpz_mpoly(system, equations + k, ring);
    const tri_answer *A = NULL;
    status = solve_built(solutions, &A, system, status, tri_options_of(precision, certify, seed));
    if (!A || !curve)
        return status;

    /* The common factor is primitive, so its coefficients are integers. */
    const tri_system *factor = A->curve;
    fmpz_mpoly_set_ui(curve, A->dimension < 1, ring);
    fmpq_t c;
    fmpq_init(c);
    for (size_t term = 0; factor && term < tri_sparse_length(factor->ring, factor->polys); term++) {
        ulong exponents[2];
        tri_sparse_exponents(factor->ring, exponents, factor->polys, term);
        tri_sparse_coefficient(factor->ring, c, factor->polys, term);
        fmpz_mpoly_set_coeff_fmpz_ui(curve, fmpq_numref(c), exponents, ring);
    }
    fmpq_clear(c);
    return TRI_OK;
}

tri_status tri_nmod_mpoly_solve(const tri_flint_solutions **solutions, nmod_mpoly_t curve,
                                const nmod_mpoly_struct *equations, size_t count, uint64_t seed,
                                const nmod_mpoly_ctx_t ring, const tri_field *field)
{
    *solutions = NULL;
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, ring->mod.n);
    tri_system *system = NULL;
    tri_status status =
        tri_system_new(&system, field->ctx, field->p, (size_t)ring->minfo->nvars, NULL);
    for (size_t k = 0; !status && k < count; k++)
        status = tri_system_append_nmod_mpoly(system, equations + k, ring);
    const tri_answer *A = NULL;
    status = solve_built(solutions, &A, system, status, tri_options_of(0, 1, seed));
    if (!A || !curve)
        return status;
    if (A->curve)
        return tri_system_get_nmod_mpoly(curve, A->curve, 0, ring);
    nmod_mpoly_set_ui(curve, A->dimension < 1, ring);
    return TRI_OK;
}

void tri_flint_solutions_free(const tri_flint_solutions *solutions)
{
    if (solutions)
        release(*(const held_solutions *)solutions);
}
