#include "groebner/scalar.h"

#include "compose/sequence.h"
#include "groebner/echelon.h"
#include "poly/gcd.h"
#include "poly/mul.h"
#include "transform/roots.h"
#include "transform/values.h"

/* A matrix of n by n arrays, each with the values of an entry at `count` points. */
typedef struct {
    const tri_field *F;
    tri_coeff *values;
    size_t n, count;
} matrices;

static tri_coeff *entry(matrices A, size_t i, size_t j)
{
    return tri_at(A.F, A.values, (i * A.n + j) * A.count);
}

static void subtract_product(matrices A, tri_coeff *out, const tri_coeff *a, const tri_coeff *b,
                             tri_coeff *spare)
{
    tri_vec_mul(A.F, spare, a, b, A.count);
    tri_vec_sub(A.F, out, out, spare, A.count);
}

/* The determinant, and in the last column of A the z with A z = (0, ..., 0, determinant). */
static bool solve_at_points(matrices A, tri_coeff *determinant)
{
    const tri_field *F = A.F;
    TRI_SCOPE(F->ctx);
    const size_t last = A.n - 1, count = A.count;
    tri_coeff *inverse = tri_scratch(F, count), *spare = tri_scratch(F, count);
    tri_coeff *minor = tri_scratch(F, count);
    tri_vec_fill(F, minor, 1, count);
    for (size_t k = 0; k < last; k++) {
        for (size_t i = 0; i < count; i++)
            if (!tri_get(F, entry(A, k, k), i))
                return false;
        tri_vec_mul(F, minor, minor, entry(A, k, k), count);
        tri_vec_inv(F, inverse, entry(A, k, k), count);
        for (size_t j = k + 1; j <= last; j++) {
            tri_vec_mul(F, entry(A, k, j), entry(A, k, j), inverse, count);
            for (size_t i = k + 1; i <= last; i++)
                subtract_product(A, entry(A, i, j), entry(A, i, k), entry(A, k, j), spare);
        }
    }
    tri_vec_mul(F, determinant, minor, entry(A, last, last), count);
    tri_vec_copy(F, entry(A, last, last), minor, count);
    for (size_t i = last; i--;) {
        tri_coeff *z = entry(A, i, last);
        tri_vec_mul(F, z, z, minor, count);
        tri_vec_neg(F, z, z, count);
        for (size_t j = i + 1; j < last; j++)
            subtract_product(A, z, entry(A, i, j), entry(A, j, last), spare);
    }
    return true;
}

/* A polynomial from the values of its reversal, times a constant. */
static tri_span reversal(const tri_plan *plan, tri_coeff *values, size_t length)
{
    tri_coeff *reversed = tri_scratch(plan->F, length);
    tri_values_interpolate(plan, values);
    tri_vec_reverse(plan->F, reversed, values, length);
    return tri_span_of(plan->F, reversed, length);
}

/* With e = (0, ..., 0, 1), the row z = det(P) e / P is a polynomial, and so is z R_a. */
bool tri_shape_by_values(tri_shape_position *out, const tri_field *F, tri_matrix_fraction G)
{
    enum { FEWEST_POINTS = 64 };
    const size_t n = G.P.n, d = G.P.degree, D = G.degree, elements = G.R.columns;
    const size_t count = tri_max(tri_ceil_pow2(d + 1), FEWEST_POINTS);
    if (D < FEWEST_POINTS || tri_largest_transform(F) < tri_max(tri_ceil_pow2(D + 1), count))
        return false;
    const tri_plan plan = tri_plan_for_values(F, D + 1, count);
    const size_t room = tri_round_up(plan.extent.room, count);

    /* The polynomials of the transpose of P, and of the R_a with the last coefficient first. */
    tri_coeff *P = tri_scratch(F, n * n * (d + 1)), *R = tri_scratch(F, n * elements * d);
    for (size_t j = 0; j < n; j++)
        tri_matrix_transpose(F, tri_at(F, P, j * (d + 1)), n * (d + 1),
                             (tri_matrix){tri_at(F, G.P.P, j * G.P.stride), d + 1, n, n});
    tri_matrix_transpose(F, R, d, (tri_matrix){G.R.entries, d, n * elements, n * elements});
    tri_coeff *spare = tri_scratch(F, count), *sums = tri_scratch(F, (elements + 1) * room);
    for (size_t k = 0; k < n * elements; k++) {
        tri_vec_reverse(F, spare, tri_at(F, R, k * d), d);
        tri_vec_copy(F, tri_at(F, R, k * d), spare, d);
    }

    const matrices A = {F, tri_scratch(F, n * n * count), n, count};
    tri_vec_zero(F, sums, elements * room);
    for (size_t first = 0; first < plan.extent.length; first += count) {
        for (size_t k = 0; k < n * n; k++)
            tri_values_at(&plan, entry(A, 0, k), first, count, tri_at(F, P, k * (d + 1)), d + 1);
        if (!solve_at_points(A, tri_at(F, sums, elements * room + first)))
            return false;
        for (size_t k = 0; k < n * elements; k++) {
            tri_values_at(&plan, spare, first, count, tri_at(F, R, k * d), d);
            subtract_product(A, tri_at(F, sums, k % elements * room + first), spare,
                             entry(A, k / elements, n - 1), spare);
        }
    }

    out->chi = tri_span_monic(F, reversal(&plan, tri_at(F, sums, elements * room), D + 1));
    out->N = TRI_NEW(&F->ctx->scratch, tri_span, elements);
    for (size_t a = 0; a < elements; a++)
        out->N[a] = reversal(&plan, tri_at(F, sums, a * room), D);
    out->denominator = out->N[elements - 1];
    return true;
}

/* The rows z_k for k < count, end to end, after P.degree - 1 rows of zeros; NULL if P(0) is
 * singular. */
static const tri_coeff *expand_inverse(const tri_field *F, tri_recurrence P, size_t count)
{
    const size_t n = P.n, d = P.degree, window = d * n;
    tri_coeff *z = tri_scratch(F, window - n + count * n);
    TRI_SCOPE(F->ctx);

    /* The sum of the z_(k-i) P_i is 0. Solving that for z_k is an echelon form of its transpose. */
    tri_echelon E = tri_echelon_make(F, n, window + n);
    for (size_t i = 0; i <= d; i++)
        tri_matrix_transpose(F, tri_at(F, E.rows, (d - i) * n), E.columns,
                             (tri_matrix){tri_at(F, P.P, i * n), n, n, P.stride});
    tri_echelon_extend(F, &E, n);
    for (size_t j = 0; j < n; j++)
        if (j == E.rank || E.pivot[j] < window)
            return NULL;

    tri_vec_zero(F, z, window - n);
    tri_vec_random(F, tri_at(F, z, window - n), n, &F->ctx->random);
    for (size_t k = 0; k + 1 < count; k++) {
        tri_coeff *before = tri_at(F, z, k * n);
        for (size_t j = 0; j < n; j++)
            tri_set(F, before, E.pivot[j],
                    tri_vec_dot(F, before, tri_echelon_row(F, &E, j), window));
    }
    return z;
}

/* Of 2 D terms that have a recurrence of the order D, by Euclid's algorithm. */
static tri_span minimal_polynomial(const tri_field *F, const tri_coeff *terms, size_t D)
{
    tri_coeff *reversed = tri_scratch(F, 2 * D);
    tri_vec_reverse(F, reversed, terms, 2 * D);
    return tri_span_monic(F,
                          tri_remainders_at(F, tri_span_monomial(F, 1, 2 * D),
                                            tri_span_of(F, reversed, 2 * D), D, true, TRI_GCD_AUTO)
                              .cofactor);
}

/* Whether the monic M is a recurrence of the first D terms. */
static bool annihilates(const tri_field *F, tri_span M, const tri_coeff *terms, size_t D)
{
    TRI_SCOPE(F->ctx);
    const size_t count = D + 1 - M.length;
    if (!count)
        return true;
    tri_coeff *reversed = tri_scratch(F, M.length), *sums = tri_scratch(F, count);
    tri_vec_reverse(F, reversed, M.at, M.length);
    tri_mul_slice(F, sums, M.length - 1, count, terms, D, reversed, M.length);
    return !tri_vec_length(F, sums, count);
}

/* With z = e / P, the series e G_a is z R_a, of which 2 D terms give chi. */
bool tri_shape_by_series(tri_shape_position *out, const tri_field *F, tri_matrix_fraction G)
{
    tri_matrix R = G.R;
    const size_t variables = R.columns - 1, n = G.P.n, D = G.degree;
    const tri_coeff *z = expand_inverse(F, G.P, 2 * D);
    if (!z)
        return false;
    tri_coeff *of_one = tri_scratch(F, 2 * D), *R_1 = tri_scratch(F, R.rows);
    tri_matrix_transpose(F, R_1, R.rows,
                         (tri_matrix){tri_at(F, R.entries, variables), R.rows, 1, R.stride});
    for (size_t k = 0; k < 2 * D; k++)
        tri_set(F, of_one, k, tri_vec_dot(F, tri_at(F, z, k * n), R_1, R.rows));
    out->chi = minimal_polynomial(F, of_one, D);
    if (out->chi.length < 2)
        return false;

    tri_coeff *values = tri_scratch(F, D * variables), *terms = tri_scratch(F, variables * D);
    R.columns = variables;
    const tri_packed_matrix packed = tri_matrix_pack(&F->ctx->scratch, F, R);
    tri_matrix_mul_shared(F, values, variables, (tri_matrix){z, D, R.rows, n}, &packed, false);
    tri_matrix_transpose(F, terms, D, (tri_matrix){values, D, variables, variables});
    out->N = TRI_NEW(&F->ctx->scratch, tri_span, variables);
    for (size_t v = 0; v <= variables; v++) {
        const tri_coeff *own = v < variables ? tri_at(F, terms, v * D) : of_one;
        if (!annihilates(F, out->chi, own, D))
            return false;
        tri_coeff *N = tri_scratch(F, D);
        tri_sequence_numerator(F, N, out->chi, own);
        *(v < variables ? out->N + v : &out->denominator) = tri_span_of(F, N, out->chi.length - 1);
    }
    return true;
}
