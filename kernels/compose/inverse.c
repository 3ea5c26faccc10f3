/* Inverse composition by trace formulas (Poteaux and Schost, section 2.1).
 *
 * Let M be the squarefree part of the characteristic polynomial of a, and m_r the multiplicity of
 * its root r. If b = U(a), the sum of the trace(b a^i) / t^(i+1) is that of the m_r U(r) / (t - r).
 * Call it N_b / M. Then U = N_b / N_1 modulo M, where N_1 is a unit since 0 < m_r < p. */

#include "compose/charpoly.h"
#include "compose/sequence.h"
#include "field/vec.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "tower/quotient_ring.h"
#include "tower/stored.h"
#include "tower/transposed.h"

/* In scratch: the trace(b a^i) for i <= dim, for b = 1 and then for each of the others. */
static const tri_coeff *traces_of(const tri_tower *T, const tri_steps *steps, const tri_coeff *b,
                                  size_t count)
{
    const tri_field *F = T->F;
    tri_coeff *traces = tri_scratch(F, (count + 1) * (T->dim + 1));
    TRI_SCOPE(F->ctx);
    tri_coeff *forms = tri_scratch(F, (count + 1) * T->dim);
    tri_trace_form(T, forms);
    if (count)
        tri_tower_mulmod_transposed_row(T, tri_tower_at(T, forms, 1), b, count, forms);
    tri_steps_project(steps, traces, forms, count + 1);
    return traces;
}

/* Each U, padded to T->dim. False if N_1 is no unit, which is when M is not squarefree. */
static bool divide_numerators(const tri_tower *T, tri_coeff *out, tri_span M,
                              const tri_coeff *traces, size_t count)
{
    const tri_field *F = T->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t degree = M.length - 1;
    tri_coeff *N = tri_scratch(F, degree);
    tri_sequence_numerator(F, N, M, traces);
    if (tri_invmod(F, N, tri_span_of(F, N, degree), M, TRI_GCD_AUTO).length != 1)
        return false;

    const tri_stored_element *inverse = tri_store_element(scratch, tri_quotient_ring(F, M), N);
    for (size_t i = 0; i < count; i++) {
        tri_sequence_numerator(F, N, M, tri_at(F, traces, (i + 1) * (T->dim + 1)));
        tri_mulmod_stored(inverse, N, N);
        tri_vec_resize(F, tri_tower_at(T, out, i), T->dim, N, degree);
    }
    return true;
}

static const tri_steps *steps_for(const tri_tower *T, const tri_coeff *a, size_t count)
{
    return tri_steps_make(&T->F->ctx->scratch, T, tri_powers_of(a, T->dim + 1), count + 1);
}

bool tri_express_in_generator(const tri_tower *T, tri_coeff *chi, tri_coeff *out,
                              const tri_coeff *a, const tri_coeff *b, size_t count)
{
    TRI_ASSERT(T->F->p > T->dim);
    TRI_ASSERT(tri_apart(T->F, out, count * T->dim, a, T->dim) &&
               tri_apart(T->F, out, count * T->dim, b, count * T->dim));
    TRI_SCOPE(T->F->ctx);
    const tri_coeff *traces = traces_of(T, steps_for(T, a, count), b, count);
    tri_from_power_sums(T->F, chi, traces, T->dim);
    return divide_numerators(T, out, (tri_span){chi, T->dim + 1}, traces, count);
}

static bool composes_to(const tri_tower *T, const tri_steps *steps, const tri_coeff *U,
                        const tri_coeff *b, size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const size_t f = T->dim + 1;
    tri_coeff *values = tri_scratch(F, count * f);
    for (size_t i = 0; i < count; i++)
        tri_vec_resize(F, tri_at(F, values, i * f), f, tri_tower_at(T, U, i), T->dim);
    tri_steps_compose(steps, values, values, count);
    return tri_vec_equal(F, values, b, count * T->dim);
}

bool tri_inverse_compose(const tri_tower *T, tri_coeff *minimal, tri_coeff *out, const tri_coeff *a,
                         const tri_coeff *b, size_t count)
{
    TRI_ASSERT(T->F->p > T->dim);
    TRI_ASSERT(tri_apart(T->F, out, count * T->dim, a, T->dim) &&
               tri_apart(T->F, out, count * T->dim, b, count * T->dim));
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_steps *steps = steps_for(T, a, count);
    const tri_coeff *traces = traces_of(T, steps, b, count);
    tri_from_power_sums(F, minimal, traces, T->dim);
    const tri_span M = tri_squarefree_part(F, (tri_span){minimal, T->dim + 1});
    divide_numerators(T, out, M, traces, count);
    tri_vec_resize(F, minimal, T->dim + 1, M.at, M.length);

    /* With dim distinct values, a generates the tower, and there is nothing to check. */
    return M.length > T->dim || composes_to(T, steps, out, b, count);
}
