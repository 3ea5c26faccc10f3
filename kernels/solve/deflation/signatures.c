#include "solve/deflation/signatures.h"

#include "bivariate/reduction.h"
#include "bivariate/shear.h"
#include "solve/plane/fibres.h"

static tri_status split(tri_signatures *found, tri_arena *home, const tri_field *F,
                        const tri_sheared_pair *pair, tri_components points)
{
    found->part = TRI_NEW(home, tri_signed_points, pair->bezout);
    for (size_t i = 0; i < points.count; i++) {
        TRI_SCOPE(F->ctx);
        const size_t M = points.at[i].multiplicity;
        const tri_sigma_classes classes = tri_sigma_decomposition(F, &pair->curves, points.at[i]);
        if (!classes.count)
            return tri_fail(F->ctx, TRI_UNSUPPORTED, "the prime must exceed the multiplicity %zu",
                            M);
        for (const tri_sigma_class *V = classes.part; V < classes.part + classes.count; V++)
            found->part[found->count++] =
                (tri_signed_points){M, V->sigma, tri_span_keep(home, F, V->C),
                                    tri_span_keep(home, F, tri_span_remainder(F, V->J, V->C))};
    }
    return TRI_OK;
}

tri_status tri_find_signatures(tri_signatures *found, tri_arena *home, const tri_field *F,
                               const tri_ring *R, const tri_sparse pair[2])
{
    enum { FORMS = 64 };
    tri_ctx *ctx = F->ctx;
    TRI_ENTER(ctx);
    *found = (tri_signatures){0};
    const tri_reduced_system reduction =
        tri_reduce_system(tri_arena_within(&ctx->scratch), R, pair, 2);
    if (reduction.all_zero || reduction.curve)
        return tri_fail(ctx, TRI_BAD_INPUT, "only curves without a common factor have signatures");
    if (!reduction.pair)
        return TRI_OK;

    for (size_t attempt = 0; attempt < FORMS; attempt++) {
        TRI_SCOPE(ctx);
        found->a = tri_form_candidate(attempt);
        const tri_sheared_pair sheared = tri_shear_pair(&ctx->scratch, R, pair, found->a);
        tri_subresultant_sequence sequence;
        tri_components points;
        if (tri_pair_subresultants(&sequence, F, &sheared) && tri_points_above(&points, &sequence))
            return split(found, home, F, &sheared, points);
    }
    return tri_fail(ctx, TRI_UNSUPPORTED,
                    "the prime is too small: none of %d forms parametrises the solutions", FORMS);
}
