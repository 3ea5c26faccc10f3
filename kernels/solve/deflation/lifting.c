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
    const tri_solver *solver;
    const tri_curves *curves;
    fmpz *denominator;       /* a guess at a multiple of those of the answer */
    size_t expected, enough; /* digits: for a generic system, and for any if p is lucky */
} problem;

/* U and N are coefficients of the Chow form of their points, up to a factor. By the arithmetic
 * Bezout inequality, for degrees d and e and coefficients of h bits, its height is at most
 * (d + e) h + O(d e); the constant here is ample. */
static size_t height_bound(const tri_curves *curves)
{
    return 2 * tri_curves_degree(curves) * tri_curves_bits(curves) + 16 * tri_curves_bezout(curves);
}

/* A multiple of U and N, as in tri_points_vector. Where their denominator is guessed right, half
 * the digits suffice. */
static bool reconstruct(const problem *P, tri_fractions out, const tri_newton *points)
{
    tri_ctx *ctx = P->F->ctx;
    TRI_SCOPE(ctx);
    const size_t e = out.n / 2;
    fmpz *residues = tri_integers(&ctx->scratch, out.n + 1), *modulus = residues + out.n;
    fmpz_set_ui(modulus, P->F->p);
    fmpz_pow_ui(modulus, modulus, points->R->precision);

    /* The small form leaves out the leading 1, and has -y where N has y. */
    const tri_digits form = tri_newton_small_form(points);
    tri_padic_to_integers(P->F, residues, tri_digits_slice(form, 0, e));
    fmpz_one(residues + e);
    tri_padic_to_integers(P->F, residues + e + 1, tri_digits_slice(form, e, e));
    _fmpz_vec_neg(residues + e + 1, residues + e + 1, (slong)e);

    if (tri_reconstruct(ctx, out, residues, modulus))
        return true;
    _fmpz_vec_scalar_mul_fmpz(residues, residues, (slong)out.n, P->denominator);
    return tri_integer_mod(P->F, P->denominator) && tri_reconstruct(ctx, out, residues, modulus);
}

static bool lift_class(const problem *P, tri_rational_component to, tri_sigma_class V)
{
    tri_ctx *ctx = P->F->ctx;
    TRI_SCOPE(ctx);
    const tri_fractions form = tri_fractions_make(&ctx->scratch, 2 * V.C.length - 1);
    tri_deflation D = tri_deflation_start(P->F, P->curves, V);
    for (size_t aim = P->expected; !reconstruct(P, form, &D.points);) {
        const size_t precision = D.points.R->precision;
        if (precision >= P->enough)
            return false;
        if (precision == aim)
            aim *= 2;
        tri_solver_report(P->solver, TRI_STAGE_LIFTING, "digits of the solutions", precision, aim);
        tri_deflation_step(&D, tri_newton_next_precision(&D.points, aim));
    }
    tri_add_points(to, tri_component_of_vector(&ctx->scratch, form.numerators, V.C.length - 1, 0));
    return true;
}

bool tri_lift_points(tri_rational_points *candidate, const tri_solver *solver,
                     const tri_curves *curves, const tri_field *F, tri_modular_points image)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    tri_arena *home = solver->home;
    problem P = {F, solver, curves, .denominator = tri_integers(&ctx->scratch, 1)};
    tri_generic_denominator(ctx, P.denominator, curves);
    const size_t margin = TRI_RECONSTRUCTION_MARGIN + 2;
    P.expected = tri_padic_precision(F, tri_generic_height(ctx, curves) + margin);
    P.enough = tri_padic_precision(F, 2 * height_bound(curves) + margin);

    *candidate =
        (tri_rational_points){image.count, TRI_NEW(home, tri_rational_component, image.count)};
    for (size_t i = 0; i < image.count; i++) {
        fmpq_poly_struct *polys = tri_rational_polys(home, 2);
        fmpq_poly_one(polys);
        candidate->component[i] =
            (tri_rational_component){image.component[i].multiplicity, polys, polys + 1};

        TRI_SCOPE(ctx);
        const tri_sigma_classes classes = tri_sigma_decomposition(F, curves, image.component[i]);
        if (!classes.count)
            return false;
        for (size_t j = 0; j < classes.count; j++)
            if (!lift_class(&P, candidate->component[i], classes.part[j]))
                return false;
    }
    return true;
}
