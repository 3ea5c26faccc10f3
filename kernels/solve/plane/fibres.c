#include "solve/plane/fibres.h"

#include "poly/gcd.h"
#include "poly/squarefree_beside.h"

/* D v mod A, where v is the mean of the roots of B. */
static bool weighted_mean(tri_span *N, const tri_field *F, tri_span A, tri_span D, tri_bipoly B)
{
    const size_t k = B.ny - 1;
    const tri_span sum = tri_span_mul(F, tri_bipoly_row(F, B, k - 1), D);
    return tri_divide_modulo(N, F, sum, tri_span_scale(F, tri_bipoly_row(F, B, k), F->p - k), A);
}

/* The factor of A at whose roots B is a power of y - v, for v = N / D. The conditions are (k - j)
 * B_j + (j + 1) B_(j+1) v = 0 for each j < k - 1. With `whole`, any answer but A itself is replaced
 * by 1, which spares the GCDs. */
static tri_span where_power(const tri_field *F, tri_span A, tri_span N, tri_span D, tri_bipoly B,
                            bool whole)
{
    const size_t k = B.ny - 1;
    for (size_t j = k - 1; j-- && A.length > 1;) {
        const tri_span low = tri_span_mul(F, tri_bipoly_row(F, B, j), tri_span_scale(F, D, k - j));
        const tri_span high =
            tri_span_mul(F, tri_bipoly_row(F, B, j + 1), tri_span_scale(F, N, j + 1));
        const tri_span error = tri_span_remainder(F, tri_span_add(F, low, high), A);
        if (error.length)
            A = whole ? tri_span_monomial(F, 1, 0) : tri_gcd(F, A, error, TRI_GCD_AUTO);
    }
    return A;
}

static bool on_linear_subresultant(tri_span *N, const tri_field *F, tri_span U, tri_bipoly B)
{
    return B.ny == 2 && weighted_mean(N, F, U, tri_span_derivative(F, U), B);
}

bool tri_linear_fibres(tri_span *N, tri_subresultant_sequence *sequence, tri_span U)
{
    return on_linear_subresultant(N, sequence->F, U, tri_subresultant_at(sequence, 1));
}

/* The N of the whole resultant, in case that is squarefree. */
typedef struct {
    tri_bipoly B;
    tri_coeff *N;
    bool found;
} simple_points;

static void try_simple_points(const tri_field *F, tri_span U, void *data)
{
    simple_points *S = data;
    tri_span N;
    S->found = on_linear_subresultant(&N, F, U, S->B);
    if (S->found)
        tri_vec_resize(F, S->N, U.length - 1, N.at, N.length);
}

/* N / U is the sum of the N_i / A_i over the triangular decomposition. */
static bool any_fibres(tri_span *N, tri_subresultant_sequence *sequence, tri_span U)
{
    const tri_field *F = sequence->F;
    const tri_triangles sets = tri_triangular_decomposition(sequence, U);
    *N = tri_span_monomial(F, 0, 0);
    for (size_t i = sets.count; i--;) {
        const tri_span A = sets.set[i].A, D = tri_span_derivative(F, A);
        const tri_bipoly B = tri_subresultant_at(sequence, sets.set[i].level);
        tri_span part;
        if (B.ny > F->p || !weighted_mean(&part, F, A, D, B) ||
            where_power(F, A, part, D, B, true).length == 1)
            return false;
        *N = tri_span_add(F, *N, tri_span_mul(F, part, tri_span_quotient(F, U, A)));
    }
    return true;
}

bool tri_points_above(tri_components *points, tri_subresultant_sequence *sequence)
{
    const tri_field *F = sequence->F;
    const tri_span R = sequence->resultant;
    simple_points simple = {tri_subresultant_at(sequence, 1), tri_scratch(F, R.length), false};
    const tri_factors_by_multiplicity factors =
        tri_squarefree_beside(F, R, try_simple_points, &simple);
    points->count = factors.count;
    points->at = TRI_NEW(&F->ctx->scratch, tri_points, factors.count);
    if (factors.count)
        sequence->deepest = factors.multiplicity[factors.count - 1];

    /* A form that does not separate shows soonest at the high multiplicities. */
    for (size_t i = factors.count; i--;) {
        tri_points *C = points->at + i;
        *C = (tri_points){factors.multiplicity[i], factors.factor[i], 1,
                          TRI_NEW(&F->ctx->scratch, tri_span, 1)};
        if (simple.found && C->U.length == R.length)
            *C->N = tri_span_of(F, simple.N, R.length - 1);
        else if (!tri_linear_fibres(C->N, sequence, C->U) && !any_fibres(C->N, sequence, C->U))
            return false;
    }
    return true;
}

tri_bisets tri_single_fibres(tri_subresultant_sequence *sequence, tri_span U)
{
    const tri_field *F = sequence->F;
    const tri_span one = tri_span_monomial(F, 1, 0);
    tri_bisets parts = tri_bisets_make(F, sequence->q + 1);
    tri_span v;
    const tri_bipoly first = tri_subresultant_at(sequence, 1);
    if (first.ny == 2 && weighted_mean(&v, F, U, one, first)) {
        parts.set[parts.count++] = tri_biset_of_graph(F, U, v);
        return parts;
    }

    const tri_triangles sets = tri_triangular_decomposition(sequence, U);
    for (size_t i = 0; i < sets.count; i++) {
        const tri_bipoly B = tri_subresultant_at(sequence, sets.set[i].level);
        if (B.ny > F->p || !weighted_mean(&v, F, sets.set[i].A, one, B))
            continue;
        const tri_span A = where_power(F, sets.set[i].A, v, one, B, false);
        if (A.length > 1)
            parts.set[parts.count++] = tri_biset_of_graph(F, A, v);
    }
    return parts;
}
