#include "solve/fibres.h"

#include "poly/gcd.h"
#include "poly/squarefree.h"

bool tri_divide_modulo(tri_span *quotient, const tri_field *F, tri_span a, tri_span b, tri_span U)
{
    const size_t n = U.length - 1;
    tri_coeff *inverse = tri_scratch(F, n);
    if (tri_invmod(F, inverse, b, U, TRI_GCD_AUTO).length != 1)
        return false;
    a = tri_span_remainder(F, a, U);
    *quotient = tri_span_remainder(F, tri_span_mul(F, a, tri_span_of(F, inverse, n)), U);
    return true;
}

/* A' v mod A, where v is the mean of the roots of B. */
static bool weighted_mean(tri_span *N, const tri_field *F, tri_span A, tri_bipoly B)
{
    const size_t k = B.ny - 1;
    const tri_span sum = tri_span_mul(F, tri_bipoly_row(F, B, k - 1), tri_span_derivative(F, A));
    return tri_divide_modulo(N, F, sum, tri_span_scale(F, tri_bipoly_row(F, B, k), F->p - k), A);
}

/* Whether (k - j) B_j + (j + 1) B_(j+1) v = 0 for v = N / A', at each j below k - 1. */
static bool is_power(const tri_field *F, tri_span A, tri_span N, tri_bipoly B)
{
    const size_t k = B.ny - 1;
    const tri_span D = tri_span_derivative(F, A);
    for (size_t j = k - 1; j--;) {
        TRI_SCOPE(F->ctx);
        const tri_span low = tri_span_mul(F, tri_bipoly_row(F, B, j), tri_span_scale(F, D, k - j));
        const tri_span high =
            tri_span_mul(F, tri_bipoly_row(F, B, j + 1), tri_span_scale(F, N, j + 1));
        if (tri_span_remainder(F, tri_span_add(F, low, high), A).length)
            return false;
    }
    return true;
}

bool tri_linear_fibres(tri_span *N, tri_ladder *ladder, tri_span U)
{
    const tri_bipoly B = tri_rung(ladder, 1);
    return B.ny == 2 && weighted_mean(N, ladder->F, U, B);
}

/* N / U is the sum of the N_i / A_i over the triangular decomposition. */
static bool any_fibres(tri_span *N, tri_ladder *ladder, tri_span U)
{
    const tri_field *F = ladder->F;
    const tri_triangles sets = tri_triangular_decomposition(ladder, U);
    *N = tri_span_monomial(F, 0, 0);
    for (size_t i = sets.count; i--;) {
        const tri_span A = sets.set[i].A;
        const tri_bipoly B = tri_rung(ladder, sets.set[i].level);
        tri_span part;
        if (B.ny > F->p || !weighted_mean(&part, F, A, B) || !is_power(F, A, part, B))
            return false;
        *N = tri_span_add(F, *N, tri_span_mul(F, part, tri_span_quotient(F, U, A)));
    }
    return true;
}

bool tri_points_above(tri_modular_points *points, tri_ladder *ladder)
{
    const tri_field *F = ladder->F;
    const tri_factors_by_multiplicity factors = tri_squarefree_decomposition(F, ladder->resultant);
    points->count = factors.count;
    points->component = TRI_NEW(&F->ctx->scratch, tri_modular_component, factors.count);
    if (factors.count)
        ladder->deepest = factors.multiplicity[factors.count - 1];

    /* A form that does not separate shows soonest at the high multiplicities. */
    for (size_t i = factors.count; i--;) {
        tri_modular_component *C = points->component + i;
        *C = (tri_modular_component){.multiplicity = factors.multiplicity[i],
                                     .U = factors.factor[i]};
        if (!tri_linear_fibres(&C->N, ladder, C->U) && !any_fibres(&C->N, ladder, C->U))
            return false;
    }
    return true;
}
