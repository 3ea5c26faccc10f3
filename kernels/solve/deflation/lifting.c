/* The main algorithm of Mehrabi and Schost (2016, section 8), from its step modulo p on. Each class
 * of the sigma-decomposition is lifted alone, only as far as its own height asks. */

#include "solve/deflation/lifting.h"

#include "adic/padic.h"
#include "bivariate/generic_shape.h"
#include "multimod/reconstruct.h"
#include "points/union.h"
#include "solve/deflation/deflation.h"

typedef struct {
    const tri_field *F;
    const tri_driver *driver;
    const tri_curves *curves;
    fmpz *denominator;       /* a guess at a multiple of those of the answer */
    size_t expected, enough; /* digits that suffice if generic; and for any lucky p */
} problem;

/* U and N are coefficients of the Chow form of their points, up to a factor. By the arithmetic
 * Bezout inequality, for degrees d and e and coefficients of h bits, its height is at most
 * (d + e) h + O(d e); the constant here is ample. */
static size_t height_bound(const tri_curves *curves)
{
    return 2 * tri_curves_degree(curves) * tri_curves_bits(curves) + 16 * tri_curves_bezout(curves);
}

/* Looks for N and U as fractions, in the layout of points/integer.h. If the guess at their
 * denominator is right, half the digits suffice. */
static bool reconstruct(const problem *P, tri_fractions out, const tri_newton *points)
{
    tri_ctx *ctx = P->F->ctx;
    TRI_SCOPE(ctx);
    const size_t e = out.n / 2;
    fmpz *residues = tri_integers(&ctx->scratch, out.n + 1), *modulus = residues + out.n;
    fmpz_set_ui(modulus, P->F->p);
    fmpz_pow_ui(modulus, modulus, points->R->precision);

    /* The small form has U first, and -y where N has y. */
    const tri_digits form = tri_newton_small_form(points);
    tri_padic_to_integers(P->F, residues + e, tri_digits_slice(form, 0, e));
    tri_padic_to_integers(P->F, residues, tri_digits_slice(form, e, e));
    _fmpz_vec_neg(residues, residues, (slong)e);

    const fmpz *scale = tri_integer_mod(P->F, P->denominator) ? P->denominator : NULL;
    if (scale)
        _fmpz_vec_scalar_mul_fmpz(residues, residues, (slong)out.n, scale);
    return tri_reconstruct(ctx, out, residues, scale, modulus);
}

static bool lift_class(const problem *P, tri_integer_points to, tri_sigma_class V)
{
    tri_ctx *ctx = P->F->ctx;
    TRI_SCOPE(ctx);
    tri_shape shape = tri_shape_make(&ctx->scratch, 1);
    tri_shape_append(&shape, (tri_block){V.C.length - 1, 2, to.multiplicity});
    const tri_candidate found = tri_candidate_make(&ctx->scratch, shape);
    tri_deflation D = tri_deflation_start(P->F, P->curves, V);
    for (size_t wanted = P->expected; !reconstruct(P, *found.block, &D.points);) {
        const size_t precision = D.points.R->precision;
        if (precision >= P->enough)
            return false;
        if (precision == wanted)
            wanted *= 2;
        tri_driver_report(P->driver, TRI_STAGE_LIFTING, "digits of the solutions", precision,
                          wanted);
        tri_deflation_step(&D, tri_newton_next_precision(&D.points, wanted));
    }
    tri_add_points(ctx, to, *tri_points_of_candidate(&ctx->scratch, &found).at);
    return true;
}

bool tri_lift_points(tri_integer_components *candidate, const tri_driver *driver,
                     const tri_curves *curves, const tri_field *F, tri_components image)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    tri_arena *home = driver->home;
    problem P = {F, driver, curves, .denominator = tri_integers(&ctx->scratch, 1)};
    tri_generic_denominator(ctx, P.denominator, curves);
    const size_t margin = TRI_RECONSTRUCTION_MARGIN + 2;
    P.expected = tri_padic_precision(F, tri_generic_height(ctx, curves) + margin);
    P.enough = tri_padic_precision(F, 2 * height_bound(curves) + margin);

    *candidate =
        (tri_integer_components){image.count, TRI_NEW(home, tri_integer_points, image.count)};
    for (size_t i = 0; i < image.count; i++) {
        candidate->at[i] = tri_integer_points_make(home, image.at[i].multiplicity, 1);

        TRI_SCOPE(ctx);
        const tri_sigma_classes classes = tri_sigma_decomposition(F, curves, image.at[i]);
        if (!classes.count)
            return false;
        for (size_t j = 0; j < classes.count; j++)
            if (!lift_class(&P, candidate->at[i], classes.part[j]))
                return false;
    }
    return true;
}
