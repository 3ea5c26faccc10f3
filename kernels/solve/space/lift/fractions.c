/* U goes first, and mostly fails at once. If it has the denominator c, the numerators of
 * points/points.h are computed times c, as c U' V mod U. So they are integers, or nearly so. */

#include "solve/space/lift/fractions.h"

#include "adic/padic.h"
#include "core/parallel.h"
#include "multimod/reconstruct.h"
#include "multimod/simultaneous.h"
#include "transform/borrow.h"

static fmpz *modulus_of(const tri_adic *R)
{
    fmpz *modulus = tri_integers(tri_adic_scratch(R), 1);
    fmpz_set_ui(modulus, R->F->p);
    fmpz_pow_ui(modulus, modulus, R->precision);
    return modulus;
}

typedef struct {
    const tri_field *F;
    fmpz *out;
    tri_digits a;
} conversion;

static void convert_range(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const conversion *C = data;
    tri_padic_to_integers(tri_field_borrow(worker, C->F), C->out + from,
                          tri_digits_slice(C->a, from, to - from));
}

static void to_integers(const tri_field *F, fmpz *out, tri_digits a)
{
    tri_parallel_ranges(F->ctx, a.length, a.length * a.digits * (50 + a.digits), convert_range,
                        &(conversion){F, out, a});
}

/* The last coefficients of the tail of U, in the scratch memory. */
static fmpz *leading_residues(const tri_global_newton *newton, size_t count)
{
    fmpz *residues = tri_integers(tri_adic_scratch(newton->R), count);
    to_integers(newton->R->F, residues,
                tri_digits_slice(newton->tail, newton->tail.length - count, count));
    return residues;
}

bool tri_lifted_trace_is_short(const tri_global_newton *newton)
{
    tri_ctx *ctx = newton->R->F->ctx;
    TRI_SCOPE(ctx);
    return tri_reconstruct(ctx, tri_fractions_make(&ctx->scratch, 1), leading_residues(newton, 1),
                           NULL, modulus_of(newton->R));
}

static bool reconstruct_eliminant(tri_fractions U, const tri_global_newton *newton,
                                  const fmpz_t modulus, bool jointly)
{
    tri_ctx *ctx = newton->R->F->ctx;
    TRI_SCOPE(ctx);
    fmpz *scale = tri_integers(&ctx->scratch, 1);
    fmpz_one(scale);
    if (jointly &&
        !tri_common_denominator(ctx, scale, leading_residues(newton, TRI_JOINT_FRACTIONS),
                                TRI_JOINT_FRACTIONS, modulus))
        return false;
    fmpz *residues = leading_residues(newton, U.n);
    _fmpz_vec_scalar_mul_fmpz(residues, residues, (slong)U.n, scale);
    if (!tri_reconstruct(ctx, U, residues, NULL, modulus))
        return false;
    fmpz_mul(U.denominator, U.denominator, scale);
    return true;
}

/* The digits of c U', in the scratch memory. */
static tri_digits scaled_derivative(const tri_adic *R, tri_fractions U, const fmpz_t modulus)
{
    const tri_digits digits = tri_adic_temporary(R, U.n);
    TRI_SCOPE(R->F->ctx);
    fmpz *derivative = tri_integers(tri_adic_scratch(R), U.n);
    for (size_t k = 1; k <= U.n; k++) {
        fmpz_mul_ui(derivative + k - 1, k < U.n ? U.numerators + k : U.denominator, k);
        fmpz_mod(derivative + k - 1, derivative + k - 1, modulus);
    }
    tri_padic_from_integers(R->F, digits, derivative);
    return digits;
}

/* Writes the numerators before the multiple of U that ends `residues`. They may have further
 * denominators, which need more digits than U: so it gives up if the first has no fractions. */
static bool find_numerators(fmpz *residues, const tri_global_newton *newton, tri_fractions U,
                            const fmpz_t modulus, size_t lacking)
{
    const tri_adic *R = newton->R;
    tri_arena *scratch = tri_adic_scratch(R);
    TRI_SCOPE(scratch->ctx);
    const tri_digits digits = scaled_derivative(R, U, modulus);
    const tri_adic_modulus M = tri_adic_modulus_make(scratch, R, newton->tail, 0);
    const tri_adic_factor factor =
        tri_adic_factor_make(scratch, &M, digits, tri_adic_spectrum_of(scratch, &M.whole, digits));
    const tri_adic_spectrum V = tri_adic_products(&M.whole);
    const size_t count = newton->program->variables - 1;
    for (size_t j = count; j--;) {
        R->methods->forward(&M.whole, V, newton->V[j + (j >= lacking)],
                            tri_digits_slice(digits, 0, 0));
        tri_adic_mul_factor(&M, digits, V, &factor);
        to_integers(R->F, residues + j * U.n, digits);
        if (j + 1 == count && !tri_reconstruct(scratch->ctx, tri_fractions_make(scratch, 2 * U.n),
                                               residues + j * U.n, NULL, modulus))
            return false;
    }
    return true;
}

bool tri_lifted_fractions(const tri_candidate *out, const tri_global_newton *newton, size_t lacking,
                          bool jointly)
{
    tri_arena *scratch = tri_adic_scratch(newton->R);
    TRI_SCOPE(scratch->ctx);
    fmpz_set(out->modulus, modulus_of(newton->R));
    const tri_fractions all = *out->block, U = tri_fractions_make(scratch, newton->tail.length);
    if (!reconstruct_eliminant(U, newton, out->modulus, jointly))
        return false;
    fmpz *residues = tri_integers(scratch, all.n);
    _fmpz_vec_set(residues + all.n - U.n, U.numerators, (slong)U.n);
    if (!find_numerators(residues, newton, U, out->modulus, lacking) ||
        !tri_reconstruct_rows(scratch->ctx, all, residues, NULL, out->modulus, all.n / U.n - 1,
                              U.n))
        return false;
    fmpz_mul(all.denominator, all.denominator, U.denominator);
    return true;
}
