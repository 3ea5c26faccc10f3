/* Solving a system, and the parts of its answer. */

#include "api/answer.h"

#include "api/options.h"
#include "core/stack.h"
#include "solve/degree.h"
#include "trikern_flint.h"

static const tri_system *curve_system(tri_arena *home, const tri_ring *R, const tri_sparse *curve)
{
    tri_system *system = TRI_NEW(home, tri_system, 1);
    *system = (tri_system){.ring = R,
                           .count = 1,
                           .polys = tri_sparse_new(home, R, 1),
                           .places = TRI_NEW(home, tri_place, 1)};
    tri_sparse_add(R, system->polys, curve);
    *system->places = (tri_place){0};
    return system;
}

static int64_t degree_by_multiplicities(const tri_answer *answer)
{
    size_t degree = 0;
    for (size_t k = 0; k < answer->component_count; k++)
        degree += tri_answer_points(answer, k) * tri_answer_multiplicity(answer, k);
    return answer->dimension > 0 || degree < answer->distinct ? -1 : (int64_t)degree;
}

typedef struct {
    tri_held_answer *held;
    tri_call *call;
} solving;

static tri_status find_real(void *job)
{
    tri_held_answer *held = ((solving *)job)->held;
    tri_call *call = ((solving *)job)->call;
    const size_t precision = call->options.precision;
    tri_real_solution *real = NULL;
    size_t count = 0;
    if (held->answer.distinct) {
        tri_call_report(call, TRI_STAGE_REAL, "the real solutions", 0, 0);
        const tri_system *system = held->system;
        const tri_real_equations *equations = tri_equations_for_boxes(
            held->owner, system->ring, system->polys, system->count, precision);
        count = tri_real_solutions_of(held->owner, &real, held->found.points, held->found.form,
                                      precision, equations);
    }
    held->real = real;
    held->answer.real_count = count;
    held->answer.precision = precision;
    return TRI_OK;
}

static tri_status find_all(void *job)
{
    tri_held_answer *held = ((solving *)job)->held;
    tri_call *call = ((solving *)job)->call;
    const tri_system *system = held->system;
    const tri_solve_options options = {.method = call->options.method,
                                       .certify = call->options.certify,
                                       .seed = call->options.seed,
                                       .progress = tri_call_report,
                                       .listener = call};
    return tri_solve(&held->found, held->owner, system->ring, system->polys, system->count,
                     options);
}

static tri_status solve_into(tri_answer **out, tri_arena *home, const tri_system *system,
                             const tri_options *given)
{
    const tri_ring *R = system->ring;
    TRI_ENTER_CALL(call, home->ctx, given);
    tri_held_answer *held = TRI_NEW(home, tri_held_answer, 1);
    *held = (tri_held_answer){.owner = home, .system = system};
    const tri_solve_answer *found = &held->found;
    const tri_status status = tri_with_deep_stack(home->ctx, find_all, &(solving){held, &call});
    if (status)
        return status;

    held->answer = (tri_answer){.variables = R->variables,
                                .dimension = found->dimension,
                                .proved = found->proved,
                                .distinct = found->distinct,
                                .form = found->form,
                                .curve = found->curve ? curve_system(home, R, found->curve) : NULL,
                                .component_count = found->points.count,
                                .method = found->method,
                                .seed = call.options.seed,
                                .points_proved = found->points_proved};
    held->answer.degree = degree_by_multiplicities(&held->answer);
    held->answer.degree_proved = held->answer.degree >= 0 && found->proved;
    if (call.options.precision && !R->p)
        tri_run_deep(home->ctx, find_real, &(solving){held, &call});
    *out = &held->answer;
    return TRI_OK;
}

tri_status tri_system_solve(tri_answer **answer, const tri_system *system,
                            const tri_options *options)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, system->ring->ctx);
    if (!status && (status = solve_into(answer, home, system, options)))
        tri_arena_delete(home);
    return status;
}

void tri_answer_free(tri_answer *answer)
{
    if (answer)
        tri_arena_delete(tri_held(answer)->owner);
}

tri_status tri_answer_find_real(tri_answer *answer, const tri_options *options)
{
    tri_held_answer *held = (tri_held_answer *)answer;
    tri_ctx *ctx = held->owner->ctx;
    TRI_ENTER_CALL(call, ctx, options);
    if (held->system->ring->p)
        return tri_fail(ctx, TRI_BAD_INPUT, "a system over a prime field has no real solutions");
    if (!call.options.precision)
        return tri_fail(ctx, TRI_BAD_INPUT, "the real solutions need a precision above 0");
    return tri_with_deep_stack(ctx, find_real, &(solving){held, &call});
}

static tri_status find_degree(void *job)
{
    enum { QUICK_PROOF = 1 << 6, LONG_PROOF = 1 << 16 }; /* in primes */
    tri_held_answer *held = ((solving *)job)->held;
    tri_call *call = ((solving *)job)->call;
    tri_answer *answer = &held->answer;
    tri_call_report(call, TRI_STAGE_CHECK, "the degree", 0, 0);
    const tri_system *system = held->system;
    const tri_solved_plane solved = {system->ring, system->polys, system->count,
                                     held->found.points};
    const size_t proof_primes = call->options.certify ? LONG_PROOF : QUICK_PROOF;
    bool proved = answer->proved;
    answer->degree = (int64_t)tri_plane_degree(&proved, &solved, proved ? proof_primes : 0);
    answer->degree_proved = proved;
    return TRI_OK;
}

tri_status tri_answer_find_degree(tri_answer *answer, const tri_options *options)
{
    tri_held_answer *held = (tri_held_answer *)answer;
    TRI_ENTER_CALL(call, held->owner->ctx, options);
    if (answer->degree >= 0 || answer->dimension > 0)
        return TRI_OK;
    return tri_with_deep_stack(held->owner->ctx, find_degree, &(solving){held, &call});
}

static const tri_integer_points *component(const tri_answer *answer, size_t k)
{
    return k < answer->component_count ? tri_held(answer)->found.points.at + k : NULL;
}

size_t tri_answer_points(const tri_answer *answer, size_t k)
{
    return component(answer, k) ? (size_t)fmpz_poly_degree(tri_answer_polynomial(answer, k)) : 0;
}

size_t tri_answer_multiplicity(const tri_answer *answer, size_t k)
{
    return component(answer, k) ? component(answer, k)->multiplicity : 0;
}

const fmpz_poly_struct *tri_answer_polynomial(const tri_answer *answer, size_t k)
{
    return component(answer, k) ? component(answer, k)->U : NULL;
}

const fmpz_poly_struct *tri_answer_denominator(const tri_answer *answer, size_t k)
{
    return component(answer, k) ? component(answer, k)->D : NULL;
}

const fmpz_poly_struct *tri_answer_numerator(const tri_answer *answer, size_t k, size_t i)
{
    return component(answer, k) && i < answer->variables ? component(answer, k)->N + i : NULL;
}

static const tri_real_solution *real(const tri_answer *answer, size_t k, size_t i)
{
    return k < answer->real_count && i < answer->variables ? tri_held(answer)->real + k : NULL;
}

size_t tri_answer_real_multiplicity(const tri_answer *answer, size_t k)
{
    return real(answer, k, 0) ? real(answer, k, 0)->multiplicity : 0;
}

const fmpq *tri_answer_low(const tri_answer *answer, size_t k, size_t i)
{
    return real(answer, k, i) ? real(answer, k, i)->low + i : NULL;
}

const fmpq *tri_answer_high(const tri_answer *answer, size_t k, size_t i)
{
    return real(answer, k, i) ? real(answer, k, i)->high + i : NULL;
}
