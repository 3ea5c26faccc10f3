/* The characteristic polynomial of a, from its power sums: the traces of the powers of a (Poteaux
 * and Schost, section 2.1). This holds for any monic triangular set, radical or not.
 *
 * The paper needs p > dim, as Newton's identities divide by 1, ..., dim. For a smaller p we read
 * the set and a as integers, modulo the least power of p above dim. The power sums there still
 * tell the polynomial modulo p (compose/power_sums.c). */

#include "compose/charpoly.h"

#include "compose/power_sums.h"
#include "transform/crt.h"

static void by_traces(const tri_tower *T, uint64_t p, tri_coeff *chi, const tri_coeff *a)
{
    const tri_field *R = T->F;
    tri_coeff *trace = tri_scratch(R, T->dim), *sums = tri_scratch(R, T->dim + 1);
    tri_trace_form(T, trace);
    tri_project(T, sums, trace, tri_powers_of(a, T->dim + 1));
    tri_from_power_sums_modulo(R, p, chi, sums, T->dim);
}

/* Z/qZ for the least power q of p above dim. Its one table is made at once, so that all of it can
 * lie in scratch. */
static const tri_field *ring_above(const tri_field *F, size_t dim)
{
    uint64_t q = F->p;
    while (q <= dim)
        q *= F->p;
    tri_field *R = tri_residue_ring_make(&F->ctx->scratch, q);
    R->tables = &F->ctx->scratch;
    tri_crt_reserve(R);
    return R;
}

/* In scratch. */
static const tri_coeff *lifted(const tri_field *R, const tri_tower *T, const tri_coeff *a)
{
    tri_coeff *out = tri_scratch(R, T->dim);
    for (size_t i = 0; i < T->dim; i++)
        tri_set(R, out, i, tri_get(T->F, a, i));
    return out;
}

static const tri_tower *lifted_tower(const tri_field *R, const tri_tower *T)
{
    if (!T->below)
        return tri_tower_ground(&R->ctx->scratch, R);
    return tri_tower_extend(&R->ctx->scratch, lifted_tower(R, T->below), T->degree,
                            lifted(R, T, T->tail), TRI_REM_AUTO);
}

void tri_charpoly(const tri_tower *T, tri_coeff *chi, const tri_coeff *a)
{
    TRI_ASSERT(tri_apart(T->F, chi, T->dim + 1, a, T->dim));
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    if (F->p > T->dim) {
        by_traces(T, F->p, chi, a);
        return;
    }
    const tri_field *R = ring_above(F, T->dim);
    tri_coeff *modulo_q = tri_scratch(R, T->dim + 1);
    by_traces(lifted_tower(R, T), F->p, modulo_q, lifted(R, T, a));
    for (size_t i = 0; i <= T->dim; i++)
        tri_set(F, chi, i, tri_reduce(F, tri_get(R, modulo_q, i)));
}
