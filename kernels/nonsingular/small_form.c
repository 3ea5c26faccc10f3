#include "nonsingular/small_form.h"

#include "nonsingular/direct.h"

tri_shape tri_shape_of(tri_arena *home, tri_bisets sets)
{
    tri_shape shape = tri_shape_make(home, sets.count);
    for (size_t i = 0; i < sets.count; i++)
        tri_shape_add_set(&shape, (tri_bidegree){sets.set[i].U.length - 1, sets.set[i].V.ny - 1});
    return shape;
}

static size_t points(tri_shape shape)
{
    size_t count = shape.entries;
    for (size_t i = 0; i < shape.count; i++)
        count -= shape.block[i].degree;
    return count;
}

static int compare(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

/* There is an entry for each point, and one for each value of x. */
int tri_shape_compare(tri_shape a, tri_shape b)
{
    int order = compare(points(a), points(b));
    order = order ? order : compare(a.entries, b.entries);
    order = order ? order : compare(a.count, b.count);
    for (size_t i = 0; !order && i < a.count; i++)
        order = a.block[i].rows == b.block[i].rows ? compare(a.block[i].degree, b.block[i].degree)
                                                   : compare(a.block[i].rows, b.block[i].rows);
    return order;
}

tri_image tri_small_form_of(const tri_tower *K, tri_bisets sets)
{
    const tri_field *F = K->F;
    const tri_shape shape = tri_shape_of(&F->ctx->scratch, sets);
    tri_coeff *next = tri_scratch(F, shape.entries * K->dim);
    const tri_image image = {F, shape, next, .scale = 1};
    for (const tri_biset *set = sets.set; set < sets.set + sets.count; set++) {
        TRI_SCOPE(F->ctx);
        const tri_tower *T = tri_ring_above(K, set->U);
        tri_coeff *derivative = tri_scratch(F, T->dim);
        tri_ring_element(T, derivative, tri_tower_span_derivative(K, set->U));
        tri_vec_copy(F, next, set->U.at, T->dim);
        for (size_t j = 0; j + 1 < set->V.ny; j++)
            tri_tower_mulmod(T, tri_tower_at(T, next, j + 1), tri_tower_at(T, set->V.at, j),
                             derivative);
        next = tri_tower_at(T, next, set->V.ny);
    }
    return image;
}

/* Let the curves have degrees up to d, and let the absolute values of each one's coefficients add
 * up to less than 2^L. Let P run through the non-singular solutions. For some integer a, the
 * polynomial a prod (X - x_P) divides the resultant of the two curves without their common factor.
 * So its Mahler measure is below 2^H, for H = 2 d (2 d + L). The same holds for the y_P, with an
 * integer b. Each term of an entry holds each x_P and y_P at most once, so a b is a common
 * denominator. */
size_t tri_small_form_height(const tri_curves *curves)
{
    const size_t d = tri_curves_degree(curves), log_terms = 2 * (size_t)tri_bit_length(d);
    const size_t H = 2 * d * (2 * d + tri_curves_bits(curves) + log_terms);
    return 2 * H + d * d + d + log_terms + 1;
}

typedef struct {
    tri_ctx *ctx;
    tri_curves curves;
} curves_data;

/* A prime that shows a poorer shape than another has shown is unlucky, and is refused. */
static bool form_image(tri_image *image, const void *data)
{
    const tri_curves *curves = &((const curves_data *)data)->curves;
    const tri_field *F = image->F;
    const tri_shape shown = image->shape;
    const tri_bisets sets = tri_nonsingular_of_images(
        F, tri_integer_bipoly_mod(F, curves->f), tri_integer_bipoly_mod(F, curves->g),
        tri_is_generic(shown, tri_curves_bezout(curves)) ? shown.block->degree : 0);
    *image = tri_small_form_of(tri_tower_ground(&F->ctx->scratch, F), sets);
    return tri_shape_compare(image->shape, shown) >= 0;
}

static double generic_bound(fmpz_t denominator, tri_shape shape, const void *data)
{
    const curves_data *C = data;
    return tri_generic_bound(C->ctx, denominator, shape, &C->curves);
}

/* A prime accepts a wrong candidate if it divides the difference in one entry, or if it is unlucky.
 * With the names of tri_small_form_height, an unlucky one divides a b, or (a b)^(2 d) prod J(P), or
 * the discriminant of the distinct x_P. These have at most 10 d^2 H bits together
 * (docs/algorithms/multimodular.md). */
tri_problem tri_small_form_problem(tri_ctx *ctx, const tri_curves *curves)
{
    curves_data *data = TRI_NEW(&ctx->scratch, curves_data, 1);
    *data = (curves_data){ctx, *curves};
    const double d = (double)tri_curves_degree(curves), per_bit = 1.0 / (TRI_WIDE_PRIMES - 1);
    const double bits = (5 * d * d + 1) * (double)tri_small_form_height(curves) + 1;
    return (tri_problem){data,
                         "primes",
                         tri_curves_bezout(curves),
                         form_image,
                         generic_bound,
                         .early = true,
                         .misleading = {bits * per_bit, per_bit}};
}

tri_small_form tri_small_form_of_candidate(tri_arena *home, const tri_candidate *candidate)
{
    const tri_shape shape = tri_shape_keep(home, candidate->shape);
    const tri_small_form form = {shape, tri_fractions_make(home, shape.entries),
                                 .proved = candidate->proved};
    fmpz *factor = tri_integers(home, 1), *next = form.entries.numerators;
    for (size_t i = 0; i < shape.count; i++)
        fmpz_lcm(form.entries.denominator, form.entries.denominator,
                 candidate->block[i].denominator);
    for (size_t i = 0; i < shape.count; next += candidate->block[i++].n) {
        const tri_fractions block = candidate->block[i];
        fmpz_divexact(factor, form.entries.denominator, block.denominator);
        _fmpz_vec_swap(next, block.numerators, (slong)block.n);
        _fmpz_vec_scalar_mul_fmpz(next, next, (slong)block.n, factor);
    }
    tri_fractions_cancel(form.entries);
    return form;
}
