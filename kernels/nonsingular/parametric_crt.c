/* The small form over F_p(t) by evaluation and interpolation.
 *
 * The places are the points 0, 1, 2, ..., and once F_p has no more, random ones of a higher degree.
 * Only the images of the best shape so far are kept. The generic shape is finished, and proved,
 * once the degrees of the places pass the height. Any shape is finished as soon as the images have
 * small fractions that pass the check. */

#include "core/parallel.h"
#include "field/matrix.h"
#include "nonsingular/places.h"
#include "poly/gcd.h"
#include "poly/tree.h"
#include "transform/borrow.h"

typedef struct {
    tri_places places;
    const tri_parametric_pair *S;
    tri_arena *home;
    uint64_t next_point;

    tri_shape shape;
    size_t count, degree; /* of the places that are kept, and of their product */
    tri_span *place;
    const tri_coeff **image;
} interpolation;

/* The image is kept in W->home; the place is copied. */
static void keep(interpolation *W, tri_span place, const tri_coeff *image)
{
    W->place[W->count] = tri_span_keep(W->home, W->S->F, place);
    W->image[W->count++] = image;
    W->degree += place.length - 1;
}

static void add_place(interpolation *W, tri_span place)
{
    const tri_field *F = W->S->F;
    tri_image form;
    for (size_t i = 0; i < W->count; i++)
        if (tri_span_equal(F, place, W->place[i]))
            return;
    if (!tri_form_at_place(&W->places, &form, place, W->shape))
        return;
    const int order = tri_shape_compare(form.shape, W->shape);
    if (order > 0) {
        W->shape = tri_shape_keep(W->home, form.shape);
        W->count = W->degree = 0;
    }
    const tri_span image = {form.entries, form.shape.entries * (place.length - 1)};
    if (order >= 0)
        keep(W, place, tri_span_keep(W->home, F, image).at);
}

typedef struct {
    const interpolation *W;
    tri_coeff *images;
    int *order; /* of the shape at each point, against the best so far */
} batch;

static void solve_points(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const batch *B = data;
    const interpolation *W = B->W;
    const tri_field *F = tri_field_borrow(worker, W->S->F);
    for (size_t i = from, n = W->shape.entries; i < to; i++) {
        TRI_SCOPE(worker);
        const tri_image form = tri_form_at_point(F, W->S, W->next_point + i, W->shape);
        B->order[i] = tri_shape_compare(form.shape, W->shape);
        if (!B->order[i])
            tri_vec_copy(F, tri_at(F, B->images, i * n), form.entries, n);
    }
}

/* The next points, shared among the threads. One that shows a better shape is taken again. */
static void add_points(interpolation *W, size_t count)
{
    enum { POINT_WORK = 1 << 14 };
    const tri_field *F = W->S->F;
    const size_t n = W->shape.entries, m = W->S->bezout;
    batch B = {W, tri_coeffs(W->home, F, count * n), TRI_NEW(&F->ctx->scratch, int, count)};
    tri_parallel_ranges(F->ctx, count, count * (POINT_WORK + 4 * m * m), solve_points, &B);
    for (size_t i = 0; i < count; i++) {
        const tri_span place = tri_place_of(F, W->next_point++);
        if (B.order[i] > 0) {
            add_place(W, place);
            return;
        }
        if (!B.order[i])
            keep(W, place, tri_at(F, B.images, i * n));
    }
}

static void add_images(interpolation *W, size_t wanted)
{
    const tri_field *F = W->S->F;
    while (W->degree < wanted) {
        TRI_SCOPE(F->ctx);
        if (W->next_point == F->p)
            add_place(W, tri_random_place(F, tri_max(W->places.degree, 2), &F->ctx->random));
        else if (!W->count)
            add_place(W, tri_place_of(F, W->next_point++));
        else
            add_points(W, tri_min(wanted - W->degree, F->p - W->next_point));
    }
}

/* Adds to `sums` the terms c_i M / m_i for the places in [from, to). The c_i are the columns of c.
 * This is one product, by the matrix whose rows are the t^j M / m_i. */
static void add_band(const interpolation *W, tri_span M, tri_coeff *sums, tri_matrix c, size_t from,
                     size_t to)
{
    const tri_field *F = W->S->F;
    TRI_SCOPE(F->ctx);
    const size_t n = W->degree;
    tri_coeff *basis = tri_scratch(F, c.columns * n);
    tri_vec_zero(F, basis, c.columns * n);
    for (size_t i = from, row = 0; i < to; i++) {
        TRI_SCOPE(F->ctx);
        const tri_span cofactor = tri_span_quotient(F, M, W->place[i]);
        for (size_t j = 0; j + 1 < W->place[i].length; j++, row++)
            tri_vec_copy(F, tri_at(F, basis, row * n + j), cofactor.at, cofactor.length);
    }
    const tri_packed_matrix packed =
        tri_matrix_pack(&F->ctx->scratch, F, (tri_matrix){basis, c.columns, n, n});
    tri_matrix_mul_packed(F, sums, n, c, &packed, &(tri_matrix){sums, c.rows, n, n});
}

/* For each row, the sum of the c_i M / m_i, where M is the product of the places m_i and the c_i
 * lie end to end. A few rows go up the product tree one by one. Many rows share a matrix, which is
 * made in bands so that it takes no more memory than the answer. */
static tri_coeff *add_fractions(const interpolation *W, const tri_tree *tree, tri_coeff *c,
                                size_t rows)
{
    enum { LARGEST_MATRIX = 2048, ROWS_SHARE = 16 };
    const tri_field *F = W->S->F;
    const size_t n = W->degree;
    if (n > LARGEST_MATRIX || n > ROWS_SHARE * rows) {
        for (size_t row = 0; row < rows; row++)
            tri_tree_add_fractions(F, tree, tri_at(F, c, row * n));
        return c;
    }
    tri_coeff *sums = tri_scratch(F, (rows + 1) * n);
    tri_vec_zero(F, sums, rows * n);
    for (size_t from = 0, to = 0; from < W->count; from = to) {
        size_t width = 0;
        while (to < W->count && width < rows)
            width += W->place[to++].length - 1;
        add_band(W, tree->product, sums, (tri_matrix){c, rows, width, n}, from, to);
        c = tri_at(F, c, width);
    }
    return sums;
}

/* The first entries times `factor`, modulo the product M of the places, with room for one more
 * row. By Lagrange's formula, in which 1 / (M / m) is m' / M' modulo m. */
static tri_bipoly interpolate(const interpolation *W, const tri_tree *tree, size_t rows,
                              tri_span factor)
{
    const tri_field *F = W->S->F;
    const size_t n = W->degree;
    tri_coeff *c = tri_scratch(F, (rows + 1) * n);
    tri_coeff *slopes = tri_scratch(F, n), *factors = tri_scratch(F, n);
    tri_tree_reduce(F, tree, slopes, tri_span_derivative(F, tree->product));
    tri_tree_reduce(F, tree, factors, factor);
    for (size_t i = 0, start = 0; i < W->count; start += W->place[i++].length - 1) {
        TRI_SCOPE(F->ctx);
        const tri_span m = W->place[i];
        const size_t k = m.length - 1;
        tri_coeff *slope = tri_at(F, slopes, start);
        tri_invmod(F, slope, tri_span_of(F, slope, k), m, TRI_GCD_AUTO);
        const tri_span weight =
            tri_span_mul(F, tri_span_of(F, slope, k), tri_span_derivative(F, m));
        tri_functions_scale(F, tri_at(F, c, start), n, (tri_bipoly){W->image[i], k, rows},
                            tri_span_mul(F, weight, tri_span_of(F, tri_at(F, factors, start), k)),
                            m);
    }
    return (tri_bipoly){add_fractions(W, tree, c, rows), n, rows};
}

static bool is_proved(const interpolation *W)
{
    return tri_is_generic(W->shape, W->S->bezout) && W->degree > W->S->height;
}

/* A few entries go first, to spare the interpolation of the others while they fail. */
static bool finishes(interpolation *W, tri_bipoly *fractions)
{
    enum { PROBES = 2 };
    const tri_field *F = W->S->F;
    const size_t n = W->shape.entries;
    const tri_tree *tree = tri_tree_make(&F->ctx->scratch, F, W->place, W->count);
    if (is_proved(W)) {
        const tri_span denominator = tri_parametric_denominator(W->S);
        *fractions = interpolate(W, tree, n, denominator);
        tri_functions_set(F, *fractions, fractions->ny++, denominator);
        return true;
    }
    const tri_span one = tri_span_monomial(F, 1, 0), M = tree->product;
    return tri_functions_reconstruct(F, fractions, interpolate(W, tree, tri_min(n, PROBES), one),
                                     M) &&
           tri_functions_reconstruct(F, fractions, interpolate(W, tree, n, one), M) &&
           tri_places_check(&W->places, W->shape, *fractions) == TRI_CONFIRMED;
}

/* The degree of the modulus at which to try reconstruction next. The generic shape seldom shows
 * before its bound, so its tries are far apart, and none is made within a check's cost of the
 * bound. */
static size_t next_degree(const interpolation *W, size_t limit)
{
    enum { CHECK_POINTS = 8 };
    if (!tri_is_generic(W->shape, W->S->bezout))
        return tri_min(W->degree + W->degree / 4 + 1, limit);
    const size_t doubled = tri_max(2 * W->degree, CHECK_POINTS);
    return doubled + CHECK_POINTS > W->S->height ? W->S->height + 1 : doubled;
}

tri_function_form tri_parametric_crt(tri_arena *home, const tri_parametric_pair *S)
{
    const tri_field *F = S->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE_BESIDE(home);
    const size_t limit = tri_functions_precision(F, 2 * S->height);
    interpolation W = {tri_places_make(S), S, tri_arena_within(scratch),
                       .place = TRI_NEW(scratch, tri_span, limit),
                       .image = TRI_NEW(scratch, const tri_coeff *, limit)};
    for (;;) {
        TRI_SCOPE_BESIDE(home);
        add_images(&W, next_degree(&W, limit));
        tri_report_progress(F->ctx, "points", W.degree,
                            tri_is_generic(W.shape, S->bezout) ? S->height + 1 : 0);
        tri_bipoly fractions;
        if (finishes(&W, &fractions))
            return (tri_function_form){tri_shape_keep(home, W.shape),
                                       tri_functions_cancel(home, F, fractions), is_proved(&W)};

        /* So many lucky places would have given the answer. Hence these are unlucky, and we start
         * again. */
        if (W.degree >= limit)
            W.count = W.degree = 0;
    }
}
