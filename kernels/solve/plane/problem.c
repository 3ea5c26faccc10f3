#include "solve/plane/problem.h"

#include <math.h>

#include "solve/plane/certify.h"
#include "solve/plane/fibres.h"

typedef struct {
    tri_driver *driver;
    tri_sheared_pair pair;
} pair_data;

/* The leading coefficient of the resultant clears most denominators. */
static bool any_image(tri_image *image, tri_components *points, tri_subresultant_sequence *sequence)
{
    if (!tri_points_above(points, sequence))
        return false;
    tri_set_image_of_points(image, *points);
    image->scale = tri_span_lead(image->F, sequence->resultant);
    return true;
}

bool tri_first_pair_image(tri_image *image, tri_components *points, tri_sheared_pair *pair)
{
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, image->F, pair) || !any_image(image, points, &sequence))
        return false;
    pair->first = tri_levels_to_expect(&sequence);
    return true;
}

/* After one prime has shown the generic shape, we need not test the resultant for multiple roots:
 * if it keeps its degree, it is the image of U. One inversion then gives N, unless S_1 vanishes on
 * a fibre. */
static bool pair_image(tri_image *image, const void *data)
{
    const tri_sheared_pair *pair = &((const pair_data *)data)->pair;
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, image->F, pair))
        return false;
    if (!tri_is_generic(image->shape, pair->bezout))
        return any_image(image, &(tri_components){0}, &sequence);

    tri_span N;
    tri_points simple = {1, tri_span_monic(image->F, sequence.resultant), 1, &N};
    if (simple.U.length != pair->bezout + 1)
        return false;
    if (!tri_linear_fibres(&N, &sequence, simple.U))
        return any_image(image, &(tri_components){0}, &sequence) &&
               tri_is_generic(image->shape, pair->bezout);
    tri_set_image_of_points(image, (tri_components){1, &simple});
    return true;
}

static double generic_bound(fmpz_t denominator, tri_shape shape, const void *data)
{
    const pair_data *P = data;
    return tri_generic_bound(P->driver->ctx, denominator, shape, &P->pair.curves);
}

static const void *shorten(tri_ctx *ctx, const fmpz_t modulus, const void *data)
{
    pair_data *copy = TRI_NEW(&ctx->scratch, pair_data, 1);
    *copy = *(const pair_data *)data;
    copy->pair.curves = tri_curves_shorten(ctx, &copy->pair.curves, modulus);
    return copy;
}

static bool pair_proof(const tri_candidate *candidate, const void *data)
{
    const pair_data *P = data;
    TRI_SCOPE(P->driver->ctx);
    return tri_certify_pair(P->driver, &P->pair,
                            tri_points_of_candidate(&P->driver->ctx->scratch, candidate));
}

void tri_count_misleading_primes(tri_problem *problem, size_t n, double h)
{
    enum { CHEAP_PROOF = 1 << 14 }; /* bits of the resultant, up to which we always prove */
    if ((double)n * h <= CHEAP_PROOF)
        return;
    problem->misleading[0] = (double)n * (h + log2(2 * (double)n));
    problem->misleading[1] = (double)n;
}

tri_problem tri_pair_problem(tri_driver *driver, const tri_sheared_pair *pair, bool checked)
{
    pair_data *data = TRI_NEW(&driver->ctx->scratch, pair_data, 1);
    *data = (pair_data){driver, *pair};
    tri_problem problem = {data,
                           "primes",
                           pair->bezout,
                           pair_image,
                           generic_bound,
                           .shorten = shorten,
                           .prove = pair_proof,
                           .graded = true,
                           .most_primes = SIZE_MAX};
    if (checked)
        tri_count_misleading_primes(&problem, pair->bezout, tri_pair_height(driver->ctx, pair));
    return problem;
}
