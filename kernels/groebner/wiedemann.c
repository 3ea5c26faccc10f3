/* Coppersmith's block Wiedemann algorithm, as a change of basis in an algebra (sparse FGLM).
 *
 * The algebra has the dimension D. We draw n linear forms u_j, which fill the lanes, and m elements
 * a_l. The matrices S_k = (u_j(a_l t^k)) have a recurrence P(s) of a degree near D / n, which
 * D / n + D / m of them determine. For any element a, let G_a(s) be the column of the series
 * sum u_j(a t^k) s^k. Then R_a = P G_a is a polynomial, known from the first terms, and
 * groebner/scalar.h goes on from there. */

#include "groebner/wiedemann.h"

#include "core/parallel.h"

#include "groebner/scalar.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "transform/borrow.h"

typedef struct {
    tri_matrix_sequence S;

    /* The u_j(a t^k), the last k first. Row j of a matrix has the variables, and then 1. */
    tri_matrix_sequence G;
} krylov_terms;

/* More elements shorten the sequence, and make the recurrence dearer. The two costs are near
 * terms D (1 + n / m) and 4 m D^2. */
static size_t count_elements(const tri_multiplication *T, size_t n)
{
    size_t m = n;
    while (4 * (m + n) * m * T->degree < T->matrix.terms * n)
        m += n;
    return m;
}

/* Sparse random elements: a_l is a combination of every m-th monomial of the staircase. */
static const tri_row *draw_elements(const tri_field *F, tri_coeff *weights, size_t D, size_t m)
{
    tri_ctx *ctx = F->ctx;
    tri_row *elements = TRI_NEW(&ctx->scratch, tri_row, m);
    uint32_t *columns = TRI_NEW(&ctx->scratch, uint32_t, D), used = 0;
    for (size_t l = 0; l < m; l++) {
        const uint32_t first = used;
        for (size_t b = l; b < D; b += m) {
            tri_set(F, weights, used, 1 + tri_random_below(&ctx->random, F->p - 1));
            columns[used++] = (uint32_t)b;
        }
        elements[l] = (tri_row){columns + first, used - first, first, TRI_NO_COLUMN, (uint32_t)l};
    }
    return elements;
}

typedef struct {
    const tri_field *F;
    const tri_multiplication *T;
    const tri_coeff *pool, *weights;
    const tri_row *elements;
    tri_coeff *S, *G;
    size_t n, m, length;
} krylov_problem;

/* The rows of the sequences that belong to one vector of forms. */
static void krylov_block(tri_ctx *worker, size_t index, void *data)
{
    const krylov_problem *K = data;
    const tri_field *F = tri_field_borrow(worker, K->F);
    const size_t D = K->T->degree, variables = K->T->variables, lanes = F->lanes, m = K->m;
    tri_coeff *forms = tri_multiplication_block(F, K->T), *next = tri_multiplication_block(F, K->T);
    tri_coeff *values = tri_scratch(F, m * lanes);
    tri_vec_random(F, forms, D * lanes, &worker->random);
    for (size_t k = 0; k < K->length; k++) {
        tri_report_progress(worker, "Krylov steps", k, K->length);
        const size_t row = (K->length - 1 - k) * K->n + index * lanes;
        tri_sparse_table[F->backend]->evaluate(F, values, forms, K->elements, m, K->weights, false);
        tri_matrix_transpose(F, tri_at(F, K->S, row * m), m, (tri_matrix){values, m, lanes, lanes});
        tri_multiplication_apply(F, next, forms, K->T, K->pool);
        tri_coeff *term = tri_at(F, K->G, row * (variables + 1));
        tri_matrix_transpose(F, term, variables + 1,
                             (tri_matrix){tri_at(F, next, D * lanes), variables, lanes, lanes});
        tri_matrix_transpose(F, tri_at(F, term, variables), variables + 1,
                             (tri_matrix){forms, 1, lanes, lanes});
        tri_coeff *used = forms;
        forms = next;
        next = used;
    }
}

static krylov_terms krylov_sequence(const tri_field *F, const tri_multiplication *T,
                                    const tri_coeff *pool)
{
    enum {
        LEAST_FORMS = 4,
        TERMS_A_THREAD = 32
    }; /* the latter for each monomial of the staircase */
    const size_t D = T->degree, variables = T->variables, work = D * T->matrix.terms / F->lanes;
    const size_t threads =
        tri_min(tri_threads_for(F->ctx, work), 1 + T->matrix.terms / (TERMS_A_THREAD * D));
    const size_t blocks = threads * tri_ceil_div(LEAST_FORMS, threads * F->lanes);
    const size_t n = blocks * F->lanes, m = count_elements(T, n);
    const size_t margin = F->p < 256 ? 4 : 2; /* in a small field the degrees of P are uneven */
    const size_t length = tri_ceil_div(D, n) + tri_ceil_div(D, m) + margin;
    tri_coeff *S = tri_scratch(F, length * n * m),
              *G = tri_scratch(F, length * n * (variables + 1));

    TRI_SCOPE(F->ctx);
    tri_coeff *weights = tri_scratch(F, D);
    krylov_problem K = {F, T, pool, weights, draw_elements(F, weights, D, m), S, G, n, m, length};
    tri_parallel_for_work(F->ctx, blocks, work, krylov_block, &K);
    return (krylov_terms){{S, n, m, length}, {G, n, variables + 1, length}};
}

/* The coefficients of the R_a, the last one first, with a column for each a. */
static tri_matrix numerators(const tri_field *F, tri_recurrence P, tri_matrix_sequence G)
{
    const size_t n = G.n, size = n * G.m;
    tri_coeff *R = tri_scratch(F, P.degree * size);
    for (size_t i = 0; i < P.degree; i++)
        tri_matrix_mul(
            F, tri_at(F, R, (P.degree - 1 - i) * size), G.m,
            (tri_matrix){P.P, n, (i + 1) * n, P.stride},
            (tri_matrix){tri_at(F, G.terms, (G.length - 1 - i) * size), (i + 1) * n, G.m, G.m});
    return (tri_matrix){R, P.degree * n, G.m, G.m};
}

static bool find_all_points(tri_components *points, const tri_field *F, tri_matrix_fraction G)
{
    const size_t variables = G.R.columns - 1;
    tri_shape_position shape;
    if (tri_shape_by_values(&shape, F, G))
        return tri_shape_points(points, F, shape, variables);

    /* chi falls short if the form u vanishes at a point. */
    for (size_t draws = tri_field_is_small(F, G.degree) ? 4 : 1; draws--;)
        if (tri_shape_by_series(&shape, F, G) && shape.chi.length > G.degree)
            return tri_shape_points(points, F, shape, variables);
    return false;
}

static tri_span simple_roots(const tri_field *F, tri_span a)
{
    const tri_factors_by_multiplicity factors = tri_squarefree_decomposition(F, a);
    return factors.multiplicity[0] == 1 ? factors.factor[0] : tri_span_monomial(F, 1, 0);
}

static bool draw_shape(tri_shape_position *shape, const tri_field *F, tri_matrix_fraction G)
{
    enum { SMALL_FIELD_DRAWS = 16 };
    for (size_t draws = tri_field_is_small(F, G.degree) ? SMALL_FIELD_DRAWS : 1; draws--;)
        if (tri_shape_by_series(shape, F, G))
            return true;
    return false;
}

/* Where one simple point has a value of t to itself, every form u shows a simple root there, and
 * the same coordinates. Elsewhere two random forms agree about once in p draws. */
static bool find_simple_points(tri_components *points, const tri_field *F, tri_matrix_fraction G,
                               size_t fewest)
{
    enum { CONFIDENCE_BITS = 12 };
    const size_t variables = G.R.columns - 1;
    tri_shape_position first, other;
    if (!draw_shape(&first, F, G))
        return false;
    tri_span U = simple_roots(F, first.chi);
    for (size_t draws = tri_ceil_div(CONFIDENCE_BITS, tri_bit_length(F->p) - 1); draws--;) {
        if (U.length <= fewest || !draw_shape(&other, F, G))
            return false;
        U = tri_gcd(F, U, simple_roots(F, other.chi), TRI_GCD_AUTO);
        for (size_t v = 0; v < variables; v++)
            U = tri_gcd(F, U,
                        tri_span_sub(F, tri_span_mul(F, first.N[v], other.denominator),
                                     tri_span_mul(F, other.N[v], first.denominator)),
                        TRI_GCD_AUTO);
    }
    first.chi = U;
    return U.length > fewest && tri_shape_points(points, F, first, variables);
}

tri_wiedemann_yield tri_wiedemann(tri_components *points, const tri_field *F,
                                  const tri_multiplication *T, const tri_coeff *pool,
                                  bool part_will_do)
{
    const size_t D = T->degree, fewest = part_will_do ? tri_ceil_div(D, 2) : D;
    tri_multiplication by_t = *T;
    tri_multiplication_condense(F, &by_t, &pool, 3 * D / (2 * F->lanes));
    const krylov_terms terms = krylov_sequence(F, &by_t, pool);
    tri_matrix_fraction G;
    G.degree = tri_find_recurrence(&G.P, F, terms.S);
    if (G.degree < fewest)
        return TRI_NO_POINTS;
    G.R = numerators(F, G.P, terms.G);
    if (G.degree == D && find_all_points(points, F, G))
        return TRI_ALL_POINTS;
    return part_will_do && find_simple_points(points, F, G, fewest) ? TRI_SIMPLE_POINTS
                                                                    : TRI_NO_POINTS;
}
